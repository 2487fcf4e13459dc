// @twins z
import { abs1, check, COMPLEX, get, WIDTH } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import type { Pattern } from '../../ordering/pattern.js';
import { analyze, type Magnitudes, type OrderingFunction } from '../analysis/analyze.js';
import { describeAnalysis, describeInput } from '../analysis/statistics.js';
import {
  checkInfo, checkRefs, checkSettings, isPermutation, optional, patternStatus, shapeStatus, unlessOutOfMemory, withStatus,
} from '../arguments.js';
import {
  UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_invalid_permutation, UMFPACK_ERROR_ordering_failed, UMFPACK_OK,
} from '../constants.js';
import { readControl } from '../control.js';
import { rowScale } from '../d-scaling.js';
import { checkValues, DIVIDE_FLOPS, packedValues, UPDATE_FLOPS } from '../d-values.js';
import { UMFPACK_SYMBOLIC_TIME, UMFPACK_SYMBOLIC_WALLTIME } from '../info.js';
import { SymbolicObject, type UmfpackSymbolic } from '../objects.js';
import { umfpack_timer } from '../timer.js';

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

/** `source` is Qinit, or an ordering function, or neither. */
export function symbolic(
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
