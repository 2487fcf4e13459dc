// The course of an expert driver, whatever the type and the storage of its matrix.
import { copyBlock } from '../../../blas/kernels/d-block.js';
import { EPS } from '../../../core/d-precision.js';
import { type Fact, letter } from '../../../core/flags.js';
import type { Ref } from '../../../core/ref.js';
import { clearBounds } from '../estimates/d-refine.js';
import { scaleRows, unscaleSolution } from '../scaling/d-equilibrate.js';
import { solvedInfo } from './expert-driver.js';

/** The arguments that these drivers have in common, already checked. */
export interface ExpertCall {
  readonly fact: Fact;
  readonly n: number;
  readonly nrhs: number;
  readonly equed: Ref<string>;
  readonly b: Float64Array;
  readonly ldb: number;
  readonly x: Float64Array;
  readonly ldx: number;
  readonly rcond: Ref<number>;
  readonly ferr: Float64Array;
  readonly berr: Float64Array;
}

/** The steps that depend on how the matrix is stored. */
export interface StorageSteps {
  /** Factors a copy of A, and returns that INFO. */
  factor(): number;
  /** Sets `rcond`, given ‖op(A)‖₁. */
  estimateCondition(anorm: number): void;
  /** X := op(A)⁻¹·X */
  solve(): void;
  /** Improves X, and sets `ferr` and `berr`. */
  refine(): void;
}

/** The steps that depend on the type of the matrix. */
export interface TypeSteps {
  /** Scales A where that is worth while, and returns EQUED. */
  equilibrate(): string;
  /** The factors by which, under this EQUED, the rows of B and of X are scaled. */
  scalings(equed: string): [ofB: Float64Array | undefined, ofX: Float64Array | undefined];
  /** ‖op(A)‖₁ */
  norm(): number;
}

/** Returns INFO. */
export function solveExpertly(call: ExpertCall, type: TypeSteps, storage: StorageSteps): number {
  const { fact, n, nrhs, equed, b, ldb, x, ldx, ferr } = call;
  if (letter(fact) !== 'F') equed.value = letter(fact) === 'E' && n > 0 ? type.equilibrate() : 'N';
  const [scalingOfB, scalingOfX] = type.scalings(n > 0 ? letter(equed.value) : 'N');
  if (scalingOfB) scaleRows(n, nrhs, scalingOfB, b, ldb);

  const code = factorAndSolve(call, () => type.norm(), storage);
  if (scalingOfX && (code === 0 || code > n)) unscaleSolution(n, nrhs, scalingOfX, x, ldx, ferr);
  return code;
}

/** The part of the course that follows the scaling. Returns INFO. */
export function factorAndSolve(call: Omit<ExpertCall, 'equed'>, norm: () => number, storage: StorageSteps): number {
  const { fact, n, nrhs, b, ldb, x, ldx, rcond, ferr, berr } = call;
  if (n === 0) {
    rcond.value = 1;
    clearBounds(nrhs, ferr, berr);
    return 0;
  }
  const badPivot = letter(fact) === 'F' ? 0 : storage.factor();
  if (badPivot > 0) {
    rcond.value = 0;
    return badPivot;
  }
  storage.estimateCondition(norm());
  copyBlock(n, nrhs, b, 0, ldb, x, 0, ldx);
  storage.solve();
  storage.refine();
  return solvedInfo(n, rcond.value, EPS);
}
