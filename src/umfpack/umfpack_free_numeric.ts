import type { Ref } from '../core/ref.js';
import { checkRefs } from './support/arguments.js';
import type { UmfpackNumeric } from './support/objects.js';

/**
 * Lets go of the factors. Forgetting to do so leaks nothing.
 *
 * @param Numeric - (in, out) On exit, `null`.
 * @category UMFPACK
 */
export function umfpack_zi_free_numeric(Numeric: Ref<UmfpackNumeric | null> | null): void {
  checkRefs('umfpack_zi_free_numeric', { Numeric });
  if (Numeric) Numeric.value = null;
}
