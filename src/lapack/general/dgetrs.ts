import { exchangeRows, UNDO } from '../../blas/kernels/d-exchange-rows.js';
import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { solveColumnsTwice } from '../../blas/kernels/d-two-solves.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { letter, type Op, type Trans } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';

/**
 * Solves op(A)·X = B for a general A, from the factors of {@link dgetrf}.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param a - (in) Extent `lda × n`. The factors L and U.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `n` (2), `nrhs` (3), `lda` (5) or `ldb` (8).
 * @category General
 */
export function dgetrs(
  trans: Trans, n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number,
  info?: Ref<number>,
): number {
  const factors = usedIf(nrhs > 0);
  const illegal = check('dgetrs').flag('trans', trans, 'NTC').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, factors).pivots('ipiv', ipiv, n, factors).matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  substitute(letter(trans), n, nrhs, a, lda, ipiv, b, ldb);
  return 0;
}

/** B := op(P·L·U)⁻¹·B */
export function substitute(
  op: Op, n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number,
): void {
  const L = fullTriangle('L', 'U', n, a, lda), U = fullTriangle('U', 'N', n, a, lda);
  if (op === 'N') {
    exchangeRows(nrhs, b, 0, ldb, 0, n, ipiv); // B = Pᵀ·B
    solveColumnsTwice(L, op, U, op, nrhs, b, ldb); // B = U⁻¹·L⁻¹·B
  } else {
    solveColumnsTwice(U, op, L, op, nrhs, b, ldb); // B = op(L)⁻¹·op(U)⁻¹·B
    exchangeRows(nrhs, b, 0, ldb, 0, n, ipiv, UNDO); // B = P·B
  }
}
