// A case in the making. A recipe gives it inputs, and the outputs that mathematics fixes; the rest follows from the
// signature.
import type { Complex } from '../../core/complex.js';
import { complex, Dense, range } from '../dense.js';
import {
  type Cell, isComplexType, isSingleType, matrixShape, scalarShape, type Shape, type VectorArgument,
  type VectorCase, vectorShape,
} from '../format/case.js';
import { type Parameter, parametersOf, type Routine } from './signature.js';

/** The cells of an array, column by column. */
export interface Grid {
  readonly rows: number;
  readonly columns: number;
  readonly cells: readonly Cell[];
}

export type Content = Grid | readonly (number | Cell)[] | number | Complex | string | boolean;
export type Choice = string | number | boolean;
export interface Sizes { m: number; n: number; k: number; nrhs: number; kl: number; ku: number }

/** Ends a recipe: the routine has no such case, or these random numbers would make an unfair one. */
export class Abandoned extends Error {
  constructor(readonly mayRetry: boolean) {
    super();
  }
}

export function gridOf(rows: number, columns: number, cell: (i: number, j: number) => number | Cell): Grid {
  const cells: Cell[] = [];
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) cells.push(asCell(cell(i, j)));
  return { rows, columns, cells };
}

const asCell = (x: number | Cell): Cell => (typeof x === 'number' ? complex(x) : x);

function asGrid(content: Exclude<Content, string>): Grid {
  if (typeof content !== 'object') return asGrid([Number(content)]);
  if ('rows' in content) return { rows: content.rows, columns: content.columns, cells: content.cells };
  if ('re' in content) return asGrid([content]);
  return { rows: content.length, columns: 1, cells: content.map(asCell) };
}

export class Draft implements Sizes {
  m = 0;
  n = 0;
  k = 0;
  nrhs = 0;
  kl = 0;
  ku = 0;
  readonly routine: string;
  readonly isComplex: boolean;
  readonly eps: number;
  /** The elements of each real or complex workspace, besides those that are linear in the order. */
  extraWork = 0;
  private parameters: Parameter[];
  private readonly entries = new Map<string, Grid | string>();
  private readonly exits = new Map<string, Grid | string>();

  constructor(
    private readonly of: Routine, sizes: Sizes, private readonly choices: Record<string, Choice>, private seed: number,
  ) {
    Object.assign(this, sizes);
    this.routine = of.name;
    this.isComplex = 'cz'.includes(of.precision);
    this.eps = 'sc'.includes(of.precision) ? 2 ** -24 : 2 ** -53;
    this.parameters = parametersOf(of);
  }

  has(name: string): boolean {
    return this.parameters.some((parameter) => parameter.name === name);
  }

  /** Whether the routine's name, after its first letter, matches. */
  is(pattern: RegExp): boolean {
    return pattern.test(this.routine.slice(1));
  }

  /** A choice in capitals; or `absent`, if the case has none of this name. */
  flag(name: string, absent = 'N'): string {
    return String(this.choices[name] ?? absent).toUpperCase();
  }

  /** A choice as it is passed, perhaps in lower case. */
  choice(name: string): Choice {
    return this.choices[name];
  }

  number(name: string, absent = 0): number {
    return Number(this.choices[name] ?? absent);
  }

  /** From −1 to 1, with four decimals; never 0. */
  real(): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) | 0;
    const x = Math.round(Math.imul(this.seed ^ (this.seed >>> 15), 0x2c1b3c6d) / 2 ** 31 * 1e4) / 1e4 || 0.5;
    return this.eps > 1e-10 ? Math.fround(x) : x;
  }

  scalar(): Complex {
    return { re: this.real(), im: this.isComplex ? this.real() : 0 };
  }

  /** An integer from 0 up to `end`. */
  below(end: number): number {
    return Math.min(end - 1, Math.floor(Math.abs(this.real()) * end));
  }

  shuffled(n: number): number[] {
    return range(n).map((k) => [this.real(), k]).sort(([x], [y]) => x - y).map(([, k]) => k);
  }

  random(rows: number, columns = rows): Dense {
    return Dense.build(rows, columns, () => this.scalar());
  }

  skipIf(condition: boolean): void {
    if (condition) throw new Abandoned(false);
  }

  redrawIf(condition: boolean): void {
    if (condition) throw new Abandoned(true);
  }

  /** Sets inputs. Names that the routine lacks are passed over, here and below. */
  give(values: Record<string, Content>): this {
    for (const [name, value] of Object.entries(values)) {
      this.entries.set(name, typeof value === 'string' ? value : asGrid(value));
    }
    return this;
  }

  /** Sets outputs; `'?'` marks an element that is free, or that a rule judges. */
  expect(values: Record<string, Content>): this {
    for (const [name, value] of Object.entries(values)) {
      this.exits.set(name, typeof value === 'string' ? value : asGrid(value));
    }
    return this;
  }

  /** The size of an output that a rule judges. One without a size has n elements. */
  room(name: string, rows: number, columns = 1): this {
    return this.expect({ [name]: gridOf(Math.max(0, rows), columns, () => '?') });
  }

  /** Lengthens a given vector with elements that are not set. */
  padTo(name: string, length: number): void {
    const { cells } = this.entries.get(name) as Grid;
    this.give({ [name]: range(length).map((k) => cells[k] ?? '?') });
  }

  /** Lets the routine write the parts of an array that it must not read. */
  unprotect(name: string): void {
    const grid = this.entries.get(name) as Grid;
    this.give({ [name]: { ...grid, cells: grid.cells.map((cell) => (cell === '*' ? '?' : cell)) } });
  }

  /** Lets the routine overwrite an input. */
  mayChange(name: string): void {
    this.parameters = this.parameters.map((parameter) =>
      (parameter.name === name ? { ...parameter, direction: 'inout' } : parameter));
  }

  finish(title: string): VectorCase {
    const rows: VectorArgument[] = [];
    for (const [position, parameter] of this.parameters.entries()) {
      rows.push(this.argument(parameter, position, rows[position - 1]));
    }
    return { routine: this.routine, precision: this.of.precision, title, arguments: rows };
  }

  private argument(parameter: Parameter, position: number, before: VectorArgument | undefined): VectorArgument {
    const { name, type, isArray } = parameter, isRead = parameter.direction === 'in' || parameter.direction === 'inout';
    let entry = this.entries.get(name) ?? (isRead && !isArray ? this.usualValue(parameter, before) : undefined);
    let exit = this.exits.get(name) ?? (name === 'info' ? asGrid(0) : undefined);
    const direction = directionOf(parameter, entry !== undefined, exit !== undefined);
    if (direction === 'in' || direction === 'work') exit = undefined;
    if (typeof entry === 'string' || typeof exit === 'string' || type === 'text') {
      return {
        name, direction, type, shape: scalarShape(), entry: entry as string | undefined,
        exit: exit as string | undefined,
      };
    }

    const last = name === 'c1' ? position + 1 : position; // c1 and c2 share a leading dimension
    const next = this.parameters[last + 1]?.name ?? '';
    const increment = isArray && next.startsWith('inc') && type !== 'int' ? this.number(next, 1) : 1;
    [entry, exit] = [entry && spread(entry, increment), exit && spread(exit, increment)];
    const { rows, columns } = entry ?? exit
      ?? { rows: direction === 'work' ? this.workLength(parameter, next) : this.n, columns: 1 };
    const padding = name === 'work' ? 0 : (last + this.m + this.nrhs) % 3;
    const isMatrix = next.startsWith('ld') || columns !== 1;
    const shape: Shape = !isArray ? scalarShape() : !isMatrix ? vectorShape(rows)
      : matrixShape(rows, columns, next.startsWith('ld') ? Math.max(1, rows) + padding : rows);
    const rounded = (cell: Cell): Cell =>
      (typeof cell === 'string' ? cell : !isSingleType(type) && isComplexType(type) ? cell
      : { re: isSingleType(type) ? Math.fround(cell.re) : cell.re, im: isComplexType(type) ? Math.fround(cell.im) : 0 });
    const cells = entry?.cells.map(rounded)
      ?? (direction === 'in' ? range(rows * columns).map((): Cell => '?') : undefined);
    const known = exit?.cells.some((cell) => cell !== '?') || rows * columns === 0 ? exit?.cells : undefined;
    const result = cells?.includes('*')
      && direction === 'inout' ? cells.map((cell, k) => (cell === '*' ? cell : known?.[k] ?? '?')) : known;
    return { name, direction, type, shape, entry: cells, exit: result?.map(rounded) };
  }

  /** A flag, a size, or what belongs to the array before it. */
  private usualValue({ name, type }: Parameter, before: VectorArgument | undefined): Grid | string | undefined {
    if (type === 'text') return this.choices[name] as string | undefined;
    if (name in this.choices) return asGrid(this.number(name));
    if (name.startsWith('ld')) return asGrid(before?.shape.ld ?? 1);
    if (/^l.?(work|hous2?)$/.test(name)) return asGrid(before?.shape.rows ?? 0);
    const { m, n, k, nrhs, kl, ku } = this;
    const sizes: Record<string, number> = { m, n, k, nrhs, kl, ku, kd: kl, ilo: 1, ihi: n };
    return asGrid(sizes[name] ?? 0);
  }

  /** Enough for any implementation, and in a large case for blocks of 64 columns. */
  private workLength({ type }: Parameter, next: string): number {
    const order = Math.max(this.m, this.n, this.k, this.nrhs, 1), isSized = /^l.?work$/.test(next);
    return type === 'int' ? 12 * order + 16 + Math.min(this.extraWork, 48 * order)
      : (isSized && order > 64 ? 66 : 8) * order + 16 + this.extraWork;
  }
}

function directionOf({ name, direction }: Parameter, isGiven: boolean, isExpected: boolean): VectorArgument['direction'] {
  if (/^.?work$/.test(name) && !isGiven && !isExpected) return 'work';
  if (direction === 'either') return isGiven ? 'in' : 'out';
  if (direction === 'in' || direction === 'return' || (direction === 'work' && !isGiven && !isExpected)) return direction;
  return isGiven ? 'inout' : 'out';
}

/** A vector as it lies in memory under an increment. */
function spread(vector: Grid, increment: number): Grid {
  const { rows: n, cells } = vector, step = Math.abs(increment);
  if (increment === 1 || n === 0) return vector;
  return gridOf((n - 1) * step + 1, 1, (i) => (i % step !== 0 ? '*' : cells[increment > 0 ? i / step : n - 1 - i / step]));
}
