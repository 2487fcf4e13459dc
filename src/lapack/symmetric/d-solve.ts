// Solves with the factors of sytrf. A few vectors use the factors where they lie; many repay a copy for the Level-3 kernels.
import { axpy, conjugate, dot, swap } from '../../blas/kernels/d-vector.js';
import { div, get, neg, set, sub } from '../../core/d-precision.js';
import { useSimd } from '../../wasm/backend.js';
import { withFactors } from './d-factors.js';
import { type LowerForm, SIMD_ORDER, solvePairs } from './d-lower-form.js';

/** About the number of solves that an estimate takes. */
const ESTIMATE_SOLVES = 5;

/** The copy costs about as much as one solve in place, and more than that at small orders. */
function copyPays(n: number, solves: number): boolean {
  return useSimd(n >= SIMD_ORDER && n * (solves - 1) >= 256);
}

/** B := A⁻¹·B */
export function solveIndefinite(F: LowerForm, ipiv: Int32Array, nrhs: number, b: Float64Array, ldb: number): void {
  if (F.n === 0 || nrhs === 0) return;
  if (copyPays(F.n, nrhs)) withFactors(F, ipiv, nrhs, (factors) => factors.solve(nrhs, b, ldb));
  else for (let j = 0; j < nrhs; j++) solveInPlace(F, ipiv, b, j * ldb);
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
    swap(1, x, top + (end - 1) * step, 1, x, ix + Math.abs(pivot) - 1, 1);
    for (let j = k; j < end; j++) axpy(n - end, neg(get(x, top + j * step)), a, F.at(end, j), down, x, top + end * step, step);
    if (pivot > 0) set(x, at, div(get(x, at), F.diagonal(k)));
    else solvePairs(F, k, get(a, F.at(k + 1, k)), 1, x, at, at + step, 0);
    k = end;
  }
  for (let end = n; end > 0;) { // x = L⁻ᴴ·x
    const pivot = ipiv[F.mirror(end - 1)], k = pivot > 0 ? end - 1 : end - 2;
    for (let j = k, at = top + k * step; j < end; j++, at += step) {
      set(x, at, sub(get(x, at), dot(n - end, a, F.at(end, j), down, x, top + end * step, step, hermitian)));
    }
    swap(1, x, top + (end - 1) * step, 1, x, ix + Math.abs(pivot) - 1, 1);
    end = k;
  }
}
