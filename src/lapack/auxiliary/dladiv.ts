// @twins s
import { divideExtremes } from '../../core/complex.js';
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';

/**
 * Divides complex numbers given as real parts, p + qi = (a + bi) / (c + di), with no needless overflow or underflow.
 *
 * @param a - (in) The real part of the dividend.
 * @param b - (in) Its imaginary part.
 * @param c - (in) The real part of the divisor.
 * @param d - (in) Its imaginary part.
 * @param p - (out) The real part of the quotient.
 * @param q - (out) Its imaginary part.
 * @category Auxiliary
 */
export function dladiv(a: number, b: number, c: number, d: number, p: Ref<number>, q: Ref<number>): void {
  check('dladiv').real('a', a).real('b', b).real('c', c).real('d', d).ref('p', p).ref('q', q).finish();
  const { re, im } = divideExtremes(a, b, c, d);
  p.value = round(re);
  q.value = round(im);
}
