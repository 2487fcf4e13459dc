// @twins none
import { check } from '../../core/d-precision.js';

/**
 * Tests for NaN.
 *
 * @param din - (in) A number.
 * @returns Whether it is NaN.
 * @category Auxiliary
 */
export function disnan(din: number): boolean {
  check('disnan').real('din', din).finish();
  return Number.isNaN(din);
}
