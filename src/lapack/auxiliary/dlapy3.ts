// @twins s
import { modulus } from '../../core/complex.js';
import { check, round } from '../../core/d-precision.js';

/**
 * √(x² + y² + z²), with no needless overflow or underflow.
 *
 * @param x - (in) The first number.
 * @param y - (in) The second.
 * @param z - (in) The third.
 * @returns The root; NaN if one of the numbers is.
 * @category Auxiliary
 */
export function dlapy3(x: number, y: number, z: number): number {
  check('dlapy3').real('x', x).real('y', y).real('z', z).finish();
  return Number.isNaN(Math.abs(x) + Math.abs(y) + Math.abs(z)) ? NaN : round(modulus(modulus(x, y), z));
}
