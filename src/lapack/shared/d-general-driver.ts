// What gesvx and gbsvx share.
import { type Band, triangleOf } from '../../blas/kernels/d-band.js';
import { type ArgumentCheck, usedIf } from '../../core/argument-check.js';
import { type Fact, letter } from '../../core/flags.js';
import { type Ref, ref } from '../../core/ref.js';
import { allPositive, applyScaling, chooseScaling, factorsFor, findScaling, scalesColumns, scalesRows } from './d-equilibrate.js';
import { type ExpertCall, solveExpertly, type StorageSteps } from './d-expert-driver.js';
import { bandNorm, reciprocalPivotGrowth } from './d-norm.js';
import { givenScaling } from './expert-driver.js';

/** Continues a check with three arguments: `equed`, `r` and `c`. */
export function checkScaling(checked: ArgumentCheck, fact: Fact, n: number, equed: Ref<string>, r: Float64Array, c: Float64Array): ArgumentCheck {
  const equilibrate = letter(fact) === 'E', given = givenScaling(fact, equed), rows = scalesRows(given), columns = scalesColumns(given);
  return checked.ref('equed', equed).legalIf(given === 'N' || rows || columns)
    .reals('r', r, n, equilibrate ? 'out' : usedIf(rows)).legalIf(!rows || allPositive(n, r))
    .reals('c', c, n, equilibrate ? 'out' : usedIf(columns)).legalIf(!columns || allPositive(n, c));
}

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
      const choice = findScaling(A, r, c, rowcnd, colcnd, amax) === 0 ? chooseScaling(rowcnd.value, colcnd.value, amax.value) : 'N';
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
  reals?.fill(reciprocalPivotGrowth({ ...A, n: leading }, triangleOf({ ...LU, n: leading }, true)), 0, 1);
  return code;
}
