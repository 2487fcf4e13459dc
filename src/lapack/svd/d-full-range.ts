// The accurate SVDs keep singular values from the whole range of the numbers, so they scale no more than they must.
import { type Band, firstRow, offsetOf, rowCount } from '../../blas/kernels/d-band.js';
import { get, isZero, mulReal, OVERFLOW, ROOT_MAX, ROOT_MIN, SAFE_MIN, ULP } from '../../core/d-precision.js';
import { rescale } from '../least-squares/d-range.js';
import { largestEntry } from '../shared/norms/d-norm.js';
import { Jacobi } from './d-jacobi.js';

/** Scales A by a power of two, so that no singular value overflows, and returns that; or NaN if an entry is not finite. */
export function makeRoom(A: Band): number {
  const room = 2 ** Math.ceil(Math.log2(8 * Math.sqrt(A.m * A.n + 1))), largest = largestEntry(A);
  const factor = largest > OVERFLOW / room ? 1 / room : largest < ROOT_MIN && largest > 0 ? ROOT_MAX : 1;
  if (!(largest < Infinity) && !isFiniteMatrix(A)) return NaN;
  rescale(A, factor);
  return factor;
}

/** A modulus may overflow although both parts are finite. */
function isFiniteMatrix(A: Band): boolean {
  for (let j = 0; j < A.n; j++) {
    for (let p = offsetOf(A, firstRow(A, j), j), end = p + rowCount(A, j); p < end; p++) {
      if (!isZero(mulReal(get(A.array, p), 0))) return false;
    }
  }
  return true;
}

/**
 * Stores Jacobi's singular values, which are `factor` times the user's, and zeros after them up to n. They stay scaled if they
 * would otherwise overflow or underflow. Returns the number by which to multiply them.
 */
export function storeScaled(jacobi: Jacobi, factor: number, n: number, sva: Float64Array): number {
  const { norms, order } = jacobi, rank = jacobi.countFrom(Number.MIN_VALUE);
  const fits = rank === 0 || (factor < 1 ? norms[order[0]] <= OVERFLOW * factor : norms[order[0]] >= SAFE_MIN * factor / ULP / 2
    || norms[order[rank - 1]] >= SAFE_MIN * factor);
  for (let j = 0; j < n; j++) sva[j] = j >= rank ? 0 : norms[order[j]] / (fits ? factor : 1);
  return fits ? 1 : 1 / factor;
}
