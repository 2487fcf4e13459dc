// The positions in UMFPACK's `Info` array.

// Every routine

/** Info: the status. */
export const UMFPACK_STATUS = 0;
/** Info: the rows of A. */
export const UMFPACK_NROW = 1;
/** Info: the columns of A. */
export const UMFPACK_NCOL = 16;
/** Info: the entries of A. */
export const UMFPACK_NZ = 2;

// The analysis. S is what is left of A without singletons and empty lines

/** Info: the bytes of a Unit, in which memory is counted. */
export const UMFPACK_SIZE_OF_UNIT = 3;
/** Info: the bytes of an `int` index. */
export const UMFPACK_SIZE_OF_INT = 4;
/** Info: the bytes of a `long` index. */
export const UMFPACK_SIZE_OF_LONG = 5;
/** Info: the bytes of a pointer. */
export const UMFPACK_SIZE_OF_POINTER = 6;
/** Info: the bytes of a value. */
export const UMFPACK_SIZE_OF_ENTRY = 7;
/** Info: the dense rows of S. */
export const UMFPACK_NDENSE_ROW = 8;
/** Info: the rows that are empty once the singletons are gone. */
export const UMFPACK_NEMPTY_ROW = 9;
/** Info: the dense columns of S. */
export const UMFPACK_NDENSE_COL = 10;
/** Info: the columns that are empty once the singletons are gone. */
export const UMFPACK_NEMPTY_COL = 11;
/** Info: the compactions that the ordering made. */
export const UMFPACK_SYMBOLIC_DEFRAG = 12;
/** Info: the Units that the analysis needed. */
export const UMFPACK_SYMBOLIC_PEAK_MEMORY = 13;
/** Info: the Units of the Symbolic object. */
export const UMFPACK_SYMBOLIC_SIZE = 14;
/** Info: the seconds of the analysis. */
export const UMFPACK_SYMBOLIC_TIME = 15;
/** Info: the seconds of the analysis, by the wall clock. */
export const UMFPACK_SYMBOLIC_WALLTIME = 17;
/** Info: the strategy. */
export const UMFPACK_STRATEGY_USED = 18;
/** Info: the ordering. */
export const UMFPACK_ORDERING_USED = 19;
/** Info: 1 if the factorization keeps the column order. */
export const UMFPACK_QFIXED = 31;
/** Info: 1 if pivots on the diagonal are preferred. */
export const UMFPACK_DIAG_PREFERRED = 32;
/** Info: the manual's spelling of `UMFPACK_DIAG_PREFERRED`. */
export const UMFPACK_DIAG_PREFERED = 32;
/** Info: the share of S's entries off the diagonal whose mirror image is an entry. */
export const UMFPACK_PATTERN_SYMMETRY = 33;
/** Info: the entries of S + Sᵀ off the diagonal. */
export const UMFPACK_NZ_A_PLUS_AT = 34;
/** Info: the nonzeros on the diagonal of S. */
export const UMFPACK_NZDIAG = 35;
/** Info: the entries in the factors of S + Sᵀ, with pivots on the diagonal. */
export const UMFPACK_SYMMETRIC_LUNZ = 36;
/** Info: the operations that those factors take. */
export const UMFPACK_SYMMETRIC_FLOPS = 37;
/** Info: the dense rows and columns that AMD put last. */
export const UMFPACK_SYMMETRIC_NDENSE = 38;
/** Info: the longest column of L in those factors. */
export const UMFPACK_SYMMETRIC_DMAX = 39;
/** Info: the weak entries on the diagonal of S. */
export const UMFPACK_2BY2_NWEAK = 51;
/** Info: those that stay weak after the row exchanges P2. */
export const UMFPACK_2BY2_UNMATCHED = 52;
/** Info: the symmetry of the pattern of P2·S. */
export const UMFPACK_2BY2_PATTERN_SYMMETRY = 53;
/** Info: the entries of P2·S + (P2·S)ᵀ off the diagonal. */
export const UMFPACK_2BY2_NZ_PA_PLUS_AT = 54;
/** Info: the nonzeros on the diagonal of P2·S. */
export const UMFPACK_2BY2_NZDIAG = 55;
/** Info: the pivots that are alone in their column. */
export const UMFPACK_COL_SINGLETONS = 56;
/** Info: the other pivots that are alone in their row. */
export const UMFPACK_ROW_SINGLETONS = 57;
/** Info: the order of S, if its symmetry was measured. */
export const UMFPACK_N2 = 58;
/** Info: 1 if S has the same rows of A as columns. */
export const UMFPACK_S_SYMMETRIC = 59;

// Forecasts of the analysis

/** Info: the forecast of `Info[UMFPACK_NUMERIC_SIZE]`. */
export const UMFPACK_NUMERIC_SIZE_ESTIMATE = 20;
/** Info: the forecast of `Info[UMFPACK_PEAK_MEMORY]`. */
export const UMFPACK_PEAK_MEMORY_ESTIMATE = 21;
/** Info: an upper bound on `Info[UMFPACK_FLOPS]`. */
export const UMFPACK_FLOPS_ESTIMATE = 22;
/** Info: an upper bound on `Info[UMFPACK_LNZ]`. */
export const UMFPACK_LNZ_ESTIMATE = 23;
/** Info: an upper bound on `Info[UMFPACK_UNZ]`. */
export const UMFPACK_UNZ_ESTIMATE = 24;
/** Info: the forecast of `Info[UMFPACK_VARIABLE_INIT]`. */
export const UMFPACK_VARIABLE_INIT_ESTIMATE = 25;
/** Info: the forecast of `Info[UMFPACK_VARIABLE_PEAK]`. */
export const UMFPACK_VARIABLE_PEAK_ESTIMATE = 26;
/** Info: the forecast of `Info[UMFPACK_VARIABLE_FINAL]`. */
export const UMFPACK_VARIABLE_FINAL_ESTIMATE = 27;
/** Info: the forecast of `Info[UMFPACK_MAX_FRONT_SIZE]`. */
export const UMFPACK_MAX_FRONT_SIZE_ESTIMATE = 28;
/** Info: the forecast of `Info[UMFPACK_MAX_FRONT_NROWS]`. */
export const UMFPACK_MAX_FRONT_NROWS_ESTIMATE = 29;
/** Info: the forecast of `Info[UMFPACK_MAX_FRONT_NCOLS]`. */
export const UMFPACK_MAX_FRONT_NCOLS_ESTIMATE = 30;

// The factorization

/** Info: the Units of the Numeric object. */
export const UMFPACK_NUMERIC_SIZE = 40;
/** Info: the most Units in use during analysis and factorization. */
export const UMFPACK_PEAK_MEMORY = 41;
/** Info: the operations on nonzeros. */
export const UMFPACK_FLOPS = 42;
/** Info: the nonzeros of L, with the diagonal. */
export const UMFPACK_LNZ = 43;
/** Info: the nonzeros of U, with the diagonal. */
export const UMFPACK_UNZ = 44;
/** Info: the Units of the copy of A with which the factorization starts. */
export const UMFPACK_VARIABLE_INIT = 45;
/** Info: the most Units in that copy, the factors and the fronts. */
export const UMFPACK_VARIABLE_PEAK = 46;
/** Info: the Units of L and U. */
export const UMFPACK_VARIABLE_FINAL = 47;
/** Info: the most entries in a front. */
export const UMFPACK_MAX_FRONT_SIZE = 48;
/** Info: the most rows in a front. */
export const UMFPACK_MAX_FRONT_NROWS = 49;
/** Info: the most columns in a front. */
export const UMFPACK_MAX_FRONT_NCOLS = 50;
/** Info: the compactions of the contribution blocks. */
export const UMFPACK_NUMERIC_DEFRAG = 60;
/** Info: how often the room for factors or fronts grew. */
export const UMFPACK_NUMERIC_REALLOC = 61;
/** Info: how often that took a copy, which is always. */
export const UMFPACK_NUMERIC_COSTLY_REALLOC = 62;
/** Info: the indices stored for L and U. */
export const UMFPACK_COMPRESSED_PATTERN = 63;
/** Info: the values stored for L and U, zeros included. */
export const UMFPACK_LU_ENTRIES = 64;
/** Info: the seconds of the factorization. */
export const UMFPACK_NUMERIC_TIME = 65;
/** Info: the nonzeros on the diagonal of U. */
export const UMFPACK_UDIAG_NZ = 66;
/** Info: `Info[UMFPACK_UMIN] / Info[UMFPACK_UMAX]`, a rough reciprocal condition number. */
export const UMFPACK_RCOND = 67;
/** Info: the scaling. */
export const UMFPACK_WAS_SCALED = 68;
/** Info: the least scale factor. */
export const UMFPACK_RSMIN = 69;
/** Info: the greatest scale factor. */
export const UMFPACK_RSMAX = 70;
/** Info: the least magnitude on the diagonal of U. */
export const UMFPACK_UMIN = 71;
/** Info: the greatest magnitude on the diagonal of U. */
export const UMFPACK_UMAX = 72;
/** Info: the value of `Control[UMFPACK_ALLOC_INIT]` that was in effect. */
export const UMFPACK_ALLOC_INIT_USED = 73;
/** Info: the updates made early for lack of room, which is none. */
export const UMFPACK_FORCED_UPDATES = 74;
/** Info: the seconds of the factorization, by the wall clock. */
export const UMFPACK_NUMERIC_WALLTIME = 75;
/** Info: the pivots off the diagonal, where the diagonal was preferred. */
export const UMFPACK_NOFF_DIAG = 76;
/** Info: the nonzeros of L before any were dropped. */
export const UMFPACK_ALL_LNZ = 77;
/** Info: the nonzeros of U before any were dropped. */
export const UMFPACK_ALL_UNZ = 78;
/** Info: the nonzeros that were dropped. */
export const UMFPACK_NZDROPPED = 79;

// The solve

/** Info: the steps of refinement that were kept. */
export const UMFPACK_IR_TAKEN = 80;
/** Info: the steps of refinement that were tried. */
export const UMFPACK_IR_ATTEMPTED = 81;
/** Info: the componentwise backward error. */
export const UMFPACK_OMEGA1 = 82;
/** Info: the backward error of the rows where |A|·|x| + |b| is negligible. */
export const UMFPACK_OMEGA2 = 83;
/** Info: the operations of the solve. */
export const UMFPACK_SOLVE_FLOPS = 84;
/** Info: the seconds of the solve. */
export const UMFPACK_SOLVE_TIME = 85;
/** Info: the seconds of the solve, by the wall clock. */
export const UMFPACK_SOLVE_WALLTIME = 86;
