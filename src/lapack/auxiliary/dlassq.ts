import { SumOfSquares } from '../../blas/kernels/d-sum-of-squares.js';
import { startOf } from '../../blas/kernels/d-vector.js';
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';

/**
 * Adds the squares of a vector's elements to a sum that is held as scale²·sumsq, so that it neither overflows nor
 * underflows. If `scale` or `sumsq` is NaN, nothing changes.
 *
 * @param n - (in) The number of elements.
 * @param x - (in) Extent `1 + (n-1)·|incx|`. The vector.
 * @param incx - (in) The step between elements. If negative, the vector runs backwards.
 * @param scale - (in, out) The scale of the sum: on entry, without the vector; on exit, with it.
 * @param sumsq - (in, out) The scaled sum: on entry, without the vector; on exit, with it.
 * @category Auxiliary
 */
export function dlassq(n: number, x: Float64Array, incx: number, scale: Ref<number>, sumsq: Ref<number>): void {
  check('dlassq').integer('n', n).sequence('x', x, n, incx).ref('scale', scale).ref('sumsq', sumsq).finish();
  if (Number.isNaN(scale.value) || Number.isNaN(sumsq.value)) return;
  if (scale.value === 0 || sumsq.value === 0) [scale.value, sumsq.value] = [1, 0];
  if (n <= 0) return;

  const sum = new SumOfSquares().add(scale.value, sumsq.value).addVector(n, x, startOf(n, incx), incx).parts();
  scale.value = sum.scale;
  sumsq.value = round(sum.sumsq);
}
