import { type Band, firstRow, offsetOf, rowCount } from '../../blas/kernels/d-band.js';
import { SumOfSquares } from '../../blas/kernels/d-sum-of-squares.js';
import { abs, get, round } from '../../core/d-precision.js';
import { letter, type Norm } from '../../core/flags.js';

export const NORMS = 'M1OIFE';

/** The greater of two numbers, or NaN if either is: a norm never hides a NaN. Faster than Math.max. */
export function greater(x: number, y: number): number {
  return y > x || y !== y ? y : x;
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
    for (let p = offsetOf(A, firstRow(A, j), j), end = p + rowCount(A, j); p < end; p++) largest = greater(largest, abs(get(a, p)));
  }
  return largest;
}

function largestColumnSum(A: Band, ones: number): number {
  const a = A.array;
  let largest = 0;
  for (let j = 0; j < A.n; j++) {
    let sum = j < ones ? 1 : 0;
    for (let p = offsetOf(A, firstRow(A, j), j), end = p + rowCount(A, j); p < end; p++) sum += abs(get(a, p));
    largest = greater(largest, sum);
  }
  return largest;
}

function largestRowSum(A: Band, ones: number, sums: Float64Array): number {
  const a = A.array;
  sums.fill(1, 0, ones).fill(0, ones, A.m);
  for (let j = 0; j < A.n; j++) {
    const column = offsetOf(A, 0, j);
    for (let i = firstRow(A, j), end = i + rowCount(A, j); i < end; i++) sums[i] += abs(get(a, column + i));
  }
  return sums.subarray(0, A.m).reduce(greater);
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
