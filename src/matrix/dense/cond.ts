import { zgetrf } from '../../lapack/general/derived/zgetrf.js';
import { zgetri } from '../../lapack/general/derived/zgetri.js';
import { dgetrf } from '../../lapack/general/dgetrf.js';
import { dgetri } from '../../lapack/general/dgetri.js';
import { checkChoice, checkNoSurplus } from '../storage/checks.js';
import { type DenseLike, scratchCopy, withWorkspace } from './drivers.js';
import { norm, NORMS } from './norm.js';
import { singularValues } from './svd.js';

/**
 * The condition number ‖A‖·‖A⁻¹‖, computed rather than estimated. It is infinite after a zero singular value or pivot.
 *
 * @param A - The matrix, which must be square unless p is 2.
 * @param p - The norm, as in {@link norm}; 2 by default.
 */
export function cond(A: DenseLike, p?: number | 'inf' | 'fro'): number;
export function cond(matrix: DenseLike, p: number | 'inf' | 'fro' = 2, ...surplus: unknown[]): number {
  checkNoSurplus('cond', 'A and p', surplus);
  checkChoice('cond', 'p', p, NORMS);
  if (p === 2) {
    const s = singularValues('cond', matrix);
    return s.length === 0 ? 0 : s[0] / s[s.length - 1] || Infinity;
  }
  const A = scratchCopy('cond', 'A', matrix, true);
  const { rows: n, values, field } = A, size = norm(A, p), ipiv = new Int32Array(n);
  if (n === 0) return 0;
  if ((field === 'real' ? dgetrf : zgetrf)(n, n, values, n, ipiv) > 0) return Infinity;
  withWorkspace(field, ({ work }) => (field === 'real' ? dgetri : zgetri)(n, values, n, ipiv, ...work));
  return size * norm(A, p) || Infinity;
}
