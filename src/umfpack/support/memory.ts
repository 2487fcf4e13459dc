// The sizes that Info reports, in Units, and the first sizes of the arrays that can grow. `width` is the Units of a value.
import type { Pattern } from '../../ordering/pattern.js';
import { largestFront } from '../analysis/front-tree.js';
import type { Settings } from './control.js';
import { CELL, FREE_ZEROS, HEADER, ZERO_SHARE } from '../kernels/layout.js';
import type { Analysis, Factors } from './objects.js';

export const UNIT_BYTES = 8;
/** Dense rows make the bounds quadratic, so a share of them is never taken to be more than this many times A. */
const MAX_FIRST_GROWTH = 24;
const MAX_FIRST_SIZE = 2 ** 28;

export const unitsOfIntegers = (count: number): number => Math.ceil(count / 2);

/** The most values stored for factors with this many entries, as blocks hold some zeros in both L and U. */
export function valuesEstimate(entries: number, pivots: number): number {
  return Math.ceil((1 + 2 * ZERO_SHARE) * entries + FREE_ZEROS * pivots);
}

/** The analysis holds about eight copies of the pattern, and thirty integers for each line. */
export function analysisPeak({ rows, columns, colptr }: Pattern): number {
  return unitsOfIntegers(8 * colptr[columns] + 12 * rows + 30 * columns + 16);
}

export function symbolicSize({ rows, columns, tree }: Analysis): number {
  return unitsOfIntegers(rows + 2 * columns + 4 * tree.pivots.length + 3 * tree.chainStart.length);
}

/** A with its values, and its pattern by rows. */
export function copySize({ rows, columns, entries }: Analysis, width: number): number {
  return width * entries + unitsOfIntegers(3 * entries + rows + columns + 2);
}

/** The permutations and scale factors. */
export function fixedSize({ rows, columns }: Analysis): number {
  return rows + unitsOfIntegers(rows + columns);
}

/** The peak of both phases, given that of the factorization's variable part. That phase also has work arrays over the lines. */
export function totalPeak(analysis: Analysis, variablePeak: number): number {
  const work = unitsOfIntegers(10 * analysis.rows + 15 * analysis.columns);
  return Math.max(analysis.peakMemory, symbolicSize(analysis) + fixedSize(analysis) + work + variablePeak);
}

export function factorsSize({ shapes, indices, values }: Factors): number {
  return values.length + unitsOfIntegers(shapes.length + indices.length);
}

/** At worst, every block has one pivot, and so an index for each value. */
export function factorsEstimate(analysis: Analysis, width: number): number {
  return width * analysis.valuesEstimate + unitsOfIntegers(3 * analysis.columns + analysis.valuesEstimate);
}

/** The stack of elements is seldom more than three times the largest front, plus what waits for a dense line. */
function workspaceEstimate(analysis: Analysis, frontSize: number): number {
  return 4 * frontSize + 2 * (analysis.rows + analysis.columns) + analysis.entries;
}

export function variablePeakEstimate(analysis: Analysis, width: number): number {
  const pool = unitsOfIntegers(HEADER * analysis.columns + CELL * analysis.valuesEstimate + 1);
  return copySize(analysis, width) + factorsEstimate(analysis, width) + pool
    + width * workspaceEstimate(analysis, largestFront(analysis.tree).size);
}

export interface FirstSizes {
  /** The elements for the factors' values and for the workspace, and the integers for the pool. */
  readonly values: number;
  readonly workspace: number;
  readonly pool: number;
  /** All that the kernels take, with room for their arrays to grow. */
  readonly bytes: number;
  /** The setting for `values` that is in effect. */
  readonly allocInit: number;
}

export function firstSizes(analysis: Analysis, { allocInit, frontAllocInit }: Settings, width: number): FirstSizes {
  const { entries, columns, symmetricEntries, symmetricLongest, valuesEstimate: estimate } = analysis;
  const cap = MAX_FIRST_GROWTH * (entries + columns);
  const whole = (size: number): number => Math.ceil(Math.min(size, MAX_FIRST_SIZE)) || 0;
  const isPredicted = symmetricEntries >= 0, predicted = 1.2 * symmetricEntries + entries + FREE_ZEROS * columns / 2;
  const values = allocInit < 0 ? -allocInit / width : isPredicted ? Math.min(estimate, predicted) : Math.min(allocInit * estimate, cap);
  const front = isPredicted ? (symmetricLongest + 16) ** 2 : Math.min(frontAllocInit * largestFront(analysis.tree).size, cap / 4);
  const workspace = whole(frontAllocInit < 0 ? -frontAllocInit : workspaceEstimate(analysis, front));
  const pool = whole(HEADER * columns + 4 * CELL * entries);
  const units = totalPeak(analysis, copySize(analysis, width) + 3 * (width * workspace + unitsOfIntegers(pool)));
  return {
    values: whole(values), workspace, pool, bytes: UNIT_BYTES * units + 2 ** 21,
    allocInit: allocInit < 0 || values === allocInit * estimate ? allocInit : values / estimate,
  };
}
