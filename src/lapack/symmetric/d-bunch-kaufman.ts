// The factorization of Bunch and Kaufman, "Some stable methods for calculating inertia and solving symmetric linear systems".
import { divideBy, iamax, swap } from '../../blas/kernels/d-vector.js';
import { abs1, add, conjIf, get, mul, set, sub } from '../../core/d-precision.js';
import { crossover } from '../shared/tuning.js';
import { DeferredUpdates } from './d-deferred-updates.js';
import { type LowerForm, onCopy, solvePairs } from './d-lower-form.js';

/** (1 + √17) / 8, the threshold that makes the bound on element growth least. */
const ALPHA = 0.6403882032022076;

/** Factors A as sytrf does: in place, or if it is large, on a copy and about `blockSize` columns at a time. Returns INFO. */
export function factorIndefinite(A: LowerForm, ipiv: Int32Array, blockSize: number): number {
  const width = Math.min(blockSize, A.n);
  if (width <= 1 || A.n <= crossover('SYTRF')) return factor(A, ipiv, undefined);
  return onCopy('inout', A, DeferredUpdates.room(width), (lower) => factor(lower, ipiv, new DeferredUpdates(lower, width)));
}

function factor(A: LowerForm, ipiv: Int32Array, deferred: DeferredUpdates | undefined): number {
  let zeroPivot = 0;
  for (let k = 0; k < A.n;) {
    deferred?.settleFirst(k);
    const pivot = choosePivot(A, k, deferred);
    if (pivot === 0) { // the column stays as it is
      set(A.a, A.at(k, k), A.diagonal(k));
      ipiv[A.mirror(k)] = A.mirror(k) + 1;
      zeroPivot ||= A.mirror(k) + 1;
      k++;
      continue;
    }
    const last = pivot > 0 ? k : k + 1, r = Math.abs(pivot) - 1;
    if (r !== last) A.exchange(last, r);
    if (r !== last && pivot < 0) {
      swap(1, A.a, A.at(last, k), 1, A.a, A.at(r, k), 1);
      deferred?.exchange(last, r);
    }
    ipiv[A.mirror(k)] = ipiv[A.mirror(last)] = pivot > 0 ? A.mirror(r) + 1 : -A.mirror(r) - 1;
    eliminate(A, k, last + 1, deferred);
    k = last + 1;
  }
  return zeroPivot;
}

/** The pivot for column k, as `ipiv` would give it for a lower triangle; 0 if there is none. */
function choosePivot(A: LowerForm, k: number, deferred: DeferredUpdates | undefined): number {
  const { n, a, down, across } = A, diagonal = abs1(A.diagonal(k));
  if (k === n - 1 || Number.isNaN(diagonal)) return diagonal > 0 ? k + 1 : 0;
  // A tie goes to the first row in the user's order, as in LAPACK.
  const r = A.upper ? n - 1 - iamax(n - k - 1, a, A.at(n - 1, k), -down) : k + 1 + iamax(n - k - 1, a, A.at(k + 1, k), down);
  const columnMax = abs1(get(a, A.at(r, k)));
  if (diagonal >= ALPHA * columnMax) return diagonal > 0 ? k + 1 : 0;

  deferred?.settle(r, k + 1);
  const rowMax = Math.max(largest(r - k, a, A.at(r, k), across), largest(n - r - 1, a, A.at(r + 1, r), down));
  if (diagonal > 0 && diagonal >= ALPHA * columnMax * (columnMax / rowMax)) return k + 1;
  const other = abs1(A.diagonal(r));
  return other > 0 && other >= ALPHA * rowMax ? r + 1 : -r - 1;
}

function largest(n: number, x: Float64Array, ix: number, incx: number): number {
  return n > 0 ? abs1(get(x, ix + incx * iamax(n, x, ix, incx))) : 0;
}

/** Divides the columns from k up to `end` by their pivot, which makes them those of L, and takes L·D·Lᴴ from the rest. */
function eliminate(A: LowerForm, k: number, end: number, deferred: DeferredUpdates | undefined): void {
  const { n, a, down, hermitian } = A;
  for (let j = k; j < end && hermitian; j++) set(a, A.at(j, j), A.diagonal(j));
  deferred?.keepUndivided(k, end);
  if (end === k + 1) divideBy(n - end, A.diagonal(k), a, A.at(end, k), down);
  else solvePairs(A, k, conjIf(get(a, A.at(k + 1, k)), hermitian), n - end, a, A.at(end, k), A.at(end, k + 1), down); // with Dᵀ
  if (deferred) deferred.add(k, end);
  else if (end === k + 1) updateByColumn(A, k);
  else updateByPair(A, k);
}

function updateByColumn(A: LowerForm, k: number): void {
  const { n, a, down, hermitian } = A, d = A.diagonal(k);
  for (let j = k + 1; j < n; j++) {
    const w = conjIf(mul(get(a, A.at(j, k)), d), hermitian);
    for (let i = j, l = A.at(j, k), at = A.at(j, j); i < n; i++, l += down, at += down) set(a, at, sub(get(a, at), mul(get(a, l), w)));
  }
}

function updateByPair(A: LowerForm, k: number): void {
  const { n, a, down, across, hermitian } = A;
  const d11 = A.diagonal(k), d21 = get(a, A.at(k + 1, k)), d12 = conjIf(d21, hermitian), d22 = A.diagonal(k + 1);
  for (let j = k + 2; j < n; j++) {
    const l1 = get(a, A.at(j, k)), l2 = get(a, A.at(j, k + 1));
    const w1 = conjIf(add(mul(l1, d11), mul(l2, d21)), hermitian), w2 = conjIf(add(mul(l1, d12), mul(l2, d22)), hermitian);
    for (let i = j, l = A.at(j, k), at = A.at(j, j); i < n; i++, l += down, at += down) {
      set(a, at, sub(get(a, at), add(mul(get(a, l), w1), mul(get(a, l + across), w2))));
    }
  }
}
