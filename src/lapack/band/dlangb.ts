import { bandMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { letter, type Norm } from '../../core/flags.js';
import { bandNorm, NORMS } from '../shared/norms/d-norm.js';

/**
 * A norm of a square band matrix.
 *
 * @param norm - (in) `'M'`: the largest modulus. `'1'` or `'O'`: the 1-norm. `'I'`: the ∞-norm. `'F'` or `'E'`: the
 *   Frobenius norm.
 * @param n - (in) The order of A.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in row ku + 1 + i − j of column j.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kl + ku + 1.
 * @param work - (workspace) Extent `n`, real, for the ∞-norm; otherwise not referenced.
 * @returns The norm; 0 if A is empty, and NaN if an entry is NaN.
 * @category General band
 */
export function dlangb(
  norm: Norm, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, work: Float64Array,
): number {
  if (check('dlangb').flag('norm', norm, NORMS).integer('n', n).size('kl', kl).size('ku', ku)
    .block('ab', ab, kl + ku + 1, n, ldab, 'in', inBand(n, kl, ku))
    .reals('work', work, n, usedIf(letter(norm) === 'I', 'out')).rejected()) return 0;

  return bandNorm(norm, bandMatrix(n, n, kl, ku, ab, ldab), work);
}
