import { type Flag, letter } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { reportWorkSize } from '../shared/blocking/derived/z-work-size.js';
import { solveOrEstimate } from './derived/z-coupled-sylvester.js';
import { pair } from './derived/z-pair.js';

/**
 * Solves the generalized Sylvester equation A·R − L·B = scale·C, D·R − L·E = scale·F, or its transposed form. It can
 * also estimate Dif, the least singular value of that linear map, which is the separation of (A, D) from (B, E).
 *
 * Both pairs are in generalized Schur form, as from {@link zgges}.
 *
 * @param trans - (in) `'N'`: the equation above. `'C'`: Aᴴ·R + Dᴴ·L = scale·C, R·Bᴴ + L·Eᴴ = −scale·F.
 * @param ijob - (in) If `trans` is `'N'`: 0, solve; 3, only estimate Dif, by looking ahead; 4, only estimate it, from
 *   nearly null vectors of the small systems; 1, as 0 and 3; 2, as 0 and 4.
 * @param m - (in) The order of A and D; m ≥ 1.
 * @param n - (in) The order of B and E; n ≥ 1.
 * @param a - (in) Extent `lda × m`, complex, interleaved. The upper triangular A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ m.
 * @param b - (in) Extent `ldb × n`, complex, interleaved. The upper triangular B.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ n.
 * @param c - (in, out) Extent `ldc × n`, complex, interleaved. On entry, C; on exit, R. If only `dif` is found, the R
 *   that gave it.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ m.
 * @param d - (in) Extent `ldd × m`, complex, interleaved. The upper triangular D.
 * @param ldd - (in) The leading dimension of `d`; ldd ≥ m.
 * @param e - (in) Extent `lde × n`, complex, interleaved. The upper triangular E.
 * @param lde - (in) The leading dimension of `e`; lde ≥ n.
 * @param f - (in, out) Extent `ldf × n`, complex, interleaved. On entry, F; on exit, L. If only `dif` is found, the L
 *   that gave it.
 * @param ldf - (in) The leading dimension of `f`; ldf ≥ m.
 * @param scale - (out) From 0 to 1. It is below 1 only to prevent overflow.
 * @param dif - (out) If it is estimated, an upper bound on Dif.
 * @param work - (workspace) Extent `max(1, lwork)`, complex, interleaved. On exit, its first element is the best
 *   `lwork`.
 * @param lwork - (in) The extent of `work`; at least 1, and at least 2m·n if `trans` is `'N'` and `ijob` is 1 or 2.
 *   More is no faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `m + n + 2`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `ijob` (2), `m` (3), `n` (4), `lda` (6), `ldb` (8), `ldc` (10),
 *   `ldd` (12), `lde` (14), `ldf` (16) or `lwork` (20).
 * - `i` > 0: the two pairs have equal or close eigenvalues. The solution is that of a nearby equation.
 * @category Generalized Schur form
 */
export function ztgsyl(
  trans: Flag<'N' | 'C'>, ijob: number, m: number, n: number, a: Float64Array, lda: number, b: Float64Array,
  ldb: number, c: Float64Array, ldc: number, d: Float64Array, ldd: number, e: Float64Array, lde: number,
  f: Float64Array, ldf: number, scale: Ref<number>, dif: Ref<number>, work: Float64Array, lwork: number,
  iwork: Int32Array, info?: Ref<number>,
): number {
  const adjoint = letter(trans) !== 'N', job = adjoint ? 0 : ijob, least = job === 1 || job === 2 ? 2 * m * n : 1;
  const illegal = check('ztgsyl').query(lwork === -1).flag('trans', trans, 'NC').integer('ijob', ijob)
    .legalIf(!(job < 0 || job > 4)).size('m', m, 1).size('n', n, 1).matrix('a', a, m, m, lda).matrix('b', b, n, n, ldb)
    .matrix('c', c, m, n, ldc, 'out').matrix('d', d, m, m, ldd).matrix('e', e, n, n, lde)
    .matrix('f', f, m, n, ldf, 'out').ref('scale', scale).ref('dif', dif).work(work, lwork, least)
    .integers('iwork', iwork, m + n + 2, 'out').info(info);
  if (illegal) return illegal;

  reportWorkSize(work, least);
  if (lwork === -1) return 0;
  const first = pair(a, 0, lda, d, 0, ldd), second = pair(b, 0, ldb, e, 0, lde);
  return report(info, solveOrEstimate(job, adjoint, m, n, first, second, pair(c, 0, ldc, f, 0, ldf), scale, dif));
}
