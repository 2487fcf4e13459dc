import { usedIf } from '../../core/check/argument-check.js';
import type { Flag } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { solveSylvesterInPlace } from './derived/z-sylvester.js';

/**
 * Solves the Sylvester equation op(A)·X + isgn·X·op(B) = scale·C, where A and B are in Schur form.
 *
 * Both are upper triangular. The method is recursive, and does most of its work in matrix products.
 *
 * @param trana - (in) `'N'`: op(A) = A. `'C'`: op(A) = Aᴴ.
 * @param tranb - (in) `'N'`: op(B) = B. `'C'`: op(B) = Bᴴ.
 * @param isgn - (in) The sign in the equation: 1 or -1.
 * @param m - (in) The order of A, and the rows of C; m ≥ 0.
 * @param n - (in) The order of B, and the columns of C; n ≥ 0.
 * @param a - (in) Extent `lda × m`, complex, interleaved. A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @param b - (in) Extent `ldb × n`, complex, interleaved. B.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param c - (in, out) Extent `ldc × n`, complex, interleaved. On entry, C; on exit, X.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ max(1, m).
 * @param scale - (out) The factor that keeps X from overflowing: a power of two, at most 1. It is 0 if none is small
 *   enough.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trana` (1), `tranb` (2), `isgn` (3), `m` (4), `n` (5), `lda` (7), `ldb` (9) or
 *   `ldc` (11).
 * - `1`: A and −isgn·B have eigenvalues so close that a slightly perturbed equation was solved.
 * @category Schur form
 */
export function ztrsyl(
  trana: Flag<'N' | 'C'>, tranb: Flag<'N' | 'C'>, isgn: number, m: number, n: number, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, c: Float64Array, ldc: number, scale: Ref<number>, info?: Ref<number>,
): number {
  const input = usedIf(m > 0 && n > 0);
  const illegal = check('ztrsyl').flag('trana', trana, 'NC').flag('tranb', tranb, 'NC').integer('isgn', isgn)
    .legalIf(isgn === 1 || isgn === -1).size('m', m).size('n', n).matrix('a', a, m, m, lda, input)
    .matrix('b', b, n, n, ldb, input).matrix('c', c, m, n, ldc, 'out').ref('scale', scale).info(info);
  if (illegal) return illegal;

  return report(info, solveSylvesterInPlace(trana, tranb, isgn, m, n, a, lda, b, ldb, c, ldc, scale));
}
