// The constants of IEEE 754 single precision.

/** The bytes of a real number. */
export const REAL_BYTES = 4;
/** The bits of a significand. */
export const DIGITS = 24;
/** The least and greatest exponents, for a significand in [½, 1). */
export const MIN_EXPONENT = -125, MAX_EXPONENT = 128;
/** The unit roundoff: the largest relative error of one operation. */
export const EPS = 2 ** -24;
/** The distance from 1 to the next number. */
export const ULP = 2 ** -23;
/** The least normal number, and its reciprocal. */
export const SAFE_MIN = 2 ** -126, SAFE_MAX = 2 ** 126;
/** Their square roots. */
export const ROOT_MIN = 2 ** -63, ROOT_MAX = 2 ** 63;
/** For sums of squares: terms above the first are scaled by the second, and terms below ROOT_MIN by the third. */
export const SQUARE_LIMIT = 2 ** 52, SQUARE_SHRINK = 2 ** -76, SQUARE_GROW = 2 ** 75;
/** The greatest finite number. */
export const OVERFLOW = 3.4028234663852886e38;

/** Rounds a result to this precision. */
export function round(x: number): number {
  return Math.fround(x);
}
