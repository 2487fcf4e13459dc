// Ways into and out of band storage.
import { type Band, bandMatrix, firstRow, offsetOf, rowCount } from '../../blas/kernels/d-band.js';
import { copy, fill } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension, withResident } from '../../blas/wasm/d-resident.js';
import { ZERO } from '../../core/d-precision.js';

/** A triangle with `kd` diagonals beside the main one, in LAPACK's band storage. */
export function halfBand(upper: boolean, n: number, kd: number, ab: Float64Array, ldab: number): Band {
  return bandMatrix(n, n, upper ? 0 : kd, upper ? kd : 0, ab, ldab);
}

/** Copies the entries of `part` that lie in columns `first` up to `end`, from one storage of a matrix to another. */
export function copyBand(part: Band, source: Band, target: Band, first = 0, end = part.n): void {
  for (let j = first; j < end; j++) {
    const i = firstRow(part, j);
    copy(rowCount(part, j), source.array, offsetOf(source, i, j), 1, target.array, offsetOf(target, i, j), 1);
  }
}

/**
 * Runs a blocked factorization of a band matrix through a resident window that slides along the diagonal, so that the
 * memory it takes does not grow with n. The window has `width` more diagonals on each side where A has any. Those hold
 * zeros, which makes every block of up to `width` columns a plain rectangle.
 *
 * `eliminate` takes the columns `first` up to `end`, and may change the `reach` columns that follow. It indexes the
 * window as it would A. If it returns anything but 0, that is the result, and nothing more is done.
 */
export function slideWindow(A: Band, width: number, reach: number, eliminate: (window: Band, first: number, end: number) => number): number {
  const { m, n } = A, steps = Math.min(m, n);
  const margin = (diagonals: number, most: number): number => (diagonals > 0 ? Math.min(diagonals, most) + width : 0);
  const below = margin(A.below, m), above = margin(A.above, n), stride = goodLeadingDimension(below + above), ld = stride + 1;
  const advance = width * Math.ceil(Math.max(256, 4 * reach) / width); // so that few columns are copied twice
  return withResident(ld * Math.min(n, advance + reach), (array) => {
    for (let first = 0; first < steps; first += advance) {
      const end = Math.min(first + advance, steps), last = Math.min(end + reach, n);
      const window = { m, n, below, above, array, origin: above - first * ld, stride };
      fill(ld * (last - first), ZERO, array, 0, 1);
      copyBand(A, A, window, first, last);
      const result = eliminate(window, first, end);
      copyBand(A, window, A, first, last);
      if (result !== 0) return result;
    }
    return 0;
  });
}
