import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { countChosen } from '../shared/spectral/d-blocks.js';
import { findConditions } from './d-conditions.js';
import { IN_SCHUR_FORM } from './d-quasi-triangle.js';

/**
 * Finds reciprocal condition numbers for eigenvalues and right eigenvectors of an upper quasi-triangular matrix T, and
 * so of any Q·T·Qᵀ with an orthogonal Q.
 *
 * The error of an eigenvalue λ is about eps·‖T‖ / s, where s = |yᴴ·x| for its left and right vectors of norm 1. The
 * angle by which its vector errs is about eps·‖T‖ / sep, where sep estimates the least singular value of T₂₂ − λ·I, and
 * T₂₂ is the rest of a Schur form that starts with λ. A complex pair takes two equal elements of `s` and of `sep`.
 *
 * @param job - (in) `'E'`: find `s`, for the eigenvalues. `'V'`: find `sep`, for the vectors. `'B'`: both.
 * @param howmny - (in) `'A'`: for all eigenvalues. `'S'`: for those that `select` chooses.
 * @param select - (in) Extent `n`. With `'S'`, nonzero for each eigenvalue that is wanted; otherwise not referenced.
 *   Either flag chooses a pair.
 * @param n - (in) The order of T; n ≥ 0.
 * @param t - (in) Extent `ldt × n`. T, in the standard form that `dhseqr` gives.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param vl - (in) Extent `ldvl × m`. The left vectors of the chosen eigenvalues, as from {@link dtrevc} or
 *   {@link dhsein}. Not referenced if `job` is `'V'`.
 * @param ldvl - (in) The leading dimension of `vl`; at least 1, and at least n if `vl` is referenced.
 * @param vr - (in) Extent `ldvr × m`. The same for the right vectors.
 * @param ldvr - (in) The leading dimension of `vr`; at least 1, and at least n if `vr` is referenced.
 * @param s - (out) Extent `m`. The numbers s, in the order of the eigenvalues. Not referenced if `job` is `'V'`.
 * @param sep - (out) Extent `m`. The numbers sep; 0 where an eigenvalue is too close to another to be parted from
 *   it, and |T(1,1)| if n = 1. Not referenced if `job` is `'E'`.
 * @param mm - (in) The elements that `s` and `sep` have room for; mm ≥ m.
 * @param m - (out) The elements of each that the results take.
 * @param work - (workspace) Extent `ldwork × (n + 6)`. Not referenced if `job` is `'E'`.
 * @param ldwork - (in) The leading dimension of `work`; at least 1, and at least n if `work` is referenced.
 * @param iwork - (workspace) Extent `2(n - 1)`. Not referenced if `job` is `'E'`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `howmny` (2), `n` (4), `ldt` (6), `ldvl` (8), `ldvr` (10), `mm` (13) or
 *   `ldwork` (16).
 * @category Eigenvectors, general
 */
export function dtrsna(
  job: Flag<'E' | 'V' | 'B'>, howmny: Flag<'A' | 'S'>, select: Int32Array, n: number, t: Float64Array, ldt: number,
  vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number, s: Float64Array, sep: Float64Array, mm: number,
  m: Ref<number>, work: Float64Array, ldwork: number, iwork: Int32Array, info?: Ref<number>,
): number {
  const forValues = letter(job) !== 'V', forVectors = letter(job) !== 'E', isSome = letter(howmny) === 'S';
  const count = isSome ? countChosen(select, n, t, ldt) : n;
  const illegal = check('dtrsna').flag('job', job, 'EVB').flag('howmny', howmny, 'AS')
    .integers('select', select, n, usedIf(isSome)).size('n', n).matrix('t', t, n, n, ldt, 'in', IN_SCHUR_FORM)
    .matrix('vl', vl, forValues ? n : 0, count, ldvl).matrix('vr', vr, forValues ? n : 0, count, ldvr)
    .reals('s', s, count, usedIf(forValues, 'out')).reals('sep', sep, count, usedIf(forVectors, 'out'))
    .size('mm', mm, count).ref('m', m).matrix('work', work, forVectors ? n : 0, n + 6, ldwork, 'out')
    .integers('iwork', iwork, 2 * (n - 1), usedIf(forVectors, 'out')).info(info);
  if (illegal) return illegal;

  m.value = findConditions(job, n, t, ldt, vl, ldvl, vr, ldvr, s, sep, isSome ? select : undefined);
  return 0;
}
