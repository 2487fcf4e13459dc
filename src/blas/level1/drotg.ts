// @twins s
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { Rotation } from '../kernels/d-rotation.js';

/**
 * Finds the plane rotation for which [c s; −s c]·[a; b] = [r; 0], with no needless overflow or underflow. The sign of r
 * is that of a if |a| > |b|, and otherwise that of b.
 *
 * @param a - (in, out) On entry, a; on exit, r.
 * @param b - (in, out) On entry, b. On exit, a number z from which c and s follow: s itself if |a| > |b| or b = 0; 1 if
 *   c = 0; otherwise 1 / c.
 * @param c - (out) The cosine; 1 if b = 0.
 * @param s - (out) The sine.
 * @category BLAS level 1
 */
export function drotg(a: Ref<number>, b: Ref<number>, c: Ref<number>, s: Ref<number>): void {
  check('drotg').ref('a', a).real('a.value', a?.value).ref('b', b).real('b.value', b?.value).ref('c', c).ref('s', s).finish();
  const aLeads = Math.abs(a.value) > Math.abs(b.value) || b.value === 0;
  const rotation = aLeads ? new Rotation().find(a.value, b.value) : new Rotation().find(b.value, a.value);
  const cosine = round(aLeads ? rotation.c : rotation.s), sine = round(aLeads ? rotation.s : rotation.c);
  a.value = round(rotation.r);
  b.value = aLeads ? sine : cosine === 0 ? 1 : round(1 / cosine);
  c.value = cosine;
  s.value = sine;
}
