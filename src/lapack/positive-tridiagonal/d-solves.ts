// The bodies of ptrfs and ptsvx, whose real and complex argument lists differ.
import { copy, viewOf } from '../../blas/kernels/d-vector.js';
import { round, SAFE_MIN } from '../../core/d-precision.js';
import { LOWER } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { clearBounds, MAX_CORRECTIONS, refine } from '../shared/estimates/d-refine.js';
import { factorAndSolve } from '../shared/expert/d-expert-driver.js';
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
  const { n, nrhs, d, e, df, ef, b, ldb, x, ldx, ferr, berr } = system;
  let knownNorm = 0;
  const call = { fact: mustFactor ? 'N' : 'F', n, nrhs, b, ldb, x, ldx, rcond, ferr, berr } as const;
  return factorAndSolve(call, () => dlanst('1', n, d, e), {
    factor() {
      df.set(d.length === n ? d : d.subarray(0, n));
      copy(n - 1, e, 0, 1, ef, 0, 1);
      return factor(n, df, ef); // A = L·D·Lᴴ
    },
    estimateCondition(anorm) {
      const reciprocal = conditionOf(n, df, ef, anorm, work);
      rcond.value = round(reciprocal);
      if (reciprocal * anorm > SAFE_MIN) knownNorm = 1 / (reciprocal * anorm);
    },
    solve() {
      for (let j = 0; j < nrhs; j++) substitute(LOWER, n, df, ef, x, j * ldx);
    },
    refine: () => refineDefinite(system, work, rwork, knownNorm),
  });
}
