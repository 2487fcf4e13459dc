// @complex doc "A·Pᵀ" as "A·Pᵀ"
// @complex doc "`'T'`" as "`'T'`"
import { add, check, get, mulReal, set, sub } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';

/** The rows or columns that take all rotations in turn, while they are in the cache. */
const STRIP = 64;

/**
 * Applies a sequence P of real plane rotations to a matrix. Rotation k is [c(k) s(k); −s(k) c(k)] in its plane.
 *
 * @param side - (in) `'L'`: A := P·A, and P has order z = m. `'R'`: A := A·Pᵀ, and z = n.
 * @param pivot - (in) The plane of rotation k. `'V'`: (k, k + 1). `'T'`: (1, k + 1). `'B'`: (k, z).
 * @param direct - (in) `'F'`: rotation 1 acts first. `'B'`: it acts last.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param c - (in) Extent `z - 1`, real. The cosines.
 * @param s - (in) Extent `z - 1`, real. The sines.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, the product.
 * @param lda - (in) The leading dimension of `a`; lda ≥ max(1, m).
 * @category Auxiliary
 */
export function dlasr(
  side: Side, pivot: Flag<'V' | 'T' | 'B'>, direct: Flag<'F' | 'B'>, m: number, n: number, c: Float64Array,
  s: Float64Array, a: Float64Array, lda: number,
): void {
  const left = letter(side) === 'L', count = m > 0 && n > 0 ? (left ? m : n) - 1 : 0;
  if (check('dlasr').flag('side', side, 'LR').flag('pivot', pivot, 'VTB').flag('direct', direct, 'FB').size('m', m)
    .size('n', n).reals('c', c, count).reals('s', s, count).matrix('a', a, m, n, lda, 'out').rejected()) return;

  const plane = letter(pivot), forward = letter(direct) === 'F', vectors = left ? n : m;
  const next = left ? 1 : lda, along = left ? lda : 1;
  for (let first = 0; first < vectors; first += STRIP) {
    const length = Math.min(STRIP, vectors - first), start = first * along;
    for (let done = 0; done < count; done++) {
      const k = forward ? done : count - 1 - done, i = plane === 'T' ? 0 : k, j = plane === 'B' ? count : k + 1;
      const cosine = c[k], sine = s[k];
      if (cosine === 1 && sine === 0) continue;
      // @unroll 4
      for (let l = 0, p = start + i * next, q = start + j * next; l < length; l++, p += along, q += along) {
        const x = get(a, p), y = get(a, q);
        set(a, p, add(mulReal(x, cosine), mulReal(y, sine)));
        set(a, q, sub(mulReal(y, cosine), mulReal(x, sine)));
      }
    }
  }
}
