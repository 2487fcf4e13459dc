// The inner loops of a solve. M is `lines` × `pivots`, at offset `at`; its line i belongs to y[indices[linesAt + i]], and
// its column k to y[first + k]. Four real columns go together, so that each index is read once for four products.
// The build swaps this module for ../assembly/d-block-products.ts.
// @twins z
import { COMPLEX, WIDTH } from '../../core/d-precision.js';
import type { int, Ints, Reals } from '../../wasm/kernels/platform.js';

/** y[target] -= m[at]·(re + im·i) */
function subtractProduct(y: Reals, target: int, m: Reals, at: int, re: number, im: number): void {
  y[WIDTH * target] -= COMPLEX ? m[2 * at] * re - m[2 * at + 1] * im : m[at] * re;
  if (COMPLEX) y[2 * target + 1] -= m[2 * at] * im + m[2 * at + 1] * re;
}

/** y[first + i] -= m[at + i]·y[source], for i below `count`. */
export function subtractMultiple(count: int, m: Reals, at: int, y: Reals, first: int, source: int): void {
  const re = y[WIDTH * source], im = COMPLEX ? y[2 * source + 1] : 0;
  if (COMPLEX) for (let i = 0; i < count; i++) subtractProduct(y, first + i, m, at + i, re, im);
  else for (let i = 0; i < count; i++) y[first + i] -= m[at + i] * re;
}

/** y[target] -= Σ m[at + i]·y[first + i], for i below `count`. */
export function subtractDot(count: int, m: Reals, at: int, y: Reals, first: int, target: int): void {
  let re = y[WIDTH * target], im = COMPLEX ? y[2 * target + 1] : 0;
  for (let p = WIDTH * at, q = WIDTH * first, end = q + WIDTH * count; q < end; p += WIDTH, q += WIDTH) {
    re -= COMPLEX ? m[p] * y[q] - m[p + 1] * y[q + 1] : m[p] * y[q];
    if (COMPLEX) im -= m[p] * y[q + 1] + m[p + 1] * y[q];
  }
  y[WIDTH * target] = re;
  if (COMPLEX) y[2 * target + 1] = im;
}

/** y(lines) -= M·y(pivots) */
export function scatter(pivots: int, lines: int, m: Reals, at: int, indices: Ints, linesAt: int, y: Reals, first: int): void {
  let k = first;
  for (; !COMPLEX && k + 3 < first + pivots; k += 4, at += 4 * lines) {
    const y0 = y[k], y1 = y[k + 1], y2 = y[k + 2], y3 = y[k + 3], at1 = at + lines, at2 = at1 + lines, at3 = at2 + lines;
    for (let i = 0; i < lines; i++) {
      const line = indices[linesAt + i];
      y[line] -= m[at + i] * y0 + m[at1 + i] * y1 + (m[at2 + i] * y2 + m[at3 + i] * y3);
    }
  }
  for (; k < first + pivots; k++, at += lines) scatterColumn(lines, m, at, indices, linesAt, y, k);
}

export function scatterColumn(lines: int, m: Reals, at: int, indices: Ints, linesAt: int, y: Reals, k: int): void {
  const re = y[WIDTH * k], im = COMPLEX ? y[2 * k + 1] : 0;
  for (let i = 0; i < lines; i++) subtractProduct(y, indices[linesAt + i], m, at + i, re, im);
}

/** y(pivots) -= Mᵀ·y(lines) */
export function gather(pivots: int, lines: int, m: Reals, at: int, indices: Ints, linesAt: int, y: Reals, first: int): void {
  let k = first;
  for (; !COMPLEX && k + 3 < first + pivots; k += 4, at += 4 * lines) {
    let y0 = y[k], y1 = y[k + 1], y2 = y[k + 2], y3 = y[k + 3];
    for (let i = 0, at1 = at + lines, at2 = at1 + lines, at3 = at2 + lines; i < lines; i++) {
      const value = y[indices[linesAt + i]];
      y0 -= m[at + i] * value;
      y1 -= m[at1 + i] * value;
      y2 -= m[at2 + i] * value;
      y3 -= m[at3 + i] * value;
    }
    y[k] = y0;
    y[k + 1] = y1;
    y[k + 2] = y2;
    y[k + 3] = y3;
  }
  for (; k < first + pivots; k++, at += lines) gatherColumn(lines, m, at, indices, linesAt, y, k);
}

export function gatherColumn(lines: int, m: Reals, at: int, indices: Ints, linesAt: int, y: Reals, k: int): void {
  let re = y[WIDTH * k], im = COMPLEX ? y[2 * k + 1] : 0;
  for (let i = 0, p = WIDTH * at; i < lines; i++, p += WIDTH) {
    const q = WIDTH * indices[linesAt + i];
    re -= COMPLEX ? m[p] * y[q] - m[p + 1] * y[q + 1] : m[p] * y[q];
    if (COMPLEX) im -= m[p] * y[q + 1] + m[p + 1] * y[q];
  }
  y[WIDTH * k] = re;
  if (COMPLEX) y[2 * k + 1] = im;
}
