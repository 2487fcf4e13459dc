// @complex doc "−s c" as "−conj(s) c"
// @complex doc "sign of r" as "phase of r"
import { Rotation } from '../../blas/kernels/d-rotation.js';
import { check, round, rounded, type Scalar } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';

/**
 * Finds the plane rotation for which [c s; −s c]·[f; g] = [r; 0], with no needless overflow or underflow. The sign of r
 * is that of f; if f = 0, then r = |g|.
 *
 * @param f - (in) The element to keep.
 * @param g - (in) The element to make zero.
 * @param c - (out) The cosine, from 0 to 1; 1 if g = 0.
 * @param s - (out) The sine.
 * @param r - (out) What f becomes.
 * @category Auxiliary
 */
export function dlartg(f: Scalar, g: Scalar, c: Ref<number>, s: Ref<Scalar>, r: Ref<Scalar>): void {
  check('dlartg').scalar('f', f).scalar('g', g).ref('c', c).ref('s', s).ref('r', r).finish();
  const rotation = new Rotation().find(f, g);
  c.value = round(rotation.c);
  s.value = rounded(rotation.s);
  r.value = rounded(rotation.r);
}
