// One Householder reflector, H = I − tau·v·vᴴ. The head of v is 1 and is not stored; its tail is a vector of n elements.
import { gemv } from '../../blas/kernels/d-gemv.js';
import { ger } from '../../blas/kernels/d-ger.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { axpy, copy, divideBy, fill, scalReal } from '../../blas/kernels/d-vector.js';
import { kernelsFor } from '../../blas/wasm/d-dense.js';
import { address, bytes } from '../../blas/wasm/d-resident.js';
import { modulus } from '../../core/complex.js';
import {
  divReal, EPS, fromReal, get, im, isZero, mulReal, neg, ONE, re, ROOT_MAX, ROOT_MIN, round, SAFE_MAX, type Scalar,
  set, sub, ZERO,
} from '../../core/d-precision.js';
import { CONJUGATED } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { reflectLoops } from './d-reflect-loops.js';

/** The entries of C from which a call into WebAssembly pays. */
const WORTH_A_CALL = 64;
/** Asks for a reflector whose beta is not negative. */
export const NON_NEGATIVE = true;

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
  const real = re(alpha), norm = round(modulus(real, rest)); // H must take the beta that is stored back to [alpha; x]
  const beta = nonNegative || real < 0 || Object.is(real, -0) ? norm : -norm;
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
 * C := H·C, where C has `vectors` columns. `head` is the offset of the row of C that meets the head of v, and `tail` that of
 * the n that meet its tail. For Hᴴ, pass the conjugate of tau.
 */
export function reflectColumns(
  tau: Scalar, n: number, v: Float64Array, iv: number, incv: number, vectors: number, c: Float64Array, head: number,
  tail: number, ldc: number,
): void {
  if (isZero(tau) || vectors === 0) return;
  const simd = incv === 1 && useSimd(n * vectors >= WORTH_A_CALL) ? kernelsFor(c, v) : undefined;
  if (simd) simd.reflect(n, vectors, re(tau), im(tau), address(v, iv), address(c, head), address(c, tail), bytes(ldc));
  else reflectLoops(tau, n, v, iv, incv, vectors, c, head, tail, ldc);
}

/**
 * C := C·H, where C has `vectors` rows, and `head` and `tail` are the offsets of columns. `work` takes `vectors` elements.
 */
export function reflectRows(
  tau: Scalar, n: number, v: Float64Array, iv: number, incv: number, vectors: number, c: Float64Array, head: number,
  tail: number, ldc: number, work: Float64Array,
): void {
  if (isZero(tau)) return;
  copy(vectors, c, head, 1, work, 0, 1);
  gemv('N', vectors, n, ONE, c, tail, ldc, v, iv, incv, work, 0, 1); // w = C·v
  ger(vectors, n, neg(tau), work, 0, 1, v, iv, incv, c, tail, ldc, CONJUGATED); // C −= tau·w·vᴴ
  axpy(vectors, neg(tau), work, 0, 1, c, head, 1);
}
