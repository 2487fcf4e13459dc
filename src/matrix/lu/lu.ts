import { invertPermutation } from '../../ordering/pattern.js';
import {
  UMFPACK_FIXQ, UMFPACK_PIVOT_TOLERANCE, UMFPACK_SCALE, UMFPACK_SCALE_NONE, UMFPACK_SYM_PIVOT_TOLERANCE,
} from '../../umfpack/index.js';
import { parameters } from '../spparms.js';
import { checkChoice, checkFlag, checkNoSurplus, checkOptions, reals } from '../storage/checks.js';
import { columnIndices, compress, identityOrder } from '../storage/compress.js';
import { sparse } from '../storage/construct.js';
import { asSparse, fromCompressed, promoted } from '../storage/convert.js';
import { widthOf } from '../storage/field.js';
import { type Dense, type Matrix, type MatrixLike, operand, type Sparse, type StoredLike } from '../storage/operand.js';
import { columnPermutationMatrix, diagonalMatrix, permuteRows, rowPermutationMatrix } from '../storage/permutation.js';
import type { SparseMatrix } from '../storage/sparse-matrix.js';
import * as real from './d-dense-lu.js';
import * as complex from './derived/z-dense-lu.js';
import { currentControl, type SparseFactors, Umfpack } from './umfpack-calls.js';

/** The result of {@link lu} in each form, for factors of type M and permutations of type P. */
export interface LuForms<M = Matrix, P = SparseMatrix> {
  /** Y = L + U − I, with the L and U of `'LUP'`. The permutation is lost. */
  Y: { Y: M };
  /** L·U = A, where the rows of L are permuted. */
  LU: { L: M; U: M };
  /** L·U = P·A */
  LUP: { L: M; U: M; P: P };
  /** L·U = P·A·Q, where Q keeps the factors sparse. */
  LUPQ: { L: M; U: M; P: P; Q: P };
  /** L·U = P·(R \ A)·Q, where the diagonal R scales the rows. */
  LUPQR: { L: M; U: M; P: P; Q: P; R: SparseMatrix };
}

/** The options of {@link lu}. */
export interface LuOptions<Form extends keyof LuForms = keyof LuForms, Vector extends boolean = boolean> {
  /** The outputs, as Octave's caller would list them; `'LUP'` by default. The forms with Q are for a sparse A. */
  form?: Form;
  /**
   * For a sparse A: the pivot tolerance, or the unsymmetric and the symmetric one. By default, `piv_tol` and `sym_tol`
   * of {@link spparms}.
   */
  thresh?: number | ArrayLike<number>;
  /** Give P and Q as vectors of indices, with L·U = A(P, Q). */
  vector?: Vector;
}

/**
 * Factors an m×n matrix into a unit lower trapezoidal L, m×min(m, n), and an upper trapezoidal U, min(m, n)×n. It uses
 * LAPACK for a dense matrix and UMFPACK for a sparse one, which should ask for Q. A singular matrix has a zero on U's
 * diagonal.
 *
 * @param A - The matrix.
 * @param options - The form of the result; see {@link LuForms}.
 */
export function lu<const M extends MatrixLike, Form extends keyof LuForms = 'LUP', Vector extends boolean = false>(
  A: M, options?: LuOptions<Form, Vector>,
): LuForms<StoredLike<M>, Vector extends true ? Int32Array : SparseMatrix>[Form];
export function lu(matrix: MatrixLike, options: LuOptions = {}, ...surplus: unknown[]): object {
  const A = operand('lu', 'A', matrix);
  checkOptions('lu', options, ['form', 'thresh', 'vector']);
  checkNoSurplus('lu', 'A and { form, thresh, vector }', surplus);
  const { form = 'LUP', thresh, vector = false } = options;
  checkChoice('lu', 'form', form, ['Y', 'LU', 'LUP', 'LUPQ', 'LUPQR']);
  checkFlag('lu', 'vector', vector);
  const withRows = (L: Matrix, U: Matrix, p: Int32Array): object => (
    form === 'LU' ? { L: permuteRows(L, invertPermutation(p)), U } : { L, U, P: vector ? p : rowPermutationMatrix(p) });

  if (!A.isSparse) {
    if (form.includes('Q') || thresh !== undefined) {
      throw new RangeError(`lu: ${thresh === undefined ? `the form '${form}'`
        : 'thresh'} is for a sparse matrix, but A is dense`);
    }
    const { Y, p } = packedLu(A);
    if (form === 'Y') return { Y };
    const { L, U } = (A.field === 'real' ? real : complex).unpack(Y);
    return withRows(L, U, p);
  }
  const { L, U, p, q, scales } = sparseLu(A, form, thresh);
  if (form === 'Y') return { Y: embedded(L, U) };
  if (!form.includes('Q')) return withRows(L, U, p);
  const factors = { ...withRows(L, U, p), Q: vector ? q : columnPermutationMatrix(q) };
  return form === 'LUPQ' ? factors : { ...factors, R: diagonalMatrix(scales) };
}

export function packedLu(A: Dense): { Y: Dense; p: Int32Array } {
  return (A.field === 'real' ? real : complex).packedLu(A);
}

function sparseLu(A: Sparse, form: keyof LuForms, thresh: LuOptions['thresh']): SparseFactors {
  const { rows: m, columns: n, field } = A, control = currentControl(), keepColumns = !form.includes('Q');
  if (thresh !== undefined) {
    const tolerances = reals('lu', 'thresh', typeof thresh === 'number' ? [thresh] : thresh);
    if (tolerances.length < 1 || tolerances.length > 2
      || !tolerances.every((tolerance) => tolerance >= 0 && tolerance <= 1)) {
      throw new RangeError(`lu: thresh must be one or two numbers from 0 to 1, but is [${tolerances.join(', ')}]`);
    }
    control[UMFPACK_PIVOT_TOLERANCE] = tolerances[0];
    control[UMFPACK_SYM_PIVOT_TOLERANCE] = tolerances[tolerances.length - 1];
  }
  if (m === 0 || n === 0) {
    const L = promoted<Sparse>(sparse(m, 0), field), U = promoted<Sparse>(sparse(0, n), field);
    return { L, U, p: identityOrder(m), q: identityOrder(n), scales: new Float64Array(m).fill(1) };
  }
  if (form !== 'LUPQR') control[UMFPACK_SCALE] = UMFPACK_SCALE_NONE;
  if (keepColumns) control[UMFPACK_FIXQ] = 1;
  const { L, U, ...rest } = new Umfpack('lu', A, control, keepColumns || !parameters().autoamd ? identityOrder(n)
    : null).factor().factors();
  return { L: asSparse(L), U: asSparse(U), ...rest };
}

/** L + U − I */
function embedded(L: Sparse, U: Sparse): Sparse {
  const { rows: m, field } = L, width = widthOf(field), count = L.nnz + U.nnz;
  const i = new Int32Array(count), j = new Int32Array(count), v = new Float64Array(count * width);
  for (const [factor, start] of [[L, 0], [U, L.nnz]] as const) {
    i.set(factor.rowind, start);
    j.set(columnIndices(factor.colptr), start);
    v.set(factor.values, start * width);
  }
  for (let k = 0; k < L.columns; k++) v[L.colptr[k] * width] = 0;
  return asSparse(fromCompressed(m, U.columns, compress(m, U.columns, i, j, v, field), field));
}
