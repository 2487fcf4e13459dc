// @twins none
import type { Complex } from '../../core/complex.js';
import { abs1, check } from '../../core/z-precision.js';

/**
 * The cheap measure of a complex number by which BLAS and LAPACK compare sizes.
 *
 * @param z - (in) The number.
 * @returns |re z| + |im z|.
 * @category BLAS level 1
 */
export function dcabs1(z: Complex): number {
  check('dcabs1').scalar('z', z).finish();
  return abs1(z);
}
