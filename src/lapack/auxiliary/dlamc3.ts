// @twins s
import { check, round } from '../../core/d-precision.js';

/**
 * Adds two numbers, and rounds the sum as storing it would.
 *
 * @param a - (in) One number.
 * @param b - (in) The other.
 * @returns a + b.
 * @category Auxiliary
 */
export function dlamc3(a: number, b: number): number {
  check('dlamc3').real('a', a).real('b', b).finish();
  return round(round(a) + round(b));
}
