// Our side of flat_factor and flat_gstrs in superlu-shim.c.
import * as lib from 'lapack-ts';

/** Factors without scaling. `solve(trans)` then overwrites the columns of `x`. */
export function factorWithSuperLU(prefix, { n, complex, colptr, rowind, values }, x, isIncomplete = false) {
  const [A, B, L, U, none] = Array.from({ length: 5 }, () => new lib.SuperMatrix()), type = 'sdcz'.indexOf(prefix);
  const [perm_c, perm_r, etree] = [n, n, n].map((length) => new Int32Array(length));
  const options = new lib.superlu_options_t(), stat = new lib.SuperLUStat_t(), gstrs = lib[`${prefix}gstrs`];
  lib[`${prefix}Create_CompCol_Matrix`](A, n, n, colptr[n], values, rowind, colptr, lib.SLU_NC, type, lib.SLU_GE);
  lib[`${prefix}Create_Dense_Matrix`](B, n, x.length / n / (complex ? 2 : 1), x, n, lib.SLU_DN, type, lib.SLU_GE);
  if (isIncomplete) lib.ilu_set_default_options(options);
  Object.assign(options, { Equil: lib.NO, RowPerm: lib.NOROWPERM });
  lib[prefix + (isIncomplete ? 'gsisx' : 'gssvx')](options, A, perm_c, perm_r, etree, lib.ref('N'), null, null, L, U, null, 0,
    none, none, null, null, ...isIncomplete ? [] : [null, null], null, new lib.mem_usage_t(), stat);
  return { entries: L.Store.nnz + U.Store.nnz - n, solve: (trans) => gstrs(trans, L, U, perm_c, perm_r, B, stat) };
}
