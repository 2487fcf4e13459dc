import { isList } from '../storage/checks.js';
import { identityOrder } from '../storage/compress.js';
import { asDense, asSparse, promoted } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import { sizeAt } from '../storage/entries.js';
import { type Field, join, type Join, widthOf } from '../storage/field.js';
import {
  allFinite, checkFinite, type Dense, type FieldOf, type Matrix, type MatrixLike, operand, shapeOf,
} from '../storage/operand.js';
import { checkedPermutation, rowPermutationMatrix } from '../storage/permutation.js';
import type { SparseMatrix } from '../storage/sparse-matrix.js';
import { transposed } from '../tools/transpose.js';
import * as real from './d-update.js';
import * as complex from './derived/z-update.js';

/** The factors that {@link luupdate} returns: complex if any of its four matrices is. */
export interface UpdatedFactors<L, U, X, Y> {
  /** Unit lower trapezoidal. */
  L: DenseMatrix<Join<Join<FieldOf<L>, FieldOf<U>>, Join<FieldOf<X>, FieldOf<Y>>>>;
  /** Upper trapezoidal. */
  U: UpdatedFactors<L, U, X, Y>['L'];
}

/**
 * From A = L·U, finds the factors of A + x·yᵀ without pivoting, in O(m·n) time for each column of x. This is faster
 * than the form with P, but less stable.
 *
 * @param L - Unit lower trapezoidal, m×min(m, n).
 * @param U - Upper trapezoidal, min(m, n)×n.
 * @param x - m×k: one column for an update of rank 1.
 * @param y - n×k. It is transposed, not conjugated.
 * @throws If it must divide by a zero pivot, or an argument is not finite.
 */
export function luupdate<const L extends MatrixLike, const U extends MatrixLike, const X extends MatrixLike, const Y extends MatrixLike>(
  L: L, U: U, x: X, y: Y,
): UpdatedFactors<L, U, X, Y>;
/**
 * From P·A = L·U, finds the factors and the permutation of A + x·yᵀ, in O(m·n) time for each column of x.
 *
 * @param L - Unit lower trapezoidal, m×min(m, n).
 * @param U - Upper trapezoidal, min(m, n)×n.
 * @param P - A permutation matrix, or a vector with A(P, :) = L·U. The result has P in the same form.
 * @param x - m×k: one column for an update of rank 1.
 * @param y - n×k. It is transposed, not conjugated.
 * @throws If an argument is not finite, or L is so ill conditioned that the update cannot be made accurate.
 */
export function luupdate<const L extends MatrixLike, const U extends MatrixLike, const P extends MatrixLike, const X extends MatrixLike, const Y extends MatrixLike>(
  L: L, U: U, P: P, x: X, y: Y,
): UpdatedFactors<L, U, X, Y> & { P: P extends ArrayLike<number> ? Int32Array : SparseMatrix };
export function luupdate(
  lower: MatrixLike, upper: MatrixLike, ...rest: MatrixLike[]
): { L: Dense; U: Dense; P?: Int32Array | SparseMatrix } {
  if (rest.length !== 2 && rest.length !== 3) {
    throw new TypeError(`luupdate: the arguments are L, U, x, y or L, U, P, x, y`);
  }
  const P = rest.length === 3 ? rest[0] : undefined, isVector = isList(P) && !isList(P[0]);
  const given = [lower, upper, ...rest.slice(-2)]
    .map((matrix, k) => checkFinite('luupdate', 'LUxy'[k], operand('luupdate', 'LUxy'[k], matrix)));
  const field = given.map((matrix) => matrix.field).reduce(join);
  const [L, U, x, y] = given.map((matrix) => promoted(asDense(matrix), field));
  checkFactors(L, U, x, y);
  const order = P === undefined ? undefined
    : isVector ? checkedPermutation('luupdate', 'P', P as ArrayLike<number>, L.rows)
    : orderOf(operand('luupdate', 'P', P), L.rows);

  const updated = update(L, U, order, x, y, field);
  if (!allFinite(updated.L.values) || !allFinite(updated.U.values)) {
    throw new RangeError('luupdate: the updated factors overflow');
  }
  return order ? { ...updated, P: isVector ? order : rowPermutationMatrix(order) } : updated;
}

/** With an `order`, it pivots, and changes that too. */
function update(
  L: Dense, U: Dense, order: Int32Array | undefined, x: Dense, y: Dense, field: Field,
): { L: Dense; U: Dense } {
  const m = L.rows, k = L.columns, n = U.columns, width = widthOf(field), kernels = field === 'real' ? real : complex;
  const l = new Float64Array(m * (k + 1) * width), ut = new Float64Array(n * (k + 1) * width);
  const factors = { m, n, l, ut, order: order ?? identityOrder(m) };
  l.set(L.values);
  ut.set(transposed(U).values);
  for (let j = 0; j < x.columns && k > 0; j++) {
    const left = x.values.slice(j * m * width, (j + 1) * m * width);
    const right = y.values.slice(j * n * width, (j + 1) * n * width);
    if (order) {
      if (!kernels.updatePivoted(factors, left, right)) {
        throw new RangeError('luupdate: L is too ill conditioned to update; factor anew');
      }
    } else {
      const zero = kernels.updateUnpivoted(factors, left, right);
      if (zero >= 0) {
        throw new RangeError(`luupdate: the pivot U(${zero}, ${zero}) becomes zero; pass P to let it exchange rows`);
      }
    }
  }
  return {
    L: new DenseMatrix(m, k, l.slice(0, m * k * width), field),
    U: transposed(new DenseMatrix(n, k, ut.subarray(0, n * k * width), field)),
  };
}

function checkFactors(L: Dense, U: Dense, x: Dense, y: Dense): void {
  const m = L.rows, n = U.columns, k = Math.min(m, n), width = widthOf(L.field);
  if (L.columns !== k || U.rows !== k || x.rows !== m || y.rows !== n || x.columns !== y.columns) {
    const shapes = [L, U, x, y].map(shapeOf).join(', ');
    throw new RangeError(`luupdate: L, U, x and y must be m×min(m, n), min(m, n)×n, m×k and n×k, but are ${shapes}`);
  }
  for (let j = 0; j < k; j++) {
    let isUnitLower = L.values[(j + j * m) * width] === 1 && sizeAt(L, j + j * m) === 1;
    for (let i = 0; i < j; i++) isUnitLower &&= sizeAt(L, i + j * m) === 0;
    if (!isUnitLower) throw new RangeError(`luupdate: L must be unit lower trapezoidal, but its column ${j} is not`);
    for (let i = j + 1; i < k; i++) {
      if (sizeAt(U, i + j * k) !== 0) {
        throw new RangeError(`luupdate: U must be upper trapezoidal, but U(${i}, ${j}) is not zero`);
      }
    }
  }
}

/** The order for which P·A = A(order, :). */
function orderOf(P: Matrix, m: number): Int32Array {
  const { rows, columns, colptr, rowind, values } = transposed(asSparse(P));
  if (rows !== m || columns !== m || colptr.some((start, j) => start !== j)
    || values.some((value, p) => value !== 1 || p >= m)) {
    throw new RangeError(`luupdate: P must be a ${m}×${m} permutation matrix`);
  }
  return checkedPermutation('luupdate', 'P', rowind, m);
}
