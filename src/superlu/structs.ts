// The structs of SuperLU 5.3, with their C names and fields. Indices count from 0.
import type { LongIndices } from '../core/long-indices.js';
import {
  COLAMD, type colperm_t, DOFACT, DROP_AREA, DROP_BASIC, type Dtype_t, type fact_t, INF_NORM, type IterRefine_t, type LU_space_t,
  type milu_t, type Mtype_t, NO, NOREFINE, type norm_t, NOROWPERM, NOTRANS, type rowperm_t, SILU, SLU_D, SLU_GE, SLU_NC, type Stype_t,
  SYSTEM, type trans_t, YES, type yes_no_t,
} from './constants.js';

const NO_INDICES = /* @__PURE__ */ new Int32Array(0), NO_VALUES = /* @__PURE__ */ new Float64Array(0);

/** Compressed columns. Rows may come in any order, and entries of one position add up. */
export class NCformat<Indices extends LongIndices = Int32Array> {
  /** The number of entries. For the factor U it includes those that lie in the supernodes of L. */
  nnz = 0;
  /** The values, column by column. */
  nzval: Float32Array | Float64Array = NO_VALUES;
  /** The row of each value. */
  rowind = NO_INDICES as Indices;
  /** Column j runs from `colptr[j]` up to `colptr[j + 1]`. */
  colptr = NO_INDICES as Indices;
}

/** Compressed rows. Columns may come in any order, and entries of one position add up. */
export class NRformat<Indices extends LongIndices = Int32Array> {
  /** The number of entries. */
  nnz = 0;
  /** The values, row by row. */
  nzval: Float32Array | Float64Array = NO_VALUES;
  /** The column of each value. */
  colind = NO_INDICES as Indices;
  /** Row i runs from `rowptr[i]` up to `rowptr[i + 1]`. */
  rowptr = NO_INDICES as Indices;
}

/** Compressed columns that need not follow each other in memory. */
export class NCPformat {
  /** The number of entries. */
  nnz = 0;
  /** The values. */
  nzval: Float32Array | Float64Array = NO_VALUES;
  /** The row of each value. */
  rowind: Int32Array = NO_INDICES;
  /** Where each column starts. */
  colbeg: Int32Array = NO_INDICES;
  /** Where each column ends, one past its last entry. */
  colend: Int32Array = NO_INDICES;
}

/**
 * Supernodes: runs of columns with one list of rows, each stored as a dense block. The square at the top of a block
 * has the entries of L below its diagonal, and those of U on and above it.
 */
export class SCformat {
  /** The number of entries of L, its unit diagonal included. */
  nnz = 0;
  /** The index of the last supernode. */
  nsuper = -1;
  /** The blocks, column by column. */
  nzval: Float32Array | Float64Array = NO_VALUES;
  /** The values of column j run from `nzval_colptr[j]` up to `nzval_colptr[j + 1]`. */
  nzval_colptr: Int32Array = NO_INDICES;
  /** The rows of each supernode; those of its square come first, in order. */
  rowind: Int32Array = NO_INDICES;
  /** The rows of the supernode whose first column is j run from `rowind_colptr[j]` up to `rowind_colptr[j + 1]`. */
  rowind_colptr: Int32Array = NO_INDICES;
  /** The supernode of each column. */
  col_to_sup: Int32Array = NO_INDICES;
  /** Supernode s has the columns from `sup_to_col[s]` up to `sup_to_col[s + 1]`. */
  sup_to_col: Int32Array = NO_INDICES;
}

/** A dense matrix, column by column. */
export class DNformat {
  /** The leading dimension. */
  lda = 0;
  /** The values. */
  nzval: Float32Array | Float64Array = NO_VALUES;
}

/** A matrix. Name its format, as in `new SuperMatrix<SCformat>()`, or cast its `Store` as C does. */
export class SuperMatrix<Format = NCformat<LongIndices> | NRformat<LongIndices> | NCPformat | SCformat | DNformat> {
  /** The format of `Store`. */
  Stype: Stype_t = SLU_NC;
  /** The precision of the values. */
  Dtype: Dtype_t = SLU_D;
  /** The kind of matrix. */
  Mtype: Mtype_t = SLU_GE;
  /** The number of rows. */
  nrow = 0;
  /** The number of columns. */
  ncol = 0;
  /** The entries; `null` until the matrix is created, and after it is destroyed. */
  Store: Format | null = null;
}

/** The options of the drivers. A new one holds the defaults. */
export class superlu_options_t {
  /** How much of an earlier factorization is used again. */
  Fact: fact_t = DOFACT;
  /** Whether `gssvx` may scale rows and columns. */
  Equil: yes_no_t = YES;
  /** The column ordering. */
  ColPerm: colperm_t = COLAMD;
  /** The system that `gssvx` solves. */
  Trans: trans_t = NOTRANS;
  /** Whether `gssvx` refines the solution and bounds its errors. */
  IterRefine: IterRefine_t = NOREFINE;
  /** From 0 to 1. The diagonal entry is the pivot if it is not zero, and at least this fraction of the largest candidate. */
  DiagPivotThresh = 1;
  /** Keeps the column order as it is, with no postordering. Use it with `MMD_AT_PLUS_A` and a small threshold. */
  SymmetricMode: yes_no_t = NO;
  /** Whether `gssvx` computes the reciprocal pivot growth. */
  PivotGrowth: yes_no_t = NO;
  /** Whether `gssvx` estimates the reciprocal condition number. */
  ConditionNumber: yes_no_t = NO;
  /** For the caller to test before {@link StatPrint}. As in C, the drivers themselves print nothing. */
  PrintStat: yes_no_t = YES;

  /** How `gsisx` orders the rows before it pivots. Only the incomplete factorization reads this and the `ILU_` fields. */
  RowPerm: rowperm_t = NOROWPERM;
  /** A sum of the `DROP_` bits. */
  ILU_DropRule: number = DROP_BASIC | DROP_AREA;
  /** The size below which a row of a supernode is dropped; times the greatest entry of its column in A, an entry of U. */
  ILU_DropTol = 1e-4;
  /** The entries that the secondary rules allow the factors, for each entry of A. */
  ILU_FillFactor = 10;
  /** How a row of a supernode is measured. */
  ILU_Norm: norm_t = INF_NORM;
  /** A zero pivot in column j becomes the greatest entry of that column in A, times this to the power 1 − j/n. */
  ILU_FillTol = 1e-2;
  /** Whether, and how, pivots make up for what is dropped. */
  ILU_MILU: milu_t = SILU;
  /** The dimension d of the differential equation. A modification is relaxed by the factor 1 − n^(−2/d). */
  ILU_MILU_Dim = 3;

  /** This and the fields below belong to the distributed SuperLU. As in C, no sequential routine reads them. */
  ParSymbFact: yes_no_t = NO;
  /** See `ParSymbFact`. */
  ReplaceTinyPivot: yes_no_t = NO;
  /** See `ParSymbFact`. */
  SolveInitialized: yes_no_t = NO;
  /** See `ParSymbFact`. */
  RefineInitialized: yes_no_t = NO;
  /** See `ParSymbFact`. */
  nnzL = 0;
  /** See `ParSymbFact`. */
  nnzU = 0;
  /** See `ParSymbFact`. */
  num_lookaheads = 0;
  /** See `ParSymbFact`. */
  lookahead_etree: yes_no_t = NO;
  /** See `ParSymbFact`. */
  SymPattern: yes_no_t = NO;
}

/** Times and counts, for {@link StatInit} to set up and the routines to fill. */
export class SuperLUStat_t {
  /** `panel_histo[w]` counts the panels of w columns. */
  panel_histo: Int32Array = NO_INDICES;
  /** The seconds that each phase took in the last driver that ran it. */
  utime: Float64Array = NO_VALUES;
  /** The floating-point operations of each phase. Factorizations add up; `ops[SOLVE]` is that of the last solve. */
  ops: Float64Array = NO_VALUES;
  /** Always 0, as in C. The incomplete factorization counts the pivots that it replaces in INFO. */
  TinyPivots = 0;
  /** The corrections that refinement made to the last right-hand side. */
  RefineSteps = 0;
  /** How often the last factorization had to enlarge its storage. */
  expansions = 0;
}

/** The memory of a factorization. */
export class mem_usage_t {
  /** The bytes of L and U. */
  for_lu = 0;
  /** The bytes of L, U and the workspace: the least `lwork` that is enough. */
  total_needed = 0;
  /** How often `gssvx` had to enlarge the storage of the factors. */
  expansions = 0;
}

/** The factors while they are built. After a factorization, its arrays are those of L and U. */
export class GlobalLU_t {
  /** The first column of each supernode. */
  xsup: Int32Array = NO_INDICES;
  /** The supernode of each column. */
  supno: Int32Array = NO_INDICES;
  /** The rows of L. */
  lsub: Int32Array = NO_INDICES;
  /** Where each column starts in `lsub`. */
  xlsub: Int32Array = NO_INDICES;
  /** The values of the supernodes. */
  lusup: Float32Array | Float64Array = NO_VALUES;
  /** Where each column starts in `lusup`. */
  xlusup: Int32Array = NO_INDICES;
  /** The values of U outside the supernodes. */
  ucol: Float32Array | Float64Array = NO_VALUES;
  /** The row of each value in `ucol`. */
  usub: Int32Array = NO_INDICES;
  /** Where each column starts in `ucol` and `usub`. */
  xusub: Int32Array = NO_INDICES;
  /** The extent of `lsub`. */
  nzlmax = 0;
  /** The extent of `ucol` and `usub`. */
  nzumax = 0;
  /** The extent of `lusup`. */
  nzlumax = 0;
  /** The number of columns. */
  n = 0;
  /** Whether the factorization had a budget. */
  MemModel: LU_space_t = SYSTEM;
  /** How often the storage was enlarged. */
  num_expansions = 0;
}
