// One Householder reflector, H = I − tau·v·vᴴ. The head of v is 1 and is not stored; its tail is a vector of n elements.
import { gemv, ger } from '../../blas/kernels/d-gemv.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { axpy, conjugate, copy, divideBy, fill, scalReal } from '../../blas/kernels/d-vector.js';
import { useSimd } from '../../blas/wasm/backend.js';
import { kernelsFor } from '../../blas/wasm/d-dense.js';
import { modulus } from '../../core/complex.js';
import {
  add, conj, divReal, EPS, fromReal, get, im, isZero, mul, mulReal, neg, ONE, re, ROOT_MAX, ROOT_MIN, SAFE_MAX, type Scalar, set, sub, ZERO,
} from '../../core/d-precision.js';

/** The entries of C from which gemv and ger on SIMD beat {@link reflectColumns}. */
const WORTH_SIMD = 256;

/**
 * Finds H such that Hᴴ·[alpha; x] = [beta; 0] with a real beta, and returns tau. Beta replaces alpha, which is
 * element `ihead` of `head`, and the tail of v replaces x. Unless `nonNegative`, beta's sign is opposite to alpha's.
 */
export function makeReflector(
  head: Float64Array, ihead: number, n: number, x: Float64Array, ix: number, incx: number, nonNegative = false,
): Scalar {
  let alpha = get(head, ihead), rest = vanishing(alpha, n, x, ix, incx);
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
    rest = vanishing(alpha, n, x, ix, incx);
  }
  const real = re(alpha), norm = modulus(real, rest), beta = nonNegative || real < 0 || Object.is(real, -0) ? norm : -norm;
  // Where the signs agree, beta − re(alpha) would cancel, but equals rest² / (beta + re(alpha)).
  const gap = nonNegative && real > 0 ? rest * (rest / (beta + real)) : beta - real;
  const difference = sub(sub(alpha, fromReal(real)), fromReal(gap)); // alpha − beta
  divideBy(n, difference, x, ix, incx);
  set(head, ihead, fromReal(beta / scale));
  return divReal(difference, -beta);
}

/** The norm of all that a reflector must clear: x, and the imaginary part of alpha. */
function vanishing(alpha: Scalar, n: number, x: Float64Array, ix: number, incx: number): number {
  return im(alpha) === 0 ? nrm2(n, x, ix, incx) : modulus(im(alpha), nrm2(n, x, ix, incx));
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
  if (left && !(useSimd(n * vectors >= WORTH_SIMD) && kernelsFor(work, c, v))) {
    reflectColumns(tau, n, v, iv, incv, vectors, c, head, tail, ldc);
    return;
  }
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

/** C := H·C without SIMD: c −= v·tau·vᴴ·c, for two columns at a time, which share their loads of v. An odd last one is its own partner. */
function reflectColumns(
  tau: Scalar, n: number, v: Float64Array, iv: number, incv: number, vectors: number, c: Float64Array, head: number, tail: number, ldc: number,
): void {
  for (let j = 0; j < vectors; j += 2, head += 2 * ldc, tail += 2 * ldc) {
    const next = j + 1 < vectors ? ldc : 0, end = tail + n, head0 = get(c, head), head1 = get(c, head + next);
    let sum0 = head0, sum1 = head1;
    for (let p = tail, q = iv; p < end; p++, q += incv) {
      const x = conj(get(v, q));
      sum0 = add(sum0, mul(x, get(c, p)));
      sum1 = add(sum1, mul(x, get(c, p + next)));
    }
    const w0 = mul(tau, sum0), w1 = mul(tau, sum1);
    set(c, head, sub(head0, w0));
    set(c, head + next, sub(head1, w1));
    for (let p = tail, q = iv; p < end; p++, q += incv) {
      const x = get(v, q), c0 = get(c, p), c1 = get(c, p + next);
      set(c, p, sub(c0, mul(x, w0)));
      set(c, p + next, sub(c1, mul(x, w1)));
    }
  }
}
