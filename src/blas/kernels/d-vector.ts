// Vector kernels. A vector is an array, the offset of its first element, and an increment. Nothing is checked.
import {
  abs, abs1, COMPLEX, conj, div, get, isOne, isZero, mul, mulReal, ONE, REAL_BYTES, SAFE_MAX, SAFE_MIN, type Scalar,
  set, WIDTH, ZERO,
} from '../../core/d-precision.js';
import { bufferOf, byteOffsetOf, overlap } from '../../core/views.js';

export { axpy, dot } from './d-multiply-add.js';

/** From this many real numbers on, a typed array's own methods beat a loop. */
const LONG = 56;
/** The same for a whole array, which needs no view. */
const LONG_IF_WHOLE = 16;

/** The offset of a BLAS vector's first element: with a negative increment, the vector runs backwards. */
export function startOf(n: number, inc: number): number {
  return inc < 0 ? (1 - n) * inc : 0;
}

/** y := x, for vectors that do not overlap. */
export function copy(n: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number): void {
  const cells = n * WIDTH;
  if (cells < LONG_IF_WHOLE || incx !== 1 || incy !== 1) copyInOrder(n, x, ix, incx, y, iy, incy);
  else if (cells === x.length) y.set(x, iy * WIDTH);
  else if (cells >= LONG) y.set(viewOf(x, ix, n), iy * WIDTH);
  else copyInOrder(n, x, ix, 1, y, iy, 1);
}

/** Copies n elements of x from one offset to another. */
export function copyWithin(n: number, x: Float64Array, from: number, to: number): void {
  if (n * WIDTH >= LONG_IF_WHOLE) x.copyWithin(to * WIDTH, from * WIDTH, (from + n) * WIDTH);
  else copyInOrder(n, x, from, 1, x, to, 1);
}

/** y := x, one element after another. */
export function copyInOrder(
  n: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  // @unroll 4
  for (let i = 0; i < n; i++, ix += incx, iy += incy) set(y, iy, get(x, ix));
}

/** What {@link copyInOrder} does, as fast as {@link copy} where the vectors turn out not to overlap. */
export function copyAliased(
  n: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): void {
  const isApart = n * WIDTH >= LONG && !overlap(x, ix * WIDTH, y, iy * WIDTH, n * WIDTH);
  (isApart ? copy : copyInOrder)(n, x, ix, incx, y, iy, incy);
}

/** The n elements of x from `ix` on. It takes half the time of `subarray`. */
export function viewOf(x: Float64Array, ix: number, n: number): Float64Array {
  return new Float64Array(bufferOf(x), byteOffsetOf(x) + ix * WIDTH * REAL_BYTES, n * WIDTH);
}

/** x ↔ y */
export function swap(n: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number): void {
  // @unroll 2
  for (let i = 0; i < n; i++, ix += incx, iy += incy) {
    const held = get(x, ix);
    set(x, ix, get(y, iy));
    set(y, iy, held);
  }
}

/** x(i) := value */
export function fill(n: number, value: Scalar, x: Float64Array, ix: number, incx: number): void {
  if (incx === 1 && n * WIDTH >= LONG && Object.is(value, ZERO)) x.fill(0, ix * WIDTH, (ix + n) * WIDTH);
  else for (let i = 0; i < n; i++, ix += incx) set(x, ix, value);
}

/** x := alpha·x */
export function scal(n: number, alpha: Scalar, x: Float64Array, ix: number, incx: number): void {
  // @unroll 4
  for (let i = 0; i < n; i++, ix += incx) set(x, ix, mul(alpha, get(x, ix)));
}

/** x := alpha·x, for a real alpha. */
export function scalReal(n: number, alpha: number, x: Float64Array, ix: number, incx: number): void {
  // @unroll 4
  for (let i = 0; i < n; i++, ix += incx) set(x, ix, mulReal(get(x, ix), alpha));
}

/** y := beta·y, as BLAS means it for an output: beta = 0 overwrites even NaN. */
export function scaleOutput(n: number, beta: Scalar, y: Float64Array, iy: number, incy: number): void {
  if (isZero(beta)) fill(n, ZERO, y, iy, incy);
  else if (!isOne(beta)) scal(n, beta, y, iy, incy);
}

/** x := x / divisor. It multiplies by the reciprocal only where that is a normal number. */
export function divideBy(n: number, divisor: Scalar, x: Float64Array, ix: number, incx: number): void {
  const size = abs(divisor);
  if (size >= SAFE_MIN && size <= SAFE_MAX) scal(n, div(ONE, divisor), x, ix, incx);
  else for (let i = 0; i < n; i++, ix += incx) set(x, ix, div(get(x, ix), divisor));
}

/** x := conj(x) */
export function conjugate(n: number, x: Float64Array, ix: number, incx: number): void {
  if (COMPLEX) for (let i = 0; i < n; i++, ix += incx) set(x, ix, conj(get(x, ix)));
}

/** Σ |re x(i)| + |im x(i)| */
export function asum(n: number, x: Float64Array, ix: number, incx: number): number {
  let sum = 0;
  // @unroll 4
  for (let i = 0; i < n; i++, ix += incx) sum += abs1(get(x, ix));
  return sum;
}

/** The index, from 0, of the first element with the greatest |re| + |im|. Needs n ≥ 1. */
export function iamax(n: number, x: Float64Array, ix: number, incx: number): number {
  let best = 0, greatest = abs1(get(x, ix));
  // @unroll 4
  for (let i = 1; i < n; i++) {
    const size = abs1(get(x, ix += incx));
    if (size > greatest) {
      best = i;
      greatest = size;
    }
  }
  return best;
}
