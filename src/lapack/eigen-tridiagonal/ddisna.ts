// @twins s
import { check, EPS, OVERFLOW, SAFE_MIN } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';

/**
 * Gives the reciprocal condition number of each eigenvector of a symmetric matrix, or of each singular vector: the gap
 * from its value to the nearest other. The error in the angle of vector i is about ε·max|d| / sep(i).
 *
 * @param job - (in) `'E'`: eigenvectors. `'L'`: left singular vectors. `'R'`: right ones.
 * @param m - (in) The rows of the matrix; m ≥ 0.
 * @param n - (in) Its columns, unless `job` is `'E'`; n ≥ 0.
 * @param d - (in) Extent `m` if `job` is `'E'`, and otherwise `min(m, n)`. The values, ascending or descending.
 *   Singular values are not negative.
 * @param sep - (out) Extent as for `d`. The gaps. None is less than ε·max|d|.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `job` (1), `m` (2), `n` (3) or `d` (4).
 * @category Eigenvalues, tridiagonal
 */
export function ddisna(
  job: Flag<'E' | 'L' | 'R'>, m: number, n: number, d: Float64Array, sep: Float64Array, info?: Ref<number>,
): number {
  const kind = letter(job), k = kind === 'E' ? m : Math.min(m, n);
  const illegal = check('ddisna').flag('job', job, 'ELR').size('m', m).integer('n', n).legalIf(!(k < 0))
    .reals('d', d, k).reals('sep', sep, k, 'out').info(info);
  if (illegal) return illegal;

  let ascends = true, descends = true;
  for (let i = 1; i < k; i++) {
    ascends &&= d[i - 1] <= d[i];
    descends &&= d[i - 1] >= d[i];
  }
  const least = ascends ? 0 : k - 1, isNegative = kind !== 'E' && k > 0 && !(d[least] >= 0);
  const unsorted = check('ddisna').at(5).legalIf((ascends || descends) && !isNegative).info(info);
  if (unsorted || k === 0) return unsorted;

  const hasZeros = (kind === 'L' && m > n) || (kind === 'R' && m < n); // the vectors beyond the first k
  const norm = Math.max(Math.abs(d[0]), Math.abs(d[k - 1])), floor = norm === 0 ? EPS : Math.max(EPS * norm, SAFE_MIN);
  for (let i = 0; i < k; i++) {
    const before = i > 0 ? Math.abs(d[i] - d[i - 1]) : OVERFLOW, next = i < k - 1 ? Math.abs(d[i + 1] - d[i]) : OVERFLOW;
    sep[i] = Math.max(floor, Math.min(before, next, hasZeros && i === least ? d[i] : OVERFLOW));
  }
  return 0;
}
