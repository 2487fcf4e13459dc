// Level 1, on contiguous vectors of n ≥ 1 elements. Arrays are byte addresses. ../../d-vectors.ts declares these exports.
import { ELEMENT, Real } from '../../../../wasm/assembly/precision';
import { alternate, keepPart, maddScalar, put, splat, storePart } from '../../../../wasm/assembly/vector';
import { addDot, addMultiple, findLargest, scale, sumOfLanes } from '../runs';

/** y += alpha·x */
export function axpy(n: usize, alphaRe: Real, alphaIm: Real, x: usize, y: usize): void {
  addMultiple(n * ELEMENT, x, splat(alphaRe), alternate(-alphaIm, alphaIm), y);
}

/** x := alpha·x */
export function scal(n: usize, alphaRe: Real, alphaIm: Real, x: usize): void {
  scale(n * ELEMENT, x, splat(alphaRe), alternate(-alphaIm, alphaIm));
}

/** [x; y] := [c s; −conj(s) c]·[x; y] */
export function rot(n: usize, x: usize, y: usize, c: Real, sRe: Real, sIm: Real): void {
  const height = n * ELEMENT, cosine = splat(c), re = splat(sRe), minusRe = splat(-sRe), im = alternate(-sIm, sIm);
  let i: usize = 0;
  do {
    const first = v128.load(x + i), second = v128.load(y + i);
    storePart(x + i, maddScalar(v128.mul<Real>(first, cosine), second, re, im), height - i);
    storePart(y + i, maddScalar(v128.mul<Real>(second, cosine), first, minusRe, im), height - i);
  } while ((i += 16) < height);
}

/** Stores xᵀ·y at `result`. A sign of −1 conjugates x. */
export function dot(n: usize, sign: Real, x: usize, y: usize, result: usize): void {
  put(result, 0, 0);
  addDot(n * ELEMENT, result, 1, 0, x, sign, y);
}

/** Σ |re x(i)| + |im x(i)| */
export function asum(n: usize, x: usize): Real {
  const height = n * ELEMENT;
  let sum = splat(0), other = sum, i: usize = 0;
  for (; i + 32 <= height; i += 32) {
    sum = v128.add<Real>(sum, v128.abs<Real>(v128.load(x + i)));
    other = v128.add<Real>(other, v128.abs<Real>(v128.load(x + i, 16)));
  }
  for (; i < height; i += 16) sum = v128.add<Real>(sum, v128.abs<Real>(keepPart(v128.load(x + i), height - i)));
  return sumOfLanes(v128.add<Real>(sum, other));
}

/** The index, from 0, of the first element with the greatest |re| + |im|. It passes over NaN. */
export function iamax(n: usize, x: usize): usize {
  return (findLargest(n * ELEMENT, x) - x) / ELEMENT;
}
