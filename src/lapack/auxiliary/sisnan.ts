// @twins none
import { check } from '../../core/derived/s-precision.js';

/**
 * Tests for NaN.
 *
 * @param sin - (in) A number.
 * @returns Whether it is NaN.
 * @category Auxiliary
 */
export function sisnan(sin: number): boolean {
  check('sisnan').real('sin', sin).finish();
  return Number.isNaN(sin);
}
