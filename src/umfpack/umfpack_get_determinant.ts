import type { Ref } from '../core/ref.js';
import { abs, check, COMPLEX, im, re, SAFE_MIN } from '../core/z-precision.js';
import {
  UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_invalid_Numeric_object, UMFPACK_ERROR_invalid_system, UMFPACK_OK,
  UMFPACK_WARNING_determinant_overflow, UMFPACK_WARNING_determinant_underflow, UMFPACK_WARNING_singular_matrix,
} from './constants.js';
import { binaryDeterminant, timesPower, toDecimal } from './factor/derived/z-determinant.js';
import { checkInfo, withStatus } from './support/arguments.js';
import { isNumeric, type UmfpackNumeric } from './support/objects.js';

/**
 * Computes the determinant of A from its factors: as a number, or as mantissa·10^exponent, which cannot overflow. Each output is a
 * `Ref`, or the first entry of an array.
 *
 * @param Mx - (out) The determinant; with `Ex`, its mantissa, whose magnitude is from 1 to below 10 unless it is 0, Inf or NaN.
 * @param Mz - (out, optional) The imaginary part of that. `null`: `Mx` must be an array, and gets both parts.
 * @param Ex - (out, optional) The exponent.
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Gets the status; other entries stay.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_WARNING_singular_matrix`: the determinant is zero or NaN.
 * - `UMFPACK_WARNING_determinant_underflow`: as one number, it is below the least normal double.
 * - `UMFPACK_WARNING_determinant_overflow`: as one number, it is infinite.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_invalid_system`: A is not square.
 * - `UMFPACK_ERROR_argument_missing`: `Mx` is `null`.
 * @category UMFPACK
 */
export function umfpack_zi_get_determinant(
  Mx: Ref<number> | Float64Array | null, Mz: Ref<number> | Float64Array | null, Ex: Ref<number> | Float64Array | null,
  Numeric: UmfpackNumeric | null, Info: Float64Array | null,
): number {
  const routine = 'umfpack_zi_get_determinant';
  checkInfo(routine, Info);
  if (!isNumeric(Numeric, COMPLEX)) return withStatus(Info, UMFPACK_ERROR_invalid_Numeric_object);
  if (Numeric.factors.rows !== Numeric.factors.columns) return withStatus(Info, UMFPACK_ERROR_invalid_system);
  if (Mx === null || Mx === undefined) return withStatus(Info, UMFPACK_ERROR_argument_missing);
  const isPacked = COMPLEX && !Mz, checker = check(routine);
  for (const [name, target] of Object.entries({ Mx, Mz, Ex })) {
    const length = name === 'Mx' && isPacked ? 2 : 1;
    if (length > 1 || ArrayBuffer.isView(target)) checker.reals(name, target, length, 'out');
    else if (target !== null && target !== undefined) checker.ref(name, target);
  }
  checker.finish();

  const { mantissa, exponent } = binaryDeterminant(Numeric.factors), isRegular = abs(mantissa) > 0 && abs(mantissa) < Infinity;
  const plain = isRegular ? timesPower(mantissa, 2, Math.max(-2000, Math.min(2000, exponent))) : mantissa;
  const [value, power] = Ex && isRegular ? toDecimal(mantissa, exponent) : [plain, 0];
  const store = (target: typeof Ex, x: number, at = 0): void => {
    if (ArrayBuffer.isView(target)) target[at] = x + 0; // never -0
    else if (target) target.value = x + 0;
  };
  store(Mx, re(value));
  store(isPacked ? Mx : Mz, im(value), isPacked ? 1 : 0);
  store(Ex, power);
  if (!(abs(mantissa) > 0)) return withStatus(Info, UMFPACK_WARNING_singular_matrix);
  if (abs(plain) === Infinity) return withStatus(Info, UMFPACK_WARNING_determinant_overflow);
  return withStatus(Info, abs(plain) < SAFE_MIN ? UMFPACK_WARNING_determinant_underflow : UMFPACK_OK);
}
