// What the flags of the eigenvalue and SVD routines imply. These may be asked of arguments not yet checked.
import { check } from '../../../core/d-precision.js';
import { letter } from '../../../core/flags.js';
import { notifyXerbla } from '../../../core/xerbla.js';

/** The order of a matrix of vectors: n if the flag `job` asks for it, and otherwise 0. */
export function orderIf(job: string, n: number): number {
  return letter(job) === 'N' ? 0 : n;
}

/** How many of n values RANGE is known to choose before they are found: none, for an interval. */
export function chosenCount(range: string, n: number, il: number, iu: number): number {
  return letter(range) === 'A' ? n : letter(range) === 'I' ? iu - il + 1 : 0;
}

/** A least workspace, which depends on whether vectors are wanted. For an order below 2 it is 1. */
export function leastFor(job: string, n: number, withVectors: number, without: number): number {
  return n <= 1 ? 1 : letter(job) === 'N' ? without : withVectors;
}

/** The array `isuppz`, once it is known to have room for this many vectors. */
export function supportIn(routine: string, isuppz: Int32Array): (count: number) => Int32Array {
  return (count) => {
    check(routine).integers('isuppz', isuppz, 2 * count, 'out').finish();
    return isuppz;
  };
}

/** Whether the reflectors of gebrd's Q or P, of this order, leave the first place alone: 1 or 0. The other dimension is k. */
export function skippedPlaces(isQ: boolean, order: number, k: number): number {
  return order > 0 && (isQ ? order < k : order <= k) ? 1 : 0;
}

/** Refuses a matrix with an entry that is not finite, as the illegal argument at this position. Returns INFO. */
export function refuse(routine: string, position: number): number {
  notifyXerbla(routine, position);
  return -position;
}
