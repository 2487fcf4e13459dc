import { dsygvd } from '../../lapack/eigen-definite/dsygvd.js';
import { zhegvd } from '../../lapack/eigen-definite/zhegvd.js';
import { dsyevd } from '../../lapack/eigen-symmetric/dsyevd.js';
import { zheevd } from '../../lapack/eigen-symmetric/zheevd.js';
import { copyOf } from '../storage/convert.js';
import type { Dense } from '../storage/operand.js';
import { blank, checkConvergence, leadingDimension, withWorkspace } from './drivers.js';

export interface Eigenpairs {
  readonly lambda: Dense;
  /** Meaningless if no vectors were asked for. */
  readonly V: Dense;
}

/** For Hermitian A and B of one field. Returns undefined if B is not positive definite. Without B, it overwrites A. */
export function hermitianPairs(A: Dense, B: Dense | undefined, job: 'V' | 'N'): Eigenpairs | undefined {
  const { rows: n, field } = A, ld = leadingDimension(A), V = B ? copyOf(A) : A, lambda = blank(n, 1, 'real');
  const first = [job, 'L', n, V.values, ld] as const, b = B?.values.slice(), w = lambda.values;
  const info = withWorkspace(field, ({ work, rwork, iwork }) => {
    if (!b) {
      return field === 'real' ? dsyevd(...first, w, ...work, ...iwork) : zheevd(...first, w, ...work, ...rwork, ...iwork);
    }
    return field === 'real' ? dsygvd(1, ...first, b, ld, w, ...work, ...iwork)
      : zhegvd(1, ...first, b, ld, w, ...work, ...rwork, ...iwork);
  });
  if (B && info > n) return undefined;
  checkConvergence('eig', 'iteration for a Hermitian matrix', info);
  return { lambda, V };
}
