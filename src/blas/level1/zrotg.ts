import type { Complex } from '../../core/complex.js';
import type { Ref } from '../../core/ref.js';
import { check, round, rounded } from '../../core/z-precision.js';
import { Rotation } from '../kernels/derived/z-rotation.js';

/**
 * Finds the plane rotation for which [c s; −conj(s) c]·[a; b] = [r; 0], with no needless overflow or underflow. The
 * phase of r is that of a; if a = 0, then r = |b|.
 *
 * @param a - (in, out) On entry, a; on exit, r.
 * @param b - (in) The element to make zero.
 * @param c - (out) The cosine, which is real and not negative.
 * @param s - (out) The sine.
 * @category BLAS level 1
 */
export function zrotg(a: Ref<Complex>, b: Complex, c: Ref<number>, s: Ref<Complex>): void {
  check('zrotg').ref('a', a).scalar('a.value', a?.value).scalar('b', b).ref('c', c).ref('s', s).finish();
  const rotation = new Rotation().find(a.value, b);
  a.value = rounded(rotation.r);
  c.value = round(rotation.c);
  s.value = rounded(rotation.s);
}
