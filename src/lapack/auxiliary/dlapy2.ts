// @twins s
import { modulus } from '../../core/complex.js';
import { check, round } from '../../core/d-precision.js';

/**
 * √(x² + y²), with no needless overflow or underflow.
 *
 * @param x - (in) One number.
 * @param y - (in) The other.
 * @returns The root; NaN if either number is.
 * @category Auxiliary
 */
export function dlapy2(x: number, y: number): number {
  check('dlapy2').real('x', x).real('y', y).finish();
  return Number.isNaN(x) || Number.isNaN(y) ? NaN : round(modulus(x, y));
}
