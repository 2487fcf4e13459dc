import { type Band, firstRow, offsetOf, rowCount } from '../../../blas/kernels/d-band.js';
import { SumOfSquares } from '../../../blas/kernels/d-sum-of-squares.js';
import { abs, abs1, get, round } from '../../../core/d-precision.js';
import { letter, type Norm } from '../../../core/flags.js';

export const NORMS = 'M1OIFE';

/** The greater of two numbers, or NaN if either is: a norm never hides a NaN. Faster than Math.max. */
export function greater(x: number, y: number): number {
  return y > x || y !== y ? y : x;
}

/** The greatest of n reals that are not negative, or NaN if one is. */
export function largestOf(n: number, x: Float64Array): number {
  let largest = 0;
  // @unroll 4
  for (let i = 0; i < n; i++) largest = greater(largest, x[i]);
  return largest;
}

/** A norm of A, or of A + I if `plusIdentity`, when A has no diagonal. The ∞-norm needs m cells of `work`. */
export function bandNorm(norm: Norm, A: Band, work: Float64Array, plusIdentity = false): number {
  if (A.m <= 0 || A.n <= 0) return 0;
  const ones = plusIdentity ? Math.min(A.m, A.n) : 0;
  switch (letter(norm)) {
    case 'M': return round(greater(largestEntry(A), Math.min(ones, 1)));
    case 'I': return largestRowSum(A, ones, work);
    case '1': case 'O': return round(largestColumnSum(A, ones));
    default: return round(sumOfSquares(A).add(1, ones).root());
  }
}

export function largestEntry(A: Band): number {
  const a = A.array;
  let largest = 0;
  for (let j = 0; j < A.n; j++) {
    // @unroll 4
    for (let p = offsetOf(A, firstRow(A, j), j), end = p + rowCount(A, j); p < end; p++) {
      const entry = get(a, p);
      if (!(abs1(entry) <= largest)) largest = greater(largest, abs(entry)); // few entries need their modulus
    }
  }
  return largest;
}

function largestColumnSum(A: Band, ones: number): number {
  const a = A.array;
  let largest = 0;
  for (let j = 0; j < A.n; j++) {
    let sum = j < ones ? 1 : 0;
    // @unroll 4
    for (let p = offsetOf(A, firstRow(A, j), j), end = p + rowCount(A, j); p < end; p++) sum += abs(get(a, p));
    largest = greater(largest, sum);
  }
  return largest;
}

function largestRowSum(A: Band, ones: number, sums: Float64Array): number {
  const a = A.array;
  for (let i = 0; i < A.m; i++) sums[i] = i < ones ? 1 : 0;
  for (let j = 0; j < A.n; j++) {
    const column = offsetOf(A, 0, j);
    // @unroll 4
    for (let i = firstRow(A, j), end = i + rowCount(A, j); i < end; i++) sums[i] += abs(get(a, column + i));
  }
  return largestOf(A.m, sums);
}

export function sumOfSquares(A: Band, weight = 1): SumOfSquares {
  const squares = new SumOfSquares();
  for (let j = 0; j < A.n; j++) squares.addVector(rowCount(A, j), A.array, offsetOf(A, firstRow(A, j), j), 1, weight);
  return squares;
}

/** max |A| / max |U|; 1 if U is zero. */
export function reciprocalPivotGrowth(A: Band, U: Band): number {
  const largestOfU = largestEntry(U);
  return largestOfU === 0 ? 1 : largestEntry(A) / largestOfU;
}
