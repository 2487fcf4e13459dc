import type { Complex } from '../../core/complex.js';
import { abs1, check, round } from '../../core/derived/c-precision.js';

/**
 * The cheap measure of a complex number by which BLAS and LAPACK compare sizes.
 *
 * @param z - (in) The number.
 * @returns |re z| + |im z|.
 * @category BLAS level 1
 */
export function scabs1(z: Complex): number {
  check('scabs1').scalar('z', z).finish();
  return round(abs1(z));
}
