// What a file of vectors holds. docs/conformance.md specifies the format.
import type { Complex } from '../../core/complex.js';

/** Single, double, single complex or double complex. */
export type Precision = 's' | 'd' | 'c' | 'z';

/**
 * What a call does with an argument: reads it, writes it, does both, or uses it as scratch space.
 * A `'return'` is no argument but a result, whose shape the implementation decides.
 */
export type Direction = 'in' | 'out' | 'inout' | 'work' | 'return';

/** The type of a scalar, or of an array's elements. A `'text'` is always a scalar; a `'bool'` is 0 or 1. */
export type ElementType = 'text' | 'bool' | 'int' | 'float32' | 'float64' | 'complex64' | 'complex128';

/** An element: a number; `'*'`, which must be neither read nor written; or `'?'`, which may be anything. */
export type Cell = Complex | '*' | '?';

/** How the elements of an argument lie in memory. A scalar is 1 × 1, and a vector is one column. */
export interface Shape {
  kind: 'scalar' | 'vector' | 'matrix';
  rows: number;
  columns: number;
  /** The distance between columns, in elements. */
  ld: number;
}

/** An argument's name, direction, type and shape. */
export interface Declaration {
  name: string;
  direction: Direction;
  type: ElementType;
  shape: Shape;
}

/** An argument and its values: a text, or `rows · columns` cells, column by column. A value that is left out may be anything. */
export interface VectorArgument extends Declaration {
  entry?: string | Cell[];
  /** The reference's result. An `'in'` or `'work'` argument has none. */
  exit?: string | Cell[];
}

/** One call, with its inputs and the reference's outputs. */
export interface VectorCase {
  routine: string;
  precision: Precision;
  title: string;
  /** In the order of the call. */
  arguments: VectorArgument[];
  /** Where the case begins, if it was read from a file. */
  source?: { file: string; line: number };
}

export const SIGNATURE = 'lapack-ts-vectors';
export const VERSION = 1;
export const COLUMNS = ['kind', 'name', 'type', 'shape', 'entry', 'exit'];
export const PRECISIONS: readonly Precision[] = ['s', 'd', 'c', 'z'];
export const DIRECTIONS: readonly Direction[] = ['in', 'out', 'inout', 'work', 'return'];
export const TYPES: readonly ElementType[] = ['text', 'bool', 'int', 'float32', 'float64', 'complex64', 'complex128'];

export const isComplexType = (type: ElementType): boolean => type === 'complex64' || type === 'complex128';
export const isSingleType = (type: ElementType): boolean => type === 'float32' || type === 'complex64';
export const isWholeType = (type: ElementType): boolean => type === 'int' || type === 'bool';
export const isOutput = ({ direction }: Declaration): boolean => direction !== 'in' && direction !== 'work';

export const scalarShape = (): Shape => ({ kind: 'scalar', rows: 1, columns: 1, ld: 1 });
export const vectorShape = (rows: number): Shape => ({ kind: 'vector', rows, columns: 1, ld: rows });
export const matrixShape = (rows: number, columns: number, ld = rows): Shape => ({ kind: 'matrix', rows, columns, ld });

/** The elements from the first to the last, the padding between columns included. */
export const extentOf = ({ rows, columns, ld }: Shape): number => (rows * columns > 0 ? ld * (columns - 1) + rows : 0);

/** Where the k-th cell lies in memory. */
export const offsetOf = ({ rows, ld }: Shape, k: number): number => (k % rows) + Math.floor(k / rows) * ld;

export const sameNumber = (x: Complex, y: Complex): boolean => Object.is(x.re, y.re) && Object.is(x.im, y.im);
