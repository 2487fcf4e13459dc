// UMFPACK's constants, with the values of version 5.7. Names that only version 4.4 has take the slots that 5.7 left free.

// Array lengths

/** The length of `Info`. */
export const UMFPACK_INFO = 90;
/** The length of `Control`. */
export const UMFPACK_CONTROL = 20;

// The version whose interface this is

/** The major version of the interface. */
export const UMFPACK_MAIN_VERSION = 5;
/** The minor version of the interface. */
export const UMFPACK_SUB_VERSION = 7;
/** The patch level of the interface. */
export const UMFPACK_SUBSUB_VERSION = 9;
/** A version as one number, to compare with {@link UMFPACK_VER}. */
export const UMFPACK_VER_CODE = (main: number, sub: number): number => 1000 * main + sub;
/** That version in words. */
export const UMFPACK_VERSION = 'UMFPACK V5.7.9 (Oct 20, 2019)';
/** Its date. */
export const UMFPACK_DATE = 'Oct 20, 2019';
/** 1000 × the major version + the minor version. */
export const UMFPACK_VER = 5007;

// Statuses

/** Status: success. */
export const UMFPACK_OK = 0;
/** Status: the work is done, but the diagonal of U has a zero or NaN. */
export const UMFPACK_WARNING_singular_matrix = 1;
/** Status: the determinant is too small for a double. */
export const UMFPACK_WARNING_determinant_underflow = 2;
/** Status: the determinant is too large for a double. */
export const UMFPACK_WARNING_determinant_overflow = 3;
/** Status: the host cannot give the memory. */
export const UMFPACK_ERROR_out_of_memory = -1;
/** Status: `Numeric` is no factorization of this field, real or complex. */
export const UMFPACK_ERROR_invalid_Numeric_object = -3;
/** Status: `Symbolic` is no analysis of this field, real or complex. */
export const UMFPACK_ERROR_invalid_Symbolic_object = -4;
/** Status: a required argument is `null`. */
export const UMFPACK_ERROR_argument_missing = -5;
/** Status: a dimension is below 1. */
export const UMFPACK_ERROR_n_nonpositive = -6;
/** Status: bad column pointers, or row indices that are out of range, unsorted or repeated. */
export const UMFPACK_ERROR_invalid_matrix = -8;
/** Status: the pattern is not the one that was analyzed. */
export const UMFPACK_ERROR_different_pattern = -11;
/** Status: `sys` is unknown, or the matrix is not square. */
export const UMFPACK_ERROR_invalid_system = -13;
/** Status: an array that must be a permutation is none. */
export const UMFPACK_ERROR_invalid_permutation = -15;
/** Status: a file cannot be written or read, or is no saved object of the kind asked for. */
export const UMFPACK_ERROR_file_IO = -17;
/** Status: the caller's ordering function failed. */
export const UMFPACK_ERROR_ordering_failed = -18;
/** Status: a fault in the library. No routine returns it. */
export const UMFPACK_ERROR_internal_error = -911;

// Systems

/** System: A·x = b. */
export const UMFPACK_A = 0;
/** System: Aᴴ·x = b. */
export const UMFPACK_At = 1;
/** System: Aᵀ·x = b. */
export const UMFPACK_Aat = 2;
/** System: Pᵀ·L·x = b. */
export const UMFPACK_Pt_L = 3;
/** System: L·x = b. */
export const UMFPACK_L = 4;
/** System: Lᴴ·P·x = b. */
export const UMFPACK_Lt_P = 5;
/** System: Lᵀ·P·x = b. */
export const UMFPACK_Lat_P = 6;
/** System: Lᴴ·x = b. */
export const UMFPACK_Lt = 7;
/** System: Lᵀ·x = b. */
export const UMFPACK_Lat = 8;
/** System: U·Qᵀ·x = b. */
export const UMFPACK_U_Qt = 9;
/** System: U·x = b. */
export const UMFPACK_U = 10;
/** System: Q·Uᴴ·x = b. */
export const UMFPACK_Q_Ut = 11;
/** System: Q·Uᵀ·x = b. */
export const UMFPACK_Q_Uat = 12;
/** System: Uᴴ·x = b. */
export const UMFPACK_Ut = 13;
/** System: Uᵀ·x = b. */
export const UMFPACK_Uat = 14;

// Positions in Control

/** Control: how much the report routines print. */
export const UMFPACK_PRL = 0;
/** Control: COLAMD ignores rows with more than max(16, 16·this·√n_col) entries. */
export const UMFPACK_DENSE_ROW = 1;
/** Control: COLAMD puts last the columns with more than max(16, 16·this·√n_row) entries. */
export const UMFPACK_DENSE_COL = 2;
/** Control: a pivot must be at least this share of the largest entry of its column. */
export const UMFPACK_PIVOT_TOLERANCE = 3;
/** Control: the pivots that are chosen between two Level-3 updates of the pivot columns. */
export const UMFPACK_BLOCK_SIZE = 4;
/** Control: one of `UMFPACK_STRATEGY_*`. */
export const UMFPACK_STRATEGY = 5;
/** Control: the first room for the factors: a share of the estimate or, if negative, minus a count of Units. */
export const UMFPACK_ALLOC_INIT = 6;
/** Control: the most steps of iterative refinement. */
export const UMFPACK_IRSTEP = 7;
/** Control: 1, as Level-3 kernels are always used. No routine reads it. */
export const UMFPACK_COMPILED_WITH_BLAS = 8;
/** Control: one of `UMFPACK_ORDERING_*`. */
export const UMFPACK_ORDERING = 10;
/** Control: 0 turns off the search for singletons. */
export const UMFPACK_SINGLETONS = 11;
/** Control: in the 2-by-2 strategy, an entry is weak below this share of its column's largest. */
export const UMFPACK_2BY2_TOLERANCE = 12;
/** Control: positive fixes the column order, negative lets the factorization refine it, and 0 leaves that to the strategy. */
export const UMFPACK_FIXQ = 13;
/** Control: AMD puts last the rows and columns with more than max(16, this·√n) entries. */
export const UMFPACK_AMD_DENSE = 14;
/** Control: as `UMFPACK_PIVOT_TOLERANCE`, for a preferred diagonal entry. */
export const UMFPACK_SYM_PIVOT_TOLERANCE = 15;
/** Control: one of `UMFPACK_SCALE_*`. */
export const UMFPACK_SCALE = 16;
/** Control: the first room for fronts: a share of the estimate or, if negative, minus a count of entries. */
export const UMFPACK_FRONT_ALLOC_INIT = 17;
/** Control: entries of L and U off the diagonal are dropped if no larger than this. */
export const UMFPACK_DROPTOL = 18;
/** Control: nonzero lets AMD and COLAMD absorb aggressively. */
export const UMFPACK_AGGRESSIVE = 19;

// Choices

/** Strategy: symmetric or unsymmetric, as the pattern suggests. */
export const UMFPACK_STRATEGY_AUTO = 0;
/** Strategy: order the columns for AᵀA, and pivot on sparse rows. */
export const UMFPACK_STRATEGY_UNSYMMETRIC = 1;
/** Strategy: exchange pairs of rows to strengthen the diagonal, then go on as the symmetric strategy does. */
export const UMFPACK_STRATEGY_2BY2 = 2;
/** Version 5.7's name for the value of `UMFPACK_STRATEGY_2BY2`. */
export const UMFPACK_STRATEGY_OBSOLETE = 2;
/** Strategy: order A + Aᵀ, and prefer pivots on the diagonal. */
export const UMFPACK_STRATEGY_SYMMETRIC = 3;
/** Scaling: none. */
export const UMFPACK_SCALE_NONE = 0;
/** Scaling: each row is divided by the sum of its magnitudes. */
export const UMFPACK_SCALE_SUM = 1;
/** Scaling: each row is divided by its greatest magnitude. */
export const UMFPACK_SCALE_MAX = 2;
/** Ordering: AMD or COLAMD; if that fills heavily, as `UMFPACK_ORDERING_BEST`. */
export const UMFPACK_ORDERING_CHOLMOD = 0;
/** Ordering: AMD, or COLAMD in the unsymmetric strategy. */
export const UMFPACK_ORDERING_AMD = 1;
/** Version 4.4's name for the ordering of the unsymmetric strategy, which 5.7 reports as `UMFPACK_ORDERING_AMD`. */
export const UMFPACK_ORDERING_COLAMD = 1;
/** Ordering: the `Qinit` of `umfpack_*_qsymbolic`. */
export const UMFPACK_ORDERING_GIVEN = 2;
/** Ordering: nested dissection. */
export const UMFPACK_ORDERING_METIS = 3;
/** Ordering: minimum degree or nested dissection, whichever fills less. */
export const UMFPACK_ORDERING_BEST = 4;
/** Ordering: as the columns stand. */
export const UMFPACK_ORDERING_NONE = 5;
/** Ordering: by the function given to `umfpack_*_fsymbolic`. */
export const UMFPACK_ORDERING_USER = 6;

// Defaults

/** The default of `Control[UMFPACK_PRL]`. */
export const UMFPACK_DEFAULT_PRL = 1;
/** The default of `Control[UMFPACK_DENSE_ROW]`. */
export const UMFPACK_DEFAULT_DENSE_ROW = 0.2;
/** The default of `Control[UMFPACK_DENSE_COL]`. */
export const UMFPACK_DEFAULT_DENSE_COL = 0.2;
/** The default of `Control[UMFPACK_PIVOT_TOLERANCE]`. */
export const UMFPACK_DEFAULT_PIVOT_TOLERANCE = 0.1;
/** The default of `Control[UMFPACK_BLOCK_SIZE]`. */
export const UMFPACK_DEFAULT_BLOCK_SIZE = 32;
/** The default of `Control[UMFPACK_STRATEGY]`. */
export const UMFPACK_DEFAULT_STRATEGY = 0;
/** The default of `Control[UMFPACK_ALLOC_INIT]`. */
export const UMFPACK_DEFAULT_ALLOC_INIT = 0.7;
/** The default of `Control[UMFPACK_IRSTEP]`. */
export const UMFPACK_DEFAULT_IRSTEP = 2;
/** The default of `Control[UMFPACK_ORDERING]`. */
export const UMFPACK_DEFAULT_ORDERING = 1;
/** The default of `Control[UMFPACK_SINGLETONS]`. */
export const UMFPACK_DEFAULT_SINGLETONS = 1;
/** The default of `Control[UMFPACK_2BY2_TOLERANCE]`. */
export const UMFPACK_DEFAULT_2BY2_TOLERANCE = 0.01;
/** The default of `Control[UMFPACK_FIXQ]`. */
export const UMFPACK_DEFAULT_FIXQ = 0;
/** The default of `Control[UMFPACK_AMD_DENSE]`. */
export const UMFPACK_DEFAULT_AMD_DENSE = 10;
/** The default of `Control[UMFPACK_SYM_PIVOT_TOLERANCE]`. */
export const UMFPACK_DEFAULT_SYM_PIVOT_TOLERANCE = 0.001;
/** The default of `Control[UMFPACK_SCALE]`. */
export const UMFPACK_DEFAULT_SCALE = 1;
/** The default of `Control[UMFPACK_FRONT_ALLOC_INIT]`. */
export const UMFPACK_DEFAULT_FRONT_ALLOC_INIT = 0.5;
/** The default of `Control[UMFPACK_DROPTOL]`. */
export const UMFPACK_DEFAULT_DROPTOL = 0;
/** The default of `Control[UMFPACK_AGGRESSIVE]`. */
export const UMFPACK_DEFAULT_AGGRESSIVE = 1;
