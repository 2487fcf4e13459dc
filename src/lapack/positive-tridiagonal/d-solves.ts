// The bodies of ptrfs and ptsvx, whose real and complex argument lists differ.
import { copyBlock } from '../../blas/kernels/d-block.js';
import { copy, viewOf } from '../../blas/kernels/d-vector.js';
import { EPS, round, SAFE_MIN } from '../../core/d-precision.js';
import { LOWER } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { clearBounds, MAX_CORRECTIONS, refine } from '../shared/estimates/d-refine.js';
import { solvedInfo } from '../shared/expert/expert-driver.js';
import { largestOf } from '../shared/norms/d-norm.js';
import { conditionOf, factor, inverseNorm, substitute, subtractProduct } from './d-ldl.js';
import { dlanst } from './dlanst.js';

/** A system A·X = B with the factors of A, and where its results go, already checked. */
export interface TridiagonalSystem {
  readonly upper: boolean;
  readonly n: number;
  readonly nrhs: number;
  readonly d: Float64Array;
  readonly e: Float64Array;
  readonly df: Float64Array;
  readonly ef: Float64Array;
  readonly b: Float64Array;
  readonly ldb: number;
  readonly x: Float64Array;
  readonly ldx: number;
  readonly ferr: Float64Array;
  readonly berr: Float64Array;
}

/** `work` takes n elements, and n reals after them unless there is `rwork` for those. `knownNorm` is ‖A⁻¹‖, or 0. */
export function refineDefinite(system: TridiagonalSystem, work: Float64Array, rwork?: Float64Array, knownNorm = 0): void {
  const { upper, n, nrhs, d, e, df, ef, b, ldb, x, ldx, ferr, berr } = system;
  if (n === 0 || nrhs === 0) clearBounds(nrhs, ferr, berr);
  else refine({
    n, op: 'N', terms: 4, maxCorrections: MAX_CORRECTIONS,
    subtractProduct: (solution, r, size) => subtractProduct(upper, n, d, e, solution, r, size),
    solve: (_, r) => substitute(upper, n, df, ef, r),
    boundError: (w) => knownNorm * largestOf(n, w) || inverseNorm(largestOf(n, w), n, df, ef, w), // ‖A⁻¹‖·‖w‖
  }, nrhs, b, ldb, x, ldx, ferr, berr, { x: work, spare: work, signs: undefined, reals: rwork ?? viewOf(work, n, n) });
}

/** The course of the expert driver, with the same workspace. Returns INFO. */
export function solveTridiagonal(
  mustFactor: boolean, system: TridiagonalSystem, rcond: Ref<number>, work: Float64Array, rwork?: Float64Array,
): number {
  const { n, nrhs, d, e, df, ef, b, ldb, x, ldx } = system;
  if (mustFactor && n > 0) {
    df.set(d.length === n ? d : d.subarray(0, n));
    copy(n - 1, e, 0, 1, ef, 0, 1);
    const failed = factor(n, df, ef); // A = L·D·Lᴴ
    if (failed > 0) {
      rcond.value = 0;
      return failed;
    }
  }

  const anorm = dlanst('1', n, d, e), reciprocal = conditionOf(n, df, ef, anorm, work);
  rcond.value = round(reciprocal);
  copyBlock(n, nrhs, b, 0, ldb, x, 0, ldx);
  for (let j = 0; j < nrhs && n > 0; j++) substitute(LOWER, n, df, ef, x, j * ldx); // X = A⁻¹·B
  refineDefinite(system, work, rwork, reciprocal * anorm > SAFE_MIN ? 1 / (reciprocal * anorm) : 0);
  return solvedInfo(n, rcond.value, EPS);
}
