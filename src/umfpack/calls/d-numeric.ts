// @twins z
import { check, COMPLEX, WIDTH } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { checkInfo, checkRefs, checkSettings, fingerprintOf, patternStatus, unlessOutOfMemory, withStatus } from '../arguments.js';
import * as U from '../constants.js';
import { readControl } from '../control.js';
import { dropSmall, entryCounts, numericOf } from '../d-factors.js';
import { factorizeStably } from '../d-growth.js';
import { checkValues, packedValues } from '../d-values.js';
import { clearFactorization, describeFactorization } from '../factor-statistics.js';
import { UMFPACK_NUMERIC_TIME, UMFPACK_NUMERIC_WALLTIME } from '../info.js';
import { isSymbolic, type UmfpackNumeric, type UmfpackSymbolic } from '../objects.js';
import { umfpack_timer } from '../timer.js';

export function numeric(
  routine: string, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null,
  Symbolic: UmfpackSymbolic | null, Numeric: Ref<UmfpackNumeric | null> | null, Control: Float64Array | null, Info: Float64Array | null,
): number {
  const start = umfpack_timer(), settings = readControl(routine, Control);
  checkRefs(routine, { Numeric });
  checkInfo(routine, Info);
  const analysis = isSymbolic(Symbolic, COMPLEX) ? Symbolic.analysis : undefined;
  const finish = (status: number): number => {
    if (Numeric && status < 0) Numeric.value = null;
    if (Info && status < 0) clearFactorization(Info, analysis);
    return withStatus(Info, status);
  };
  if (!analysis) return finish(U.UMFPACK_ERROR_invalid_Symbolic_object);
  if (!Ap || !Ai || !Ax || !Numeric) return finish(U.UMFPACK_ERROR_argument_missing);
  const { rows, columns, entries } = analysis, a = { rows, columns, colptr: Ap, rowind: Ai };
  check(routine).integers('Ap', Ap, columns + 1).finish();
  if (Ap[columns] !== entries || patternStatus(routine, a) !== U.UMFPACK_OK || fingerprintOf(a) !== analysis.fingerprint) {
    return finish(U.UMFPACK_ERROR_different_pattern);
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
    return result.pivots.singular ? U.UMFPACK_WARNING_singular_matrix : U.UMFPACK_OK;
  }));
}
