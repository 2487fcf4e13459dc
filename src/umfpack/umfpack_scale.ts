import { check, COMPLEX, divReal } from '../core/z-precision.js';
import { UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_invalid_Numeric_object, UMFPACK_OK } from './constants.js';
import { isNumeric, type UmfpackNumeric } from './support/objects.js';
import { checkValues, read, valuesOf, write } from './support/z-values.js';

/**
 * Scales a vector as the rows of A were scaled: x = R\b.
 *
 * @param Xx - (out) Extent `n_row`. The result. It may be the very array that holds b.
 * @param Xz - (out, optional) Extent `n_row`, real. The imaginary parts, if `Xx` has only the real parts. `null`: `Xx` has both,
 *   interleaved.
 * @param Bx - (in) Extent `n_row`. The vector b.
 * @param Bz - (in, optional) Extent `n_row`, real. The imaginary parts, if `Bx` has only the real parts. `null`: `Bx` has both,
 *   interleaved. If this or `Xz` is `null`, both count as `null`.
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_argument_missing`: `Xx` or `Bx` is `null`.
 * @category UMFPACK
 */
export function umfpack_zi_scale(
  Xx: Float64Array | null, Xz: Float64Array | null, Bx: Float64Array | null, Bz: Float64Array | null, Numeric: UmfpackNumeric | null,
): number {
  if (!isNumeric(Numeric, COMPLEX)) return UMFPACK_ERROR_invalid_Numeric_object;
  if (!Xx || !Bx) return UMFPACK_ERROR_argument_missing;
  if (!Xz || !Bz) Xz = Bz = null;
  const factors = Numeric.factors.scale, checker = checkValues(check('umfpack_zi_scale'), 'Xx', Xx, Xz, factors.length, 'out');
  if (Xx !== Bx || Xz !== Bz) checkValues(checker, 'Bx', Bx, Bz, factors.length, 'in'); // scaling in place is safe
  checker.finish();
  const x = valuesOf(Xx, Xz), b = valuesOf(Bx, Bz);
  for (let i = 0; i < factors.length; i++) write(x, i, divReal(read(b, i), factors[i]));
  return UMFPACK_OK;
}
