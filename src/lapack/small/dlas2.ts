// @twins s
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { triangleSvd } from './triangle-svd.js';

/**
 * The singular values of the triangle [f g; 0 h], each with a small relative error.
 *
 * @param f - (in) Entry (1, 1).
 * @param g - (in) Entry (1, 2).
 * @param h - (in) Entry (2, 2).
 * @param ssmin - (out) The lesser singular value.
 * @param ssmax - (out) The greater.
 * @category Small problems
 */
export function dlas2(f: number, g: number, h: number, ssmin: Ref<number>, ssmax: Ref<number>): void {
  check('dlas2').real('f', f).real('g', g).real('h', h).ref('ssmin', ssmin).ref('ssmax', ssmax).finish();
  const { high, low } = triangleSvd.findValues(Math.abs(f), Math.abs(g), Math.abs(h));
  ssmin.value = round(low);
  ssmax.value = round(high);
}
