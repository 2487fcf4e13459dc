import type { Ref } from '../core/ref.js';
import { check, COMPLEX, WIDTH } from '../core/z-precision.js';
import {
  UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_different_pattern, UMFPACK_ERROR_invalid_Symbolic_object, UMFPACK_OK,
  UMFPACK_WARNING_singular_matrix,
} from './constants.js';
import { dropSmall, entryCounts, numericOf } from './factor/derived/z-factors.js';
import { factorizeStably } from './factor/derived/z-growth.js';
import { clearFactorization, describeFactorization } from './factor/statistics.js';
import { UMFPACK_NUMERIC_TIME, UMFPACK_NUMERIC_WALLTIME } from './info.js';
import {
  checkInfo, checkRefs, checkSettings, fingerprintOf, patternStatus, unlessOutOfMemory, withStatus,
} from './support/arguments.js';
import { readControl } from './support/control.js';
import { isSymbolic, type UmfpackNumeric, type UmfpackSymbolic } from './support/objects.js';
import { checkValues, packedValues } from './support/z-values.js';
import { umfpack_timer } from './umfpack_timer.js';

/**
 * Factors a sparse matrix as L·U = P·(R\A)·Q, where R scales the rows. A may be rectangular or singular.
 * If the default pivot tolerances let a pivot grow 2³⁰-fold, it factors A again, by partial pivoting.
 *
 * @param Ap - (in) Extent `n_col + 1`. Column j has the entries `Ap[j]` to `Ap[j+1] - 1`; Ap[0] = 0, and nz is Ap[n_col].
 * @param Ai - (in) Extent `nz`. The row of each entry, from 0, and rising within each column.
 * @param Ax - (in) Extent `nz`. The values.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param Symbolic - (in) The result of {@link umfpack_zi_symbolic}.
 * @param Numeric - (out) The factors; `null` after an error.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. `null`, or NaN in an entry, gives the default. Read: `PIVOT_TOLERANCE`,
 *   `SYM_PIVOT_TOLERANCE`, `SCALE`, `DROPTOL`, `ALLOC_INIT`, `FRONT_ALLOC_INIT`.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Gets the status and the statistics of the factorization; other entries stay.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_WARNING_singular_matrix`: the factors are valid, but the diagonal of U has a zero, or an entry is Inf or NaN.
 * - `UMFPACK_ERROR_invalid_Symbolic_object`: `Symbolic` is no analysis of a complex matrix.
 * - `UMFPACK_ERROR_argument_missing`: `Ap`, `Ai`, `Ax` or `Numeric` is `null`.
 * - `UMFPACK_ERROR_different_pattern`: `Ap` or `Ai` is not what was analyzed.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_numeric(
  Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null, Symbolic: UmfpackSymbolic | null,
  Numeric: Ref<UmfpackNumeric | null> | null, Control: Float64Array | null, Info: Float64Array | null,
): number {
  const routine = 'umfpack_zi_numeric';
  const start = umfpack_timer(), settings = readControl(routine, Control);
  checkRefs(routine, { Numeric });
  checkInfo(routine, Info);
  const analysis = isSymbolic(Symbolic, COMPLEX) ? Symbolic.analysis : undefined;
  const finish = (status: number): number => {
    if (Numeric && status < 0) Numeric.value = null;
    if (Info && status < 0) clearFactorization(Info, analysis);
    return withStatus(Info, status);
  };
  if (!analysis) return finish(UMFPACK_ERROR_invalid_Symbolic_object);
  if (!Ap || !Ai || !Ax || !Numeric) return finish(UMFPACK_ERROR_argument_missing);
  const { rows, columns, entries } = analysis, a = { rows, columns, colptr: Ap, rowind: Ai };
  check(routine).integers('Ap', Ap, columns + 1).finish();
  if (Ap[columns] !== entries || patternStatus(routine, a) !== UMFPACK_OK || fingerprintOf(a) !== analysis.fingerprint) {
    return finish(UMFPACK_ERROR_different_pattern);
  }
  checkSettings(checkValues(check(routine), 'Ax', Ax, Az, entries, 'in'), Control, Info).finish();

  return finish(unlessOutOfMemory(() => {
    const { factors, pivots, effort, tally } = factorizeStably(a, packedValues(Ax, Az, entries), analysis, settings);
    const result = settings.dropTolerance > 0 ? numericOf(dropSmall(factors, settings.dropTolerance)) : numericOf(factors, tally, pivots);
    Numeric.value = result;
    if (Info) {
      clearFactorization(Info, analysis);
      describeFactorization(Info, analysis, result, effort, entryCounts(tally, result.pivots, Math.min(rows, columns)),
        settings.scaling, WIDTH);
      Info[UMFPACK_NUMERIC_TIME] = Info[UMFPACK_NUMERIC_WALLTIME] = umfpack_timer() - start;
    }
    return result.pivots.singular ? UMFPACK_WARNING_singular_matrix : UMFPACK_OK;
  }));
}
