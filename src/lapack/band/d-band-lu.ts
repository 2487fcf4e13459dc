// The storage of a band LU factorization, and the check of the routines that make one.
import { type Band, bandMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inBand } from '../../core/check/parts.js';
import { check, set, ZERO } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';

/** Row exchanges give U kl more superdiagonals than A has. */
export function bandFactors(m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number): Band {
  return bandMatrix(m, n, kl, kl + ku, ab, ldab);
}

/** Sets those superdiagonals to zero, in columns `first` up to `end`. Entry (i, j) is at `origin + i + j·stride`. */
export function clearFill(
  m: number, kl: number, ku: number, a: Float64Array, origin: number, stride: number, first: number, end: number,
): void {
  for (let j = first; j < end && kl > 0; j++) {
    const column = origin + j * stride, stop = column + Math.min(j - ku, m);
    // @unroll 2
    for (let p = column + Math.max(0, j - kl - ku); p < stop; p++) set(a, p, ZERO);
  }
}

/** The check of gbtrf and gbtf2. Returns INFO. */
export function checkBandLu(
  routine: string, m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array,
  info: Ref<number> | undefined,
): number {
  return check(routine).size('m', m).size('n', n).size('kl', kl).size('ku', ku)
    .matrix('ab', ab, 2 * kl + ku + 1, n, ldab, usedIf(m > 0, 'out'), inBand(m, kl, kl + ku))
    .integers('ipiv', ipiv, Math.min(m, n), 'out').info(info);
}
