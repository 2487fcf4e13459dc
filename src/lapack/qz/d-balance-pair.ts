// The balancing of Ward, "Balancing the generalized eigenvalue problem": permutations that isolate eigenvalues, and then
// the powers of ten that bring the nonzero entries nearest to 1, in the sense of least squares on their logarithms.
import { iamax, scalReal, swap } from '../../blas/kernels/d-vector.js';
import { abs1, get, isZero, round, SAFE_MAX } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';

/** What has been done to a pencil, as ggbal records it. */
export interface Balancing {
  readonly job: string;
  readonly n: number;
  /** The core, whose eigenvalues are not isolated, is the rows and columns `low` up to `high`. */
  low: number;
  high: number;
  readonly lscale: Float64Array;
  readonly rscale: Float64Array;
  /** The offset of the record in `rscale`. */
  readonly ir: number;
}

interface Pair extends Balancing {
  readonly a: Float64Array;
  readonly lda: number;
  readonly b: Float64Array;
  readonly ldb: number;
}

const GREATEST_EXPONENT = /* @__PURE__ */ Math.floor(/* @__PURE__ */ Math.log10(SAFE_MAX));

export const permutes = (job: string): boolean => letter(job) === 'P' || letter(job) === 'B';
export const scales = (job: string): boolean => letter(job) === 'S' || letter(job) === 'B';

/** The body of ggbal. */
export function balancePair(
  job: string, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, lscale: Float64Array,
  rscale: Float64Array, ir = 0,
): Balancing {
  const pair: Pair = { job, n, low: 0, high: n, lscale, rscale, ir, a, lda, b, ldb };
  if (permutes(job)) {
    while (pair.high > 1 && isolateRow(pair)) pair.high--;
    while (pair.high > pair.low + 1 && isolateColumn(pair)) pair.low++;
  }
  const { low, high } = pair, m = high - low;
  for (let i = low; i < high; i++) lscale[i] = rscale[ir + i] = 1;
  if (scales(job) && m > 1) {
    withOrdinary(8 * m, (exponents) => {
      fitExponents(pair, exponents);
      scalePair(pair, exponents);
    });
  }
  return pair;
}

function isOccupied({ a, lda, b, ldb }: Pair, i: number, j: number): boolean {
  return !isZero(get(a, i + j * lda)) || !isZero(get(b, i + j * ldb));
}

/** Moves a row with at most one entry in the core to its bottom, if there is one. */
function isolateRow(pair: Pair): boolean {
  const { lscale, rscale, ir } = pair, last = pair.high - 1;
  for (let i = last; i >= 0; i--) {
    let count = 0, column = last;
    for (let j = 0; j <= last && count < 2; j++) if (isOccupied(pair, i, j) && count++ === 0) column = j;
    if (count > 1) continue;
    moveEntry(pair, i, column, last);
    lscale[last] = i + 1;
    rscale[ir + last] = column + 1;
    return true;
  }
  return false;
}

/** Moves a column with at most one entry in the core to its left edge, if there is one. */
function isolateColumn(pair: Pair): boolean {
  const { low, high, lscale, rscale, ir } = pair;
  for (let j = low; j < high; j++) {
    let count = 0, row = high - 1;
    for (let i = low; i < high && count < 2; i++) if (isOccupied(pair, i, j) && count++ === 0) row = i;
    if (count > 1) continue;
    moveEntry(pair, row, j, low);
    lscale[low] = row + 1;
    rscale[ir + low] = j + 1;
    return true;
  }
  return false;
}

/** Brings entry (i,j) to (k,k). */
function moveEntry({ n, a, lda, b, ldb }: Pair, i: number, j: number, k: number): void {
  if (i !== k) {
    swap(n, a, i, lda, a, k, lda);
    swap(n, b, i, ldb, b, k, ldb);
  }
  if (j !== k) {
    swap(n, a, j * lda, 1, a, k * lda, 1);
    swap(n, b, j * ldb, 1, b, k * ldb, 1);
  }
}

/** log₁₀ of a size; 0 for one that is zero or not finite. */
function magnitude(size: number): number {
  return size > 0 && size < Infinity ? Math.log10(size) : 0;
}

/**
 * Leaves the exponents of the m rows, and then of the m columns, at the start of `w`, which has room for four such vectors.
 * It solves the normal equations by conjugate gradients, with those of a pencil without zeros as the preconditioner.
 */
function fitExponents({ a, lda, b, ldb, low, high }: Pair, w: Float64Array): void {
  const m = high - low, residual = 2 * m, direction = 4 * m, image = 6 * m;
  const A = low * (lda + 1), B = low * (ldb + 1);
  w.fill(0, 0, 8 * m);
  for (let j = 0; j < m; j++) {
    for (let i = 0; i < m; i++) {
      const sum = magnitude(abs1(get(a, A + i + j * lda))) + magnitude(abs1(get(b, B + i + j * ldb)));
      w[residual + i] -= sum;
      w[residual + m + j] -= sum;
    }
  }
  for (let step = 0, previous = Infinity, change = 1; step < m + 2 && change >= 0.5; step++) {
    const energy = precondition(m, w, residual, image);
    if (!(energy > 0)) return;
    for (let k = 0; k < 2 * m; k++) w[direction + k] = w[image + k] + energy / previous * w[direction + k];
    previous = energy;

    let curvature = 0;
    w.fill(0, image, image + 2 * m);
    for (let j = 0; j < m; j++) {
      for (let i = 0; i < m; i++) {
        const entries = Number(!isZero(get(a, A + i + j * lda))) + Number(!isZero(get(b, B + i + j * ldb)));
        const sum = w[direction + i] + w[direction + m + j];
        w[image + i] += entries * sum;
        w[image + m + j] += entries * sum;
        curvature += entries * sum * sum;
      }
    }
    if (!(curvature > 0)) return;
    change = 0;
    for (let k = 0, length = energy / curvature; k < 2 * m; k++) {
      w[k] += length * w[direction + k];
      w[residual + k] -= length * w[image + k];
      change = Math.max(change, Math.abs(length * w[direction + k]));
    }
  }
}

/** y := M⁺·x, for the vectors at these offsets, where M = 2·[m·I, e·eᵀ; e·eᵀ, m·I]. Returns xᵀ·y. */
function precondition(m: number, w: Float64Array, x: number, y: number): number {
  let ofRows = 0, ofColumns = 0, product = 0;
  for (let k = 0; k < m; k++) {
    ofRows += w[x + k];
    ofColumns += w[x + m + k];
  }
  for (let k = 0; k < 2 * m; k++) {
    w[y + k] = w[x + k] / (2 * m) + (k < m ? ofColumns - 3 * ofRows : ofRows - 3 * ofColumns) / (8 * m * m);
    product += w[x + k] * w[y + k];
  }
  return product;
}

/** Scales the rows, and then the columns. */
function scalePair(pair: Pair, exponents: Float64Array): void {
  const { n, a, lda, b, ldb, low, high, lscale, rscale, ir } = pair;
  for (let i = low; i < high; i++) {
    lscale[i] = scaleLine(exponents[i - low], n - low, a, i + low * lda, lda, b, i + low * ldb, ldb);
  }
  for (let j = low; j < high; j++) rscale[ir + j] = scaleLine(exponents[high + j - 2 * low], high, a, j * lda, 1, b, j * ldb, 1);
}

/** Multiplies x and y by the power of ten that is nearest to 10^exponent and lets nothing overflow, and returns that. */
function scaleLine(
  exponent: number, n: number, x: Float64Array, ix: number, incx: number, y: Float64Array, iy: number, incy: number,
): number {
  const largest = Math.max(abs1(get(x, ix + iamax(n, x, ix, incx) * incx)), abs1(get(y, iy + iamax(n, y, iy, incy) * incy)));
  const limit = GREATEST_EXPONENT - Math.max(0, Math.ceil(magnitude(largest)));
  const nearest = Math.sign(exponent) * Math.round(Math.abs(exponent)) || 0;
  const factor = round(Number(`1e${Math.min(Math.max(nearest, -GREATEST_EXPONENT), limit)}`)); // `**` may be an ulp off
  scalReal(n, factor, x, ix, incx);
  scalReal(n, factor, y, iy, incy);
  return factor;
}
