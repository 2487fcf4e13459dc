// One Householder reflector, H = I − tau·v·vᴴ. The head of v is 1 and is not stored; its tail is a vector of n elements.
import { gemv, ger } from '../../blas/kernels/d-gemv.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { axpy, conjugate, copy, divideBy, fill, scalReal } from '../../blas/kernels/d-vector.js';
import { modulus } from '../../core/complex.js';
import {
  divReal, EPS, fromReal, get, im, isZero, mulReal, neg, ONE, re, ROOT_MAX, ROOT_MIN, SAFE_MAX, type Scalar, set, sub, ZERO,
} from '../../core/d-precision.js';

/**
 * Finds H such that Hᴴ·[alpha; x] = [beta; 0] with a real beta, and returns tau. Beta replaces alpha, which is
 * element `ihead` of `head`, and the tail of v replaces x. Unless `nonNegative`, beta's sign is opposite to alpha's.
 */
export function makeReflector(
  head: Float64Array, ihead: number, n: number, x: Float64Array, ix: number, incx: number, nonNegative = false,
): Scalar {
  let alpha = get(head, ihead), rest = modulus(im(alpha), nrm2(n, x, ix, incx)); // all that must vanish
  if (nonNegative ? rest / EPS <= re(alpha) : rest === 0) {
    fill(n, ZERO, x, ix, incx);
    set(head, ihead, fromReal(re(alpha)));
    return ZERO;
  }

  // H does not depend on the scale, so choose one at which alpha − beta neither overflows nor loses digits.
  const size = Math.max(Math.abs(re(alpha)), rest), scale = size < ROOT_MIN ? ROOT_MAX : size > SAFE_MAX / 4 ? 1 / 16 : 1;
  if (scale !== 1) {
    scalReal(n, scale, x, ix, incx);
    alpha = mulReal(alpha, scale);
    rest = modulus(im(alpha), nrm2(n, x, ix, incx));
  }
  const real = re(alpha), norm = modulus(real, rest), beta = nonNegative || real < 0 || Object.is(real, -0) ? norm : -norm;
  // Where the signs agree, beta − re(alpha) would cancel, but equals rest² / (beta + re(alpha)).
  const gap = nonNegative && real > 0 ? rest * (rest / (beta + real)) : beta - real;
  const difference = sub(sub(alpha, fromReal(real)), fromReal(gap)); // alpha − beta
  divideBy(n, difference, x, ix, incx);
  set(head, ihead, fromReal(beta / scale));
  return divReal(difference, -beta);
}

/**
 * C := H·C, where C has `vectors` columns; or, unless `left`, C := C·H, where it has that many rows. `head` is the offset
 * of the row (or column) of C that meets the head of v, and `tail` that of the n that meet its tail. `work` takes
 * `vectors` elements. For Hᴴ, pass the conjugate of tau.
 */
export function reflect(
  left: boolean, tau: Scalar, n: number, v: Float64Array, iv: number, incv: number,
  vectors: number, c: Float64Array, head: number, tail: number, ldc: number, work: Float64Array,
): void {
  if (isZero(tau) || vectors === 0) return;
  const step = left ? ldc : 1, factor = neg(tau);
  copy(vectors, c, head, step, work, 0, 1);
  if (left) {
    conjugate(vectors, work, 0, 1);
    gemv('C', n, vectors, ONE, c, tail, ldc, v, iv, incv, work, 0, 1); // w = Cᴴ·v
    ger(n, vectors, factor, v, iv, incv, work, 0, 1, c, tail, ldc, true); // C −= tau·v·wᴴ
    conjugate(vectors, work, 0, 1);
  } else {
    gemv('N', vectors, n, ONE, c, tail, ldc, v, iv, incv, work, 0, 1); // w = C·v
    ger(vectors, n, factor, work, 0, 1, v, iv, incv, c, tail, ldc, true); // C −= tau·w·vᴴ
  }
  axpy(vectors, factor, work, 0, 1, c, head, step);
}
