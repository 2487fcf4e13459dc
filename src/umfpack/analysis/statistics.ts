// What the analysis writes into Info. `width` is the Units of a value.
import type { Pattern } from '../../ordering/pattern.js';
import { UMFPACK_INFO, UMFPACK_STRATEGY_UNSYMMETRIC } from '../constants.js';
import type { Settings } from '../support/control.js';
import * as I from '../info.js';
import { copySize, factorsEstimate, fixedSize, symbolicSize, totalPeak, UNIT_BYTES, variablePeakEstimate } from '../support/memory.js';
import type { Findings } from './analyze.js';
import { forAnyValues } from './bounds.js';
import { largestFront } from './front-tree.js';
import { denseColumnLimit, denseRowLimit } from './preorder.js';

/** The real operations in so many divisions, and multiplications with a subtraction. */
type FlopCounter = (divisions: number, updates: number) => number;

/** Clears Info, and fills in what is known even if the analysis fails. */
export function describeInput(Info: Float64Array, rows: number, columns: number, entries: number | undefined, width: number): void {
  Info.fill(-1, 0, UMFPACK_INFO);
  Info[I.UMFPACK_NROW] = rows;
  Info[I.UMFPACK_NCOL] = columns;
  if (typeof entries === 'number' && rows > 0 && columns > 0) Info[I.UMFPACK_NZ] = entries;
  Info[I.UMFPACK_SIZE_OF_UNIT] = UNIT_BYTES;
  Info[I.UMFPACK_SIZE_OF_INT] = Int32Array.BYTES_PER_ELEMENT;
  Info[I.UMFPACK_SIZE_OF_LONG] = Info[I.UMFPACK_SIZE_OF_POINTER] = BigInt64Array.BYTES_PER_ELEMENT;
  Info[I.UMFPACK_SIZE_OF_ENTRY] = width * UNIT_BYTES;
}

function describeDenseLines(Info: Float64Array, s: Pattern, settings: Settings): void {
  const rowLengths = new Int32Array(s.rows), rowLimit = denseRowLimit(s, settings), columnLimit = denseColumnLimit(s, settings);
  let rows = 0, columns = 0;
  for (let p = 0, end = s.colptr[s.columns]; p < end; p++) if (rowLengths[s.rowind[p]]++ === rowLimit) rows++;
  for (let j = 0; j < s.columns; j++) if (s.colptr[j + 1] - s.colptr[j] > columnLimit) columns++;
  Info[I.UMFPACK_NDENSE_ROW] = rows;
  Info[I.UMFPACK_NDENSE_COL] = Info[I.UMFPACK_DIAG_PREFERRED] ? 0 : columns; // only COLAMD sets columns aside
}

function describeStrategy(Info: Float64Array, { analysis, peeling, choice, preorder }: Findings, flops: FlopCounter): void {
  const { symmetry, pairing, pairedSymmetry } = choice, { fill } = preorder;
  Info[I.UMFPACK_COL_SINGLETONS] = peeling.columnSingletons;
  Info[I.UMFPACK_ROW_SINGLETONS] = peeling.singletons - peeling.columnSingletons;
  Info[I.UMFPACK_NEMPTY_ROW] = peeling.emptyRows;
  Info[I.UMFPACK_NEMPTY_COL] = peeling.emptyColumns;
  Info[I.UMFPACK_S_SYMMETRIC] = Number(peeling.keepsDiagonal);
  Info[I.UMFPACK_STRATEGY_USED] = analysis.strategy;
  Info[I.UMFPACK_ORDERING_USED] = preorder.method;
  Info[I.UMFPACK_QFIXED] = Number(analysis.fixQ >= 0);
  Info[I.UMFPACK_DIAG_PREFERRED] = Number(analysis.strategy !== UMFPACK_STRATEGY_UNSYMMETRIC);
  Info[I.UMFPACK_SYMBOLIC_DEFRAG] = preorder.compactions;
  if (symmetry) {
    Info[I.UMFPACK_N2] = peeling.remainder.columns;
    Info[I.UMFPACK_PATTERN_SYMMETRY] = symmetry.share;
    Info[I.UMFPACK_NZ_A_PLUS_AT] = symmetry.graphEntries;
    Info[I.UMFPACK_NZDIAG] = symmetry.diagonalNonzeros;
  }
  if (pairing && pairedSymmetry) {
    Info[I.UMFPACK_2BY2_NWEAK] = pairing.weak;
    Info[I.UMFPACK_2BY2_UNMATCHED] = pairing.unmatched;
    Info[I.UMFPACK_2BY2_PATTERN_SYMMETRY] = pairedSymmetry.share;
    Info[I.UMFPACK_2BY2_NZ_PA_PLUS_AT] = pairedSymmetry.graphEntries;
    Info[I.UMFPACK_2BY2_NZDIAG] = pairedSymmetry.diagonalNonzeros;
  }
  if (fill) {
    Info[I.UMFPACK_SYMMETRIC_LUNZ] = analysis.symmetricEntries;
    Info[I.UMFPACK_SYMMETRIC_FLOPS] = flops(fill.entries, fill.updates);
    Info[I.UMFPACK_SYMMETRIC_NDENSE] = preorder.denseCount;
    Info[I.UMFPACK_SYMMETRIC_DMAX] = fill.longest;
  }
}

function describeEstimates(Info: Float64Array, { a, analysis, peeling, bounds: planned }: Findings, width: number, flops: FlopCounter): void {
  const bounds = peeling.lowerEntries > 0 ? forAnyValues(a, analysis, planned) : planned;
  const pivots = Math.min(analysis.rows, analysis.columns), front = largestFront(analysis.tree), peak = variablePeakEstimate(analysis, width);
  const spareRow = analysis.fixQ > 0 && planned.pivots < analysis.columns ? analysis.columns : 0; // the front of a column without rows
  Info[I.UMFPACK_LNZ_ESTIMATE] = bounds.lower + pivots;
  Info[I.UMFPACK_UNZ_ESTIMATE] = bounds.upper + pivots;
  Info[I.UMFPACK_FLOPS_ESTIMATE] = flops(bounds.lower, bounds.updates);
  Info[I.UMFPACK_MAX_FRONT_SIZE_ESTIMATE] = Math.max(front.size, spareRow);
  Info[I.UMFPACK_MAX_FRONT_NROWS_ESTIMATE] = Math.max(front.rows, Math.sign(spareRow));
  Info[I.UMFPACK_MAX_FRONT_NCOLS_ESTIMATE] = Math.max(front.columns, spareRow);
  Info[I.UMFPACK_SYMBOLIC_SIZE] = symbolicSize(analysis);
  Info[I.UMFPACK_SYMBOLIC_PEAK_MEMORY] = analysis.peakMemory;
  Info[I.UMFPACK_VARIABLE_INIT_ESTIMATE] = copySize(analysis, width);
  Info[I.UMFPACK_VARIABLE_PEAK_ESTIMATE] = peak;
  Info[I.UMFPACK_VARIABLE_FINAL_ESTIMATE] = factorsEstimate(analysis, width);
  Info[I.UMFPACK_NUMERIC_SIZE_ESTIMATE] = fixedSize(analysis) + factorsEstimate(analysis, width);
  Info[I.UMFPACK_PEAK_MEMORY_ESTIMATE] = totalPeak(analysis, peak);
}

export function describeAnalysis(Info: Float64Array, findings: Findings, settings: Settings, width: number, flops: FlopCounter): void {
  describeStrategy(Info, findings, flops);
  describeDenseLines(Info, findings.peeling.remainder, settings);
  describeEstimates(Info, findings, width, flops);
}
