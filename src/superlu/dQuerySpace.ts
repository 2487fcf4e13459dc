import { check } from '../core/d-precision.js';
import { factorBytes, workspaceBytes } from './factor/d-storage.js';
import type { mem_usage_t, NCformat, SCformat, SuperMatrix } from './structs.js';
import { requireStructs } from './support/arguments.js';
import { checkFactors } from './support/d-arguments.js';

/**
 * Measures the memory of a factorization.
 *
 * @param L - (in) The factor L, from {@link dgstrf}.
 * @param U - (in) The factor U.
 * @param mem_usage - (out) `for_lu` receives the bytes of the arrays of L and U, and `total_needed` the least `lwork`
 *   with which they can be computed.
 * @returns
 * - `0`: success.
 * - `-1`: an argument is illegal, and the handler of `setXerbla` has been told.
 * @category SuperLU
 */
export function dQuerySpace(L: SuperMatrix, U: SuperMatrix, mem_usage: mem_usage_t): number {
  requireStructs('dQuerySpace', 'SuperMatrix', 'L U', L, U);
  requireStructs('dQuerySpace', 'mem_usage_t', 'mem_usage', mem_usage);
  const c = check('dQuerySpace'), { nrow: m, ncol: n } = L;
  checkFactors(c, 1, L, U, n, m);
  if (c.rejected()) return -1;
  const { nzval_colptr, rowind_colptr } = L.Store as SCformat;
  mem_usage.for_lu = factorBytes(n, nzval_colptr[n], rowind_colptr[n], (U.Store as NCformat).colptr[n]);
  mem_usage.total_needed = mem_usage.for_lu + workspaceBytes(m, n, rowind_colptr[n]);
  return 0;
}
