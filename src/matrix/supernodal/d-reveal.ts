// Heath's rule kills the last of a set of dependent columns. If that one has a tiny share in the dependence, the live ones are
// still nearly dependent. The remedy is Foster's and Chan's: move the column with the greatest share to the end, and factor again.
// @twins z
import { abs, add, allocate, conj, div, divReal, fromReal, get, isZero, mul, mulReal, neg, set, ZERO } from '../../core/d-precision.js';
import type { Progress } from '../divide/inverse.js';
import type { Sparse } from '../storage/operand.js';
import { type SparseQr, sparseQr } from './d-qr.js';

const MAX_REPAIRS = 8;
/** Where there are dead columns, a condition number above this is reason to try others. */
const DOUBTFUL_CONDITION = 2 ** 20;
/** The unknowns of a solve are scaled down by this whenever one passes it. */
const HUGE = 2 ** 400;

/** As {@link sparseQr}, but with live columns that are far from dependent, where a few more factorizations can find them. */
export function revealingQr(A: Sparse, order: Int32Array, tolerance: number, progress: Progress): SparseQr {
  let qr = sparseQr(A, order, tolerance, progress);
  for (let repairs = 0; repairs < MAX_REPAIRS; repairs++) {
    const { column, growth, greatestPivot } = probe(qr), culprit = qr.order[column];
    if (!(growth * tolerance > 1 || (qr.live.length < A.columns && growth * greatestPivot > DOUBTFUL_CONDITION))) break;
    qr = sparseQr(A, qr.order.slice().copyWithin(column, column + 1).with(-1, culprit), tolerance, progress);
    if (qr.live.includes(qr.order.indexOf(culprit))) break; // the fault is in A, not in the choice
  }
  return qr;
}

/**
 * Solves R·x = b on the live columns, choosing each b(j) of modulus 1 so that x grows, as LINPACK's estimator does. If R is nearly
 * singular, x is nearly a null vector. Returns its greatest element's column and modulus.
 */
function probe({ lower: { columns: n, colptr, rowind, values }, live }: SparseQr): { column: number; growth: number; greatestPivot: number } {
  const x = allocate(n), scalingsBefore = new Int32Array(n); // older elements are scaled only when they are read
  let scalings = 0, column = 0, greatest = 0, greatestPivot = 0;
  for (let k = live.length - 1; k >= 0; k--) {
    const j = live[k], pivot = conj(get(values, colptr[j]));
    let sum = ZERO;
    for (let p = colptr[j] + 1; p < colptr[j + 1]; p++) {
      const age = scalings - scalingsBefore[rowind[p]];
      if (age < 2) sum = add(sum, mulReal(mul(conj(get(values, p)), get(x, rowind[p])), age === 0 ? 1 : 1 / HUGE));
    }
    const push = scalings === 0 ? 1 : 0;
    let unknown = div(isZero(sum) ? fromReal(push) : neg(add(sum, mulReal(divReal(sum, abs(sum)), push))), pivot);
    if (abs(unknown) > HUGE) [unknown, greatest, scalings] = [divReal(unknown, HUGE), greatest / HUGE, scalings + 1];
    if (abs(unknown) > greatest) [column, greatest] = [j, abs(unknown)];
    set(x, j, unknown);
    scalingsBefore[j] = scalings;
    greatestPivot = Math.max(greatestPivot, abs(pivot));
  }
  return { column, growth: greatest * HUGE ** scalings, greatestPivot };
}
