import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { reportWorkSize } from '../shared/blocking/d-work-size.js';
import { countChosen } from '../shared/spectral/d-blocks.js';
import { schurPair } from './d-pair.js';
import { findPencilConditions } from './d-pencil-conditions.js';

/**
 * Estimates the reciprocal condition numbers of eigenvalues and eigenvectors of a generalized Schur form (A, B).
 *
 * A is upper quasi-triangular, with diagonal blocks of order 1 and 2, and B is upper triangular, as from {@link dgges}.
 * A complex pair takes two places in `s` and `dif`, which get the same number.
 *
 * @param job - (in) `'E'`: for the eigenvalues. `'V'`: for the eigenvectors. `'B'`: for both.
 * @param howmny - (in) `'A'`: for all. `'S'`: for those that `select` names.
 * @param select - (in) Extent `n`. If `howmny` is `'S'`, nonzero for each eigenvalue that is chosen. Either flag of a
 *   2×2 block selects both of its eigenvalues.
 * @param n - (in) The order of A and B; n ≥ 0.
 * @param a - (in) Extent `lda × n`. A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, n).
 * @param b - (in) Extent `ldb × n`. B.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param vl - (in) Extent `ldvl × m`. Unless `job` is `'V'`, the left eigenvectors of the chosen eigenvalues, as from
 *   {@link dtgevc}.
 * @param ldvl - (in) The leading dimension of `vl`; at least n, unless `job` is `'V'`.
 * @param vr - (in) Extent `ldvr × m`. Unless `job` is `'V'`, the right eigenvectors of the chosen eigenvalues, as from
 *   {@link dtgevc}.
 * @param ldvr - (in) The leading dimension of `vr`; at least n, unless `job` is `'V'`.
 * @param s - (out) Extent `mm`, real. Unless `job` is `'V'`, ‖(yᴴ·A·x, yᴴ·B·x)‖ / (‖y‖·‖x‖) for each chosen eigenvalue,
 *   with its left and right vectors y and x; or −1 where that is 0, as in a singular pencil.
 * @param dif - (out) Extent `mm`, real. Unless `job` is `'E'`, an estimate of the separation Difl of each from the
 *   other eigenvalues; or 0 if they are so close that it cannot be moved past them.
 * @param mm - (in) The extent of `s` and `dif`; mm ≥ m.
 * @param m - (out) The places that the chosen eigenvalues take.
 * @param work - (workspace) Extent `max(1, lwork)`. On exit, its first element is the best `lwork`.
 * @param lwork - (in) The extent of `work`; at least max(1, n), and at least 2n·(n + 2) + 16 if n > 0 and `job` is not
 *   `'E'`. More is no faster. With -1, the call only puts the best value in `work`.
 * @param iwork - (workspace) Extent `n + 6`. Not referenced if `job` is `'E'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `howmny` (2), `n` (4), `lda` (6), `ldb` (8), `ldvl` (10), `ldvr` (12),
 *   `mm` (15) or `lwork` (18).
 * @category Generalized Schur form
 */
export function dtgsna(
  job: Flag<'E' | 'V' | 'B'>, howmny: Flag<'A' | 'S'>, select: Int32Array, n: number, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number, s: Float64Array,
  dif: Float64Array, mm: number, m: Ref<number>, work: Float64Array, lwork: number, iwork: Int32Array,
  info?: Ref<number>,
): number {
  const ofValues = letter(job) !== 'V', ofVectors = letter(job) !== 'E', isChoice = letter(howmny) === 'S';
  const count = !isChoice ? n : lwork === -1 ? 0 : countChosen(select, n, a, lda);
  const least = ofVectors && n > 0 ? 2 * n * (n + 2) + 16 : Math.max(1, n);
  const illegal = check('dtgsna').query(lwork === -1).flag('job', job, 'EVB').flag('howmny', howmny, 'AS')
    .integers('select', select, n, usedIf(isChoice)).size('n', n).matrix('a', a, n, n, lda).matrix('b', b, n, n, ldb)
    .columns('vl', vl, n, count, ldvl, usedIf(ofValues)).leadingDimension(ldvl, ofValues ? n : 0)
    .columns('vr', vr, n, count, ldvr, usedIf(ofValues)).leadingDimension(ldvr, ofValues ? n : 0)
    .reals('s', s, ofValues ? count : 0, 'out').reals('dif', dif, ofVectors ? count : 0, 'out').size('mm', mm, count)
    .ref('m', m).work(work, lwork, least).integers('iwork', iwork, ofVectors && n > 0 ? n + 6 : 0, 'out').info(info);
  if (illegal) return illegal;

  reportWorkSize(work, least);
  if (lwork === -1) return 0;
  m.value = count;
  findPencilConditions(isChoice ? select : undefined, schurPair(n, a, lda, b, ldb), vl, ldvl, vr, ldvr,
    ofValues ? s : undefined, ofVectors ? dif : undefined);
  return 0;
}
