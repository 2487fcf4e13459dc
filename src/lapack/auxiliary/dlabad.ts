// @twins s
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';

/**
 * Narrows the safe range on a machine whose arithmetic is poor near its ends. IEEE arithmetic is not, so, as in LAPACK
 * 3.12, both numbers stay as they are.
 *
 * @param small - (in, out) The underflow threshold.
 * @param large - (in, out) The overflow threshold.
 * @category Auxiliary
 */
export function dlabad(small: Ref<number>, large: Ref<number>): void {
  check('dlabad').ref('small', small).ref('large', large).finish();
}
