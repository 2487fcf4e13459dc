// A guard against pivots that each pass their threshold, and together make U grow until the factors mean nothing.
// @twins z
import { abs1, get } from '../../core/d-precision.js';
import { unlessOutOfMemory } from '../../ordering/inspect.js';
import type { Pattern } from '../../ordering/pattern.js';
import { UMFPACK_DEFAULT_PIVOT_TOLERANCE, UMFPACK_DEFAULT_SYM_PIVOT_TOLERANCE, UMFPACK_SCALE_NONE } from '../constants.js';
import type { Settings } from '../support/control.js';
import { type Factorization, factorize } from './d-factorize.js';
import type { Analysis } from '../support/objects.js';

/** Up to this ratio of a pivot to the largest entry of R\A, two steps of refinement make up for the lost digits. */
const MAX_GROWTH = 2 ** 30;

function hasGrown(greatestPivot: number, values: Float64Array, entries: number, isScaled: boolean): boolean {
  if (isScaled && greatestPivot <= MAX_GROWTH) return false;
  let largest = 0;
  for (let p = 0; p < entries; p++) largest = Math.max(largest, abs1(get(values, p)));
  return largest < Infinity && !(greatestPivot <= MAX_GROWTH * (isScaled ? 1 : largest)); // no pivot order mends a NaN or Inf in A
}

/** Factors A. If the default tolerances let a pivot grow too far, it tries partial pivoting too, and keeps the better result. */
export function factorizeStably(a: Pattern, values: Float64Array, analysis: Analysis, settings: Settings): Factorization {
  const first = factorize(a, values, analysis, settings), { greatest } = first.pivots;
  const isDefault = settings.pivotTolerance === UMFPACK_DEFAULT_PIVOT_TOLERANCE
    && settings.diagonalTolerance === UMFPACK_DEFAULT_SYM_PIVOT_TOLERANCE;
  if (!isDefault || !hasGrown(greatest, values, analysis.entries, settings.scaling !== UMFPACK_SCALE_NONE)) return first;
  const second = unlessOutOfMemory(() => factorize(a, values, analysis, { ...settings, pivotTolerance: 1, diagonalTolerance: 1 }));
  return second && second.pivots.greatest < (Number.isNaN(greatest) ? Infinity : greatest) ? second : first;
}
