// The C interface of AMD, version 2.
import { usedIf } from '../core/check/argument-check.js';
import { check } from '../core/d-precision.js';
import { type ApproximateDegreeResult, approximateMinimumDegree } from './approximate-degree.js';
import {
  AMD_AGGRESSIVE, AMD_CONTROL, AMD_DEFAULT_AGGRESSIVE, AMD_DEFAULT_DENSE, AMD_DENSE, AMD_DMAX, AMD_INFO, AMD_INVALID,
  AMD_LNZ, AMD_MEMORY, AMD_N, AMD_NCMPA, AMD_NDENSE, AMD_NDIV, AMD_NMULTSUBS_LDL, AMD_NMULTSUBS_LU, AMD_NZ,
  AMD_NZ_A_PLUS_AT, AMD_NZDIAG, AMD_OK, AMD_OK_BUT_JUMBLED, AMD_OUT_OF_MEMORY, AMD_STATUS, AMD_SYMMETRY,
} from './constants.js';
import { findNegativeColumn, surveyRows, unlessOutOfMemory } from './inspect.js';
import { denseLimit, type Graph, type Pattern, symmetrizedPattern } from './pattern.js';

/**
 * Sets the default controls of {@link amd_order}.
 *
 * @param Control - (out) Extent `AMD_CONTROL`, or null. Gets `AMD_DEFAULT_DENSE`, `AMD_DEFAULT_AGGRESSIVE` and zeros.
 * @category Ordering
 */
export function amd_defaults(Control: Float64Array | null): void {
  if (Control === null) return;
  check('amd_defaults').reals('Control', Control, AMD_CONTROL, 'out').finish();
  Control.fill(0, 0, AMD_CONTROL).set([AMD_DEFAULT_DENSE, AMD_DEFAULT_AGGRESSIVE]);
}

/**
 * Tells whether two arrays hold the pattern of a matrix.
 *
 * @param n_row - (in) The rows of A.
 * @param n_col - (in) The columns of A.
 * @param Ap - (in) Extent `n_col + 1`. The column pointers.
 * @param Ai - (in) Extent `Ap[n_col]`. Column j has its row indices, counted from 0, in `Ai[Ap[j] … Ap[j+1]-1]`.
 * @returns The status.
 * - `AMD_OK`: the row indices rise in every column.
 * - `AMD_OK_BUT_JUMBLED`: some are out of order or repeated, which {@link amd_order} allows.
 * - `AMD_INVALID`: a size is negative, an array is null, `Ap` does not start at 0 or falls, or a row index is out of range.
 * @category Ordering
 */
export function amd_valid(n_row: number, n_col: number, Ap: Int32Array | null, Ai: Int32Array | null): number {
  if (n_row < 0 || n_col < 0 || !Ap || !Ai) return AMD_INVALID;
  check('amd_valid').integer('n_row', n_row).integer('n_col', n_col).finish();
  return judge('amd_valid', { rows: n_row, columns: n_col, colptr: Ap, rowind: Ai });
}

function judge(routine: string, a: Pattern): number {
  check(routine).integers('Ap', a.colptr, a.columns + 1).finish();
  if (a.colptr[0] !== 0 || findNegativeColumn(a.columns, a.colptr) >= 0) return AMD_INVALID;
  check(routine).integers('Ai', a.rowind, a.colptr[a.columns]).finish();
  const survey = surveyRows(a);
  return survey === 'sorted' ? AMD_OK : survey === 'jumbled' ? AMD_OK_BUT_JUMBLED : AMD_INVALID;
}

/**
 * Approximate minimum degree: finds an order of the rows and columns of A that keeps the Cholesky factor of A + Aᵀ sparse.
 *
 * @param n - (in) The order of A; n ≥ 0.
 * @param Ap - (in) Extent `n + 1`. The column pointers.
 * @param Ai - (in) Extent `Ap[n]`. Column j has its row indices, counted from 0, in `Ai[Ap[j] … Ap[j+1]-1]`, in any order and
 *   perhaps repeated. Either triangle will do, and the diagonal does not matter.
 * @param P - (out) Extent `n`. `P[k]` is the row and column that go in place k.
 * @param Control - (in) Extent `AMD_CONTROL`, or null for the defaults. A row of A + Aᵀ with more than max(16, `Control[AMD_DENSE]`·√n)
 *   entries off the diagonal goes last; none does if that control is negative. `Control[AMD_AGGRESSIVE]` is nonzero for aggressive absorption.
 * @param Info - (out) Extent `AMD_INFO`, or null. Statistics, in the cells from `AMD_STATUS` to `AMD_DMAX`; -1 where there is none.
 * @returns The status. `P` is unchanged if it is negative.
 * - `AMD_OK`: success.
 * - `AMD_OK_BUT_JUMBLED`: success, with row indices out of order or repeated.
 * - `AMD_INVALID`: `P` is null, or {@link amd_valid} rejects the pattern.
 * - `AMD_OUT_OF_MEMORY`: the memory could not be had.
 * @category Ordering
 */
export function amd_order(
  n: number, Ap: Int32Array | null, Ai: Int32Array | null, P: Int32Array | null, Control: Float64Array | null, Info: Float64Array | null,
): number {
  check('amd_order').reals('Info', Info, AMD_INFO, usedIf(Info !== null, 'out')).finish();
  if (n < 0 || !Ap || !Ai || !P) return conclude(Info, AMD_INVALID, n, -1);
  check('amd_order').integer('n', n).finish();
  if (n === 0) return conclude(Info, AMD_OK, n, -1);
  const a = { rows: n, columns: n, colptr: Ap, rowind: Ai }, status = judge('amd_order', a);
  if (status === AMD_INVALID) return conclude(Info, status, n, Ap[n]);
  const checker = check('amd_order').integers('Ap', Ap, n + 1).integers('Ai', Ai, Ap[n]).integers('P', P, n, 'out')
    .reals('Info', Info, AMD_INFO, usedIf(Info !== null, 'out')).reals('Control', Control, AMD_CONTROL, usedIf(Control !== null));
  const knob = Control?.[AMD_DENSE] ?? AMD_DEFAULT_DENSE, aggressive = Control?.[AMD_AGGRESSIVE] ?? AMD_DEFAULT_AGGRESSIVE;
  checker.validIf(!Number.isNaN(knob) && !Number.isNaN(aggressive), 'must not hold NaN').finish();

  const graph = unlessOutOfMemory(() => symmetrizedPattern(a));
  const options = { dense: knob < 0 ? Infinity : denseLimit(knob, n), aggressive: aggressive !== 0 };
  const result = graph && unlessOutOfMemory(() => approximateMinimumDegree(graph, options));
  conclude(Info, result ? status : AMD_OUT_OF_MEMORY, n, Ap[n]);
  if (!result) return AMD_OUT_OF_MEMORY;
  P.set(result.order);
  if (Info) writeStatistics(Info, a, graph, result);
  return status;
}

/** Fills `Info` with what is known without an order, and returns the status. */
function conclude(Info: Float64Array | null, status: number, n: number, entries: number): number {
  if (!Info) return status;
  Info.fill(-1, 0, AMD_INFO);
  Info[AMD_STATUS] = status;
  Info[AMD_N] = n;
  Info[AMD_NZ] = entries;
  return status;
}

function writeStatistics(Info: Float64Array, { columns: n, colptr, rowind }: Pattern, graph: Graph, result: ApproximateDegreeResult): void {
  const seenIn = new Int32Array(n).fill(-1), symmetrized = graph.colptr[n];
  let diagonal = 0, offDiagonal = 0;
  for (let j = 0; j < n; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      const i = rowind[p];
      if (seenIn[i] === j) continue;
      seenIn[i] = j;
      if (i === j) diagonal++;
      else offDiagonal++;
    }
  }
  Info[AMD_SYMMETRY] = offDiagonal === 0 ? 1 : (2 * offDiagonal - symmetrized) / offDiagonal; // |A ∩ Aᵀ| = 2·|A| - |A ∪ Aᵀ|
  Info[AMD_NZDIAG] = diagonal;
  Info[AMD_NZ_A_PLUS_AT] = symmetrized;
  Info[AMD_NDENSE] = result.denseCount;
  Info[AMD_MEMORY] = result.bytes;
  Info[AMD_NCMPA] = result.compactions;
  Info[AMD_LNZ] = result.lnz;
  Info[AMD_NDIV] = result.divisions;
  Info[AMD_NMULTSUBS_LDL] = result.multiplySubtractsLdl;
  Info[AMD_NMULTSUBS_LU] = result.multiplySubtractsLu;
  Info[AMD_DMAX] = result.dmax;
}

/**
 * Prints the controls of {@link amd_order} with `console.log`.
 *
 * @param Control - (in, optional) Extent `AMD_CONTROL`. The controls; `null` for the defaults.
 * @category Ordering
 */
export function amd_control(Control: Float64Array | null): void {
  check('amd_control').reals('Control', Control, AMD_CONTROL, usedIf(Control !== null)).finish();
  const knob = Control?.[AMD_DENSE] ?? AMD_DEFAULT_DENSE, aggressive = Control?.[AMD_AGGRESSIVE] ?? AMD_DEFAULT_AGGRESSIVE;
  const dense = knob < 0 ? 'no row is dense' : `a row is dense above max(16, ${knob}·√n) entries`;
  console.log(`AMD controls:\n  ${dense}\n  aggressive absorption: ${aggressive === 0 ? 'no' : 'yes'}`);
}

/** What each position of `Info` holds, from 1 on. */
const INFO_LABELS = [
  'order', 'entries of A', 'symmetry of the pattern', 'entries on the diagonal', "entries of A + A' off the diagonal", 'dense rows',
  'bytes of workspace', 'compactions', 'entries of L off the diagonal', 'divisions', "multiplications for L*D*L'",
  'multiplications for L*U', 'longest column of L',
];

/**
 * Prints the statistics of {@link amd_order} with `console.log`.
 *
 * @param Info - (in, optional) Extent `AMD_INFO`. The statistics.
 * @category Ordering
 */
export function amd_info(Info: Float64Array | null): void {
  check('amd_info').reals('Info', Info, AMD_INFO, usedIf(Info !== null)).finish();
  if (!Info) return console.log('AMD: no statistics');
  const status = ['invalid matrix', 'out of memory', 'OK', 'OK, but jumbled'][Info[AMD_STATUS] - AMD_INVALID] ?? 'unknown status';
  const lines = INFO_LABELS.flatMap((label, k) => (Info[k + 1] >= 0 ? [`  ${label}: ${Info[k + 1]}`] : []));
  console.log([`AMD: ${status}`, ...lines].join('\n'));
}
