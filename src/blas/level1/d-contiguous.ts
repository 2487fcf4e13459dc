// Level 1 for whole arrays with unit increments, where one index serves both vectors. Long vectors go to SIMD.
import { add, conj, conjIf, get, mul, mulReal, re, type Scalar, set, sub, WIDTH, ZERO } from '../../core/d-precision.js';
import { CONJUGATED } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { isSafeSum, nrm2 } from '../kernels/d-sum-of-squares.js';
import { asum, iamax } from '../kernels/d-vector.js';
import { asumOnSimd, axpyOnSimd, dotOnSimd, iamaxOnSimd, rotOnSimd, scalOnSimd } from '../wasm/d-vectors.js';

/** The real numbers in a vector from which its copies pay: if it is only read, and if it is written. */
const LONG_TO_READ = 96, LONG_TO_WRITE = 176;

const paysToRead = (n: number): boolean => useSimd(n * WIDTH >= LONG_TO_READ);
const paysToWrite = (n: number): boolean => useSimd(n * WIDTH >= LONG_TO_WRITE);

export function axpyContiguous(n: number, alpha: Scalar, x: Float64Array, y: Float64Array): void {
  if (paysToWrite(n) && axpyOnSimd(n, alpha, x, y)) return;
  // @unroll 8
  for (let i = 0; i < n; i++) set(y, i, add(get(y, i), mul(alpha, get(x, i))));
}

export function scalContiguous(n: number, alpha: Scalar, x: Float64Array): void {
  if (paysToWrite(n) && scalOnSimd(n, alpha, x)) return;
  // @unroll 8
  for (let i = 0; i < n; i++) set(x, i, mul(alpha, get(x, i)));
}

export function rotContiguous(n: number, x: Float64Array, y: Float64Array, c: number, s: Scalar): void {
  if (paysToWrite(n) && rotOnSimd(n, x, y, c, s)) return;
  // @unroll 8
  for (let i = 0; i < n; i++) {
    const first = get(x, i), second = get(y, i);
    set(y, i, sub(mulReal(second, c), mul(conj(s), first)));
    set(x, i, add(mulReal(first, c), mul(s, second)));
  }
}

export function dotContiguous(n: number, x: Float64Array, y: Float64Array, conjugate: boolean): Scalar {
  const found = paysToRead(n) ? dotOnSimd(n, x, y, conjugate) : undefined;
  if (found !== undefined) return found;
  let sum = ZERO;
  // @unroll 8
  for (let i = 0; i < n; i++) sum = add(sum, mul(conjIf(get(x, i), conjugate), get(y, i)));
  return sum;
}

export function nrm2Contiguous(n: number, x: Float64Array): number {
  const squares = paysToRead(n) ? dotOnSimd(n, x, x, CONJUGATED) : undefined;
  return squares !== undefined && isSafeSum(re(squares)) ? Math.sqrt(re(squares)) : nrm2(n, x, 0, 1);
}

export function asumContiguous(n: number, x: Float64Array): number {
  return (paysToRead(n) ? asumOnSimd(n, x) : undefined) ?? asum(n, x, 0, 1);
}

export function iamaxContiguous(n: number, x: Float64Array): number {
  return (paysToRead(n) ? iamaxOnSimd(n, x) : undefined) ?? iamax(n, x, 0, 1);
}
