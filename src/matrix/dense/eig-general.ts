import { divideExtremes } from '../../core/complex.js';
import { dgeev } from '../../lapack/eigen-general/dgeev.js';
import { zgeev } from '../../lapack/eigen-general/zgeev.js';
import { dggev3 } from '../../lapack/eigen-generalized/dggev3.js';
import { zggev3 } from '../../lapack/eigen-generalized/zggev3.js';
import { withValues } from '../storage/convert.js';
import { widen, writeEntry } from '../storage/field.js';
import type { Dense } from '../storage/operand.js';
import { blank, checkConvergence, leadingDimension, withWorkspace } from './drivers.js';
import type { Eigenpairs } from './eig-hermitian.js';

/** For A and B of one field, which it overwrites. */
export function generalPairs(A: Dense, B: Dense | undefined, job: 'V' | 'N'): Eigenpairs {
  const { rows: n, field } = A, ld = leadingDimension(A), V = blank(n, job === 'V' ? n : 0, field);
  const alpha = blank(n, 1, field), beta = blank(n, 1, field);
  const imaginary = new Float64Array(n), rwork = new Float64Array(8 * n);
  const first = ['N', job, n, A.values, ld] as const, vectors = [new Float64Array(2), 1, V.values, ld] as const;
  checkConvergence('eig', B ? 'QZ iteration' : 'QR iteration', withWorkspace(field, ({ work }) => {
    if (field === 'real') {
      return B ? dggev3(...first, B.values, ld, alpha.values, imaginary, beta.values, ...vectors, ...work)
        : dgeev(...first, alpha.values, imaginary, ...vectors, ...work);
    }
    return B ? zggev3(...first, B.values, ld, alpha.values, beta.values, ...vectors, ...work, rwork)
      : zgeev(...first, alpha.values, ...vectors, ...work, rwork);
  }));
  const pairs = imaginary.some((part) => part !== 0) ? unpacked(alpha, imaginary, V) : { lambda: alpha, V };
  if (B) divide(pairs.lambda, beta);
  return pairs;
}

/** The real drivers keep the two parts of a conjugate pair of vectors in neighbouring columns. */
function unpacked(real: Dense, imaginary: Float64Array, packed: Dense): Eigenpairs {
  const [lambda, V] = [real, packed].map((M) => withValues(M, widen(M.values), 'complex')), n = V.rows;
  imaginary.forEach((part, j) => {
    lambda.values[2 * j + 1] = part;
    for (let k = j * n; part > 0 && j < V.columns && k < (j + 1) * n; k++) {
      const re = packed.values[k], im = packed.values[k + n];
      writeEntry('complex', V.values, k, { re, im });
      writeEntry('complex', V.values, k + n, { re, im: -im });
    }
  });
  return { lambda, V };
}

/** alpha := alpha / beta. A zero beta gives an infinity, or with a zero alpha NaN. */
function divide(alpha: Dense, beta: Dense): void {
  for (let k = 0; k < alpha.rows; k++) {
    const x = alpha.get(k, 0), y = beta.get(k, 0), { re, im } = typeof y === 'number' ? { re: y, im: 0 } : y;
    if (typeof x === 'number') alpha.set(k, 0, x / re);
    else if (re === 0 && im === 0) alpha.set(k, 0, Math.hypot(x.re, x.im) / 0);
    else alpha.set(k, 0, divideExtremes(x.re, x.im, re, im));
  }
}
