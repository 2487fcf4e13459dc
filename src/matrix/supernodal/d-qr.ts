// Multifrontal QR, after Davis, "Algorithm 915: SuiteSparseQR", and Heath, "Some extensions of an algorithm for sparse linear least
// squares problems". A front gathers the rows of A that start in its columns, and the rows that its children left over.
// @twins z
import { copy } from '../../blas/kernels/d-vector.js';
import { withResident } from '../../blas/wasm/d-resident.js';
import { allocate, conj, get, ONE, set, WIDTH } from '../../core/d-precision.js';
import { applyReflectors, inColumns } from '../../lapack/orthogonal/d-reflectors.js';
import { invertPermutation } from '../../ordering/pattern.js';
import { meter, type Progress } from '../divide/inverse.js';
import { ColumnBuilder } from '../storage/column-builder.js';
import { identityOrder, sortedBy, startsOf } from '../storage/compress.js';
import type { Sparse } from '../storage/operand.js';
import { transposed } from '../tools/transpose.js';
import { analyzeQr } from './analyze.js';
import { factorFront, type Front, PANEL, type Panel } from './d-front.js';

/** A(:, order) = Q·R, but for what was left of the dead columns. */
export interface SparseQr {
  readonly order: Int32Array;
  /** Q is the product of these. */
  readonly panels: readonly Panel[];
  /** Rᴴ, lower triangular, with a column of the identity for each dead one. */
  readonly lower: Sparse;
  /** The columns that are not dead, ascending; and for each, the row of Qᴴ·A that holds its row of R. */
  readonly live: Int32Array;
  readonly liveRows: Int32Array;
}

/** The upper trapezoid that a front passes to its parent. `slots` names its rows in the whole problem. */
interface Leftover {
  readonly parent: number;
  readonly columns: Int32Array;
  readonly slots: Int32Array;
  /** Column by column, without the zeros below the diagonal. */
  readonly cells: Float64Array;
}

interface State {
  /** Aᵀ, the new index of each of A's columns, and the leftmost of those in each row. */
  readonly byRows: Sparse;
  readonly position: Int32Array;
  readonly leftmost: Int32Array;
  /** The column in the current front of each of its columns. */
  readonly local: Int32Array;
}

/** A column is dead if the norm of what is left of it is at most `tolerance`. */
export function sparseQr(A: Sparse, columnOrder: Int32Array, tolerance: number, progress: Progress): SparseQr {
  const n = A.columns, { supernodes, leftmost } = analyzeQr(A, columnOrder), { order, count, first, parent, rowStart, rows } = supernodes;
  const state = { byRows: transposed(A), position: invertPermutation(order), leftmost, local: new Int32Array(n) };
  const sortedRows = sortedBy(leftmost, n + 1, identityOrder(A.rows)), rowsBefore = startsOf(leftmost, n + 1);
  const panels: Panel[] = [], stack: Leftover[] = [], live: number[] = [], liveRows: number[] = [];
  const lower = new ColumnBuilder(n, n, A.field), row = allocate(n), advance = meter(progress, 'factor', rowStart[count]);

  for (let s = 0; s < count; s++) {
    const columns = rows.subarray(rowStart[s], rowStart[s + 1]), width = columns.length, pivots = first[s + 1] - first[s];
    const ownRows = sortedRows.subarray(rowsBefore[first[s]], rowsBefore[first[s + 1]]);
    const children = stack.splice(stack.findLastIndex((child) => child.parent !== s) + 1);
    for (let j = 0; j < width; j++) state.local[columns[j]] = j;
    const height = children.reduce((sum, child) => sum + child.slots.length, ownRows.length);

    withResident(height * (width + PANEL) + PANEL, (memory) => {
      const front = { height, width, pivots, stair: new Int32Array(width + 1), memory };
      const slots = assemble(state, front, ownRows, children), leads = factorFront(front, tolerance, slots, panels);
      let rank = 0;
      for (let j = 0; j < pivots; j++) {
        const isLive = leads[rank] === j;
        if (isLive) {
          for (let k = j; k < width; k++) set(row, columns[k], conj(get(memory, rank + k * height)));
          live.push(columns[j]);
          liveRows.push(slots[rank++]);
        } else {
          set(row, columns[j], ONE);
        }
        lower.addColumn(row, columns.subarray(j), isLive ? width - j : 1);
      }
      if (leads.length > rank) stack.push(leftoverOf(front, parent[s], columns.subarray(pivots), slots.subarray(rank, leads.length), rank));
    });
    advance(width);
  }
  return { order, panels, lower: lower.finish(), live: Int32Array.from(live), liveRows: Int32Array.from(liveRows) };
}

/** Fills the front and its staircase. Returns, for each of its rows, the row of the whole problem that it stands for. */
function assemble({ byRows, position, leftmost, local }: State, front: Front, ownRows: Int32Array, children: readonly Leftover[]): Int32Array {
  const { height, width, stair, memory } = front, slots = new Int32Array(height);
  for (const i of ownRows) stair[local[leftmost[i]] + 1]++;
  for (const child of children) for (let r = 0; r < child.slots.length; r++) stair[local[child.columns[r]] + 1]++;
  for (let j = 0; j < width; j++) stair[j + 1] += stair[j]; // each step's start, which placing its rows moves to its end

  memory.fill(0, 0, height * width * WIDTH);
  for (const i of ownRows) {
    const place = stair[local[leftmost[i]]]++;
    slots[place] = i;
    for (let p = byRows.colptr[i]; p < byRows.colptr[i + 1]; p++) {
      set(memory, place + local[position[byRows.rowind[p]]] * height, get(byRows.values, p));
    }
  }
  for (const { columns, slots: childSlots, cells } of children) {
    const places = new Int32Array(childSlots.length);
    for (let r = 0; r < places.length; r++) slots[places[r] = stair[local[columns[r]]]++] = childSlots[r];
    for (let j = 0, p = 0; j < columns.length; j++) {
      const column = local[columns[j]] * height;
      for (let r = 0, end = Math.min(j + 1, places.length); r < end; r++) set(memory, column + places[r], get(cells, p++));
    }
  }
  return slots;
}

function leftoverOf({ height, pivots, memory }: Front, parent: number, columns: Int32Array, slots: Int32Array, top: number): Leftover {
  const rows = slots.length, cells = allocate(rows * columns.length - rows * (rows - 1) / 2);
  for (let j = 0, p = 0; j < columns.length; p += Math.min(++j, rows)) {
    copy(Math.min(j + 1, rows), memory, top + (pivots + j) * height, 1, cells, p, 1);
  }
  return { parent, columns, slots, cells };
}

/** X := Q·X, or Qᴴ·X if `adjoint`, where X is m×`vectors`. */
export function applyQ({ panels }: SparseQr, adjoint: boolean, m: number, vectors: number, x: Float64Array): void {
  const gathered = allocate(vectors * panels.reduce((most, { rows }) => Math.max(most, rows.length), 0));
  for (const { rows, count, cells } of adjoint ? panels : panels.toReversed()) {
    const length = rows.length;
    for (let j = 0; j < vectors; j++) for (let k = 0; k < length; k++) set(gathered, k + j * length, get(x, rows[k] + j * m));
    applyReflectors(true, adjoint, inColumns(length, count, cells, 0, length, cells, length * count), vectors, gathered, 0, length);
    for (let j = 0; j < vectors; j++) for (let k = 0; k < length; k++) set(x, rows[k] + j * m, get(gathered, k + j * length));
  }
}
