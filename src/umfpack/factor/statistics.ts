// What the factorization writes into Info.
import { UMFPACK_SCALE_NONE, UMFPACK_STRATEGY_UNSYMMETRIC } from '../constants.js';
import * as I from '../info.js';
import { copySize, factorsSize, fixedSize, totalPeak, UNIT_BYTES } from '../support/memory.js';
import type { Analysis, EntryCounts, NumericObject } from '../support/objects.js';

/** What a factorization took. */
export interface Effort {
  /** The most Units in factors, elements and fronts. */
  readonly peak: number;
  readonly maxRows: number;
  readonly maxColumns: number;
  readonly maxSize: number;
  readonly compactions: number;
  readonly enlargements: number;
  readonly allocInit: number;
  readonly offDiagonalPivots: number;
}

/** Sets the factorization's entries to -1, and fills in what is known even if it fails. */
export function clearFactorization(Info: Float64Array, analysis: Analysis | undefined): void {
  Info.fill(-1, I.UMFPACK_NUMERIC_SIZE, I.UMFPACK_MAX_FRONT_NCOLS + 1).fill(-1, I.UMFPACK_NUMERIC_DEFRAG, I.UMFPACK_NZDROPPED + 1);
  if (!analysis) return;
  Info[I.UMFPACK_NROW] = analysis.rows;
  Info[I.UMFPACK_NCOL] = analysis.columns;
  Info[I.UMFPACK_NZ] = analysis.entries;
  Info[I.UMFPACK_SIZE_OF_UNIT] = UNIT_BYTES;
}

/** `all` counts the entries before any were dropped. `width` is the Units of a value. */
export function describeFactorization(
  Info: Float64Array, analysis: Analysis, { factors, pivots, counts: kept }: NumericObject, effort: Effort,
  all: EntryCounts, scaling: number, width: number,
): void {
  const variablePeak = copySize(analysis, width) + effort.peak;
  Info[I.UMFPACK_VARIABLE_INIT] = copySize(analysis, width);
  Info[I.UMFPACK_VARIABLE_PEAK] = variablePeak;
  Info[I.UMFPACK_VARIABLE_FINAL] = factorsSize(factors);
  Info[I.UMFPACK_NUMERIC_SIZE] = fixedSize(analysis) + factorsSize(factors);
  Info[I.UMFPACK_PEAK_MEMORY] = totalPeak(analysis, variablePeak);
  Info[I.UMFPACK_COMPRESSED_PATTERN] = factors.indices.length;
  Info[I.UMFPACK_LU_ENTRIES] = factors.values.length / width;

  Info[I.UMFPACK_MAX_FRONT_SIZE] = effort.maxSize;
  Info[I.UMFPACK_MAX_FRONT_NROWS] = effort.maxRows;
  Info[I.UMFPACK_MAX_FRONT_NCOLS] = effort.maxColumns;
  Info[I.UMFPACK_NUMERIC_DEFRAG] = effort.compactions;
  Info[I.UMFPACK_NUMERIC_REALLOC] = Info[I.UMFPACK_NUMERIC_COSTLY_REALLOC] = effort.enlargements;
  Info[I.UMFPACK_ALLOC_INIT_USED] = effort.allocInit;
  Info[I.UMFPACK_FORCED_UPDATES] = 0;
  if (analysis.strategy !== UMFPACK_STRATEGY_UNSYMMETRIC) Info[I.UMFPACK_NOFF_DIAG] = effort.offDiagonalPivots;

  Info[I.UMFPACK_FLOPS] = all.flops;
  Info[I.UMFPACK_LNZ] = kept.lower;
  Info[I.UMFPACK_UNZ] = kept.upper;
  Info[I.UMFPACK_ALL_LNZ] = all.lower;
  Info[I.UMFPACK_ALL_UNZ] = all.upper;
  Info[I.UMFPACK_NZDROPPED] = all.lower + all.upper - kept.lower - kept.upper;

  Info[I.UMFPACK_UDIAG_NZ] = pivots.nonzeros;
  Info[I.UMFPACK_UMIN] = pivots.least;
  Info[I.UMFPACK_UMAX] = pivots.greatest;
  Info[I.UMFPACK_RCOND] = pivots.singular ? 0 : pivots.least / pivots.greatest;
  Info[I.UMFPACK_WAS_SCALED] = scaling;
  if (scaling === UMFPACK_SCALE_NONE) return;
  let least = Infinity, greatest = 0;
  for (let i = 0; i < factors.rows; i++) {
    least = Math.min(least, factors.scale[i]);
    greatest = Math.max(greatest, factors.scale[i]);
  }
  Info[I.UMFPACK_RSMIN] = least;
  Info[I.UMFPACK_RSMAX] = greatest;
}
