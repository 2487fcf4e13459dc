// Row and column scaling of a general matrix, full or band.
import { type Band, firstRow, offsetOf, rowCount } from '../../../blas/kernels/d-band.js';
import { abs1, get, mulReal, OVERFLOW, round, SAFE_MAX, SAFE_MIN, set, ULP } from '../../../core/d-precision.js';
import type { Ref } from '../../../core/ref.js';
import { weigh } from '../estimates/d-refine.js';

/** Scale factors that vary by less than this ratio are not worth applying. */
export const WORTH_SCALING = 0.1;

/** The ratio of the least of n positive scale factors to the greatest; 1 for none. */
export function spreadOf(n: number, factors: Float64Array): number {
  let least = SAFE_MAX, greatest = 0;
  for (let i = 0; i < n; i++) {
    least = Math.min(least, factors[i]);
    greatest = Math.max(greatest, factors[i]);
  }
  return n > 0 ? round(Math.max(least, SAFE_MIN) / Math.min(Math.max(greatest, SAFE_MIN), SAFE_MAX)) : 1;
}

/** Whether none of the first n factors is zero or negative. It may be asked of an argument not yet checked. */
export function allPositive(n: number, factors: Float64Array | undefined): boolean {
  for (let i = 0; factors && i < n && i < factors.length; i++) if (factors[i] <= 0) return false;
  return true;
}

/** Whether a matrix whose largest entry is `amax` is far enough from overflow and underflow to be left unscaled. */
export function isModerate(amax: number): boolean {
  return amax >= SAFE_MIN / ULP && amax <= ULP / SAFE_MIN;
}

/** Turns the largest entries of n lines into scale factors. Returns the first zero line, counted from 1, or 0. */
export function invert(n: number, largest: Float64Array, spread: Ref<number>): number {
  const zeroLine = largest.subarray(0, n).indexOf(0) + 1;
  if (zeroLine > 0) return zeroLine;
  spread.value = spreadOf(n, largest);
  for (let i = 0; i < n; i++) largest[i] = 1 / Math.min(Math.max(largest[i], SAFE_MIN), SAFE_MAX);
  return 0;
}

/** The body of geequ; returns its INFO. */
export function findScaling(
  A: Band, r: Float64Array, c: Float64Array, rowcnd: Ref<number>, colcnd: Ref<number>, amax: Ref<number>,
): number {
  const { m, n, array: a } = A;
  if (m === 0 || n === 0) {
    rowcnd.value = colcnd.value = 1;
    amax.value = 0;
    return 0;
  }

  r.fill(0, 0, m);
  for (let j = 0; j < n; j++) {
    const column = offsetOf(A, 0, j);
    for (let i = firstRow(A, j), end = i + rowCount(A, j); i < end; i++) {
      const size = abs1(get(a, column + i));
      if (size > r[i]) r[i] = Math.min(size, OVERFLOW);
    }
  }
  amax.value = r.subarray(0, m).reduce((x, y) => Math.max(x, y));
  const zeroRow = invert(m, r, rowcnd);
  if (zeroRow > 0) return zeroRow;

  for (let j = 0; j < n; j++) {
    const column = offsetOf(A, 0, j);
    let largest = 0;
    for (let i = firstRow(A, j), end = i + rowCount(A, j); i < end; i++) {
      const size = abs1(mulReal(get(a, column + i), r[i]));
      if (size > largest) largest = size;
    }
    c[j] = largest;
  }
  const zeroColumn = invert(n, c, colcnd);
  return zeroColumn > 0 ? m + zeroColumn : 0;
}

/** The EQUED that laqge chooses. */
export function chooseScaling(rowcnd: number, colcnd: number, amax: number): 'N' | 'R' | 'C' | 'B' {
  const rows = !(rowcnd >= round(WORTH_SCALING) && isModerate(amax)), columns = !(colcnd >= round(WORTH_SCALING));
  return rows ? (columns ? 'B' : 'R') : columns ? 'C' : 'N';
}

export const scalesRows = (equed: string): boolean => equed === 'R' || equed === 'B';
export const scalesColumns = (equed: string): boolean => equed === 'C' || equed === 'B';

/** The row and column factors that are in use under this EQUED. */
export function factorsFor(
  equed: string, r: Float64Array, c: Float64Array,
): [Float64Array | undefined, Float64Array | undefined] {
  return [scalesRows(equed) ? r : undefined, scalesColumns(equed) ? c : undefined];
}

/** A := diag(r)·A·diag(c), where a missing array stands for ones. */
export function applyScaling(A: Band, r: Float64Array | undefined, c: Float64Array | undefined): void {
  const a = A.array;
  for (let j = 0; j < A.n && (r ?? c); j++) {
    const column = offsetOf(A, 0, j), factor = c ? c[j] : 1;
    for (let i = firstRow(A, j), end = i + rowCount(A, j); i < end; i++) {
      set(a, column + i, mulReal(mulReal(get(a, column + i), r ? r[i] : 1), factor));
    }
  }
}

/** B := diag(factors)·B */
export function scaleRows(n: number, nrhs: number, factors: Float64Array, b: Float64Array, ldb: number): void {
  for (let j = 0; j < nrhs; j++) weigh(n, factors, b, j * ldb);
}

/** Turns the solution of a scaled system, and its error bounds, into those of the original. */
export function unscaleSolution(
  n: number, nrhs: number, factors: Float64Array, x: Float64Array, ldx: number, ferr: Float64Array,
): void {
  const spread = spreadOf(n, factors);
  scaleRows(n, nrhs, factors, x, ldx);
  for (let j = 0; j < nrhs; j++) ferr[j] /= spread;
}
