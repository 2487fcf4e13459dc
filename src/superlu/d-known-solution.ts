// How the example programs test a solve: they make a solution, its right-hand side, and print the error.
import { scaleBlock } from '../blas/kernels/d-block.js';
import { fill } from '../blas/kernels/d-vector.js';
import { abs, check, get, ONE, sub, ZERO } from '../core/d-precision.js';
import { CONJ, type trans_t } from './constants.js';
import type { SuperMatrix } from './structs.js';
import { isUpTo, requireStructs, struct } from './support/arguments.js';
import { checkDense, checkSparse, leadingDimension, valuesOf } from './support/d-arguments.js';
import { addProduct } from './support/d-product.js';
import { opOf } from './support/matrices.js';

/**
 * Makes a solution to test with: all ones.
 *
 * @param n - (in) The number of rows.
 * @param nrhs - (in) The number of columns.
 * @param x - (out) Extent `ldx × nrhs`. The solution.
 * @param ldx - (in) The leading dimension of `x`; at least n.
 * @category SuperLU
 */
export function dGenXtrue(n: number, nrhs: number, x: Float64Array, ldx: number): void {
  if (check('dGenXtrue').size('n', n).size('nrhs', nrhs).columns('x', x, n, nrhs, ldx, 'out').size('ldx', ldx, n).rejected()) return;
  for (let j = 0; j < nrhs; j++) fill(n, ONE, x, j * ldx, 1);
}

/**
 * Makes the right-hand sides of a known solution: B := op(A)·X.
 *
 * @param trans - (in) `NOTRANS`: op(A) = A. `TRANS` or `CONJ`: op(A) = Aᵀ.
 * @param nrhs - (in) The number of columns; at most those of B.
 * @param x - (in) Extent `ldx × nrhs`. The solution.
 * @param ldx - (in) The leading dimension of `x`; at least the columns of op(A).
 * @param A - (in) The matrix, in `SLU_NC` or `SLU_NR`.
 * @param B - (out) The right-hand sides, in `SLU_DN`.
 * @category SuperLU
 */
export function dFillRHS(trans: trans_t, nrhs: number, x: Float64Array, ldx: number, A: SuperMatrix, B: SuperMatrix): void {
  requireStructs('dFillRHS', 'SuperMatrix', 'A B', A, B);
  const op = opOf(trans), [m, n] = op === 'N' ? [A.nrow, A.ncol] : [A.ncol, A.nrow];
  const c = check('dFillRHS').integer('trans', trans).legalIf(isUpTo(trans, CONJ)).size('nrhs', nrhs);
  checkSparse(c, 5, 'A', A, true);
  if (c.passing()) c.at(3).columns('x', x, n, nrhs, ldx, 'in').size('ldx', ldx, n);
  checkDense(struct(c, 6, 'B').legalIf(B.ncol >= nrhs, 'must have at least nrhs columns'), 6, 'B', B, m, 'out');
  if (c.rejected() || nrhs === 0) return;

  scaleBlock(m, nrhs, ZERO, valuesOf(B), 0, leadingDimension(B));
  for (let j = 0; j < nrhs; j++) addProduct(op, ONE, A, x, j * ldx, 1, false, valuesOf(B), j * leadingDimension(B), 1);
}

/**
 * Prints ‖x − xtrue‖∞ / ‖x‖∞ for each column of a computed solution, with `console.log`.
 *
 * @param nrhs - (in) The number of columns; at most those of X.
 * @param X - (in) The computed solution, in `SLU_DN`.
 * @param xtrue - (in) Extent `X.nrow × nrhs`. The true one.
 * @category SuperLU
 */
export function dinf_norm_error(nrhs: number, X: SuperMatrix, xtrue: Float64Array): void {
  requireStructs('dinf_norm_error', 'SuperMatrix', 'X', X);
  const c = check('dinf_norm_error').size('nrhs', nrhs), n = X.nrow;
  checkDense(struct(c, 2, 'X').legalIf(X.ncol >= nrhs, 'must have at least nrhs columns'), 2, 'X', X, n, 'in');
  if (c.at(3).vector('xtrue', xtrue, n * nrhs).rejected()) return;

  for (let j = 0; j < nrhs; j++) {
    let error = 0, size = 0;
    for (let i = 0; i < n; i++) {
      const found = get(valuesOf(X), i + j * leadingDimension(X));
      error = Math.max(error, abs(sub(found, get(xtrue, i + j * n))));
      size = Math.max(size, abs(found));
    }
    console.log(`||X - Xtrue||/||X|| = ${(error / size).toExponential(6).replace(/(?<=e[+-])\d$/, '0$&')}`);
  }
}
