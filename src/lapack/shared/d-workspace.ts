/** The workspace of a routine that estimates a norm, as `ArgumentCheck.estimatorWork` describes it. */
export interface Workspace {
  /** Two vectors of n elements. */
  readonly x: Float64Array;
  readonly spare: Float64Array;
  /** The signs of the estimator's last vector; only real routines have them. */
  readonly signs: Int32Array | undefined;
  /** The routine's own real cells. */
  readonly reals: Float64Array;
}

export function splitWorkspace(n: number, work: Float64Array, iwork: Int32Array): Workspace {
  return { x: work.subarray(0, n), spare: work.subarray(n, 2 * n), signs: iwork, reals: work.subarray(2 * n) };
}

/** Of a routine's two workspace arrays, the one that holds reals. */
export const realCells: (work: Float64Array, iwork: Int32Array) => Float64Array = (work) => work;
