import { viewOf } from '../../../blas/kernels/d-vector.js';

/** The workspace of a routine that estimates a norm, as `ArgumentCheck.estimatorWork` describes it. */
export interface Workspace {
  /** Two vectors of at least n elements. */
  readonly x: Float64Array;
  readonly spare: Float64Array;
  /** The signs of the estimator's last vector; only real routines have them. */
  readonly signs: Int32Array | undefined;
  /** The routine's own real cells. */
  readonly reals: Float64Array;
}

export function splitWorkspace(n: number, work: Float64Array, iwork: Int32Array): Workspace {
  return { x: work, spare: viewOf(work, n, n), signs: iwork, reals: viewOf(work, 2 * n, work.length - 2 * n) };
}

/** An `iwork`, or for a complex routine an `rwork`. */
export function allocateSecondWork(length: number): Int32Array {
  return new Int32Array(length);
}

/** Of a routine's two workspace arrays, the one that holds reals. */
export const realCells: (work: Float64Array, iwork: Int32Array) => Float64Array = (work) => work;
