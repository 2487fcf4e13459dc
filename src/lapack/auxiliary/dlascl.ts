import { type Band, bandMatrix, firstRow, fullMatrix, offsetOf, rowCount, triangleOf } from '../../blas/kernels/d-band.js';
import { scalReal } from '../../blas/kernels/d-vector.js';
import { inBand } from '../../core/check/parts.js';
import { check, SAFE_MAX, SAFE_MIN } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';

/**
 * Multiplies a matrix by cto / cfrom. Nothing overflows or underflows unless the result does.
 *
 * @param type - (in) The shape and storage of A. `'G'`: full. `'L'`, `'U'`: lower or upper triangular. `'H'`: upper
 *   Hessenberg. `'B'`, `'Q'`: the lower or upper half of a symmetric band matrix. `'Z'`: a band matrix, stored with
 *   room for its LU factors.
 * @param kl - (in) For the band types, the subdiagonals; 0 ≤ kl ≤ max(m − 1, 0), and kl = ku for `'B'` and `'Q'`.
 * @param ku - (in) For the band types, the superdiagonals; 0 ≤ ku ≤ max(n − 1, 0).
 * @param cfrom - (in) The divisor; neither zero nor NaN.
 * @param cto - (in) The multiplier; not NaN.
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0, and n = m for `'B'` and `'Q'`.
 * @param a - (in, out) Extent `lda × n`. On entry, A; on exit, A·cto / cfrom.
 * @param lda - (in) The leading dimension of `a`; at least kl + 1 for `'B'`, ku + 1 for `'Q'`, 2·kl + ku + 1 for `'Z'`,
 *   and otherwise max(1, m).
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `type` (1), `kl` (2), `ku` (3), `cfrom` (4), `cto` (5), `m` (6), `n` (7) or `lda` (9).
 * @category Auxiliary
 */
export function dlascl(
  type: Flag<'G' | 'L' | 'U' | 'H' | 'B' | 'Q' | 'Z'>, kl: number, ku: number, cfrom: number, cto: number,
  m: number, n: number, a: Float64Array, lda: number, info?: Ref<number>,
): number {
  const shape = letter(type), symmetric = shape === 'B' || shape === 'Q', banded = symmetric || shape === 'Z';
  const below = banded ? kl : 0, above = banded ? ku : 0;
  const storedAbove = shape === 'B' ? 0 : shape === 'Q' ? ku : below + above;
  const storedBelow = shape === 'Q' ? 0 : below, storedRows = symmetric ? kl + 1 : banded ? 2 * kl + ku + 1 : m;
  const illegal = check('dlascl').flag('type', type, 'GLUHBQZ').at(4).real('cfrom', cfrom)
    .legalIf(cfrom !== 0 && !Number.isNaN(cfrom)).real('cto', cto).legalIf(!Number.isNaN(cto)).size('m', m).size('n', n)
    .legalIf(!symmetric || n === m).at(2).size('kl', below).legalIf(!(below > Math.max(m - 1, 0))).size('ku', above)
    .legalIf(!(above > Math.max(n - 1, 0)) && (!symmetric || kl === ku)).at(8)
    .matrix('a', a, storedRows, m > 0 ? n : 0, lda, 'out', banded ? inBand(m, storedBelow, storedAbove) : undefined)
    .info(info);
  if (illegal || m === 0) return illegal;

  const A = viewOf(shape, kl, ku, m, n, a, lda);
  for (const factor of safeFactors(cfrom, cto)) {
    for (let j = 0; j < n; j++) scalReal(rowCount(A, j), factor, a, offsetOf(A, firstRow(A, j), j), 1);
  }
  return 0;
}

function viewOf(shape: string, kl: number, ku: number, m: number, n: number, a: Float64Array, lda: number): Band {
  const full = fullMatrix(m, n, a, lda);
  switch (shape) {
    case 'L': case 'U': return triangleOf(full, shape === 'U');
    case 'H': return { ...full, below: 1 };
    case 'B': return bandMatrix(m, n, kl, 0, a, lda);
    case 'Q': return bandMatrix(m, n, 0, ku, a, lda);
    case 'Z': return { ...bandMatrix(m, n, kl, ku, a, lda), origin: kl + ku };
    default: return full;
  }
}

/** Normal numbers whose product is cto / cfrom, all on one side of 1. */
function safeFactors(cfrom: number, cto: number): number[] {
  const factors: number[] = [];
  while (cto !== 0 && Number.isFinite(cto) && Number.isFinite(cfrom)) {
    if (Math.abs(cfrom) * SAFE_MIN > Math.abs(cto)) {
      factors.push(SAFE_MIN);
      cfrom *= SAFE_MIN;
    } else if (Math.abs(cto) * SAFE_MIN > Math.abs(cfrom)) {
      factors.push(SAFE_MAX);
      cto *= SAFE_MIN;
    } else break;
  }
  return [...factors, cto / cfrom];
}
