// @twins s
import { check, DIGITS, EPS, MAX_EXPONENT, MIN_EXPONENT, OVERFLOW, SAFE_MIN, ULP } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';

/**
 * Gives a constant of the floating-point arithmetic.
 *
 * @param cmach - (in) `'E'`: eps, the unit roundoff. `'S'`: the least number whose reciprocal is finite and normal.
 *   `'B'`: the base. `'P'`: eps·base. `'N'`: the digits of a significand. `'R'`: 1, because sums are rounded.
 *   `'M'`: the least exponent. `'U'`: the least normal number. `'L'`: the greatest exponent. `'O'`: the greatest number.
 * @returns The constant; 0 for any other letter.
 * @category Auxiliary
 */
export function dlamch(cmach: Flag<'E' | 'S' | 'B' | 'P' | 'N' | 'R' | 'M' | 'U' | 'L' | 'O'>): number {
  check('dlamch').flag('cmach', cmach).finish();
  switch (letter(cmach)) {
    case 'E': return EPS;
    case 'S': case 'U': return SAFE_MIN;
    case 'B': return 2;
    case 'P': return ULP;
    case 'N': return DIGITS;
    case 'R': return 1;
    case 'M': return MIN_EXPONENT;
    case 'L': return MAX_EXPONENT;
    case 'O': return OVERFLOW;
    default: return 0;
  }
}
