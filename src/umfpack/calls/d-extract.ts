// The routines that copy out of a Numeric object.
// @twins z
import { abs, check, COMPLEX, divReal, im, mul, mulReal, ONE, re, SAFE_MIN, type Scalar } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { checkInfo, checkRefs, optional, unlessOutOfMemory, withStatus } from '../arguments.js';
import * as U from '../constants.js';
import { forEachInL, forEachInU, forEachPivot, type Visitor } from '../d-factors.js';
import { checkValues, type Values, valuesOf, write } from '../d-values.js';
import { type Factors, isNumeric, type UmfpackNumeric } from '../objects.js';

type Indices = Int32Array | null;
type Reals = Float64Array | null;
type Count = Ref<number> | null;

export function getLunz(
  routine: string, lnz: Count, unz: Count, n_row: Count, n_col: Count, nz_udiag: Count, Numeric: UmfpackNumeric | null,
): number {
  if (!isNumeric(Numeric, COMPLEX)) return U.UMFPACK_ERROR_invalid_Numeric_object;
  checkRefs(routine, { lnz, unz, n_row, n_col, nz_udiag });
  if (!lnz || !unz || !n_row || !n_col || !nz_udiag) return U.UMFPACK_ERROR_argument_missing;
  lnz.value = Numeric.counts.lower;
  unz.value = Numeric.counts.upper;
  n_row.value = Numeric.factors.rows;
  n_col.value = Numeric.factors.columns;
  nz_udiag.value = Numeric.pivots.nonzeros;
  return U.UMFPACK_OK;
}

/** Sorts entries into `lines` lists, each in the order in which `forEach` gives them. */
function compress(lines: number, forEach: (visit: Visitor) => void, pointers: Int32Array, indices: Int32Array, values: Values): void {
  const next = new Int32Array(lines);
  forEach((line) => next[line]++);
  pointers[0] = 0;
  for (let line = 0; line < lines; line++) pointers[line + 1] = pointers[line] + next[line];
  next.set(pointers.subarray(0, lines));
  forEach((line, index, value) => {
    indices[next[line]] = index;
    write(values, next[line]++, value);
  });
}

export function getNumeric(
  routine: string, Lp: Indices, Lj: Indices, Lx: Reals, Lz: Reals, Up: Indices, Ui: Indices, Ux: Reals, Uz: Reals, P: Indices, Q: Indices,
  Dx: Reals, Dz: Reals, do_recip: Count, Rs: Reals, Numeric: UmfpackNumeric | null,
): number {
  if (!isNumeric(Numeric, COMPLEX)) return U.UMFPACK_ERROR_invalid_Numeric_object;
  checkRefs(routine, { do_recip });
  const { factors } = Numeric, { rows, columns } = factors, toL = optional(Lp && Lj && Lx, 'out'), toU = optional(Up && Ui && Ux, 'out');
  const { lower, upper } = Numeric.counts, checker = check(routine);
  checkValues(checker.integers('Lp', Lp, rows + 1, toL).integers('Lj', Lj, lower, toL), 'Lx', Lx, Lz, lower, toL);
  checkValues(checker.integers('Up', Up, columns + 1, toU).integers('Ui', Ui, upper, toU), 'Ux', Ux, Uz, upper, toU);
  checker.integers('P', P, rows, optional(P, 'out')).integers('Q', Q, columns, optional(Q, 'out'));
  checkValues(checker, 'Dx', Dx, Dz, Math.min(rows, columns), optional(Dx, 'out')).reals('Rs', Rs, rows, optional(Rs, 'out')).finish();

  return unlessOutOfMemory(() => {
    if (Lp && Lj && Lx) compress(rows, (visit) => forEachInL(factors, visit), Lp, Lj, valuesOf(Lx, Lz));
    if (Up && Ui && Ux) compress(columns, (visit) => forEachInU(factors, (i, j, value) => visit(j, i, value)), Up, Ui, valuesOf(Ux, Uz));
    const diagonal = Dx && valuesOf(Dx, Dz);
    if (diagonal) forEachPivot(factors, (k, value) => write(diagonal, k, value));
    P?.set(factors.rowOrder);
    Q?.set(factors.columnOrder);
    Rs?.set(factors.scale);
    if (do_recip) do_recip.value = 0;
    return U.UMFPACK_OK;
  });
}

function signOf(order: Int32Array): number {
  const seen = new Uint8Array(order.length);
  let sign = 1;
  for (let start = 0; start < order.length; start++) {
    for (let k = order[start]; k !== start && !seen[start]; k = order[k]) { // a cycle of length m is m - 1 exchanges
      seen[k] = 1;
      sign = -sign;
    }
  }
  return sign;
}

/** x·base^power, in two steps, because the power alone may overflow where the product does not. */
function timesPower(x: Scalar, base: number, power: number): Scalar {
  const half = Math.trunc(power / 2);
  return power < 0 ? divReal(divReal(x, base ** -half), base ** (half - power)) : mulReal(mulReal(x, base ** half), base ** (power - half));
}

/** det A = mantissa·2^exponent. Scaling by powers of two adds no rounding error. */
function binaryDeterminant(factors: Factors): { mantissa: Scalar; exponent: number } {
  let mantissa = mulReal(ONE, signOf(factors.rowOrder) * signOf(factors.columnOrder)), exponent = 0;
  const normalized = (x: Scalar): Scalar => {
    const power = Math.round(Math.log2(Math.max(Math.abs(re(x)), Math.abs(im(x)))));
    if (!Number.isFinite(power)) return x;
    exponent += power;
    return timesPower(x, 2, -power);
  };
  forEachPivot(factors, (k, pivot) => {
    mantissa = normalized(mul(mul(mantissa, normalized(pivot)), normalized(mulReal(ONE, factors.scale[k]))));
  });
  return { mantissa, exponent };
}

/** mantissa·2^exponent as m·10^e, with 1 ≤ |m| < 10. */
function toDecimal(mantissa: Scalar, exponent: number): [Scalar, number] {
  // log10(2) in two parts, of which the first multiplies any exponent exactly.
  const high = 0.30102992057800293 * exponent, low = 7.508597826552624e-8 * exponent;
  let power = Math.floor(high + low + Math.log10(abs(mantissa)));
  const isExact = Math.abs(power) <= 22; // then so is 10^power, and a round determinant gets a round mantissa
  let decimal = isExact ? timesPower(timesPower(mantissa, 2, exponent), 10, -power) : mulReal(mantissa, 10 ** (high - power + low));
  for (; abs(decimal) < 1; power--) decimal = mulReal(decimal, 10);
  for (; abs(decimal) >= 10; power++) decimal = divReal(decimal, 10);
  return [decimal, power];
}

/** A C pointer to doubles. */
export type Doubles = Ref<number> | Float64Array | null;

export function getDeterminant(routine: string, Mx: Doubles, Mz: Doubles, Ex: Doubles, Numeric: UmfpackNumeric | null, Info: Reals): number {
  checkInfo(routine, Info);
  if (!isNumeric(Numeric, COMPLEX)) return withStatus(Info, U.UMFPACK_ERROR_invalid_Numeric_object);
  if (Numeric.factors.rows !== Numeric.factors.columns) return withStatus(Info, U.UMFPACK_ERROR_invalid_system);
  if (Mx === null || Mx === undefined) return withStatus(Info, U.UMFPACK_ERROR_argument_missing);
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
  const store = (target: Doubles, x: number, at = 0): void => {
    if (ArrayBuffer.isView(target)) target[at] = x + 0; // never -0
    else if (target) target.value = x + 0;
  };
  store(Mx, re(value));
  store(isPacked ? Mx : Mz, im(value), isPacked ? 1 : 0);
  store(Ex, power);
  if (!(abs(mantissa) > 0)) return withStatus(Info, U.UMFPACK_WARNING_singular_matrix);
  if (abs(plain) === Infinity) return withStatus(Info, U.UMFPACK_WARNING_determinant_overflow);
  return withStatus(Info, abs(plain) < SAFE_MIN ? U.UMFPACK_WARNING_determinant_underflow : U.UMFPACK_OK);
}
