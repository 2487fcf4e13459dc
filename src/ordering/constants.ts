// The constants of COLAMD 2.9 and AMD 2.4, with their C names and values.

/** The length of `knobs`. */
export const COLAMD_KNOBS = 20;
/** The length of `stats`. */
export const COLAMD_STATS = 20;
/** In `knobs`, the threshold for dense rows. In `stats`, the number of dense or empty rows. */
export const COLAMD_DENSE_ROW = 0;
/** In `knobs`, the threshold for dense columns. In `stats`, the number of dense or empty columns. */
export const COLAMD_DENSE_COL = 1;
/** In `knobs`: nonzero for aggressive absorption. */
export const COLAMD_AGGRESSIVE = 2;
/** In `stats`: how often the workspace was compacted. */
export const COLAMD_DEFRAG_COUNT = 2;
/** In `stats`: `COLAMD_OK`, `COLAMD_OK_BUT_JUMBLED` or a `COLAMD_ERROR_` value. */
export const COLAMD_STATUS = 3;
/** In `stats`: the first detail of the status. */
export const COLAMD_INFO1 = 4;
/** In `stats`: the second detail of the status. */
export const COLAMD_INFO2 = 5;
/** In `stats`: the third detail of the status. */
export const COLAMD_INFO3 = 6;

/** Success. */
export const COLAMD_OK = 0;
/** Success, with row indices out of order or repeated. Details: the column and row of the last of those, and their number. */
export const COLAMD_OK_BUT_JUMBLED = 1;
/** `A` is null. */
export const COLAMD_ERROR_A_not_present = -1;
/** `p` is null. */
export const COLAMD_ERROR_p_not_present = -2;
/** `n_row` is negative. Detail: its value. */
export const COLAMD_ERROR_nrow_negative = -3;
/** `n_col` or `n` is negative. Detail: its value. */
export const COLAMD_ERROR_ncol_negative = -4;
/** The last column pointer is negative. Detail: its value. */
export const COLAMD_ERROR_nnz_negative = -5;
/** `p[0]` is not 0. Detail: its value. */
export const COLAMD_ERROR_p0_nonzero = -6;
/** `Alen` is too small. Details: the least that will do, and `Alen`. */
export const COLAMD_ERROR_A_too_small = -7;
/** The column pointers fall. Details: the column, and its length. */
export const COLAMD_ERROR_col_length_negative = -8;
/** A row index is out of range. Details: its column, the index, and the number of rows. */
export const COLAMD_ERROR_row_index_out_of_bounds = -9;
/** The memory could not be had. */
export const COLAMD_ERROR_out_of_memory = -10;
/** Defined for translated programs; never returned. */
export const COLAMD_ERROR_internal_error = -999;

/** The length of `Control`. */
export const AMD_CONTROL = 5;
/** In `Control`: the threshold for dense rows. */
export const AMD_DENSE = 0;
/** In `Control`: nonzero for aggressive absorption. */
export const AMD_AGGRESSIVE = 1;
/** The default of `Control[AMD_DENSE]`. */
export const AMD_DEFAULT_DENSE = 10;
/** The default of `Control[AMD_AGGRESSIVE]`. */
export const AMD_DEFAULT_AGGRESSIVE = 1;

/** The length of `Info`. */
export const AMD_INFO = 20;
/** In `Info`: the returned status. */
export const AMD_STATUS = 0;
/** In `Info`: the order of A. */
export const AMD_N = 1;
/** In `Info`: the entries of A, `Ap[n]`. */
export const AMD_NZ = 2;
/** In `Info`: the share of the entries off the diagonal whose mirror image is an entry too; 1 if there are none. */
export const AMD_SYMMETRY = 3;
/** In `Info`: the entries on the diagonal. */
export const AMD_NZDIAG = 4;
/** In `Info`: the entries of A + Aᵀ off the diagonal. */
export const AMD_NZ_A_PLUS_AT = 5;
/** In `Info`: the dense rows, which were ordered last. */
export const AMD_NDENSE = 6;
/** In `Info`: the bytes of the quotient graph. */
export const AMD_MEMORY = 7;
/** In `Info`: how often the workspace was compacted. */
export const AMD_NCMPA = 8;
/** In `Info`: a bound on the entries of L below the diagonal. */
export const AMD_LNZ = 9;
/** In `Info`: a bound on the divisions of L·D·Lᵀ or L·U. */
export const AMD_NDIV = 10;
/** In `Info`: a bound on the multiply-subtract pairs of L·D·Lᵀ. */
export const AMD_NMULTSUBS_LDL = 11;
/** In `Info`: a bound on the multiply-subtract pairs of L·U without pivoting. */
export const AMD_NMULTSUBS_LU = 12;
/** In `Info`: a bound on the entries in a column of L, diagonal included. */
export const AMD_DMAX = 13;

/** Success. */
export const AMD_OK = 0;
/** Success, with row indices out of order or repeated. */
export const AMD_OK_BUT_JUMBLED = 1;
/** The memory could not be had. */
export const AMD_OUT_OF_MEMORY = -1;
/** An argument is null or negative, or the pattern is not valid. */
export const AMD_INVALID = -2;

// The versions whose interfaces these are

/** The parts of the version of AMD. */
export const AMD_MAIN_VERSION = 2, AMD_SUB_VERSION = 4, AMD_SUBSUB_VERSION = 6;
/** That version as one number, to compare with {@link AMD_VERSION_CODE}. */
export const AMD_VERSION = 2004;
/** The date of that version. */
export const AMD_DATE = 'May 4, 2016';
/** A version as one number. */
export const AMD_VERSION_CODE = (main: number, sub: number): number => 1000 * main + sub;

/** The parts of the version of COLAMD. */
export const COLAMD_MAIN_VERSION = 2, COLAMD_SUB_VERSION = 9, COLAMD_SUBSUB_VERSION = 6;
/** That version as one number, to compare with {@link COLAMD_VERSION_CODE}. */
export const COLAMD_VERSION = 2009;
/** The date of that version. */
export const COLAMD_DATE = 'May 4, 2016';
/** A version as one number. */
export const COLAMD_VERSION_CODE = (main: number, sub: number): number => 1000 * main + sub;
