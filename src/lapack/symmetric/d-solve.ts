// Solves with the factors of sytrf. A few vectors use the factors where they lie; many repay a copy for the Level-3 kernels.
import { gemv } from '../../blas/kernels/d-gemv.js';
import { conjugate, copy } from '../../blas/kernels/d-vector.js';
import { add, conjIf, div, get, MINUS_ONE, mul, realIf, set, sub } from '../../core/d-precision.js';
import { useSimd } from '../../wasm/backend.js';
import { withFactors } from './d-factors.js';
import { type LowerForm, solvePairs } from './d-lower-form.js';

/** About the number of solves that an estimate takes. */
const ESTIMATE_SOLVES = 6;

/** The copy costs about as much as two solves in place. */
function copyPays(n: number, solves: number): boolean {
  return useSimd(n >= 10 && solves > 2 && n * solves >= 60);
}

/** B := A⁻¹·B */
export function solveIndefinite(F: LowerForm, ipiv: Int32Array, nrhs: number, b: Float64Array, ldb: number): void {
  if (F.n === 0 || nrhs === 0) return;
  if (copyPays(F.n, nrhs)) withFactors(F, ipiv, nrhs, (factors) => factors.solve(nrhs, b, ldb));
  else for (let j = 0; j < nrhs; j++) (F.simd ? solveInSpareColumn : solveInPlace)(F, ipiv, b, j * ldb);
}

/** x := A⁻¹·x, or x := A⁻ᴴ·x if `adjoint`, which differs only for a complex symmetric matrix. */
type Solver = (adjoint: boolean, x: Float64Array) => void;

/** Lends `body` a solver, for the estimates of a condition number or of error bounds. */
export function withSolver<Result>(F: LowerForm, ipiv: Int32Array, body: (solve: Solver) => Result): Result {
  const lend = (solve: (x: Float64Array) => void): Result => body((adjoint, x) => {
    const conjugated = adjoint && !F.hermitian ? F.n : 0;
    conjugate(conjugated, x, 0, 1);
    solve(x);
    conjugate(conjugated, x, 0, 1);
  });
  if (!copyPays(F.n, ESTIMATE_SOLVES)) return lend((x) => solveInPlace(F, ipiv, x, 0));
  return withFactors(F, ipiv, 1, (factors) => lend((x) => factors.solve(1, x, F.n)));
}

/** x := A⁻¹·x, a pivot at a time. */
function solveInPlace(F: LowerForm, ipiv: Int32Array, x: Float64Array, ix: number): void {
  const { n, a, down, hermitian } = F, step = F.upper ? -1 : 1, top = ix + F.mirror(0);
  for (let k = 0; k < n;) { // x = D⁻¹·L⁻¹·x
    const pivot = ipiv[F.mirror(k)], end = pivot > 0 ? k + 1 : k + 2, at = top + k * step;
    for (let i = k; i < end; i++) exchange(x, top + i * step, top + F.partner(ipiv, i, end - 1) * step);
    const first = get(x, at);
    let p = F.at(end, k), q = top + end * step;
    if (pivot > 0) {
      // @unroll 4
      for (let i = end; i < n; i++, p += down, q += step) set(x, q, sub(get(x, q), mul(get(a, p), first)));
      set(x, at, div(first, realIf(get(a, F.at(k, k)), hermitian)));
    } else {
      const second = get(x, at + step), across = F.at(end, k + 1) - p;
      // @unroll 2
      for (let i = end; i < n; i++, p += down, q += step) {
        set(x, q, sub(get(x, q), add(mul(get(a, p), first), mul(get(a, p + across), second))));
      }
      solvePairs(F, k, get(a, F.at(k + 1, k)), 1, x, at, at + step, 0);
    }
    k = end;
  }
  for (let end = n; end > 0;) { // x = L⁻ᴴ·x
    const pivot = ipiv[F.mirror(end - 1)], k = pivot > 0 ? end - 1 : end - 2;
    for (let j = k, at = top + k * step; j < end; j++, at += step) {
      let sum = get(x, at);
      // @unroll 4
      for (let i = end, p = F.at(end, j), q = top + end * step; i < n; i++, p += down, q += step) {
        sum = sub(sum, mul(conjIf(get(a, p), hermitian), get(x, q)));
      }
      set(x, at, sum);
    }
    for (let i = end - 1; i >= k; i--) exchange(x, top + i * step, top + F.partner(ipiv, i, end - 1) * step);
    end = k;
  }
}

/** The same on SIMD, for a resident copy of the factors that has a column to spare. */
function solveInSpareColumn(F: LowerForm, ipiv: Int32Array, x: Float64Array, ix: number): void {
  const { n, a, across: ld } = F, X = F.at(0, n), step = F.upper ? -1 : 1;
  copy(n, x, ix + F.mirror(0), step, a, X, 1);
  for (let k = 0, end: number; k < n; k = end) {
    end = k + (ipiv[F.mirror(k)] > 0 ? 1 : 2);
    for (let i = k; i < end; i++) exchange(a, X + i, X + F.partner(ipiv, i, end - 1));
    gemv('N', n - end, end - k, MINUS_ONE, a, F.at(end, k), ld, a, X + k, 1, a, X + end, 1);
    if (end === k + 1) set(a, X + k, div(get(a, X + k), F.diagonal(k)));
    else solvePairs(F, k, get(a, F.at(k + 1, k)), 1, a, X + k, X + k + 1, 0);
  }
  for (let end = n, k: number; end > 0; end = k) {
    k = end - (ipiv[F.mirror(end - 1)] > 0 ? 1 : 2);
    gemv(F.hermitian ? 'C' : 'T', n - end, end - k, MINUS_ONE, a, F.at(end, k), ld, a, X + end, 1, a, X + k, 1);
    for (let i = end - 1; i >= k; i--) exchange(a, X + i, X + F.partner(ipiv, i, end - 1));
  }
  copy(n, a, X, 1, x, ix + F.mirror(0), step);
}

function exchange(x: Float64Array, i: number, j: number): void {
  const held = get(x, i);
  set(x, i, get(x, j));
  set(x, j, held);
}
