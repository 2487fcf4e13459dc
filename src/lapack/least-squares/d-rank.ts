// The numerical rank of a triangular matrix, after Bischof, "Incremental condition estimation".
import { phaseOf } from '../../blas/kernels/d-rotation.js';
import { dot, scal } from '../../blas/kernels/d-vector.js';
import { abs, from, get, mulReal, ONE, type Scalar, set, ZERO } from '../../core/d-precision.js';
import { CONJUGATED } from '../../core/flags.js';
import { triangleSvd } from '../small/triangle-svd.js';

/**
 * The order of the largest leading block of the upper triangular R, of order n ≥ 1, that is not singular and whose estimated
 * reciprocal condition number is at least `rcond`. `work` takes 2n elements.
 */
export function numericalRank(n: number, r: Float64Array, ldr: number, rcond: number, work: Float64Array): number {
  const forLeast = work, forGreatest = from(work, n);
  let least = abs(get(r, 0)), greatest = least;
  if (least === 0) return 0;
  set(forLeast, 0, ONE);
  set(forGreatest, 0, ONE);
  for (let k = 1; k < n; k++) {
    least = extend(LEAST, k, forLeast, least, r, k * ldr);
    greatest = extend(GREATEST, k, forGreatest, greatest, r, k * ldr);
    if (!(least > 0 && greatest * rcond <= least)) return k;
  }
  return n;
}

const GREATEST = true, LEAST = false;

/** A unit vector x has ‖xᴴ·R‖ = sigma for the leading block of order k. This extends it by the next column of R. */
function extend(greatest: boolean, k: number, x: Float64Array, sigma: number, r: Float64Array, column: number): number {
  const step = incrementalStep.find(greatest, sigma, dot(k, x, 0, 1, r, column, 1, CONJUGATED), get(r, column + k));
  scal(k, step.s, x, 0, 1);
  set(x, k, step.c);
  return step.sigma;
}

class IncrementalStep {
  s = ZERO;
  c = ZERO;
  sigma = 0;

  /**
   * With the next column [w; gamma], and alpha = xᴴ·w, this finds the unit vector [s·x; c] for which the norm is greatest,
   * or least. But for phases, that is the singular value problem of [sigma |alpha|; 0 |gamma|].
   */
  find(greatest: boolean, sigma: number, alpha: Scalar, gamma: Scalar): this {
    const { high, low, leftCos, leftSin } = triangleSvd.find(sigma, abs(alpha), abs(gamma));
    this.s = mulReal(phaseOf(alpha), greatest ? -leftCos : leftSin);
    this.c = mulReal(phaseOf(gamma), greatest ? -leftSin : -leftCos);
    this.sigma = greatest ? high : low;
    return this;
  }
}

export const incrementalStep = /* @__PURE__ */ new IncrementalStep();
