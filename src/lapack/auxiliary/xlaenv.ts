import { check } from '../../core/d-precision.js';
import { override } from '../shared/blocking/tuning.js';

/**
 * Overrides a tuning parameter of {@link ilaenv} for all routines.
 *
 * @param ispec - (in) `1`: the block size. `2`: the least block size. `3`: the crossover order.
 * @param nvalue - (in) The new value. A negative one restores the default.
 * @category Auxiliary
 */
export function xlaenv(ispec: number, nvalue: number): void {
  check('xlaenv').integer('ispec', ispec).validIf(ispec >= 1 && ispec <= 3, `must be 1, 2 or 3, but is ${ispec}`)
    .integer('nvalue', nvalue).finish();
  override(ispec, nvalue);
}
