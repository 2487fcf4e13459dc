// The enumerations of SuperLU 5.3, with their C names and values.

/** The version of SuperLU whose interface this is. */
export const SUPERLU_MAJOR_VERSION = 5, SUPERLU_MINOR_VERSION = 3, SUPERLU_PATCH_VERSION = 0;

/** An index that is not set. */
export const EMPTY = -1;

/** The cells for each row in the `marker` of `column_dfs`. */
export const NO_MARKER = 3;

/** A switch. */
export const NO = 0, YES = 1;
/** {@link NO} or {@link YES}. */
export type yes_no_t = 0 | 1;

/** C's truth values, which programs also give to a switch. */
export const FALSE = 0, TRUE = 1;

/** Order and factor the matrix from the start. */
export const DOFACT = 0;
/** Factor the matrix, with the `perm_c` and `etree` of an earlier matrix of the same pattern. */
export const SamePattern = 1;
/** As {@link SamePattern}, and keep the earlier `perm_r` for as long as its pivots pass the threshold test. */
export const SamePattern_SameRowPerm = 2;
/** Solve with the factors that are given. */
export const FACTORED = 3;
/** How much of an earlier factorization is used again: {@link DOFACT} to {@link FACTORED}. */
export type fact_t = 0 | 1 | 2 | 3;

/** The columns stay in their order. */
export const NATURAL = 0;
/** Multiple minimum degree on AᵀA. */
export const MMD_ATA = 1;
/** Multiple minimum degree on Aᵀ + A. */
export const MMD_AT_PLUS_A = 2;
/** Column approximate minimum degree. */
export const COLAMD = 3;
/** Nested dissection of Aᵀ + A. */
export const METIS_AT_PLUS_A = 4;
/** Orderings of the distributed SuperLU; illegal here. */
export const PARMETIS = 5, ZOLTAN = 6;
/** The order that the caller gives in `perm_c`. */
export const MY_PERMC = 7;
/** A column ordering: {@link NATURAL} to {@link MY_PERMC}. */
export type colperm_t = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;

/** The rows stay in their order, before pivoting. */
export const NOROWPERM = 0;
/** The rows are ordered so that the diagonal has the greatest product. */
export const LargeDiag_MC64 = 1;
/** A row order of the distributed SuperLU; illegal here. */
export const LargeDiag_HWPM = 2;
/** The row order that the caller gives in `perm_r`. */
export const MY_PERMR = 3;
/** A row order for `gsisx`: {@link NOROWPERM} to {@link MY_PERMR}. */
export type rowperm_t = 0 | 1 | 2 | 3;

/** No bit of `ILU_DropRule`: nothing is dropped. */
export const NODROP = 0;
/** Drops what is below `ILU_DropTol`. */
export const DROP_BASIC = 0x1;
/** Each column keeps at most `ILU_FillFactor` times the mean entries of a column of A. */
export const DROP_PROWS = 0x2;
/** Each column keeps at most `ILU_FillFactor` times its own entries in A. */
export const DROP_COLUMN = 0x4;
/** The columns so far keep at most `ILU_FillFactor` times their entries in A. */
export const DROP_AREA = 0x8;
/** The bits of {@link DROP_PROWS}, {@link DROP_COLUMN} and {@link DROP_AREA}, of which a rule may have one. */
export const DROP_SECONDARY = 0xe;
/** The tolerance of {@link DROP_BASIC} doubles while the fill is above `ILU_FillFactor`, and otherwise falls back. */
export const DROP_DYNAMIC = 0x10;
/** A secondary rule guesses its threshold by interpolation, and so may keep more or fewer entries. */
export const DROP_INTERP = 0x100;

/** The size of a row in a supernode: the mean, the root mean square, or the greatest of its entries. */
export const ONE_NORM = 0, TWO_NORM = 1, INF_NORM = 2;
/** {@link ONE_NORM}, {@link TWO_NORM} or {@link INF_NORM}. */
export type norm_t = 0 | 1 | 2;

/** What is dropped is lost. */
export const SILU = 0;
/** The pivot gains the sum of what its column has lost. */
export const SMILU_1 = 1;
/** The pivot grows by the size of that sum. */
export const SMILU_2 = 2;
/** The pivot grows by the sum of the sizes. */
export const SMILU_3 = 3;
/** A modification of the incomplete factorization: {@link SILU} to {@link SMILU_3}. */
export type milu_t = 0 | 1 | 2 | 3;

/** op(A) is A, Aᵀ or Aᴴ. */
export const NOTRANS = 0, TRANS = 1, CONJ = 2;
/** {@link NOTRANS}, {@link TRANS} or {@link CONJ}. */
export type trans_t = 0 | 1 | 2;

/** Which sides of a matrix are scaled. The routines themselves say so by a letter, in `equed`. */
export const NOEQUIL = 0, ROW = 1, COL = 2, BOTH = 3;
/** {@link NOEQUIL}, {@link ROW}, {@link COL} or {@link BOTH}. */
export type DiagScale_t = 0 | 1 | 2 | 3;

/** No iterative refinement. */
export const NOREFINE = 0;
/** Iterative refinement. As in the sequential SuperLU, all three refine in the precision of the routine. */
export const SLU_SINGLE = 1, SLU_DOUBLE = 2, SLU_EXTRA = 3;
/** {@link NOREFINE}, {@link SLU_SINGLE}, {@link SLU_DOUBLE} or {@link SLU_EXTRA}. */
export type IterRefine_t = 0 | 1 | 2 | 3;

/** Whether a factorization had no limit on its memory, or the caller's `lwork`. */
export const SYSTEM = 0, USER = 1;
/** {@link SYSTEM} or {@link USER}. */
export type LU_space_t = 0 | 1;

/** Storage by columns: {@link NCformat}. */
export const SLU_NC = 0;
/** Storage by permuted columns: {@link NCPformat}. */
export const SLU_NCP = 1;
/** Storage by rows: {@link NRformat}. */
export const SLU_NR = 2;
/** Storage by supernodes: {@link SCformat}. */
export const SLU_SC = 3;
/** Dense storage: {@link DNformat}. */
export const SLU_DN = 6;
/** Storage of the parallel SuperLUs; no routine here takes it. */
export const SLU_SCP = 4, SLU_SR = 5, SLU_NR_loc = 7;
/** A kind of storage: {@link SLU_NC} to {@link SLU_NR_loc}. */
export type Stype_t = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7;

/** The precision of the values: single, double, single complex, double complex. */
export const SLU_S = 0, SLU_D = 1, SLU_C = 2, SLU_Z = 3;
/** {@link SLU_S}, {@link SLU_D}, {@link SLU_C} or {@link SLU_Z}. */
export type Dtype_t = 0 | 1 | 2 | 3;

/** A general matrix. */
export const SLU_GE = 0;
/** A lower or upper triangular matrix with a unit diagonal. */
export const SLU_TRLU = 1, SLU_TRUU = 2;
/** A lower or upper triangular matrix. */
export const SLU_TRL = 3, SLU_TRU = 4;
/** The lower or upper half of a symmetric or Hermitian matrix; the solvers do not take these. */
export const SLU_SYL = 5, SLU_SYU = 6, SLU_HEL = 7, SLU_HEU = 8;
/** A kind of matrix: {@link SLU_GE} to {@link SLU_HEU}. */
export type Mtype_t = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;

/** The phases that are timed, as indices of `utime` and `ops` in {@link SuperLUStat_t}. */
export const COLPERM = 0, ROWPERM = 1, ETREE = 3, EQUIL = 4, FACT = 7, RCOND = 16, SOLVE = 17, REFINE = 18;
/** The parts of `ops[FACT]` that are spent in triangular solves and in products. */
export const TRSV = 19, GEMV = 20;
/** Phases that are not counted apart; their entries stay 0. */
export const RELAX = 2, SYMBFAC = 5, FERR = 21;
/** Phases of the distributed SuperLU; their entries stay 0. */
export const DIST = 6, COMM = 8, COMM_DIAG = 9, COMM_RIGHT = 10, COMM_DOWN = 11, SOL_COMM = 12, SOL_GEMM = 13, SOL_TRSM = 14, SOL_TOT = 15;
/** The length of `utime` and `ops`. */
export const NPHASES = 22;
