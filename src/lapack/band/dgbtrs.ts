import { bandMatrix } from '../../blas/kernels/d-band.js';
import { bandTriangle } from '../../blas/kernels/d-storage.js';
import { NARROW, solveInWindow, solveTriangle } from '../../blas/kernels/d-trsv.js';
import { windowPays } from '../../blas/kernels/d-window.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inBand } from '../../core/check/parts.js';
import { check, conjIf, get, isZero, mul, set, sub } from '../../core/d-precision.js';
import { letter, LOWER, type Op, type Trans, UNIT } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';

/**
 * Solves op(A)·X = B for a band matrix A, from the factors of {@link dgbtrf}.
 *
 * @param trans - (in) `'N'`: op(A) = A. `'T'` or `'C'`: op(A) = Aᵀ.
 * @param n - (in) The order of A; n ≥ 0.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param nrhs - (in) The columns of B and X; nrhs ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The factors L and U.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ 2·kl + ku + 1.
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param b - (in, out) Extent `ldb × nrhs`. On entry, B; on exit, X.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ max(1, n).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `trans` (1), `n` (2), `kl` (3), `ku` (4), `nrhs` (5), `ldab` (7) or `ldb` (10).
 * @category General band
 */
export function dgbtrs(
  trans: Trans, n: number, kl: number, ku: number, nrhs: number, ab: Float64Array, ldab: number, ipiv: Int32Array,
  b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const factors = usedIf(nrhs > 0);
  const illegal = check('dgbtrs').flag('trans', trans, 'NTC').size('n', n).size('kl', kl).size('ku', ku)
    .size('nrhs', nrhs).matrix('ab', ab, 2 * kl + ku + 1, n, ldab, factors, inBand(n, kl, kl + ku))
    .pivots('ipiv', ipiv, n, usedIf(nrhs > 0 && kl > 0)).matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  for (let j = 0; j < nrhs; j++) substitute(letter(trans), n, kl, ku, ab, ldab, ipiv, b, j * ldb);
  return 0;
}

/** x := op(P·L·U)⁻¹·x, for the n elements of b from `ib` on. */
export function substitute(
  op: Op, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array, b: Float64Array, ib = 0,
): void {
  if (op === 'N') solveLower(op, n, kl, ku, ab, ldab, ipiv, b, ib);
  solveTriangle(bandTriangle('U', 'N', n, kl + ku, ab, ldab), op, b, ib);
  if (op !== 'N') solveLower(op, n, kl, ku, ab, ldab, ipiv, b, ib);
}

/** x := op(P·L)⁻¹·x, by the exchanges and eliminations of the factorization, or by their transposes in reverse. */
export function solveLower(
  op: Op, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, ipiv: Int32Array, b: Float64Array, ib = 0,
): void {
  const L = { matrix: bandMatrix(n, n, kl, 0, ab, ldab, kl + ku), upper: LOWER, unit: UNIT };
  if (kl === 0 || (kl > NARROW && windowPays(L.matrix, 'forward') && solveInWindow(L, op, b, ib, 1, ipiv))) return;
  if (op === 'N') eliminateForward(n, kl, ab, kl + ku, ldab, ipiv, b, ib);
  else eliminateBackward(op === 'C', n, kl, ab, kl + ku, ldab, ipiv, b, ib);
}

function eliminateForward(
  n: number, kl: number, ab: Float64Array, diagonal: number, ldab: number, ipiv: Int32Array, b: Float64Array, ib: number,
): void {
  for (let j = 0; j < n - 1; j++, diagonal += ldab) {
    const own = ib + j, partner = ib + ipiv[j] - 1, element = get(b, partner), below = Math.min(kl, n - 1 - j);
    if (partner !== own) {
      set(b, partner, get(b, own));
      set(b, own, element);
    }
    if (isZero(element)) continue;
    for (let i = 1; i <= below; i++) set(b, own + i, sub(get(b, own + i), mul(get(ab, diagonal + i), element)));
  }
}

function eliminateBackward(
  conjugate: boolean, n: number, kl: number, ab: Float64Array, origin: number, ldab: number, ipiv: Int32Array,
  b: Float64Array, ib: number,
): void {
  for (let j = n - 2, diagonal = origin + j * ldab; j >= 0; j--, diagonal -= ldab) {
    const own = ib + j, partner = ib + ipiv[j] - 1;
    let element = get(b, own);
    for (let i = Math.min(kl, n - 1 - j); i > 0; i--) {
      element = sub(element, mul(conjIf(get(ab, diagonal + i), conjugate), get(b, own + i)));
    }
    set(b, own, get(b, partner));
    set(b, partner, element);
  }
}
