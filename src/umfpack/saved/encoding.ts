// Which arrays a saved object has, and in what order. A change here needs a new version of the format.
import type { Analysis, Factors } from '../support/objects.js';
import { pack, unpack } from './container.js';
import { areValidFactors, isValidAnalysis } from './validity.js';

/** The kinds of the real objects. That of a complex object is one more. */
const SYMBOLIC = 0, NUMERIC = 2;
const SCALARS = [
  'rows', 'columns', 'entries', 'fingerprint', 'strategy', 'fixQ', 'singletons', 'blockSize',
  'symmetricEntries', 'symmetricLongest', 'valuesEstimate', 'peakMemory',
] as const;

export function encodeAnalysis(analysis: Analysis, complex: boolean): Uint8Array {
  const { rowOrder, columnOrder, rowLengths, tree } = analysis;
  return pack(SYMBOLIC + Number(complex), [
    Float64Array.from(SCALARS, (name) => analysis[name]), rowOrder, columnOrder, rowLengths,
    tree.pivots, tree.parent, tree.firstRow, tree.leftmost, tree.chainStart, tree.chainRows, tree.chainColumns,
  ]);
}

export function decodeAnalysis(bytes: Uint8Array, complex: boolean): Analysis | undefined {
  const Ints = Int32Array;
  const sections = unpack(bytes, SYMBOLIC + Number(complex), [Float64Array, Ints, Ints, Ints, Ints, Ints, Ints, Ints, Ints, Ints, Ints]);
  if (sections?.[0].length !== SCALARS.length) return undefined;
  const [scalars, rowOrder, columnOrder, rowLengths, pivots, parent, firstRow, leftmost, chainStart, chainRows, chainColumns] = sections;
  // Whole numbers go back to being integers, as the hot loops were compiled for those.
  const numbers = Object.fromEntries(SCALARS.map((name, i) => [name, scalars[i] === (scalars[i] | 0) ? scalars[i] | 0 : scalars[i]]));
  const tree = { pivots, parent, firstRow, leftmost, chainStart, chainRows, chainColumns };
  const analysis = { ...numbers as Record<typeof SCALARS[number], number>, rowOrder, columnOrder, rowLengths, tree };
  return isValidAnalysis(analysis) ? analysis : undefined;
}

export function encodeFactors({ rowOrder, columnOrder, scale, shapes, indices, values }: Factors, complex: boolean): Uint8Array {
  return pack(NUMERIC + Number(complex), [rowOrder, columnOrder, scale, shapes, indices, values]);
}

export function decodeFactors(bytes: Uint8Array, complex: boolean): Factors | undefined {
  const sections = unpack(bytes, NUMERIC + Number(complex), [Int32Array, Int32Array, Float64Array, Int32Array, Int32Array, Float64Array]);
  if (!sections) return undefined;
  const [rowOrder, columnOrder, scale, shapes, indices, values] = sections;
  const factors = { rows: rowOrder.length, columns: columnOrder.length, rowOrder, columnOrder, scale, shapes, indices, values };
  return areValidFactors(factors, complex ? 2 : 1) ? factors : undefined;
}
