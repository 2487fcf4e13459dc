import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { checkChoice, checkNoSurplus } from '../storage/checks.js';
import { allFinite, type MatrixLike, operand } from '../storage/operand.js';
import { infinityNorm, oneNorm } from '../tools/sums.js';
import type { DenseLike } from './drivers.js';
import { singularValues } from './svd.js';

export const NORMS = [1, 2, Infinity, 'inf', 'fro'];

/**
 * A norm of a matrix or a vector. As in Octave, a matrix of one row counts as a vector.
 *
 * @param A - The matrix or vector.
 * @param p - `1`: the greatest column sum of moduli. `Infinity` or `'inf'`: the greatest row sum. `'fro'`: the root of
 *   the sum of squares. `2`, the default: the greatest singular value, of a vector or a dense matrix.
 * @returns The norm; NaN if an entry is NaN.
 */
export function norm(A: MatrixLike, p?: number | 'inf' | 'fro'): number;
export function norm(A: MatrixLike, p: number | string = 2, ...surplus: unknown[]): number {
  checkNoSurplus('norm', 'A and p', surplus);
  const matrix = operand('norm', 'A', A), { rows, columns, values } = matrix;
  checkChoice('norm', 'p', p, NORMS);
  if (p === 2 && Math.min(rows, columns) > 1 && allFinite(values)) return singularValues('norm', matrix as DenseLike)[0];
  if (p === 2 || p === 'fro') return nrm2(values.length, values, 0, 1);
  return (p === 1) === (rows === 1) ? infinityNorm(matrix) : oneNorm(matrix);
}
