// From the working form of the factors to the one that users get.
import { type Dtype_t, SLU_NC, SLU_SC, SLU_TRLU, SLU_TRU } from '../constants.js';
import type { Symbolic } from '../kernels/state.js';
import { GlobalLU_t, NCformat, SCformat, type SuperMatrix } from '../structs.js';
import { describeMatrix } from '../support/matrices.js';

/** The integer arrays of finished factors, as ordinary arrays. */
export function copyStructure(s: Symbolic): GlobalLU_t {
  const glu = new GlobalLU_t(), { n } = s;
  glu.n = n;
  glu.nzlmax = s.xlsub[n];
  glu.nzlumax = s.xlusup[n];
  glu.nzumax = s.xusub[n];
  glu.xsup = s.xsup.slice(0, n + 1);
  glu.supno = s.supno.slice(0, n + 1);
  glu.xlsub = s.xlsub.slice(0, n + 1);
  glu.xlusup = s.xlusup.slice(0, n + 1);
  glu.xusub = s.xusub.slice(0, n + 1);
  glu.lsub = s.lsub.slice(0, glu.nzlmax);
  glu.usub = s.usub.slice(0, glu.nzumax);
  return glu;
}

/** Makes L and U of the finished arrays. With `reuse`, they keep their `Store` objects, to which a caller may hold on. */
export function handOver(glu: GlobalLU_t, m: number, Dtype: Dtype_t, reuse: boolean, L: SuperMatrix, U: SuperMatrix): void {
  const { n, xsup } = glu, nsuper = n === 0 ? -1 : glu.supno[n];
  let aboveDiagonal = 0;
  for (let s = 0; s <= nsuper; s++) aboveDiagonal += (xsup[s + 1] - xsup[s]) * (xsup[s + 1] - xsup[s] - 1) / 2;

  const lower = reuse && L.Store instanceof SCformat ? L.Store : new SCformat();
  lower.nnz = glu.nzlumax - aboveDiagonal;
  lower.nsuper = nsuper;
  lower.nzval = glu.lusup;
  lower.nzval_colptr = glu.xlusup;
  lower.rowind = glu.lsub;
  lower.rowind_colptr = glu.xlsub;
  lower.col_to_sup = glu.supno;
  lower.sup_to_col = xsup;
  describeMatrix(L, m, n, lower, SLU_SC, Dtype, SLU_TRLU);

  const upper = reuse && U.Store instanceof NCformat ? U.Store : new NCformat();
  upper.nnz = glu.nzumax + aboveDiagonal + n;
  upper.nzval = glu.ucol;
  upper.rowind = glu.usub;
  upper.colptr = glu.xusub;
  describeMatrix(U, n, n, upper, SLU_NC, Dtype, SLU_TRU);
}
