// The factorization of Bunch and Kaufman, "Some stable methods for calculating inertia and solving symmetric linear
// systems", with their choice of pivots, or with the rook pivoting of Ashcraft, Grimes and Lewis, "Accurate symmetric
// indefinite linear equation solvers", which also bounds the entries of L.
import { divideBy, iamax, swap } from '../../blas/kernels/d-vector.js';
import { kernelsFor } from '../../blas/wasm/d-dense.js';
import { address, bytes } from '../../blas/wasm/d-resident.js';
import { abs1, conjIf, get, realIf, set } from '../../core/d-precision.js';
import { useSimd } from '../../wasm/backend.js';
import { DeferredUpdates } from './d-deferred-updates.js';
import { type LowerForm, onCopy, SIMD_ORDER, solvePairs } from './d-lower-form.js';
import { solveIndefinite } from './d-solve.js';
import { updateLoops } from './d-update-loops.js';
import { ROOK } from './pivots.js';

/** (1 + √17) / 8, the threshold that makes the bound on element growth least. */
const ALPHA = 0.6403882032022076;
/** A matrix of no more panels than this is factored faster without blocking. */
const FEW_PANELS = 2.5;

/**
 * Factors A as sytrf does; if it is large, about `blockSize` columns at a time. Unless a pivot is zero, it then solves for
 * the columns of B, while it still has the factors in WebAssembly memory. Returns INFO.
 */
export function factorIndefinite(A: LowerForm, ipiv: Int32Array, blockSize: number, nrhs = 0, b = A.a, ldb = 0): number {
  const isBlocked = blockSize > 1 && A.n > FEW_PANELS * blockSize;
  const work = (F: LowerForm): number => {
    const zeroPivot = factor(F, ipiv, isBlocked ? new DeferredUpdates(F, blockSize) : undefined);
    if (zeroPivot === 0) solveIndefinite(F, ipiv, nrhs, b, ldb);
    return zeroPivot;
  };
  if (!isBlocked && !A.isPacked && !useSimd(A.n >= SIMD_ORDER)) return work(A);
  return onCopy('inout', A, isBlocked ? DeferredUpdates.room(blockSize) : 1, work);
}

function factor(A: LowerForm, ipiv: Int32Array, deferred?: DeferredUpdates): number {
  let zeroPivot = 0;
  for (let k = 0; k < A.n;) {
    const pivot = choosePivot(A, k, ipiv, deferred);
    if (pivot === 0) { // the column stays as it is
      set(A.a, A.at(k, k), A.diagonal(k));
      ipiv[A.mirror(k)] = A.mirror(k) + 1;
      zeroPivot ||= A.mirror(k) + 1;
      k++;
      continue;
    }
    const last = pivot > 0 ? k : k + 1, r = Math.abs(pivot) - 1;
    if (r !== last) A.exchange(last, r);
    if (r !== last && pivot < 0) { // row k + 1 reaches into the pivot's first column, and may not be up to date
      swap(1, A.a, A.at(last, k), 1, A.a, A.at(r, k), 1);
      deferred?.exchange(last, r);
    }
    ipiv[A.mirror(last)] = pivot > 0 ? A.mirror(r) + 1 : -A.mirror(r) - 1;
    if (A.pivoting !== ROOK) ipiv[A.mirror(k)] = ipiv[A.mirror(last)];
    eliminate(A, k, last + 1, deferred);
    k = last + 1;
  }
  return zeroPivot;
}

/** The pivot for column k, as `ipiv` would give it for the last row of a pivot in a lower triangle; 0 if there is none. */
function choosePivot(A: LowerForm, k: number, ipiv: Int32Array, deferred: DeferredUpdates | undefined): number {
  deferred?.settleFirst(k);
  const { n } = A, diagonal = sizeOfDiagonal(A, k);
  if (k === n - 1 || Number.isNaN(diagonal)) return diagonal > 0 ? k + 1 : 0;
  const r = largestBelow(A, k), columnMax = sizeOfEntry(A, r, k);
  if (diagonal >= ALPHA * columnMax) return diagonal > 0 ? k + 1 : 0;
  if (A.pivoting === ROOK) return walkAsRook(A, k, r, ipiv, deferred);

  deferred?.settle(r, k + 1);
  const rowMax = sizeOfEntry(A, r, largestBeside(A, k, r));
  if (diagonal > 0 && diagonal >= ALPHA * columnMax * (columnMax / rowMax)) return k + 1;
  return mayStandAlone(A, r, rowMax) ? r + 1 : -r - 1;
}

/**
 * Moves from entry (r, k) along rows and columns, to ever larger entries, until one is largest in both, or a diagonal
 * entry will do. For a pivot of order 2, it makes and records the exchange of the first row.
 */
function walkAsRook(A: LowerForm, k: number, r: number, ipiv: Int32Array, deferred: DeferredUpdates | undefined): number {
  for (let column = k; ;) {
    deferred?.settle(r, k + 1);
    const next = largestBeside(A, k, r), rowMax = sizeOfEntry(A, r, next);
    if (mayStandAlone(A, r, rowMax)) return r + 1;
    if (next === k || !(rowMax > sizeOfEntry(A, r, column))) {
      if (column !== k) A.exchange(k, column);
      ipiv[A.mirror(k)] = -A.mirror(column) - 1;
      return -r - 1;
    }
    column = r;
    r = next;
  }
}

/** The row of the largest entry below (k, k). A tie goes to the first row in the user's order, as in LAPACK. */
function largestBelow(A: LowerForm, k: number): number {
  const { n, down } = A;
  return A.upper ? n - 1 - largest(A, n - k - 1, n - 1, k, -down) : k + 1 + largest(A, n - k - 1, k + 1, k, down);
}

/** The column, from k on, of the largest entry of row r that is not on the diagonal. */
function largestBeside(A: LowerForm, k: number, r: number): number {
  const before = k + largest(A, r - k, r, k, A.across);
  const after = r + 1 < A.n ? r + 1 + largest(A, A.n - r - 1, r + 1, r, A.down) : before;
  return sizeOfEntry(A, r, after) > sizeOfEntry(A, r, before) ? after : before;
}

/** The index of the largest of `count` entries, from (i, j) on. */
function largest(A: LowerForm, count: number, i: number, j: number, step: number): number {
  return A.simd ? A.simd.largest(count, A.address(i, j), bytes(step)) : iamax(count, A.a, A.at(i, j), step);
}

function mayStandAlone(A: LowerForm, r: number, rowMax: number): boolean {
  return sizeOfDiagonal(A, r) > 0 && sizeOfDiagonal(A, r) >= ALPHA * rowMax;
}

function sizeOfDiagonal(A: LowerForm, k: number): number {
  return abs1(realIf(get(A.a, A.at(k, k)), A.hermitian));
}

function sizeOfEntry(A: LowerForm, i: number, j: number): number {
  return abs1(get(A.a, A.at(Math.max(i, j), Math.min(i, j))));
}

/** Divides the columns from k up to `end` by their pivot, which makes them those of L, and takes L·D·Lᴴ from the rest. */
function eliminate(A: LowerForm, k: number, end: number, deferred: DeferredUpdates | undefined): void {
  const { n, a, down, hermitian } = A;
  for (let j = k; j < end && hermitian; j++) set(a, A.at(j, j), A.diagonal(j));
  deferred?.keepUndivided(k, end);
  if (end > k + 1) {
    solvePairs(A, k, conjIf(get(a, A.at(k + 1, k)), hermitian), n - end, a, A.at(end, k), A.at(end, k + 1), down); // with Dᵀ
  } else if (!A.simd?.divideByOne(n - end, A.address(k, k))) divideBy(n - end, A.diagonal(k), a, A.at(end, k), down);
  if (deferred) deferred.add(k, end);
  else update(A, k, end);
}

function update(A: LowerForm, k: number, end: number): void {
  const simd = A.down === 1 && useSimd(A.n >= SIMD_ORDER && A.n - end > 6) ? kernelsFor(A.a) : undefined;
  if (simd) simd.updateByPivot(A.n - end, end - k, A.hermitian ? -1 : 1, address(A.a, A.at(k, k)), bytes(A.across));
  else updateLoops(A, k, end);
}
