// The storage of a band LU factorization, and the check of the routines that make one.
import { type Band, bandMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/argument-check.js';
import { check, set, ZERO } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';

/** Row exchanges give U kl more superdiagonals than A has. */
export function bandFactors(m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number): Band {
  return bandMatrix(m, n, kl, kl + ku, ab, ldab);
}

/** Sets those superdiagonals to zero. */
export function clearFill(m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number): void {
  for (let j = ku + 1; j < n && kl > 0; j++) {
    const top = j - kl - ku; // the row of the matrix that the first row of `ab` holds
    for (let k = Math.max(0, -top), end = Math.min(kl, m - top); k < end; k++) set(ab, k + j * ldab, ZERO);
  }
}

/** The check of gbtrf and gbtf2. Returns INFO. */
export function checkBandLu(
  routine: string, m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array, info: Ref<number> | undefined,
): number {
  return check(routine).size('m', m).size('n', n).size('kl', kl).size('ku', ku)
    .matrix('ab', ab, 2 * kl + ku + 1, n, ldab, usedIf(m > 0, 'out')).integers('ipiv', ipiv, Math.min(m, n), 'out').info(info);
}
