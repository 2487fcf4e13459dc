import type { Ref } from '../core/ref.js';
import { checkRefs } from './support/arguments.js';
import type { UmfpackSymbolic } from './support/objects.js';

/**
 * Lets go of an analysis. Forgetting to do so leaks nothing.
 *
 * @param Symbolic - (in, out) On exit, `null`.
 * @category UMFPACK
 */
export function umfpack_zi_free_symbolic(Symbolic: Ref<UmfpackSymbolic | null> | null): void {
  checkRefs('umfpack_zi_free_symbolic', { Symbolic });
  if (Symbolic) Symbolic.value = null;
}
