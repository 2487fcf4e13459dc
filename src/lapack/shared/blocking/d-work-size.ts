import { fromReal, round, set, ULP } from '../../../core/d-precision.js';

/** A workspace size as a number of this precision: at least 1, and rounded up where it cannot be exact. */
export function storableSize(size: number): number {
  return round(size) >= size ? Math.max(1, round(size)) : round(size * (1 + ULP));
}

/** Puts the best `lwork` in the first element of `work`. */
export function reportWorkSize(work: Float64Array, size: number): void {
  set(work, 0, fromReal(storableSize(size)));
}
