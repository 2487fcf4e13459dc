// Left-looking supernodal Cholesky, after Ng and Peyton, "Block sparse Cholesky algorithms on advanced uniprocessor computers".
// The factor stays in WebAssembly memory from its assembly to the last solve.
// @twins z
import { gemm } from '../../blas/kernels/d-gemm.js';
import { gemv } from '../../blas/kernels/d-gemv.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { allocateResident } from '../../blas/wasm/d-resident.js';
import { add, allocate, get, MINUS_ONE, set, WIDTH } from '../../core/d-precision.js';
import { LEFT, LOWER, NON_UNIT, RIGHT } from '../../core/flags.js';
import { cholesky } from '../../lapack/positive-definite/d-cholesky.js';
import { invertPermutation } from '../../ordering/pattern.js';
import { useSimd } from '../../wasm/backend.js';
import { type Inverse, meter, type Progress } from '../divide/inverse.js';
import { monitor } from '../spparms.js';
import type { Sparse } from '../storage/operand.js';
import { gatherRows } from '../storage/permutation.js';
import type { Supernodes } from './analyze.js';

/** An update is computed this many columns at a time, which skips most of its upper triangle; a solve takes as many. */
const STRIP = 96;
/** A factor with fewer entries does not repay a WebAssembly memory of its own. */
const WORTH_A_MEMORY = 4096;

interface Factor extends Supernodes {
  /** The blocks, each column-major with a row for each row of its supernode; then scratch space for one strip. */
  readonly memory: Float64Array;
  /** Where each block starts, and last the scratch space. */
  readonly blockStart: Float64Array;
}

/** Factors the Hermitian A(order, order) = L·Lᴴ. Returns undefined if A is not positive definite. */
export function sparseCholesky(A: Sparse, supernodes: Supernodes, progress: Progress): Inverse | undefined {
  const factor = allocateFactor(supernodes), position = invertPermutation(supernodes.order), n = A.rows;
  if (!eliminate(A, factor, position, progress)) return undefined;
  return (b, count) => {
    const x = gatherRows(factor.order, b, WIDTH);
    for (let j = 0; j < count; j += STRIP) substitute(factor, x.subarray(j * n * WIDTH), Math.min(STRIP, count - j));
    return gatherRows(position, x, WIDTH);
  };
}

function allocateFactor(supernodes: Supernodes): Factor {
  const { count, first, rowStart } = supernodes, blockStart = new Float64Array(count + 1);
  let tallest = 0;
  for (let s = 0; s < count; s++) {
    blockStart[s + 1] = blockStart[s] + (rowStart[s + 1] - rowStart[s]) * (first[s + 1] - first[s]);
    tallest = Math.max(tallest, rowStart[s + 1] - rowStart[s]);
  }
  monitor(2, `sparse Cholesky: ${count} supernodes store ${blockStart[count]} entries`);
  const length = blockStart[count] + tallest * STRIP;
  return { ...supernodes, blockStart, memory: useSimd(blockStart[count] >= WORTH_A_MEMORY) ? allocateResident(length) : allocate(length) };
}

function eliminate(A: Sparse, factor: Factor, position: Int32Array, progress: Progress): boolean {
  const { count, first, owner, rowStart, rows, memory, blockStart } = factor, localRow = new Int32Array(A.rows);
  // A finished supernode waits in the list of the next one that it updates. Its rows from `pending` on are still to be used.
  const waiting = new Int32Array(count).fill(-1), nextWaiting = new Int32Array(count), pending = new Int32Array(count);
  const enlist = (s: number, from: number): void => {
    if (from === rowStart[s + 1]) return;
    pending[s] = from;
    nextWaiting[s] = waiting[owner[rows[from]]];
    waiting[owner[rows[from]]] = s;
  };
  const advance = meter(progress, 'factor', blockStart[count]);

  for (let s = 0; s < count; s++) {
    const width = first[s + 1] - first[s], height = rowStart[s + 1] - rowStart[s], block = blockStart[s];
    for (let k = 0; k < height; k++) localRow[rows[rowStart[s] + k]] = k;
    assemble(A, factor, s, position, localRow);
    for (let d = waiting[s], next; d >= 0; d = next) {
      next = nextWaiting[d];
      enlist(d, update(factor, s, d, pending[d], localRow));
    }
    if (cholesky(false, width, memory, block, height) !== 0) return false;
    trsm(RIGHT, LOWER, 'C', NON_UNIT, height - width, width, memory, block, height, memory, block + width, height); // L21 = A21·L11⁻ᴴ
    enlist(s, rowStart[s] + width);
    advance(width * height);
  }
  return true;
}

/** Copies the lower triangle of A into the block of supernode s. */
function assemble({ colptr, rowind, values }: Sparse, factor: Factor, s: number, position: Int32Array, localRow: Int32Array): void {
  const { order, first, rowStart, memory, blockStart } = factor, height = rowStart[s + 1] - rowStart[s];
  for (let j = first[s], column = blockStart[s]; j < first[s + 1]; j++, column += height) {
    for (let p = colptr[order[j]]; p < colptr[order[j] + 1]; p++) {
      const i = position[rowind[p]];
      if (i >= j) set(memory, column + localRow[i], get(values, p));
    }
  }
}

/** Subtracts from supernode s the share of its descendant d, whose rows in s start at `from`. Returns where they end. */
function update(factor: Factor, s: number, d: number, from: number, localRow: Int32Array): number {
  const { count, first, rowStart, rows, memory, blockStart } = factor;
  const bottom = rowStart[d + 1], ld = bottom - rowStart[d], depth = first[d + 1] - first[d], scratch = blockStart[count];
  const height = rowStart[s + 1] - rowStart[s];
  let end = from;
  while (end < bottom && rows[end] < first[s + 1]) end++;

  for (let top = from; top < end; top += STRIP) {
    const m = bottom - top, n = Math.min(STRIP, end - top), source = blockStart[d] + top - rowStart[d], corner = localRow[rows[top]];
    if (localRow[rows[bottom - 1]] - corner === m - 1) { // the rows are adjacent in s too
      gemm('N', 'C', m, n, depth, MINUS_ONE, memory, source, ld, memory, source, ld, memory, blockStart[s] + corner * (height + 1), height);
      continue;
    }
    memory.fill(0, scratch * WIDTH, (scratch + m * n) * WIDTH);
    gemm('N', 'C', m, n, depth, MINUS_ONE, memory, source, ld, memory, source, ld, memory, scratch, m);
    for (let j = 0; j < n; j++) {
      scatterAdd(m - j, memory, scratch + j * (m + 1), blockStart[s] + localRow[rows[top + j]] * height, rows, top + j, localRow);
    }
  }
  return end;
}

/** Adds a column of the scratch space, whose rows are those from `rows[top]` on, to the column of a block at `base`. */
function scatterAdd(
  length: number, memory: Float64Array, from: number, base: number, rows: Int32Array, top: number, localRow: Int32Array,
): void {
  for (let k = 0; k < length; k++) {
    const at = base + localRow[rows[top + k]];
    set(memory, at, add(get(memory, at), get(memory, from + k)));
  }
}

/** X := L⁻ᴴ·L⁻¹·X. The rows that a supernode touches are gathered beside the factor, where the kernels can reach them. */
function substitute({ order, count, first, rowStart, rows, memory, blockStart }: Factor, x: Float64Array, columns: number): void {
  const n = order.length, w = blockStart[count];
  for (let step = 0; step < 2 * count; step++) {
    const forward = step < count, s = forward ? step : 2 * count - 1 - step;
    const top = rowStart[s], height = rowStart[s + 1] - top, width = first[s + 1] - first[s], below = height - width, block = blockStart[s];
    for (let j = 0; j < columns; j++) for (let k = 0; k < height; k++) set(memory, w + k + j * height, get(x, rows[top + k] + j * n));
    if (forward) {
      trsm(LEFT, LOWER, 'N', NON_UNIT, width, columns, memory, block, height, memory, w, height);
      if (columns === 1) gemv('N', below, width, MINUS_ONE, memory, block + width, height, memory, w, 1, memory, w + width, 1);
      else gemm('N', 'N', below, columns, width, MINUS_ONE, memory, block + width, height, memory, w, height, memory, w + width, height);
    } else {
      if (columns === 1) gemv('C', below, width, MINUS_ONE, memory, block + width, height, memory, w + width, 1, memory, w, 1);
      else gemm('C', 'N', width, columns, below, MINUS_ONE, memory, block + width, height, memory, w + width, height, memory, w, height);
      trsm(LEFT, LOWER, 'C', NON_UNIT, width, columns, memory, block, height, memory, w, height);
    }
    const changed = forward ? height : width;
    for (let j = 0; j < columns; j++) for (let k = 0; k < changed; k++) set(x, rows[top + k] + j * n, get(memory, w + k + j * height));
  }
}
