import { COMPLEX, ELEMENT, REAL, Real } from '../../../../wasm/assembly/precision';
import { imaginary, isModerate } from '../../../../wasm/assembly/vector';
import { gemv, gemvTransposed } from './level2';

/** The columns that gemv takes at a time. */
const BLOCK: usize = 4;

/** y −= a·x, for single elements. A sign of −1 conjugates a. */
function subtractProduct(y: usize, a: usize, sign: Real, x: usize): void {
  const re = load<Real>(a), im = sign * imaginary(a), xRe = load<Real>(x), xIm = imaginary(x);
  store<Real>(y, load<Real>(y) - (COMPLEX ? re * xRe - im * xIm : re * xRe));
  if (COMPLEX) store<Real>(y, imaginary(y) - (re * xIm + im * xRe), REAL);
}

/** x /= a, for single elements. */
function divide(x: usize, a: usize, sign: Real): void {
  const re = load<Real>(a), im = sign * imaginary(a), xRe = load<Real>(x), xIm = imaginary(x), square = re * re + im * im;
  store<Real>(x, COMPLEX ? xRe * (re / square) + xIm * (im / square) : xRe / re);
  if (COMPLEX) store<Real>(x, xIm * (re / square) - xRe * (im / square), REAL);
}

/**
 * Takes the steps of x := op(A)⁻¹·x that belong to columns `from` up to `end`, for a contiguous x. Returns false, having
 * taken none, if a pivot needs care.
 */
export function trsv(
  upper: bool, transposed: bool, sign: Real, unit: bool, n: usize, from: usize, end: usize, a: usize, lda: usize, x: usize,
): bool {
  for (let j = from, pivot = a + from * (lda + ELEMENT); j < end && !unit; j++, pivot += lda + ELEMENT) {
    if (!isModerate(abs(load<Real>(pivot)) + abs(imaginary(pivot)))) return false;
  }
  const backward = upper !== transposed, down = transposed ? lda : ELEMENT, across = transposed ? ELEMENT : lda;
  for (let done: usize = 0; done < end - from; done += BLOCK) {
    const size = min(BLOCK, end - from - done), start = backward ? end - done - size : from + done;
    const first = upper ? 0 : start + size, count = upper ? start : n - first, panel = a + first * ELEMENT + start * lda;
    if (transposed && count > 0) gemvTransposed(count, size, -1, 0, panel, lda, sign, x + first * ELEMENT, x + start * ELEMENT, ELEMENT);

    for (let step: usize = 0; step < size; step++) {
      const i = backward ? start + size - 1 - step : start + step, earlier = backward ? i + 1 : start;
      for (let j = earlier; j < earlier + step; j++) subtractProduct(x + i * ELEMENT, a + i * down + j * across, sign, x + j * ELEMENT);
      if (!unit) divide(x + i * ELEMENT, a + i * (lda + ELEMENT), sign);
    }
    if (!transposed && count > 0) gemv(count, size, -1, 0, panel, lda, x + start * ELEMENT, ELEMENT, x + first * ELEMENT);
  }
  return true;
}
