import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { NormEstimator } from '../shared/estimates/derived/z-norm-estimator.js';

const state = /* @__PURE__ */ new Int32Array(3);

/**
 * Estimates the 1-norm of a square matrix by reverse communication, as {@link zlacn2} does. It keeps its state itself,
 * so only one estimate can be under way at a time.
 *
 * @param n - (in) The order of A; n ≥ 1.
 * @param v - (out) Extent `n`, complex, interleaved. In the end, v = A·w for a vector w with est = ‖v‖₁ / ‖w‖₁.
 * @param x - (in, out) Extent `n`, complex, interleaved. On exit, a vector to multiply; on the next entry, the product.
 * @param est - (in, out) In the end, the estimate, which is a lower bound. Must be left alone between calls.
 * @param kase - (in, out) On the first entry, 0. On exit, `1`: set x := A·x; `2`: set x := Aᴴ·x; `0`: finished.
 * @category Auxiliary
 */
export function zlacon(n: number, v: Float64Array, x: Float64Array, est: Ref<number>, kase: Ref<number>): void {
  check('zlacon').integer('n', n).validIf(n >= 1, `must be at least 1, but is ${n}`).vector('v', v, n, 'out')
    .vector('x', x, n, 'out').ref('est', est).ref('kase', kase).finish();

  new NormEstimator(n, x, v).resume(est, kase, state);
}
