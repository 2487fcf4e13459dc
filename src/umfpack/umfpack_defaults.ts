import { check } from '../core/z-precision.js';
import { UMFPACK_CONTROL } from './constants.js';
import { controlEntries, readControl } from './support/control.js';

/**
 * Gives every setting its default.
 *
 * @param Control - (out, optional) Extent `UMFPACK_CONTROL`. The defaults.
 * @category UMFPACK
 */
export function umfpack_zi_defaults(Control: Float64Array | null): void {
  const routine = 'umfpack_zi_defaults';
  if (!Control) return;
  check(routine).reals('Control', Control, UMFPACK_CONTROL, 'out').finish();
  Control.set(controlEntries(readControl(routine, null)));
}
