import { zgeqrf } from '../../lapack/orthogonal/derived/zgeqrf.js';
import { zungqr } from '../../lapack/orthogonal/derived/zungqr.js';
import { dgeqp3 } from '../../lapack/orthogonal/dgeqp3.js';
import { dgeqrf } from '../../lapack/orthogonal/dgeqrf.js';
import { dorgqr } from '../../lapack/orthogonal/dorgqr.js';
import { zgeqp3 } from '../../lapack/orthogonal/zgeqp3.js';
import { checkFlag, checkOptions } from '../storage/checks.js';
import { identityOrder } from '../storage/compress.js';
import type { DenseMatrix } from '../storage/dense-matrix.js';
import { type Field, widthOf } from '../storage/field.js';
import type { FieldOf } from '../storage/operand.js';
import { selected } from '../tools/select.js';
import { blank, type DenseLike, keepUpper, leadingDimension, scratchCopy, withWorkspace } from './drivers.js';

/** Q·R = A(:, p) */
export interface QrFactors<F extends Field = Field> {
  /** Its columns are orthonormal. */
  Q: DenseMatrix<F>;
  /** Upper trapezoidal. */
  R: DenseMatrix<F>;
  /** The order of the columns, counted from 0. Without `pivot`, it is their own. */
  p: Int32Array;
}

/**
 * The QR factorization of an m×n matrix.
 *
 * @param A - The matrix.
 * @param options - With `econ`, Q has only min(m, n) columns, not m. With `pivot`, the columns are ordered so that the
 *   diagonal of R falls in modulus.
 */
export function qr<const M extends DenseLike>(A: M, options?: { econ?: boolean; pivot?: boolean }): QrFactors<FieldOf<M>>;
export function qr(matrix: DenseLike, options: { econ?: boolean; pivot?: boolean } = {}): QrFactors {
  const F = scratchCopy('qr', 'A', matrix), { rows: m, columns: n, field, values: a } = F, ld = leadingDimension(F);
  checkOptions('qr', options, ['econ', 'pivot']);
  const { econ = false, pivot = false } = options, isReal = field === 'real';
  checkFlag('qr', 'econ', econ);
  checkFlag('qr', 'pivot', pivot);

  const k = Math.min(m, n), tau = new Float64Array(k * widthOf(field)), jpvt = new Int32Array(n), pivots = pivot && k > 0;
  withWorkspace(field, ({ work }) => {
    if (!pivots) return (isReal ? dgeqrf : zgeqrf)(m, n, a, ld, tau, ...work);
    return isReal ? dgeqp3(m, n, a, ld, jpvt, tau, ...work)
      : zgeqp3(m, n, a, ld, jpvt, tau, ...work, new Float64Array(2 * n));
  });
  const Q = blank(m, econ ? k : m, field);
  Q.values.set(a.subarray(0, m * tau.length));
  withWorkspace(field, ({ work }) => (isReal ? dorgqr : zungqr)(m, Q.columns, k, Q.values, ld, tau, ...work));
  const R = keepUpper(selected(F, identityOrder(Q.columns), identityOrder(n)));
  return { Q, R, p: pivots ? jpvt.map((j) => j - 1) : identityOrder(n) };
}
