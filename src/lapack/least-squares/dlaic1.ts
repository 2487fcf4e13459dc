import { dot } from '../../blas/kernels/d-multiply-add.js';
import { check, round, rounded, type Scalar } from '../../core/d-precision.js';
import { CONJUGATED } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { incrementalStep } from './d-rank.js';

/**
 * Takes one step of incremental condition estimation. A unit vector x has ‖Rᵀ·x‖₂ = sest, for an upper triangular R.
 * When R grows by the column [w; gamma], this finds the unit vector [s·x; c] for which that norm is greatest, or least.
 *
 * @param job - (in) `1`: follow the greatest singular value. `2`: the least.
 * @param j - (in) The order of R.
 * @param x - (in) Extent `j`. The vector x.
 * @param sest - (in) The estimate so far.
 * @param w - (in) Extent `j`. The new column, above the diagonal.
 * @param gamma - (in) The new entry on the diagonal.
 * @param sestpr - (out) The new estimate.
 * @param s - (out) The factor of x in the new vector.
 * @param c - (out) Its last element.
 * @category Least squares
 */
export function dlaic1(
  job: number, j: number, x: Float64Array, sest: number, w: Float64Array, gamma: Scalar, sestpr: Ref<number>,
  s: Ref<Scalar>, c: Ref<Scalar>,
): void {
  check('dlaic1').integer('job', job).validIf(job === 1 || job === 2, `must be 1 or 2, but is ${job}`).integer('j', j)
    .vector('x', x, j).real('sest', sest).vector('w', w, j).scalar('gamma', gamma).ref('sestpr', sestpr).ref('s', s)
    .ref('c', c).finish();
  const step = incrementalStep.find(job === 1, Math.abs(sest), dot(j, x, 0, 1, w, 0, 1, CONJUGATED), gamma);
  sestpr.value = round(step.sigma);
  s.value = rounded(step.s);
  c.value = rounded(step.c);
}
