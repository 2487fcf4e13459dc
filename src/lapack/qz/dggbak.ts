import { usedIf } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { checkExchanges } from '../shared/spectral/d-unbalance.js';
import { permutes } from './d-balance-pair.js';
import { unbalanceVectors } from './d-unbalance-pair.js';

/**
 * Turns the eigenvectors or Schur vectors of a pair that {@link dggbal} has balanced into those of the original pair.
 *
 * @param job - (in) What was done: `'N'`, nothing; `'P'`, permuting; `'S'`, scaling; `'B'`, both.
 * @param side - (in) Whether the vectors are left ones, `'L'`, or right ones, `'R'`.
 * @param n - (in) The rows of V; n ≥ 0.
 * @param ilo - (in) As from {@link dggbal}; 1 ≤ ilo ≤ ihi, or 1 if n = 0.
 * @param ihi - (in) As from {@link dggbal}; ihi ≤ n.
 * @param lscale - (in) Extent `n`, real. As from {@link dggbal}. Only referenced for left vectors.
 * @param rscale - (in) Extent `n`, real. The same for right vectors.
 * @param m - (in) The columns of V; m ≥ 0.
 * @param v - (in, out) Extent `ldv × m`. On entry, the balanced pair's vectors; on exit, the original's.
 * @param ldv - (in) The leading dimension of `v`; ldv ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `side` (2), `n` (3), `ilo` (4), `ihi` (5), `m` (8) or `ldv` (10).
 * @category Generalized Schur form
 */
export function dggbak(
  job: Flag<'N' | 'P' | 'S' | 'B'>, side: Side, n: number, ilo: number, ihi: number, lscale: Float64Array,
  rscale: Float64Array, m: number, v: Float64Array, ldv: number, info?: Ref<number>,
): number {
  const left = letter(side) === 'L', acts = letter(job) !== 'N' && n > 0 && m > 0;
  const illegal = check('dggbak').flag('job', job, 'NPSB').flag('side', side, 'LR').size('n', n).size('ilo', ilo, 1)
    .legalIf(!(n === 0 && ihi === 0 && ilo !== 1)).integer('ihi', ihi)
    .legalIf(!(n > 0 ? ihi < ilo || ihi > n : ilo === 1 && ihi !== 0)).reals('lscale', lscale, n, usedIf(acts && left))
    .reals('rscale', rscale, n, usedIf(acts && !left)).size('m', m).matrix('v', v, n, m, ldv, usedIf(acts, 'out'))
    .info(info);
  if (illegal) return illegal;

  if (!acts) return 0;
  if (permutes(job)) checkExchanges('dggbak', left ? 'lscale' : 'rscale', n, ilo, ihi, left ? lscale : rscale);
  unbalanceVectors({ job, n, low: ilo - 1, high: ihi, lscale, rscale, ir: 0 }, left, m, v, ldv);
  return 0;
}
