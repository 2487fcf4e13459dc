// The constants of IEEE 754 double precision.
// @twins s

/** The bytes of a real number. */
export const REAL_BYTES = 8;
/** The bits of a significand. */
export const DIGITS = 53;
/** The least and greatest exponents, for a significand in [½, 1). */
export const MIN_EXPONENT = -1021, MAX_EXPONENT = 1024;
/** The unit roundoff: the largest relative error of one operation. */
export const EPS = 2 ** -53;
/** The distance from 1 to the next number. */
export const ULP = 2 ** -52;
/** The least normal number, and its reciprocal. */
export const SAFE_MIN = 2 ** -1022, SAFE_MAX = 2 ** 1022;
/** Their square roots. */
export const ROOT_MIN = 2 ** -511, ROOT_MAX = 2 ** 511;
/** For sums of squares: terms above the first are scaled by the second, and terms below ROOT_MIN by the third. */
export const SQUARE_LIMIT = 2 ** 486, SQUARE_SHRINK = 2 ** -538, SQUARE_GROW = 2 ** 537;
/** The greatest finite number. */
export const OVERFLOW = Number.MAX_VALUE;

/** Rounds a result to this precision. */
export function round(x: number): number {
  return x;
}
