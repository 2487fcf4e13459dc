// Balancing: a permutation that isolates the eigenvalues that are plain to see, and a diagonal similarity that makes each row
// of the rest about as long as its column. See Parlett and Reinsch, "Balancing a matrix for calculation of eigenvalues and
// eigenvectors", and James, Langou and Lowery, "On matrix balancing and eigenvector computation".
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { iamax, scalReal, swap } from '../../blas/kernels/d-vector.js';
import { abs, get, isZero, SAFE_MAX, set, ULP } from '../../core/d-precision.js';
import { undoExchanges } from '../shared/spectral/d-unbalance.js';

/** No entry and no factor is taken beyond this, or below its reciprocal. */
const LIMIT = SAFE_MAX * ULP / 2;
/** A scaling must shorten its row and column to this share. So the sweeps end, and long before their bound. */
const GAIN = 0.95, MAX_SWEEPS = 10000;

/** The rows and columns `first` up to `end`. Outside them, the matrix is upper triangular. */
export interface Core {
  readonly first: number;
  readonly end: number;
}

/** The work of gebal. `scale` is real. A line with an entry that is not finite is left unscaled. */
export function balance(job: string, n: number, a: Float64Array, lda: number, scale: Float64Array): Core {
  for (let i = 0; i < n; i++) scale[i] = 1;
  const core = job === 'P' || job === 'B' ? isolate(n, a, lda, scale) : { first: 0, end: n };
  let changed = job === 'S' || job === 'B';
  for (let sweep = 0; changed && sweep < MAX_SWEEPS; sweep++) {
    changed = false;
    for (let i = core.first; i < core.end; i++) changed = evenOut(i, core, n, a, lda, scale) || changed;
  }
  return core;
}

function isolate(n: number, a: Float64Array, lda: number, scale: Float64Array): Core {
  let first = 0, end = n;
  const isBare = (i: number, start: number, step: number): boolean => {
    for (let k = first; k < end; k++) if (k !== i && !isZero(get(a, start + k * step))) return false;
    return true;
  };
  const exchange = (i: number, place: number): void => {
    scale[place] = i + 1;
    if (i === place) return;
    swap(end, a, i * lda, 1, a, place * lda, 1);
    swap(n - first, a, i + first * lda, lda, a, place + first * lda, lda);
  };
  for (let i = end - 1; i >= 0 && end > 1; i--) { // a bare row goes to the bottom, and the search starts anew
    if (!isBare(i, i, lda)) continue;
    exchange(i, end - 1);
    i = --end;
  }
  for (let j = first; j < end && end - first > 1; j++) { // a bare column goes to the left
    if (!isBare(j, j * lda, 1)) continue;
    exchange(j, first);
    j = first++;
  }
  return { first, end };
}

/** Scales column i by a power of two, and row i by its reciprocal, if that gains enough. Returns whether it did. */
function evenOut(i: number, { first, end }: Core, n: number, a: Float64Array, lda: number, scale: Float64Array): boolean {
  const column = nrm2(end - first, a, first + i * lda, 1), row = nrm2(end - first, a, i + first * lda, lda);
  const grows = 2 * column < row;
  if (!((grows || column >= 2 * row) && column > 0 && row > 0 && column + row < Infinity)) return false;

  const inColumn = abs(get(a, i * lda + iamax(end, a, i * lda, 1)));
  const inRow = abs(get(a, i + (first + iamax(n - first, a, i + first * lda, lda)) * lda));
  const rising = grows ? Math.max(1, column, inColumn) : Math.max(row, inRow);
  const falling = grows ? Math.min(row / 2, inRow) : Math.min(1, column / 2, inColumn);
  let power = 1;
  while ((grows ? 2 * column * power < row / power : column / power >= 2 * row * power)
    && rising * power < LIMIT && falling / power > 1 / LIMIT) power *= 2;

  const factor = grows ? power : 1 / power, total = scale[i] * factor;
  if (column * factor + row / factor >= GAIN * (column + row) || total >= 2 * LIMIT || total <= 0.5 / LIMIT) return false;
  scale[i] = total;
  const diagonal = get(a, i * (lda + 1));
  scalReal(end, factor, a, i * lda, 1);
  scalReal(n - first, 1 / factor, a, i + first * lda, lda);
  set(a, i * (lda + 1), diagonal);
  return true;
}

/** The work of gebak, on m vectors of n elements. */
export function unbalance(
  job: string, left: boolean, n: number, { first, end }: Core, scale: Float64Array, m: number, v: Float64Array, ldv: number,
): void {
  for (let i = first; i < end && (job === 'S' || job === 'B') && end - first > 1; i++) {
    if (scale[i] !== 1) scalReal(m, left ? 1 / scale[i] : scale[i], v, i, ldv);
  }
  if (job === 'P' || job === 'B') undoExchanges(n, first, end, scale, 0, m, v, ldv);
}
