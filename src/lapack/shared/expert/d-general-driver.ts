// What gesvx and gbsvx share.
import { type Band, leadingColumns, triangleOf } from '../../../blas/kernels/d-band.js';
import { UPPER } from '../../../core/flags.js';
import { ref } from '../../../core/ref.js';
import { bandNorm, reciprocalPivotGrowth } from '../norms/d-norm.js';
import { applyScaling, chooseScaling, factorsFor, findScaling } from '../scaling/d-equilibrate.js';
import { type ExpertCall, solveExpertly, type StorageSteps } from './d-expert-driver.js';

export interface GeneralCall extends ExpertCall {
  /** Whether op(A) = A. */
  readonly plain: boolean;
  readonly A: Band;
  readonly LU: Band;
  readonly r: Float64Array;
  readonly c: Float64Array;
  /** Room for n reals, or, if n = 0, perhaps nothing. The first receives the reciprocal pivot growth. */
  readonly reals: Float64Array;
}

/** Returns INFO. */
export function solveGeneral(call: GeneralCall, storage: StorageSteps): number {
  const { n, plain, A, LU, r, c, reals } = call;
  const code = solveExpertly(call, {
    equilibrate() {
      const rowcnd = ref(0), colcnd = ref(0), amax = ref(0);
      const choice = findScaling(A, r, c, rowcnd, colcnd, amax) === 0
        ? chooseScaling(rowcnd.value, colcnd.value, amax.value) : 'N';
      applyScaling(A, ...factorsFor(choice, r, c));
      return choice;
    },
    scalings(equed) {
      const [rows, columns] = factorsFor(equed, r, c);
      return plain ? [rows, columns] : [columns, rows];
    },
    norm: () => bandNorm(plain ? '1' : 'I', A, reals),
  }, storage);

  const leading = code > 0 && code <= n ? code : n;
  if (reals?.length > 0) {
    reals[0] = reciprocalPivotGrowth(leadingColumns(A, leading), triangleOf(leadingColumns(LU, leading), UPPER));
  }
  return code;
}
