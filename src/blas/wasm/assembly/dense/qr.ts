import { COMPLEX, ELEMENT, REAL, Real } from '../../../../wasm/assembly/precision';
import { alternate, imaginary, isModerate, maddScalar, put, splat, storePart } from '../../../../wasm/assembly/vector';
import { addDot, addMultiple, scale } from '../runs';
import { gemvTransposed } from './level2';
import { packedB, PIVOTS } from './workspace';

/** Adds x·s to one vector of a column. */
function update(c: usize, x: v128, re: v128, im: v128, bytes: usize): void {
  storePart(c, maddScalar(v128.load(c), x, re, im), ELEMENT < 16 ? bytes : 16);
}

/**
 * C −= tau·[1; v]·[1; v]ᴴ·C, for n columns. `head` is the row of C that meets the 1, and `tail` the first of the m that
 * meet v. It takes four columns at a time, so that the update finds them in the cache.
 */
export function reflect(m: usize, n: usize, tauRe: Real, tauIm: Real, v: usize, head: usize, tail: usize, ldc: usize): void {
  const w = packedB, height = m * ELEMENT;
  for (let first: usize = 0; first < n; first += 4, tail += 4 * ldc) {
    const columns = min<usize>(4, n - first);
    for (let j: usize = 0; j < columns; j++) put(w + j * ELEMENT, load<Real>(head + j * ldc), -imaginary(head + j * ldc));
    gemvTransposed(m, columns, 1, 0, tail, ldc, -1, v, w, ELEMENT); // w = Cᴴ·[1; v]
    for (let j: usize = 0, x = w; j < columns; j++, x += ELEMENT, head += ldc) {
      const re = load<Real>(x), im = -imaginary(x);
      const factorRe = COMPLEX ? tauIm * im - tauRe * re : -tauRe * re, factorIm = -tauRe * im - tauIm * re;
      put(head, load<Real>(head) + factorRe, imaginary(head) + factorIm);
      put(x, factorRe, factorIm);
      if (columns < 4) addMultiple(height, v, splat(factorRe), alternate(-factorIm, factorIm), tail + j * ldc);
    }
    if (columns < 4 || m === 0) continue;

    const re0 = splat(load<Real>(w)), re1 = splat(load<Real>(w, ELEMENT));
    const re2 = splat(load<Real>(w, 2 * ELEMENT)), re3 = splat(load<Real>(w, 3 * ELEMENT));
    const im0 = signed(w), im1 = signed(w + ELEMENT), im2 = signed(w + 2 * ELEMENT), im3 = signed(w + 3 * ELEMENT);
    let i: usize = 0;
    do {
      const x = v128.load(v + i), c = tail + i;
      if (ELEMENT === 16 || i + 16 <= height) {
        inline.always(update(c, x, re0, im0, 16)); inline.always(update(c + ldc, x, re1, im1, 16));
        inline.always(update(c + 2 * ldc, x, re2, im2, 16)); inline.always(update(c + 3 * ldc, x, re3, im3, 16));
      } else {
        inline.always(update(c, x, re0, im0, height - i)); inline.always(update(c + ldc, x, re1, im1, height - i));
        inline.always(update(c + 2 * ldc, x, re2, im2, height - i)); inline.always(update(c + 3 * ldc, x, re3, im3, height - i));
      }
    } while ((i += 16) < height);
  }
}

/** The imaginary part of the element at x, as `maddScalar` takes it. */
/* @inline */ function signed(x: usize): v128 {
  return alternate(-imaginary(x), imaginary(x));
}

/**
 * Takes up to `steps` ≤ 256 steps of the QR factorization of an m×n matrix, and puts the factors tau in PIVOTS. It
 * stops before a column that needs care, because it has nothing to clear or extreme entries, and returns the number of
 * columns done.
 */
export function factorQr(m: usize, n: usize, steps: usize, a: usize, lda: usize): usize {
  for (let j: usize = 0; j < steps; j++, a += lda + ELEMENT) {
    const v = a + ELEMENT, below = m - j - 1, tau = PIVOTS + j * ELEMENT, re = load<Real>(a), im = imaginary(a);
    put(tau, im * im, 0);
    addDot(below * ELEMENT, tau, 1, 0, v, -1, v);
    const rest = load<Real>(tau), norm = sqrt(re * re + rest);
    if (!isModerate(sqrt(rest) * <Real>(REAL === 8 ? 1 : 1e-4)) || !isModerate(norm)) return j;

    const beta = -copysign(norm, re), gap = re - beta, square = gap * gap + im * im; // v = x / (alpha − beta)
    scale(below * ELEMENT, v, splat(COMPLEX ? gap / square : 1 / gap), alternate(im / square, -im / square));
    put(tau, -gap / beta, -im / beta);
    put(a, beta, 0);
    reflect(below, n - j - 1, load<Real>(tau), -imaginary(tau), v, a + lda, v + lda, lda);
  }
  return steps;
}
