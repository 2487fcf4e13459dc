import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { checkExchanges } from '../shared/spectral/d-unbalance.js';
import { unbalance } from './d-balance.js';

/**
 * Turns eigenvectors of a matrix that {@link dgebal} has balanced into those of the original.
 *
 * @param job - (in) As it was in the balancing.
 * @param side - (in) `'R'`: the vectors are right ones. `'L'`: left ones.
 * @param n - (in) The rows of V; n ≥ 0.
 * @param ilo - (in) The first row and column of the part that is not triangular already, as from {@link dgebal}; 1 if
 *   nothing is known.
 * @param ihi - (in) The last; 1 ≤ ilo ≤ ihi ≤ n, or if n = 0, ilo = 1 and ihi = 0.
 * @param scale - (in) Extent `n`, real. As from the balancing.
 * @param m - (in) The columns of V; m ≥ 0.
 * @param v - (in, out) Extent `ldv × m`. On entry, the vectors of the balanced matrix; on exit, those of the original.
 * @param ldv - (in) The leading dimension of `v`; ldv ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `side` (2), `n` (3), `ilo` (4), `ihi` (5), `m` (7) or `ldv` (9).
 * @category Hessenberg
 */
export function dgebak(
  job: Flag<'N' | 'P' | 'S' | 'B'>, side: Side, n: number, ilo: number, ihi: number, scale: Float64Array, m: number,
  v: Float64Array, ldv: number, info?: Ref<number>,
): number {
  const illegal = check('dgebak').flag('job', job, 'NPSB').flag('side', side, 'LR').size('n', n).size('ilo', ilo, 1)
    .legalIf(!(ilo > Math.max(1, n))).size('ihi', ihi, Math.min(ilo, n)).legalIf(!(ihi > n))
    .reals('scale', scale, n, usedIf(letter(job) !== 'N' && m > 0)).size('m', m).matrix('v', v, n, m, ldv, 'out')
    .info(info);
  if (illegal) return illegal;

  if (n === 0 || m === 0) return 0;
  if ('PB'.includes(letter(job))) checkExchanges('dgebak', 'scale', n, ilo, ihi, scale);
  unbalance(letter(job), letter(side) === 'L', n, { first: ilo - 1, end: ihi }, scale, m, v, ldv);
  return 0;
}
