// What the steps of the generalized SVD work on.
import type { Band } from '../../blas/kernels/d-band.js';
import { ULP } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import { greater, largestEntry } from '../shared/norms/d-norm.js';
import { isModerate } from '../shared/scaling/d-equilibrate.js';

/** The m×n matrix A and the p×n matrix B, with the factors U, V and Q, each of which is null unless it is wanted. */
export interface Pair {
  readonly m: number;
  readonly p: number;
  readonly n: number;
  readonly a: Float64Array;
  readonly lda: number;
  readonly b: Float64Array;
  readonly ldb: number;
  readonly u: Float64Array | null;
  readonly ldu: number;
  readonly v: Float64Array | null;
  readonly ldv: number;
  readonly q: Float64Array | null;
  readonly ldq: number;
}

/** B has rank l, and A and B together have rank k + l. */
export interface Ranks {
  readonly k: number;
  readonly l: number;
}

export function pairOf(
  jobu: string, jobv: string, jobq: string, m: number, p: number, n: number, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, u: Float64Array, ldu: number, v: Float64Array, ldv: number, q: Float64Array, ldq: number,
): Pair {
  return { m, p, n, a, lda, b, ldb, u: ifWanted(jobu, u), ldu, v: ifWanted(jobv, v), ldv, q: ifWanted(jobq, q), ldq };
}

function ifWanted(job: string, factor: Float64Array): Float64Array | null {
  return letter(job) === 'N' ? null : factor;
}

/** A power of two that moves A and B from the ends of the range, and changes no pair of values. NaN if one is not finite. */
export function commonScale(A: Band, B: Band): number {
  const largest = greater(largestEntry(A), largestEntry(B));
  if (!(largest < Infinity)) return NaN;
  return largest === 0 || isModerate(largest) ? 1 : largest < 1 ? 1 / (ULP * ULP) : ULP * ULP;
}
