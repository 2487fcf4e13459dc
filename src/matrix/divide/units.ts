// Whether a matrix is nearly singular, or only its units are ill chosen. Bauer, "Optimally scaled matrices", shows that the
// best weights of the columns are the Perron vector of |A⁻¹|·|A|. A few steps of the power method come near enough.
import { ULP } from '../../core/d-machine.js';
import { widthOf } from '../storage/field.js';
import type { Matrix } from '../storage/operand.js';
import { equilibration, scaledBy, type Scaling, spreadOf, weighed } from '../storage/scaling.js';
import { oneNorm, rowSums } from '../tools/sums.js';
import { conditionOf as realCondition } from './d-accuracy.js';
import { conditionOf as complexCondition } from './derived/z-accuracy.js';
import { type Inverse, unscaled } from './inverse.js';

/** Entries that lie within this factor of each other have no units to blame but what equilibration finds. */
const ALIKE = 2 ** 16;
const POWER_STEPS = 3;
/** A singular matrix shows a condition near 1/ε in its best units. So these clear A only with a margin. */
const CLEAR_BY_EQUILIBRATION = 16 * ULP, CLEAR_BY_SEARCH = 256 * ULP;

export interface Verdict {
  /** Whether it is below the unit roundoff even after equilibration. */
  readonly hopeless: boolean;
  /** Its inverse, from the factors that cleared it; absent if A is singular. */
  readonly inverse?: Inverse;
}

export interface Inquiry {
  /** Undefined after a zero pivot. */
  readonly inverse?: Inverse;
  /** For a solver whose pivots depend on the units. */
  readonly refactor?: (scaled: Matrix) => Inverse | undefined;
  /** Search even if the entries are alike. */
  readonly thorough?: boolean;
}

/** Estimates 1 / (‖A‖₁·‖A⁻¹‖₁). */
export function conditionWith(A: Matrix, inverse: Inverse): number {
  return (A.field === 'real' ? realCondition : complexCondition)(A.rows, oneNorm(A), inverse);
}

/** Judges a square A whose plain condition estimate is below ε. */
export function judgeInOtherUnits(A: Matrix, { inverse, refactor, thorough }: Inquiry): Verdict {
  const varies = spreadOf(A.values) > ALIKE;
  let scaling = equilibration(A), hopeless = true;
  for (let step = 0; step <= (varies || thorough ? POWER_STEPS : 0); step++) {
    const S = scaledBy(A, scaling), refactored = varies ? refactor?.(S) : undefined;
    const ofS = varies && refactor ? refactored : inverse && unscaled(inverse, reciprocal(scaling));
    if (!ofS) break;
    const rcond = conditionWith(S, ofS);
    if (rcond >= (step === 0 ? CLEAR_BY_EQUILIBRATION : CLEAR_BY_SEARCH)) {
      return { hopeless: false, inverse: refactored ? unscaled(refactored, scaling) : inverse };
    }
    if (step === 0) hopeless = rcond < ULP;
    const growth = powerStep(S, ofS);
    if (!growth.every((factor) => factor > 0 && factor < Infinity)) break;
    scaling = equilibration(A, weighed(scaling.columns, growth, 1));
  }
  return { hopeless };
}

function reciprocal({ rows, columns }: Scaling): Scaling {
  return { rows: rows.map((factor) => 1 / factor), columns: columns.map((factor) => 1 / factor) };
}

/** About |S⁻¹|·|S|·1, centred on 1. Two irregular right-hand sides stand in for the moduli. */
function powerStep(S: Matrix, inverse: Inverse): Float64Array {
  const n = S.rows, width = widthOf(S.field), sums = rowSums(S), growth = new Float64Array(n);
  const b = new Float64Array(2 * n * width).map((_, k) => Math.sin(1 + k * k) * sums[Math.floor(k / width) % n]);
  inverse(b, 2, false).forEach((x, k) => { growth[Math.floor(k / width) % n] += Math.abs(x); });
  const centre = Math.sqrt(growth.reduce((most, factor) => Math.max(most, factor), 0));
  return growth.map((factor) => factor / centre);
}
