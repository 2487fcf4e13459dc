import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';

/**
 * Gives the version of LAPACK whose behaviour this library follows, 3.12.1.
 *
 * @param vers_major - (out) The first number.
 * @param vers_minor - (out) The second.
 * @param vers_patch - (out) The third.
 * @category Auxiliary
 */
export function ilaver(vers_major: Ref<number>, vers_minor: Ref<number>, vers_patch: Ref<number>): void {
  check('ilaver').ref('vers_major', vers_major).ref('vers_minor', vers_minor).ref('vers_patch', vers_patch).finish();
  [vers_major.value, vers_minor.value, vers_patch.value] = [3, 12, 1];
}
