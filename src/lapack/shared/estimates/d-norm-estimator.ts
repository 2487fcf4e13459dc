import { copy, fill } from '../../../blas/kernels/d-vector.js';
import {
  abs, abs1, COMPLEX, divReal, fromReal, get, ONE, re, round, SAFE_MIN, set, ZERO,
} from '../../../core/d-precision.js';
import type { Ref } from '../../../core/ref.js';

const MAX_ITERATIONS = 5;

/** What the estimator wants done to x next, as lacn2's KASE: nothing more; x := A·x; x := Aᴴ·x. */
export const DONE = 0, APPLY = 1, APPLY_ADJOINT = 2;

/** The stages, each named for the vector to which the matrix has just been applied. */
const START = 0, UNIFORM = 1, FIRST_SIGNS = 2, UNIT_VECTOR = 3, SIGNS = 4, ALTERNATING = 5;

/**
 * Estimates ‖A‖₁ from a few products with A and Aᴴ, by Higham's refinement of Hager's method ("FORTRAN codes for
 * estimating the one-norm of a real or complex matrix", 1988). It climbs from column to column of A along the gradient
 * of ‖A·x‖₁, then tries one alternating vector that catches the matrices on which the climb stalls.
 */
export class NormEstimator {
  estimate = 0;
  stage = START;
  /** The column of A under trial, counted from 1. */
  column = 0;
  iterations = 0;

  /** `witness`, if given, receives the product A·w that gave the estimate. */
  constructor(private n: number, private x: Float64Array, private witness?: Float64Array, private signs?: Int32Array) {}

  /** Reads the product last asked for from x, puts the next vector there, and says what to do with it. */
  step(): number {
    const { n, x } = this;
    switch (this.stage) {
      case START:
        fill(n, fromReal(1 / n), x, 0, 1);
        return this.ask(APPLY, UNIFORM);
      case UNIFORM:
        this.acceptAndTakeSigns();
        if (n === 1 || Number.isNaN(this.estimate)) return DONE; // a later column might hide the NaN
        return this.ask(APPLY_ADJOINT, FIRST_SIGNS);
      case FIRST_SIGNS:
        this.iterations = 1;
        return this.tryColumn(steepest(n, x));
      case UNIT_VECTOR: {
        const previous = this.estimate, areNew = this.acceptAndTakeSigns();
        return this.estimate > previous && areNew ? this.ask(APPLY_ADJOINT, SIGNS) : this.tryAlternating();
      }
      case SIGNS: {
        const next = steepest(n, x), slope = COMPLEX ? abs(get(x, this.column - 1)) : re(get(x, this.column - 1));
        return slope !== abs(get(x, next)) && this.iterations < MAX_ITERATIONS ? this.tryColumn(next) : this.tryAlternating();
      }
      default: {
        const candidate = 2 * (oneNorm(n, x) / (3 * n));
        if (!(candidate > this.estimate)) return DONE;
        this.estimate = round(candidate);
        this.keepWitness();
        return DONE;
      }
    }
  }

  /**
   * Takes one {@link step} by reverse communication: `est` and `isave` hold the state, unless `kase` says that there is none.
   */
  resume(est: Ref<number>, kase: Ref<number>, isave: Int32Array): void {
    if (kase.value !== DONE) {
      this.stage = isave[0];
      this.column = isave[1];
      this.iterations = isave[2];
      this.estimate = est.value;
    }
    kase.value = this.step();
    isave[0] = this.stage;
    isave[1] = this.column;
    isave[2] = this.iterations;
    est.value = this.estimate;
  }

  private ask(request: number, stage: number): number {
    this.stage = stage;
    return request;
  }

  private keepWitness(): void {
    if (this.witness) copy(this.n, this.x, 0, 1, this.witness, 0, 1);
  }

  /** Takes ‖x‖₁ as the estimate, and replaces x by its signs. Returns false if they are known to repeat. */
  private acceptAndTakeSigns(): boolean {
    const { n, x, signs } = this;
    let sum = 0, changes = 0;
    this.keepWitness();
    if (COMPLEX || !signs) {
      changes = 1;
      // @unroll 4
      for (let i = 0; i < n; i++) {
        const element = get(x, i), size = abs(element);
        sum += size;
        set(x, i, size > SAFE_MIN ? divReal(element, size) : ONE);
      }
    } else {
      // @unroll 4
      for (let i = 0; i < n; i++) {
        const element = x[i], sign = (+(element >= 0) << 1) - 1; // no branch: the signs are unpredictable
        sum += Math.abs(element);
        changes |= signs[i] ^ sign;
        x[i] = signs[i] = sign;
      }
    }
    this.estimate = round(sum);
    return changes !== 0;
  }

  private tryColumn(j: number): number {
    this.column = j + 1;
    this.iterations++;
    fill(this.n, ZERO, this.x, 0, 1);
    set(this.x, j, ONE);
    return this.ask(APPLY, UNIT_VECTOR);
  }

  private tryAlternating(): number {
    alternate(this.n, this.x);
    return this.ask(APPLY, ALTERNATING);
  }
}

/** x := 1, −1.…, 1.…, and so on up to ±2. */
function alternate(n: number, x: Float64Array): void {
  // @unroll 4
  for (let i = 0, sign = 1; i < n; i++, sign = -sign) set(x, i, fromReal(sign * (1 + i / (n - 1))));
}

function oneNorm(n: number, x: Float64Array): number {
  let sum = 0;
  // @unroll 4
  for (let i = 0; i < n; i++) sum += abs(get(x, i));
  return sum;
}

/** The index of the element of x with the greatest modulus. */
function steepest(n: number, x: Float64Array): number {
  let best = 0;
  // @unroll 4
  for (let i = 0, greatest = -1; i < n; i++) {
    const element = get(x, i), size = abs1(element) > greatest ? abs(element) : 0;
    if (size > greatest) {
      best = i;
      greatest = size;
    }
  }
  return best;
}

/**
 * Estimates ‖A‖₁, where `apply` sets x := A·x, or x := Aᴴ·x if `adjoint`. If `apply` returns false, the estimate is infinite.
 */
export function estimateNorm(
  n: number, x: Float64Array, signs: Int32Array | undefined, apply: (adjoint: boolean) => boolean,
): number {
  const estimator = new NormEstimator(n, x, undefined, signs);
  for (let request = estimator.step(); request !== DONE; request = estimator.step()) {
    if (!apply(request === APPLY_ADJOINT)) return Infinity;
  }
  return estimator.estimate;
}
