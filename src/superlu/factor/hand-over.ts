// From the working form of the factors to the one that users get.
import { type Dtype_t, EMPTY, SLU_NC, SLU_SC, SLU_TRLU, SLU_TRU } from '../constants.js';
import { GlobalLU_t, NCformat, SCformat, type SuperMatrix } from '../structs.js';
import { describeMatrix } from '../support/matrices.js';
import type { Symbolic } from './symbolic.js';

/** The integer arrays of the factors, as ordinary arrays: one list of rows for each supernode, numbered as in Pr·A. */
export function finishStructure({ a: { m, n }, glu: working, stepOf, subscripts }: Symbolic): GlobalLU_t {
  for (let i = 0, next = n; next < m; i++) if (stepOf[i] === EMPTY) stepOf[i] = next++;

  const glu = new GlobalLU_t(), { xsup, supno } = working, lsub = new Int32Array(subscripts), xlsub = new Int32Array(n + 1);
  for (let head = 0, next = 0; head < n;) {
    for (let p = working.xlsub[head], stop = working.xlsub[head + 1]; p < stop; p++) lsub[next++] = stepOf[working.lsub[p]];
    for (const end = xsup[supno[head] + 1]; head < end;) xlsub[++head] = next;
  }
  glu.n = n;
  glu.xsup = xsup.slice();
  glu.supno = supno.slice();
  glu.lsub = lsub;
  glu.xlsub = xlsub;
  glu.xlusup = working.xlusup.slice();
  glu.xusub = working.xusub.slice();
  glu.usub = working.usub.slice(0, glu.xusub[n]);
  glu.nzlmax = subscripts;
  glu.nzlumax = glu.xlusup[n];
  glu.nzumax = glu.xusub[n];
  glu.num_expansions = working.num_expansions;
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
