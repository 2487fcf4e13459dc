// Ways into and out of band storage.
import { type Band, endRow, firstRow, offsetOf, rowCount } from '../../../blas/kernels/d-band.js';
import { copy } from '../../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../../blas/wasm/d-resident-copies.js';
import { withResident } from '../../../blas/wasm/d-resident.js';
import { WIDTH } from '../../../core/d-precision.js';

/** Copies the entries of `part` that lie in columns `first` up to `end`, from one storage of a matrix to another. */
export function copyBand(part: Band, source: Band, target: Band, first = 0, end = part.n): void {
  for (let j = first; j < end; j++) {
    const i = firstRow(part, j);
    copy(rowCount(part, j), source.array, offsetOf(source, i, j), 1, target.array, offsetOf(target, i, j), 1);
  }
}

/** The same for two storages with one stride, in a single run that takes along whatever lies between the columns. */
function copyRun(part: Band, source: Band, target: Band, first: number, end: number): void {
  const top = firstRow(part, first), start = offsetOf(source, top, first), last = Math.min(end, part.m + part.above) - 1;
  const length = offsetOf(source, endRow(part, last), last) - start;
  copy(length, source.array, start, 1, target.array, offsetOf(target, top, first), 1);
}

/**
 * Runs a factorization of a band matrix through a resident window that slides along the diagonal, so that the memory it
 * takes does not grow with n. For blocks of `width` > 1 columns, the window has `width` more diagonals on each side where
 * A has any. Those hold zeros, which makes every block a plain rectangle.
 *
 * `eliminate` takes the columns `first` up to `end`, and may change the `reach` columns that follow. It indexes the
 * window as it would A. If it returns anything but 0, that is the result, and nothing more is done.
 */
export function slideWindow(
  A: Band, width: number, reach: number, eliminate: (window: Band, first: number, end: number) => number,
): number {
  const { m, n } = A, steps = Math.min(m, n), padding = width > 1 ? width : 0;
  const below = A.below > 0 ? Math.min(A.below, m) + padding : 0, above = A.above > 0 ? Math.min(A.above, n) + padding : 0;
  const stride = padding > 0 ? goodLeadingDimension(below + above) : below + above, ld = stride + 1;
  const advance = width * Math.ceil(Math.max(256, 8 * reach) / width); // so that few columns are copied twice
  const copyColumns = padding === 0 && stride === A.stride ? copyRun : copyBand;
  return withResident(ld * Math.min(n, advance + reach), (array) => {
    for (let first = 0; first < steps; first += advance) {
      const end = Math.min(first + advance, steps), last = Math.min(end + reach, n);
      const window = { m, n, below, above, array, origin: above - first * ld, stride, growth: 0 };
      if (padding > 0) array.fill(0, 0, ld * (last - first) * WIDTH);
      copyColumns(A, A, window, first, last);
      const result = eliminate(window, first, end);
      copyColumns(A, window, A, first, last);
      if (result !== 0) return result;
    }
    return 0;
  });
}
