import { check } from '../core/d-precision.js';
import type { Ref } from '../core/ref.js';
import { EMPTY } from './constants.js';
import { searchColumn } from './kernels/column-search.js';
import type { GlobalLU_t } from './structs.js';
import { requireStructs, struct } from './support/arguments.js';

/**
 * The symbolic step of {@link dgstrf} for one column. A depth-first search through the columns of L before it finds its
 * rows in L and its segments in U, and the column then joins the last supernode or starts a new one. A *segment* is the
 * part of the column that lies in the pivot rows of one supernode, and is known by that supernode's last column, its
 * *representative*. No value is read, so all four precisions do the same.
 *
 * @param m - (in) The number of rows.
 * @param jcol - (in) The column; 0 ≤ jcol < m. `Glu` describes the columns before it.
 * @param perm_r - (in) Extent `m`. The column of which each row is the pivot, or `EMPTY`.
 * @param nseg - (in, out) The number of segments in `segrep`.
 * @param lsub_col - (in, out) The rows from which the search starts, ended by `EMPTY` or by the end of the array. On exit,
 *   these are `EMPTY`.
 * @param segrep - (in, out) Extent `jcol`. The new representatives are appended, each after all those that it updates.
 * @param repfnz - (in, out) Extent `jcol`. For a representative, where its segment starts, or `EMPTY` if it has none.
 * @param xprune - (in, out) Extent `jcol + 1`. For a representative, the end in `Glu.lsub` of the rows that a search follows.
 * @param marker - (in, out) Extent `3m`. `marker[2m + i]` is the last column whose search met row i; at first `EMPTY`.
 * @param parent - (workspace) Extent `jcol`.
 * @param xplore - (workspace) Extent `jcol`.
 * @param Glu - (in, out) Its `xsup`, `supno` and `xlsub`, of extent `jcol + 2`, and `lsub` get the column. For column 0,
 *   `xsup[0]` and `xlsub[0]` must be 0. If `lsub` is too short, a longer array takes its place, and `nzlmax` follows.
 * @returns
 * - `0`: success.
 * - `-1`: an argument is illegal, and the handler of `setXerbla` has been told.
 * - Positive: memory ran out when `lsub` needed so many bytes.
 * @category SuperLU
 */
export function dcolumn_dfs(
  m: number, jcol: number, perm_r: Int32Array, nseg: Ref<number>, lsub_col: Int32Array, segrep: Int32Array, repfnz: Int32Array,
  xprune: Int32Array, marker: Int32Array, parent: Int32Array, xplore: Int32Array, Glu: GlobalLU_t,
): number {
  requireStructs('dcolumn_dfs', 'GlobalLU_t', 'Glu', Glu);
  const c = check('dcolumn_dfs').size('m', m).size('jcol', jcol).legalIf(!(jcol >= m), 'must be less than m').integers('perm_r', perm_r, m)
    .ref('nseg', nseg).integers('lsub_col', lsub_col, 1, 'out').integers('segrep', segrep, jcol, 'out').integers('repfnz', repfnz, jcol, 'out')
    .integers('xprune', xprune, jcol + 1, 'out').integers('marker', marker, 3 * m, 'out').integers('parent', parent, jcol, 'out')
    .integers('xplore', xplore, jcol, 'out').integers('Glu.xsup', Glu.xsup, jcol + 2, 'out').integers('Glu.supno', Glu.supno, jcol + 2, 'out')
    .integers('Glu.xlsub', Glu.xlsub, jcol + 2, 'out');
  if (c.passing()) c.integers('Glu.lsub', Glu.lsub, Glu.xlsub[jcol], 'out');
  let count = 0;
  for (struct(c, 5, 'lsub_col'); c.passing() && count < lsub_col.length && lsub_col[count] !== EMPTY; count++) {
    c.validIf(lsub_col[count] >= 0 && lsub_col[count] < m, 'has a row outside the matrix');
  }
  if (c.rejected()) return -1;

  const need = Glu.xlsub[jcol] + m - jcol; // no column has more rows than are still free
  if (need > Glu.lsub.length && !enlarge(Glu, need)) return 4 * need;
  const { xsup, supno, xlsub, lsub } = Glu;
  const search = {
    barrier: EMPTY, stepOf: perm_r, candidates: lsub_col, marker: marker.subarray(2 * m), segrep, repfnz, xprune, parent, xplore, xsup, supno, xlsub, lsub,
  };
  nseg.value = searchColumn(search, jcol, count, nseg.value);
  lsub_col.fill(EMPTY, 0, count);
  return 0;
}

function enlarge(Glu: GlobalLU_t, need: number): boolean {
  try {
    const lsub = new Int32Array(2 * need);
    lsub.set(Glu.lsub);
    Object.assign(Glu, { lsub, nzlmax: lsub.length, num_expansions: Glu.num_expansions + 1 });
    return true;
  } catch {
    return false;
  }
}
