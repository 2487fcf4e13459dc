// A matrix may fall into parts that share no row and no column. Right-hand sides that lie in different parts do not disturb
// each other, so one solve serves for their sum. That makes the inverse of a block diagonal matrix cost as many solves as
// its largest block has columns, and an empty right-hand side cost none.
import { columnIndices, compress, identityOrder, sortedBy, startsOf } from '../storage/compress.js';
import { asSparse, fromCompressed } from '../storage/convert.js';
import { widthOf } from '../storage/field.js';
import type { Matrix, Sparse } from '../storage/operand.js';

/** Entries between this and its reciprocal can be scaled by one another without loss. */
const MODERATE = 2 ** 400;

/** Right-hand sides to solve for, and the way from their solutions to those that were asked for. */
export interface Packed {
  readonly B: Matrix;
  unpack(X: Matrix): Matrix;
}

export function unpacked(B: Matrix): Packed {
  return { B, unpack: (X) => X };
}

/** The columns of B, added up into as few as the parts of A allow. */
export function packed(A: Matrix, B: Matrix): Packed {
  if (!A.isSparse || !B.isSparse || B.columns < 2 || !B.values.every(isModerate)) return unpacked(B);
  const partOfRow = partsOf(A), { laneOf, lanes } = lanesFor(B, partOfRow), { field } = B, width = widthOf(field);
  if (lanes === B.columns) return unpacked(B);

  // The columns of a lane get one magnitude, so that none is lost in the rounding errors of another.
  const columnOf = columnIndices(B.colptr), units = unitsOf(B);
  const scaled = B.values.map((value, k) => value / units[columnOf[Math.floor(k / width)]]);
  return {
    B: fromCompressed(B.rows, lanes, compress(B.rows, lanes, B.rowind, columnOf.map((j) => laneOf[j]), scaled, field), field),
    unpack(solved) {
      const X = asSparse(solved), owners = ownersOf(A, B, X, laneOf, partOfRow), values = new Float64Array(X.values.length);
      owners.forEach((j, p) => {
        for (let k = p * width; j >= 0 && k < (p + 1) * width; k++) values[k] = X.values[k] * units[j];
      });
      const entries = compress(X.rows, B.columns, X.rowind, owners.map((j) => Math.max(j, 0)), values, field);
      return asSparse(fromCompressed(X.rows, B.columns, entries, field));
    },
  };
}

function isModerate(value: number): boolean {
  return value === 0 || (Math.abs(value) < MODERATE && Math.abs(value) > 1 / MODERATE);
}

/** For each row, one row that stands for all those to which columns link it. */
function partsOf({ rows, columns, colptr, rowind }: Sparse): Int32Array {
  const link = identityOrder(rows);
  const rootOf = (row: number): number => {
    let i = row;
    for (; link[i] !== i; i = link[i]) link[i] = link[link[i]];
    return i;
  };
  for (let j = 0; j < columns; j++) for (let p = colptr[j] + 1; p < colptr[j + 1]; p++) link[rootOf(rowind[p])] = rootOf(rowind[p - 1]);
  return link.map((_next, i) => rootOf(i));
}

/** A lane is a column of the packed matrix. Each column of B takes the first one after all that its parts have used. */
function lanesFor({ columns, colptr, rowind }: Sparse, partOfRow: Int32Array): { laneOf: Int32Array; lanes: number } {
  const laneOf = new Int32Array(columns), used = new Int32Array(partOfRow.length);
  let lanes = 1;
  for (let j = 0; j < columns; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) laneOf[j] = Math.max(laneOf[j], used[partOfRow[rowind[p]]]);
    for (let p = colptr[j]; p < colptr[j + 1]; p++) used[partOfRow[rowind[p]]] = laneOf[j] + 1;
    lanes = Math.max(lanes, laneOf[j] + 1);
  }
  return { laneOf, lanes };
}

/** For each column, a power of two near its greatest entry. */
function unitsOf({ columns, colptr, values, field }: Sparse): Float64Array {
  const units = new Float64Array(columns), width = widthOf(field);
  for (let j = 0; j < columns; j++) {
    for (let k = colptr[j] * width; k < colptr[j + 1] * width; k++) units[j] = Math.max(units[j], Math.abs(values[k]));
  }
  return units.map((size) => 2 ** Math.floor(Math.log2(size || 1)));
}

/** For each entry of the packed X, the column of B that it answers; −1 for rounding noise in a part that its lane does not use. */
function ownersOf(A: Sparse, B: Sparse, X: Sparse, laneOf: Int32Array, partOfRow: Int32Array): Int32Array {
  const byLane = sortedBy(laneOf, X.columns, identityOrder(B.columns)), starts = startsOf(laneOf, X.columns);
  const ownerOfPart = new Int32Array(B.rows).fill(-1), owners = new Int32Array(X.nnz);
  for (let lane = 0; lane < X.columns; lane++) {
    for (const j of byLane.subarray(starts[lane], starts[lane + 1])) {
      for (let p = B.colptr[j]; p < B.colptr[j + 1]; p++) ownerOfPart[partOfRow[B.rowind[p]]] = j;
    }
    for (let p = X.colptr[lane]; p < X.colptr[lane + 1]; p++) {
      const i = X.rowind[p], owner = A.colptr[i] < A.colptr[i + 1] ? ownerOfPart[partOfRow[A.rowind[A.colptr[i]]]] : -1;
      owners[p] = owner >= 0 && laneOf[owner] === lane ? owner : -1;
    }
  }
  return owners;
}
