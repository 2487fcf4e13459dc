import type { Solver } from '../../matrix/divide/structure.js';

/** The values of `--method`. Those after the drivers are solvers of `mldivide`, repeated so that `--help` need not load it. */
export const METHODS = [
  'auto', 'gesvx', 'gtsvx', 'superlu', 'umfpack', 'band', 'cholesky', 'band-cholesky', 'tridiagonal-cholesky', 'sparse-cholesky',
  'diagonal', 'triangular', 'permuted-triangular', 'qr', 'sparse-qr',
] as const satisfies readonly (Solver | 'auto' | 'gesvx' | 'gtsvx')[];

export type Method = (typeof METHODS)[number];

/** The method that stands for a choice of `mldivide`. Its two plain LU solvers are run through their expert drivers. */
export function methodFor(solver: Solver): Exclude<Method, 'auto'> {
  return solver === 'lu' ? 'gesvx' : solver === 'tridiagonal' ? 'gtsvx' : solver;
}
