import type { Ref } from '../core/ref.js';
import { abs1, check, COMPLEX, get, WIDTH } from '../core/z-precision.js';
import type { Pattern } from '../ordering/pattern.js';
import { analyze, type Magnitudes, type OrderingFunction } from './analysis/analyze.js';
import { describeAnalysis, describeInput } from './analysis/statistics.js';
import {
  UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_invalid_permutation, UMFPACK_ERROR_ordering_failed, UMFPACK_OK,
} from './constants.js';
import { rowScale } from './factor/derived/z-scaling.js';
import { UMFPACK_SYMBOLIC_TIME, UMFPACK_SYMBOLIC_WALLTIME } from './info.js';
import {
  checkInfo, checkRefs, checkSettings, isPermutation, optional, patternStatus, shapeStatus, unlessOutOfMemory,
  withStatus,
} from './support/arguments.js';
import { readControl } from './support/control.js';
import { SymbolicObject, type UmfpackSymbolic } from './support/objects.js';
import { checkValues, DIVIDE_FLOPS, packedValues, UPDATE_FLOPS } from './support/z-values.js';
import { umfpack_timer } from './umfpack_timer.js';

/**
 * Orders the columns of a sparse matrix A to reduce fill, and plans its LU factorization. One analysis serves all matrices of a
 * pattern.
 *
 * @param n_row - (in) The rows of A; n_row ≥ 1.
 * @param n_col - (in) The columns of A; n_col ≥ 1.
 * @param Ap - (in) Extent `n_col + 1`. Column j has the entries `Ap[j]` to `Ap[j+1] - 1`; Ap[0] = 0, and nz is Ap[n_col].
 * @param Ai - (in) Extent `nz`. The row of each entry, from 0, and rising within each column.
 * @param Ax - (in, optional) Extent `nz`. The values, which serve only to choose the strategy and the 2-by-2 exchanges. `null`: all
 *   count as large.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param Symbolic - (out) The analysis; `null` after an error.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. `null`, or NaN in an entry, gives the default. Read: `STRATEGY`,
 *   `ORDERING`, `SINGLETONS`, `FIXQ`, `BLOCK_SIZE`, `DENSE_ROW`, `DENSE_COL`, `AMD_DENSE`, `AGGRESSIVE`; by the 2-by-2 strategy,
 *   `2BY2_TOLERANCE` and `SCALE`.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Set to -1, then given the status, the statistics of the analysis, and its
 *   estimates.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_argument_missing`: `Ap`, `Ai` or `Symbolic` is `null`.
 * - `UMFPACK_ERROR_n_nonpositive`: a dimension is below 1.
 * - `UMFPACK_ERROR_invalid_matrix`: `Ap` does not start at 0 or falls, or indices are out of range, unsorted or repeated.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_symbolic(
  n_row: number, n_col: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null,
  Symbolic: Ref<UmfpackSymbolic | null> | null, Control: Float64Array | null, Info: Float64Array | null,
): number {
  return runAnalysis('umfpack_zi_symbolic', n_row, n_col, Ap, Ai, Ax, Az, null, Symbolic, Control, Info);
}

/** The body of the three routines that analyze. `source` is Qinit, or an ordering function, or neither. */
export function runAnalysis(
  routine: string, rows: number, columns: number, Ap: Int32Array | null, Ai: Int32Array | null,
  Ax: Float64Array | null, Az: Float64Array | null,
  source: Int32Array | OrderingFunction | null, Symbolic: Ref<UmfpackSymbolic | null> | null,
  Control: Float64Array | null, Info: Float64Array | null,
): number {
  const start = umfpack_timer(), settings = readControl(routine, Control);
  checkRefs(routine, { Symbolic });
  checkInfo(routine, Info);
  const finish = (status: number): number => {
    if (Symbolic && status < 0) Symbolic.value = null;
    if (Info && status < 0) describeInput(Info, rows, columns, Ap?.[columns], WIDTH);
    return withStatus(Info, status);
  };
  if (!Ap || !Ai || !Symbolic) return finish(UMFPACK_ERROR_argument_missing);
  const a = { rows, columns, colptr: Ap, rowind: Ai }, status = shapeStatus(routine, rows, columns) || patternStatus(routine, a);
  if (status !== UMFPACK_OK) return finish(status);
  const Qinit = typeof source === 'function' ? null : source;
  const checker = checkValues(check(routine), 'Ax', Ax, Az, Ap[columns], optional(Ax)).integers('Qinit', Qinit, columns, optional(Qinit));
  checkSettings(checker, Control, Info).finish();
  if (Qinit && !isPermutation(columns, Qinit)) return finish(UMFPACK_ERROR_invalid_permutation);

  return finish(unlessOutOfMemory(() => {
    const magnitudes = magnitudesOf(a, Ax ? packedValues(Ax, Az, Ap[columns]) : null, settings.scaling);
    const findings = analyze(a, magnitudes, settings, Qinit?.subarray(0, columns) ?? source ?? undefined);
    if (!findings) return UMFPACK_ERROR_ordering_failed;
    Symbolic.value = new SymbolicObject(COMPLEX, findings.analysis);
    if (!Info) return UMFPACK_OK;
    describeInput(Info, rows, columns, Ap[columns], WIDTH);
    describeAnalysis(Info, findings, settings, WIDTH, (divisions, updates) => DIVIDE_FLOPS * divisions + UPDATE_FLOPS * updates);
    Info[UMFPACK_SYMBOLIC_TIME] = Info[UMFPACK_SYMBOLIC_WALLTIME] = umfpack_timer() - start;
    return UMFPACK_OK;
  }));
}

/** Without values, every entry counts as large. */
function magnitudesOf(a: Pattern, values: Float64Array | null, scaling: number): Magnitudes {
  if (!values) return { plain: () => 1, scaled: () => () => 1 };
  return {
    plain: (p) => abs1(get(values, p)),
    scaled() {
      const scale = rowScale(a, values, scaling);
      return (p) => abs1(get(values, p)) / scale[a.rowind[p]];
    },
  };
}
