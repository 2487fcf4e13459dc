// The checks that the routines of this folder share. The caller names the arguments that follow.
import { type Access, type ArgumentCheck, usedIf } from '../../core/argument-check.js';
import { check } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';

/** Names `ipiv`. As an input, it must be such as sytrf gives for this triangle. */
export function checkPivots(checked: ArgumentCheck, uplo: Uplo, n: number, ipiv: Int32Array, access: Access): ArgumentCheck {
  if (!checked.integers('ipiv', ipiv, n, access).passing() || access !== 'in') return checked;
  const step = letter(uplo) === 'U' ? -1 : 1;
  for (let i = step > 0 ? 0 : n - 1; i >= 0 && i < n; i += step) {
    const pivot = ipiv[i], row = Math.abs(pivot) - 1;
    if (pivot < 0) i += step; // a pivot of order 2 has two equal entries, and exchanges its second row
    if (row < 0 || row >= n || (row - i) * step < 0 || ipiv[i] !== pivot) {
      return checked.validIf(false, `must hold the pivots of a factorization of this triangle, but ipiv[${pivot < 0 ? i - step : i}] is ${pivot}`);
    }
  }
  return checked;
}

/** `uplo`, `n`, `a`, `lda` and `ipiv`, of a routine that overwrites `a`. */
export function checkOverwriting(
  routine: string, isQuery: boolean, uplo: Uplo, n: number, a: Float64Array, lda: number, ipiv: Int32Array, pivots: Access,
): ArgumentCheck {
  const checked = check(routine).query(isQuery).flag('uplo', uplo, 'UL').size('n', n).matrix('a', a, n, n, lda, 'out');
  return checkPivots(checked, uplo, n, ipiv, isQuery ? 'unused' : pivots);
}

/** The arguments of sytrs. */
export function checkSolving(
  routine: string, uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number, ipiv: Int32Array, b: Float64Array, ldb: number,
): ArgumentCheck {
  const factors = usedIf(nrhs > 0), checked = check(routine).flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, factors);
  return checkPivots(checked, uplo, n, ipiv, factors).matrix('b', b, n, nrhs, ldb, 'out');
}
