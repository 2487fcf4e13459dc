// Packing lays the operands out in the order in which a tile reads them. A panel's unused lanes hold any values.
//
// Complex products run on the real tile, by the 1m method of Van Zee: a column a of A is packed as the two real
// columns a and i·a, which meet the real and the imaginary part of an entry of B.
import { COMPLEX, ELEMENT, LANES, REAL, Real } from '../../../../wasm/assembly/precision';
import { alternate, swapParts, timesScalar } from '../../../../wasm/assembly/vector';
import { NR, packedA, packedB } from './workspace';

/** The elements in two vectors, and the bytes that one column of a panel takes. */
const ROWS: usize = 32 / ELEMENT, STEP: usize = COMPLEX ? 64 : 32;

/** A vector of the elements at `at`, `at + stride`, …; none is read beyond `last`. */
function gather(at: usize, stride: usize, last: usize): v128 {
  if (ELEMENT === 16) return v128.load(min(at, last));
  if (ELEMENT === 8) return v128.load64_lane(min(at + stride, last), v128.load64_zero(min(at, last)), 1);
  const low = v128.load32_lane(min(at + stride, last), v128.load32_zero(min(at, last)), 1);
  return v128.load32_lane(min(at + 3 * stride, last), v128.load32_lane(min(at + 2 * stride, last), low, 2), 3);
}

/** Packs an m×k block of A. For complex data it also applies alpha, and both conjugations: a sign is −1 to conjugate. */
export function packA(
  m: usize, k: usize, a: usize, down: usize, across: usize, alphaRe: Real, alphaIm: Real, signA: Real, signB: Real,
): void {
  const re = alternate(alphaRe, signA * alphaRe), im = alternate(-signA * alphaIm, alphaIm);
  const rotation = alternate(-signB, signB);
  // Eight columns at a time, so that the hardware can prefetch each of them.
  for (let first: usize = 0, width: usize = down === ELEMENT ? 8 : k; first < k; first += width) {
    const count = min(width, k - first);
    for (let i: usize = 0; i < m; i += ROWS) {
      let from = a + i * down + first * across, to = packedA + (i / ROWS * k + first) * STEP;
      const reach = (min(ROWS, m - i) - 1) * down;
      for (const end = to + count * STEP; to < end; to += STEP, from += across) {
        let x: v128, y: v128;
        if (down === ELEMENT) {
          x = v128.load(from);
          y = v128.load(from, 16);
        } else {
          x = gather(from, down, from + reach);
          y = gather(from + ROWS / 2 * down, down, from + reach);
        }
        if (COMPLEX) {
          x = timesScalar(x, re, im);
          y = timesScalar(y, re, im);
          v128.store(to, v128.mul<Real>(swapParts(x), rotation), 32);
          v128.store(to, v128.mul<Real>(swapParts(y), rotation), 48);
        }
        v128.store(to, x);
        v128.store(to, y, 16);
      }
    }
  }
}

/** Stores the transposes of the vectors at four addresses, as LANES rows of a panel of B. */
function storeTransposed(to: usize, w: v128, x: v128, y: v128, z: v128): void {
  if (REAL === 8) {
    v128.store(to, v128.shuffle<f64>(w, x, 0, 2));
    v128.store(to, v128.shuffle<f64>(y, z, 0, 2), 16);
    v128.store(to, v128.shuffle<f64>(w, x, 1, 3), 32);
    v128.store(to, v128.shuffle<f64>(y, z, 1, 3), 48);
  } else {
    const lowWX = v128.shuffle<f32>(w, x, 0, 4, 1, 5), lowYZ = v128.shuffle<f32>(y, z, 0, 4, 1, 5);
    const highWX = v128.shuffle<f32>(w, x, 2, 6, 3, 7), highYZ = v128.shuffle<f32>(y, z, 2, 6, 3, 7);
    v128.store(to, v128.shuffle<f64>(lowWX, lowYZ, 0, 2));
    v128.store(to, v128.shuffle<f64>(lowWX, lowYZ, 1, 3), 16);
    v128.store(to, v128.shuffle<f64>(highWX, highYZ, 0, 2), 32);
    v128.store(to, v128.shuffle<f64>(highWX, highYZ, 1, 3), 48);
  }
}

/** Packs a k×n block of B. A panel may overrun its end by part of a step; the next panel then overwrites that. */
export function packB(k: usize, n: usize, b: usize, down: usize, across: usize): void {
  for (let j: usize = 0; j < n; j += NR) {
    const last = (min(NR, n - j) - 1) * across, second = min(across, last), third = min(2 * across, last);
    let from = b + j * across, to = packedB + j * k * ELEMENT;
    const end = to + NR * k * ELEMENT;
    if (down === ELEMENT) {
      for (; to < end; to += NR * LANES * REAL, from += 16) {
        storeTransposed(to, v128.load(from), v128.load(from + second), v128.load(from + third), v128.load(from + last));
      }
    } else if (COMPLEX) {
      for (; to < end; to += NR * ELEMENT, from += down) {
        storeTransposed(to, v128.load(from), v128.load(from + second), v128.load(from + third), v128.load(from + last));
      }
    } else {
      for (; to < end; to += NR * REAL, from += down) { // B is transposed, so a row of the panel is contiguous
        v128.store(to, v128.load(from));
        if (REAL === 8) v128.store(to, v128.load(from, 16), 16);
      }
    }
  }
}
