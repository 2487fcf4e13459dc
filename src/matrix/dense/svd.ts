import { dgesdd } from '../../lapack/svd/dgesdd.js';
import { zgesdd } from '../../lapack/svd/zgesdd.js';
import { checkFlag, checkOptions } from '../storage/checks.js';
import { eye } from '../storage/construct.js';
import { promoted } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Field } from '../storage/field.js';
import type { Dense, FieldOf } from '../storage/operand.js';
import { transposed } from '../tools/transpose.js';
import {
  blank, checkConvergence, type DenseLike, leadingDimension, scratchCopy, withDiagonal, withWorkspace,
} from './drivers.js';

/** A = U·S·Vᴴ */
export interface SingularValueDecomposition<F extends Field = Field> {
  /** The left singular vectors, as columns. */
  U: DenseMatrix<F>;
  /** The diagonal matrix of `s`. */
  S: DenseMatrix;
  /** The right singular vectors, as columns. */
  V: DenseMatrix<F>;
  /** The singular values, as a column that falls. */
  s: DenseMatrix;
}

/** The singular values alone, which costs less. */
export function svd(A: DenseLike, options: { vectors: false }): { s: DenseMatrix };
/**
 * The singular value decomposition of an m×n matrix.
 *
 * @param A - The matrix.
 * @param options - With `econ`, U and V have only min(m, n) columns.
 * @throws If the iteration does not converge.
 */
export function svd<const M extends DenseLike>(
  A: M, options?: { econ?: boolean; vectors?: true },
): SingularValueDecomposition<FieldOf<M>>;
export function svd(matrix: DenseLike, options: { econ?: boolean; vectors?: boolean } = {}): object {
  const A = scratchCopy('svd', 'A', matrix);
  checkOptions('svd', options, ['econ', 'vectors']);
  const { econ = false, vectors = true } = options;
  checkFlag('svd', 'econ', econ);
  checkFlag('svd', 'vectors', vectors);
  const { U, s, Vh } = decompose('svd', A, !vectors ? 'N' : econ ? 'S' : 'A');
  return vectors ? { U, S: withDiagonal(s, U.columns, Vh.rows), V: transposed(Vh, true), s } : { s };
}

/** It overwrites A. `job` is gesdd's. */
export function decompose(routine: string, A: Dense, job: 'A' | 'S' | 'N'): { U: Dense; s: DenseMatrix; Vh: Dense } {
  const { rows: m, columns: n, field } = A, k = Math.min(m, n), s = new DenseMatrix(k, 1);
  if (k === 0 && job === 'A') return { U: promoted<Dense>(eye(m), field), s, Vh: promoted<Dense>(eye(n), field) };
  const U = blank(m, { A: m, S: k, N: 0 }[job], field), Vh = blank({ A: n, S: k, N: 0 }[job], n, field);
  const problem = [
    job, m, n, A.values, leadingDimension(A), s.values, U.values, leadingDimension(U), Vh.values, leadingDimension(Vh),
  ] as const;
  const iwork = new Int32Array(8 * k), lrwork = job === 'N' ? 7 * k : k * Math.max(5 * k + 7, 2 * (m + n) + 1);
  const rwork = new Float64Array(field === 'real' ? 0 : Math.max(1, lrwork));
  checkConvergence(routine, 'iteration for the singular values', withWorkspace(field, ({ work }) =>
    (field === 'real' ? dgesdd(...problem, ...work, iwork) : zgesdd(...problem, ...work, rwork, iwork))));
  return { U, s, Vh };
}

/** In falling order. */
export function singularValues(routine: string, A: DenseLike): Float64Array {
  return decompose(routine, scratchCopy(routine, 'A', A), 'N').s.values;
}
