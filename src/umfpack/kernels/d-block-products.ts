// The inner loops of a solve. M is `lines` × `pivots`, at offset `at`; its line i belongs to y[indices[linesAt + i]], and
// its column k to y[first + k]. Four real columns go together, so that each index is read once for four products.
// @twins z
import { COMPLEX } from '../../core/d-precision.js';
import { type int, type Ints, type Reals } from '../../ordering/kernels/platform.js';

/** y[target] -= m[at]·y[source] */
export function subtractProduct(y: Reals, target: int, m: Reals, at: int, source: int): void {
  if (COMPLEX) {
    const re = y[2 * source], im = y[2 * source + 1];
    y[2 * target] -= m[2 * at] * re - m[2 * at + 1] * im;
    y[2 * target + 1] -= m[2 * at] * im + m[2 * at + 1] * re;
  } else y[target] -= m[at] * y[source];
}

/** y(lines) -= M·y(pivots) */
export function scatter(pivots: int, lines: int, m: Reals, at: int, indices: Ints, linesAt: int, y: Reals, first: int): void {
  let k = first;
  for (; !COMPLEX && k + 3 < first + pivots; k += 4, at += 4 * lines) {
    const y0 = y[k], y1 = y[k + 1], y2 = y[k + 2], y3 = y[k + 3];
    for (let i = 0, p = at; i < lines; i++, p++) {
      const line = indices[linesAt + i];
      y[line] -= m[p] * y0 + m[p + lines] * y1 + (m[p + 2 * lines] * y2 + m[p + 3 * lines] * y3);
    }
  }
  for (; k < first + pivots; k++, at += lines) for (let i = 0; i < lines; i++) subtractProduct(y, indices[linesAt + i], m, at + i, k);
}

/** y(pivots) -= Mᵀ·y(lines) */
export function gather(pivots: int, lines: int, m: Reals, at: int, indices: Ints, linesAt: int, y: Reals, first: int): void {
  let k = first;
  for (; !COMPLEX && k + 3 < first + pivots; k += 4, at += 4 * lines) {
    let y0 = y[k], y1 = y[k + 1], y2 = y[k + 2], y3 = y[k + 3];
    for (let i = 0, p = at; i < lines; i++, p++) {
      const value = y[indices[linesAt + i]];
      y0 -= m[p] * value;
      y1 -= m[p + lines] * value;
      y2 -= m[p + 2 * lines] * value;
      y3 -= m[p + 3 * lines] * value;
    }
    y[k] = y0;
    y[k + 1] = y1;
    y[k + 2] = y2;
    y[k + 3] = y3;
  }
  for (; k < first + pivots; k++, at += lines) {
    let re = y[COMPLEX ? 2 * k : k], im = COMPLEX ? y[2 * k + 1] : 0;
    for (let i = 0, p = at; i < lines; i++, p++) {
      const line = indices[linesAt + i];
      re -= COMPLEX ? m[2 * p] * y[2 * line] - m[2 * p + 1] * y[2 * line + 1] : m[p] * y[line];
      if (COMPLEX) im -= m[2 * p] * y[2 * line + 1] + m[2 * p + 1] * y[2 * line];
    }
    y[COMPLEX ? 2 * k : k] = re;
    if (COMPLEX) y[2 * k + 1] = im;
  }
}
