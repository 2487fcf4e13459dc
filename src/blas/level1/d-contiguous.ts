// Level 1 for whole arrays with unit increments, where one index serves both vectors. Long vectors go to SIMD.
import {
  add, COMPLEX, conj, conjIf, get, mul, mulReal, re, REAL_BYTES, type Scalar, set, sub, ZERO,
} from '../../core/d-precision.js';
import { CONJUGATED } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { isSafeSum, nrm2 } from '../kernels/d-sum-of-squares.js';
import { asum, iamax } from '../kernels/d-vector.js';
import { asumOnSimd, axpyOnSimd, dotOnSimd, iamaxOnSimd, rotOnSimd, scalOnSimd } from '../wasm/d-vectors.js';

/** Whether SIMD repays the copies, given the lengths from which it does for doubles. Single precision copies half as much. */
function pays(n: number, real: number, complex: number): boolean {
  return useSimd(n >= (COMPLEX ? complex : real) * (REAL_BYTES / 8));
}

export function axpyContiguous(n: number, alpha: Scalar, x: Float64Array, y: Float64Array): void {
  if (pays(n, 2000, 320) && axpyOnSimd(n, alpha, x, y)) return;
  // @unroll 8
  for (let i = 0; i < n; i++) set(y, i, add(get(y, i), mul(alpha, get(x, i))));
}

export function scalContiguous(n: number, alpha: Scalar, x: Float64Array): void {
  if (pays(n, 512, 256) && scalOnSimd(n, alpha, x)) return;
  // @unroll 8
  for (let i = 0; i < n; i++) set(x, i, mul(alpha, get(x, i)));
}

export function rotContiguous(n: number, x: Float64Array, y: Float64Array, c: number, s: Scalar): void {
  if (pays(n, REAL_BYTES > 4 ? Infinity : 512, 128) && rotOnSimd(n, x, y, c, s)) return;
  // @unroll 8
  for (let i = 0; i < n; i++) {
    const first = get(x, i), second = get(y, i);
    set(y, i, sub(mulReal(second, c), mul(conj(s), first)));
    set(x, i, add(mulReal(first, c), mul(s, second)));
  }
}

export function dotContiguous(n: number, x: Float64Array, y: Float64Array, conjugate: boolean): Scalar {
  const found = pays(n, 400, 160) ? dotOnSimd(n, x, y, conjugate) : undefined;
  if (found !== undefined) return found;
  let sum = ZERO;
  // @unroll 8
  for (let i = 0; i < n; i++) sum = add(sum, mul(conjIf(get(x, i), conjugate), get(y, i)));
  return sum;
}

export function nrm2Contiguous(n: number, x: Float64Array): number {
  const squares = pays(n, 200, 160) ? dotOnSimd(n, x, x, CONJUGATED) : undefined;
  return squares !== undefined && isSafeSum(re(squares)) ? Math.sqrt(re(squares)) : nrm2(n, x, 0, 1);
}

export function asumContiguous(n: number, x: Float64Array): number {
  return (pays(n, 140, 80) ? asumOnSimd(n, x) : undefined) ?? asum(n, x, 0, 1);
}

export function iamaxContiguous(n: number, x: Float64Array): number {
  return (pays(n, 140, 80) ? iamaxOnSimd(n, x) : undefined) ?? iamax(n, x, 0, 1);
}
