// What a solver hands to mldivide.
import { type Scaling, weighed } from '../storage/scaling.js';

/** The work that {@link mldivide} is doing. */
export type Phase = 'analyze' | 'order' | 'factor' | 'estimate' | 'solve';

/** Hears of a phase, and of the share of it that is done, from 0 to 1. */
export type Progress = (phase: Phase, fraction: number) => void;

/** Returns A⁻¹·B, or A⁻ᴴ·B if `adjoint`, in a new array. B has `count` columns. A⁻¹ may be a generalized inverse. */
export type Inverse = (b: Float64Array, count: number, adjoint: boolean) => Float64Array;

/** An {@link Inverse} from a routine that overwrites its right-hand sides. */
export function inPlace(solve: (x: Float64Array, count: number, op: 'N' | 'C') => void): Inverse {
  return (b, count, adjoint) => {
    const x = b.slice();
    solve(x, count, adjoint ? 'C' : 'N');
    return x;
  };
}

/** The inverse of A, from that of diag(rows)·A·diag(columns). */
export function unscaled(inverse: Inverse, { rows, columns }: Scaling): Inverse {
  return (b, count, adjoint) =>
    weighed(adjoint ? rows : columns, inverse(weighed(adjoint ? columns : rows, b, count), count, adjoint), count);
}

/** A least-squares solution, with what the factorization revealed. */
export interface Pseudoinverse {
  readonly rank: number;
  /** 0 if the rank is not full. */
  readonly rcond: number;
  /** The same, in the units in which the rank was judged. */
  scaledRcond(): number;
  solve(b: Float64Array, count: number): Float64Array;
}

/** Returns a function to call with each piece of a phase's work. It reports once in each hundredth of `total`. */
export function meter(progress: Progress, phase: Phase, total: number): (work: number) => void {
  let done = 0, reported = 0;
  progress(phase, 0);
  return (work) => {
    done += work;
    if (done - reported > total / 100) progress(phase, Math.min(1, (reported = done) / total));
  };
}

/** A {@link Progress} for a caller who does not listen. */
export function unheard(): void {}
