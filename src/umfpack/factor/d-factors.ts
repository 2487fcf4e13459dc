// What can be read from the factors, other than by solving.
// @twins z
import { abs, COMPLEX, get, isZero, ONE, type Scalar, set, WIDTH, ZERO } from '../../core/d-precision.js';
import { countNonzeros, tallyBlock } from '../kernels/d-measures.js';
import { DIVIDE_FLOPS, UPDATE_FLOPS } from '../support/d-values.js';
import { type EntryCounts, type Factors, NumericObject, type PivotSummary } from '../support/objects.js';
import { BlockCursor } from './block-cursor.js';

export type Visitor = (row: number, column: number, value: Scalar) => void;

/** Visits the diagonal of U, zeros included. */
export function forEachPivot(factors: Factors, visit: (k: number, value: Scalar) => void): void {
  for (const block = new BlockCursor(factors); block.next();) {
    for (let k = 0; k < block.pivots; k++) visit(block.first + k, get(factors.values, block.diagonalAt + k * (block.pivots + 1)));
  }
}

/** Visits the nonzeros of L, its diagonal included, column by column. */
export function forEachInL(factors: Factors, visit: Visitor): void {
  const { values, indices } = factors;
  for (const block = new BlockCursor(factors); block.next();) {
    const { first, pivots, below } = block;
    for (let k = 0; k < pivots; k++) {
      visit(first + k, first + k, ONE);
      for (let i = k + 1; i < pivots; i++) visitNonzero(visit, first + i, first + k, get(values, block.diagonalAt + i + k * pivots));
      for (let i = 0; i < below; i++) visitNonzero(visit, indices[block.rowsAt + i], first + k, get(values, block.lowerAt + i + k * below));
    }
  }
}

/** Visits the nonzeros of U, row by row. */
export function forEachInU(factors: Factors, visit: Visitor): void {
  const { values, indices } = factors;
  for (const block = new BlockCursor(factors); block.next();) {
    const { first, pivots, beyond } = block;
    for (let k = 0; k < pivots; k++) {
      for (let j = k; j < pivots; j++) visitNonzero(visit, first + k, first + j, get(values, block.diagonalAt + k + j * pivots));
      for (let j = 0; j < beyond; j++) {
        visitNonzero(visit, first + k, indices[block.columnsAt + j], get(values, block.upperAt + j + k * beyond));
      }
    }
  }
}

function visitNonzero(visit: Visitor, row: number, column: number, value: Scalar): void {
  if (!isZero(value)) visit(row, column, value);
}

export function areFinite(values: Float64Array, count: number): boolean {
  for (let cell = 0; cell < WIDTH * count; cell++) if (!(Math.abs(values[cell]) < Infinity)) return false;
  return true;
}

/** An entry of A that is not finite leaves one in the factors, so either may be asked whether it `isFinite`. */
export function summarizePivots(factors: Factors, isFinite = areFinite(factors.values, factors.values.length / WIDTH)): PivotSummary {
  const { shapes, values } = factors;
  let nonzeros = 0, least = Infinity, greatest = 0;
  for (let shape = 0, at = 0; shape < shapes.length; shape += 3) {
    const pivots = shapes[shape];
    for (let k = 0; k < pivots; k++) {
      const size = abs(get(values, at + k * (pivots + 1)));
      if (size !== 0) nonzeros++;
      if (!(size >= least)) least = Math.min(least, size);
      if (!(size <= greatest)) greatest = Math.max(greatest, size);
    }
    at += pivots * (pivots + shapes[shape + 1] + shapes[shape + 2]);
  }
  return { nonzeros, least, greatest, singular: !(least > 0 && greatest < Infinity && isFinite) };
}

/** From what `tallyBlock` counts, and the `order` entries of the diagonal. */
export function entryCounts(tally: Float64Array, { nonzeros }: PivotSummary, order: number): EntryCounts {
  return { lower: tally[0] + order, upper: tally[1] + nonzeros, flops: DIVIDE_FLOPS * tally[0] + UPDATE_FLOPS * tally[2] };
}

function tallyOf(factors: Factors): Float64Array {
  const tally = new Float64Array(3);
  for (const block = new BlockCursor(factors); block.next();) {
    tallyBlock(factors.values, block.diagonalAt, block.pivots, block.below, block.beyond, tally);
  }
  return tally;
}

export function numericOf(factors: Factors, tally = tallyOf(factors), pivots = summarizePivots(factors)): NumericObject {
  return new NumericObject(COMPLEX, factors, pivots, entryCounts(tally, pivots, Math.min(factors.rows, factors.columns)));
}

/** Zeroes the entries off the diagonals that are no larger than `tolerance`, and takes from each block the lines that this empties. */
export function dropSmall(factors: Factors, tolerance: number): Factors {
  const { values, indices } = factors, shapes = factors.shapes.slice();
  let shapeAt = 0, indexAt = 0, valueAt = 0;
  // The blocks move towards the start of their own arrays, so nothing is overwritten before it is read.
  const keepLines = (pivots: number, lines: number, linesAt: number, at: number): number => {
    const kept = [];
    for (let p = at; p < at + pivots * lines; p++) if (abs(get(values, p)) <= tolerance) set(values, p, ZERO);
    for (let i = 0; i < lines; i++) if (countNonzeros(pivots, values, at + i, lines) > 0) kept.push(i);
    for (const i of kept) indices[indexAt++] = indices[linesAt + i];
    for (let k = 0; k < pivots; k++) for (const i of kept) set(values, valueAt++, get(values, at + i + k * lines));
    return kept.length;
  };
  for (const block = new BlockCursor(factors); block.next(); shapeAt += 3) {
    const { pivots } = block;
    for (let p = 0; p < pivots * pivots; p++) {
      const value = get(values, block.diagonalAt + p);
      set(values, valueAt++, p % (pivots + 1) !== 0 && abs(value) <= tolerance ? ZERO : value);
    }
    shapes[shapeAt + 1] = keepLines(pivots, block.below, block.rowsAt, block.lowerAt);
    shapes[shapeAt + 2] = keepLines(pivots, block.beyond, block.columnsAt, block.upperAt);
  }
  return { ...factors, shapes, indices: indices.slice(0, indexAt), values: values.slice(0, WIDTH * valueAt) };
}
