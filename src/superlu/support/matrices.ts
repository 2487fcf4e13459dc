import type { Op } from '../../core/flags.js';
import { type LongIndices, narrowIndices } from '../../core/long-indices.js';
import type { Pattern } from '../../ordering/pattern.js';
import { type Dtype_t, type Mtype_t, NOTRANS, SLU_NC, SLU_NR, type Stype_t, TRANS, type trans_t } from '../constants.js';
import { NCformat, type NCPformat, NRformat, type SuperMatrix } from '../structs.js';

/** The pattern of A·Pc. */
export interface PermutedPattern {
  readonly m: number;
  readonly n: number;
  /** The extent of `rowind` that the columns use. */
  readonly entries: number;
  /** Where the columns of A·Pc lie; or the pointers of A itself, which spares a driver two arrays. */
  readonly columns: Pick<NCPformat, 'colbeg' | 'colend'> | Int32Array;
  readonly rowind: Int32Array;
}

/** Notes where the columns of A·Pc start and end. */
export function permuteColumns(n: number, colptr: Int32Array, perm_c: Int32Array, colbeg: Int32Array, colend: Int32Array): void {
  for (let j = 0; j < n; j++) {
    colbeg[perm_c[j]] = colptr[j];
    colend[perm_c[j]] = colptr[j + 1];
  }
}

/** Sets every field of a matrix. */
export function describeMatrix(
  A: SuperMatrix, nrow: number, ncol: number, Store: SuperMatrix['Store'], Stype: Stype_t, Dtype: Dtype_t, Mtype: Mtype_t,
): void {
  A.Stype = Stype;
  A.Dtype = Dtype;
  A.Mtype = Mtype;
  A.nrow = nrow;
  A.ncol = ncol;
  A.Store = Store;
}

/** The compressed columns that a matrix stores: those of A for SLU_NC, and those of Aᵀ for SLU_NR. */
export function storedPattern(A: SuperMatrix): Pattern {
  const store = A.Store as NCformat & NRformat; // in C the two have one layout, so `Stype` alone says what they hold
  const colptr = store.colptr ?? store.rowptr, rowind = store.rowind ?? store.colind;
  return A.Stype === SLU_NR ? { rows: A.ncol, columns: A.nrow, colptr, rowind } : { rows: A.nrow, columns: A.ncol, colptr, rowind };
}

/** The pattern of columns that may lie anywhere in `rowind`. */
export function packColumns(rows: number, columns: number, colbeg: Int32Array, colend: Int32Array, rowind: Int32Array): Pattern {
  const colptr = new Int32Array(columns + 1);
  for (let j = 0; j < columns; j++) colptr[j + 1] = colptr[j] + colend[j] - colbeg[j];
  const packed = new Int32Array(colptr[columns]);
  for (let j = 0, next = 0; j < columns; j++) for (let p = colbeg[j]; p < colend[j]; p++) packed[next++] = rowind[p];
  return { rows, columns, colptr, rowind: packed };
}

export const opOf = (trans: trans_t): Op => (trans === NOTRANS ? 'N' : trans === TRANS ? 'T' : 'C');

/** A matrix with the values of A and 32-bit indices. What is no matrix passes through, for the argument check to judge. */
export function withNarrowIndices(A: SuperMatrix): SuperMatrix {
  if (!A?.Store) return A;
  const fields = Object.entries(A.Store).map(([name, value]) => [name, narrowIndices(value)]);
  return { ...A, Store: Object.fromEntries(fields) as SuperMatrix['Store'] };
}

/** The store that a routine for `usual` makes. If `Stype` says otherwise, it answers to the names of both kinds. */
export function compressedStore(
  Stype: Stype_t, usual: Stype_t, nnz: number, nzval: NCformat['nzval'], indices: LongIndices, pointers: LongIndices,
): NCformat<LongIndices> | NRformat<LongIndices> {
  const ofColumns = { rowind: indices, colptr: pointers }, ofRows = { colind: indices, rowptr: pointers };
  const store = usual === SLU_NC ? Object.assign(new NCformat<LongIndices>(), ofColumns) : Object.assign(new NRformat<LongIndices>(), ofRows);
  return Object.assign(store, { nnz, nzval }, Stype === usual ? {} : { ...ofColumns, ...ofRows });
}
