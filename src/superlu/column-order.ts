// The order of the columns, and their elimination tree.
import { usedIf } from '../core/check/argument-check.js';
import { check } from '../core/d-precision.js';
import { columnOrder } from '../ordering/column-order.js';
import { dissect } from '../ordering/dissection/dissect.js';
import { identity } from '../ordering/kernels/postorder.js';
import { columnMinimumDegree, multipleMinimumDegree } from '../ordering/multiple-degree.js';
import { denseRowLimitFor, invertPermutation, type Pattern, symmetrizedPattern } from '../ordering/pattern.js';
import { columnTree, postorderColumns } from '../ordering/trees.js';
import {
  COLAMD, COLPERM, DOFACT, ETREE, METIS_AT_PLUS_A, MMD_AT_PLUS_A, MMD_ATA, MY_PERMC, NATURAL, NO, SLU_NCP,
} from './constants.js';
import { secondsSince } from './stat.js';
import { type NCformat, NCPformat, type superlu_options_t, type SuperLUStat_t, type SuperMatrix } from './structs.js';
import {
  checkColumns, checkOptions, checkPattern, checkPermutation, checkTree, isUpTo, requireStructs,
} from './support/arguments.js';
import { describeMatrix, packColumns, permuteColumns, storedPattern } from './support/matrices.js';

/**
 * Finds a column order that keeps the factors sparse.
 *
 * @param ispec - (in) `NATURAL` (0), `MMD_ATA` (1), `MMD_AT_PLUS_A` (2), `COLAMD` (3) or `METIS_AT_PLUS_A` (4). The
 *   two that work on Aᵀ + A need a square matrix.
 * @param A - (in) The matrix, in `SLU_NC`; or in `SLU_NR`, and then its transpose is ordered. Its values are not read.
 * @param perm_c - (out) Extent `ncol`. Column i of A is column `perm_c[i]` of A·Pc.
 * @category SuperLU
 */
export function get_perm_c(ispec: number, A: SuperMatrix, perm_c: Int32Array): void {
  requireStructs('get_perm_c', 'SuperMatrix', 'A', A);
  const c = check('get_perm_c').integer('ispec', ispec).legalIf(isUpTo(ispec, METIS_AT_PLUS_A), 'must be from 0 to 4')
    .legalIf(A.nrow === A.ncol || (ispec !== MMD_AT_PLUS_A && ispec !== METIS_AT_PLUS_A), 'needs a square matrix');
  checkPattern(c, 2, 'A', A, true);
  if (c.integers('perm_c', perm_c, c.passing() ? storedPattern(A).columns : 0, 'out').rejected()) return;
  findOrder(ispec, storedPattern(A)).forEach((j, k) => { perm_c[j] = k; });
}

/** The columns, in their new order. */
function findOrder(method: number, a: Pattern): Int32Array {
  if (method === NATURAL || a.columns === 0) return identity(a.columns);
  if (method === COLAMD) return columnOrder(a).order;
  if (method === MMD_ATA) return columnMinimumDegree(a, { dense: denseRowLimitFor(a) });
  return (method === MMD_AT_PLUS_A ? multipleMinimumDegree : dissect)(symmetrizedPattern(a));
}

const orderOf = (perm_c: Int32Array, n: number): Int32Array => (n === 0 ? identity(0) : invertPermutation(perm_c.subarray(0, n)));

/**
 * Permutes the columns of a matrix for `gstrf`. With `options.Fact = DOFACT` it first finds their elimination tree and,
 * unless `options.SymmetricMode` is set, changes the order to a postorder of that tree, which has the same fill.
 *
 * @param options - (in) Its `Fact` and `SymmetricMode`.
 * @param A - (in) The matrix, in `SLU_NC`; or in `SLU_NR`, which stands for its transpose.
 * @param perm_c - (in, out) Extent `ncol`. On entry, a column order; on exit, the final one.
 * @param etree - (out) Extent `ncol`. With `DOFACT`, the parent of each column of A·Pc, or `ncol` for a root.
 *   Otherwise not referenced.
 * @param AC - (out) A·Pc, in `SLU_NCP`. It shares the values and row indices of A.
 * @category SuperLU
 */
export function sp_preorder(options: superlu_options_t, A: SuperMatrix, perm_c: Int32Array, etree: Int32Array, AC: SuperMatrix): void {
  requireStructs('sp_preorder', 'superlu_options_t', 'options', options);
  requireStructs('sp_preorder', 'SuperMatrix', 'A AC', A, AC);
  const c = check('sp_preorder'), isNew = options.Fact === DOFACT;
  checkOptions(c, options);
  checkPattern(c, 2, 'A', A, true);
  const n = c.passing() ? storedPattern(A).columns : 0;
  checkPermutation(c, 3, 'perm_c', perm_c, n, isNew ? 'out' : 'in');
  checkTree(c, 4, etree, n, usedIf(isNew, 'out'));
  if (c.rejected()) return;

  if (isNew) findTree(storedPattern(A), orderOf(perm_c, n), options.SymmetricMode === NO, perm_c, etree);
  const { rows: m, colptr, rowind } = storedPattern(A), colbeg = new Int32Array(n), colend = new Int32Array(n);
  permuteColumns(n, colptr, perm_c, colbeg, colend);
  const Store = Object.assign(new NCPformat(), { nnz: colptr[n], nzval: (A.Store as NCformat).nzval, rowind, colbeg, colend });
  describeMatrix(AC, m, n, Store, SLU_NCP, A.Dtype, A.Mtype);
}

/** Stores the final order and its tree, in SuperLU's form. It overwrites `order`. */
function findTree(a: Pattern, order: Int32Array, inPostorder: boolean, perm_c: Int32Array, etree: Int32Array): void {
  const n = a.columns;
  if (n === 0) return;
  if (inPostorder) {
    const final = perm_c.subarray(0, n); // free until it gets the inverse
    postorderColumns(a, order, final, etree.subarray(0, n));
    order.set(final);
  } else {
    etree.set(columnTree(a, order));
  }
  for (let k = 0; k < n; k++) {
    perm_c[order[k]] = k;
    if (etree[k] < 0) etree[k] = n;
  }
}

/** What a driver does before it factors: all that `options` asks for of {@link get_perm_c} and {@link sp_preorder}. */
export function prepareColumns(options: superlu_options_t, a: Pattern, perm_c: Int32Array, etree: Int32Array, stat: SuperLUStat_t): void {
  const start = performance.now();
  stat.utime[COLPERM] = 0;
  if (options.Fact === DOFACT) {
    const order = options.ColPerm === MY_PERMC ? orderOf(perm_c, a.columns) : findOrder(options.ColPerm, a);
    stat.utime[COLPERM] = secondsSince(start);
    findTree(a, order, options.SymmetricMode === NO, perm_c, etree);
  }
  stat.utime[ETREE] = secondsSince(start) - stat.utime[COLPERM];
}

/**
 * Finds the column elimination tree of a matrix: the elimination tree of AᵀA, without forming that product.
 *
 * @param acolst - (in) Extent `nc`. Where each column starts in `arow`.
 * @param acolend - (in) Extent `nc`. Where each column ends, one past its last entry.
 * @param arow - (in) The row indices.
 * @param nr - (in) The number of rows.
 * @param nc - (in) The number of columns.
 * @param parent - (out) Extent `nc`. The parent of each column, or `nc` for a root.
 * @returns
 * - `0`: success.
 * - `-1`: an argument is illegal, and the handler of `setXerbla` has been told.
 * @category SuperLU
 */
export function sp_coletree(acolst: Int32Array, acolend: Int32Array, arow: Int32Array, nr: number, nc: number, parent: Int32Array): number {
  const c = check('sp_coletree').at(4).size('nr', nr).size('nc', nc).integers('parent', parent, nc, 'out');
  checkColumns(c, [1, 2, 3], ['acolst', 'acolend', 'arow'], nr, nc, acolst, acolend, arow);
  if (c.rejected()) return -1;
  columnTree(packColumns(nr, nc, acolst, acolend, arow)).forEach((p, j) => { parent[j] = p < 0 ? nc : p; });
  return 0;
}
