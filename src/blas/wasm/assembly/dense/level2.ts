// Matrix and vector. The vector that runs along the columns of A is contiguous; the other has any stride.
// A hot loop tests at its end: if the test comes first, hosts move the computing of the loop's factors into its body.
import { COMPLEX, ELEMENT, Real } from '../../../../wasm/assembly/precision';
import { imaginary, keepPart, madd, maddScalar, splat, storePart, swapParts } from '../../../../wasm/assembly/vector';
import { addMultiple, addSums, imaginaryFactor, isZeroAt, realFactor } from '../runs';

/** Σ a(k)·f(k) over four vectors. Added in pairs, the products do not wait for each other. */
function sumOfProducts(a0: v128, a1: v128, a2: v128, a3: v128, f0: v128, f1: v128, f2: v128, f3: v128): v128 {
  return v128.add<Real>(madd(v128.mul<Real>(a0, f0), a1, f1), madd(v128.mul<Real>(a2, f2), a3, f3));
}

/** y += alpha·A·x, four columns at a time. The products with the imaginary parts of x change places once, as a sum. */
export function gemv(
  m: usize, n: usize, alphaRe: Real, alphaIm: Real, a: usize, lda: usize, x: usize, incx: usize, y: usize,
): void {
  const height = m * ELEMENT;
  for (; n >= 4 && m > 0; n -= 4, a += 4 * lda, x += 4 * incx) {
    const re0 = realFactor(alphaRe, alphaIm, x, 1), im0 = imaginaryFactor(alphaRe, alphaIm, x, 1);
    const re1 = realFactor(alphaRe, alphaIm, x + incx, 1), im1 = imaginaryFactor(alphaRe, alphaIm, x + incx, 1);
    const re2 = realFactor(alphaRe, alphaIm, x + 2 * incx, 1), im2 = imaginaryFactor(alphaRe, alphaIm, x + 2 * incx, 1);
    const re3 = realFactor(alphaRe, alphaIm, x + 3 * incx, 1), im3 = imaginaryFactor(alphaRe, alphaIm, x + 3 * incx, 1);
    const a1 = a + lda, a2 = a1 + lda, a3 = a2 + lda;
    for (let i: usize = 0; ;) {
      { // @repeat 2
        const v0 = v128.load(a + i), v1 = v128.load(a1 + i), v2 = v128.load(a2 + i), v3 = v128.load(a3 + i);
        let sum = v128.add<Real>(v128.load(y + i), inline.always(sumOfProducts(v0, v1, v2, v3, re0, re1, re2, re3)));
        if (COMPLEX) sum = v128.sub<Real>(sum, swapParts(inline.always(sumOfProducts(v0, v1, v2, v3, im0, im1, im2, im3))));
        if (ELEMENT < 16 && i + 16 > height) {
          storePart(y + i, sum, height - i);
          break;
        }
        v128.store(y + i, sum);
        if ((i += 16) >= height) break;
      }
    }
  }
  for (; n > 0; n--, a += lda, x += incx) {
    addMultiple(height, a, realFactor(alphaRe, alphaIm, x, 1), imaginaryFactor(alphaRe, alphaIm, x, 1), y);
  }
}

/** y += alpha·Aᵀ·x, or alpha·Aᴴ·x if the sign is −1, four columns at a time. */
export function gemvTransposed(
  m: usize, n: usize, alphaRe: Real, alphaIm: Real, a: usize, lda: usize, sign: Real, x: usize, y: usize, incy: usize,
): void {
  const height = m * ELEMENT, whole = height & ~15, rest = height - whole;
  for (let j: usize = 0; j < n; j += 4, a += 4 * lda, y += 4 * incy) {
    const columns = min<usize>(4, n - j), a3 = a + (columns - 1) * lda, a1 = min(a + lda, a3), a2 = min(a + 2 * lda, a3);
    let s0 = splat(0), s1 = s0, s2 = s0, s3 = s0, t0 = s0, t1 = s0, t2 = s0, t3 = s0;
    for (let i: usize = 0; whole > 0;) {
      { // @repeat 2
        const v = v128.load(x + i), v0 = v128.load(a + i), v1 = v128.load(a1 + i), v2 = v128.load(a2 + i);
        const v3 = v128.load(a3 + i);
        s0 = madd(s0, v0, v); s1 = madd(s1, v1, v); s2 = madd(s2, v2, v); s3 = madd(s3, v3, v);
        if (COMPLEX) {
          const w = swapParts(v);
          t0 = madd(t0, v0, w); t1 = madd(t1, v1, w); t2 = madd(t2, v2, w); t3 = madd(t3, v3, w);
        }
        if ((i += 16) === whole) break;
      }
    }
    if (ELEMENT < 16 && rest > 0) {
      const v = keepPart(v128.load(x + whole), rest), w = swapParts(v);
      const v0 = keepPart(v128.load(a + whole), rest), v1 = keepPart(v128.load(a1 + whole), rest);
      const v2 = keepPart(v128.load(a2 + whole), rest), v3 = keepPart(v128.load(a3 + whole), rest);
      s0 = madd(s0, v0, v); s1 = madd(s1, v1, v); s2 = madd(s2, v2, v); s3 = madd(s3, v3, v);
      if (COMPLEX) {
        t0 = madd(t0, v0, w); t1 = madd(t1, v1, w); t2 = madd(t2, v2, w); t3 = madd(t3, v3, w);
      }
    }
    inline.always(addSums(y, alphaRe, alphaIm, s0, t0, sign));
    if (columns > 1) inline.always(addSums(y + incy, alphaRe, alphaIm, s1, t1, sign));
    if (columns > 2) inline.always(addSums(y + 2 * incy, alphaRe, alphaIm, s2, t2, sign));
    if (columns > 3) inline.always(addSums(y + 3 * incy, alphaRe, alphaIm, s3, t3, sign));
  }
}

/** A += alpha·x·yᵀ, or alpha·x·yᴴ if the sign is −1. A zero in y leaves its column alone. */
export function ger(
  m: usize, n: usize, alphaRe: Real, alphaIm: Real, x: usize, y: usize, incy: usize, sign: Real, a: usize, lda: usize,
): void {
  for (; n > 0; n--, y += incy, a += lda) {
    if (isZeroAt(y)) continue;
    inline.always(addMultiple(m * ELEMENT, x, realFactor(alphaRe, alphaIm, y, sign),
      imaginaryFactor(alphaRe, alphaIm, y, sign), a));
  }
}

/**
 * C −= L·D·Lᵀ in the lower triangle, or L·D·Lᴴ if the sign is −1. D, of order 1 or 2, is the leading block of a matrix whose
 * lower triangle is stored; L is the m rows below it, and C the rest.
 */
export function updateByPivot(m: usize, order: usize, sign: Real, d: usize, ld: usize): void {
  const d21 = d + ELEMENT, d22 = d21 + ld;
  const re11 = -load<Real>(d), im11 = -sign * imaginary(d), re21 = -load<Real>(d21), im21 = -imaginary(d21);
  let x = d + order * ELEMENT, c = x + order * ld, height = m * ELEMENT;
  if (order === 1) {
    for (; height > 0; height -= ELEMENT, x += ELEMENT, c += ld + ELEMENT) {
      inline.always(addMultiple(height, x, realFactor(re11, im11, x, sign), imaginaryFactor(re11, im11, x, sign), c));
    }
    return;
  }
  const re22 = -load<Real>(d22), im22 = -sign * imaginary(d22);
  for (let y = x + ld; height > 0; height -= ELEMENT, x += ELEMENT, y += ELEMENT, c += ld + ELEMENT) {
    const reX = v128.add<Real>(realFactor(re11, im11, x, sign), realFactor(re21, sign * im21, y, sign));
    const imX = v128.add<Real>(imaginaryFactor(re11, im11, x, sign), imaginaryFactor(re21, sign * im21, y, sign));
    const reY = v128.add<Real>(realFactor(re21, im21, x, sign), realFactor(re22, im22, y, sign));
    const imY = v128.add<Real>(imaginaryFactor(re21, im21, x, sign), imaginaryFactor(re22, im22, y, sign));
    let i: usize = 0;
    do {
      storePart(c + i, maddScalar(maddScalar(v128.load(c + i), v128.load(x + i), reX, imX), v128.load(y + i), reY,
        imY), height - i);
    } while ((i += 16) < height);
  }
}
