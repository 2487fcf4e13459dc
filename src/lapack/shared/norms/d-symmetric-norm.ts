// The norms of a symmetric or Hermitian matrix, in any storage.
import { type Band, firstRow, offsetOf, rowCount, strictTriangleOf } from '../../../blas/kernels/d-band.js';
import { fullSymmetric, type Symmetric } from '../../../blas/kernels/d-storage.js';
import { usedIf } from '../../../core/check/argument-check.js';
import { inTriangle } from '../../../core/check/parts.js';
import { abs, check, get, im, re, realIf, round, type Scalar } from '../../../core/d-precision.js';
import { letter, type Norm, type Uplo } from '../../../core/flags.js';
import { greater, largestEntry, largestOf, NORMS, sumOfSquares } from './d-norm.js';

function diagonalOf({ matrix, hermitian }: Symmetric, j: number): Scalar {
  return realIf(get(matrix.array, offsetOf(matrix, j, j)), hermitian);
}

/** Whether {@link symmetricNorm} uses its workspace. */
export function sumsLines(norm: Norm): boolean {
  const kind = letter(norm);
  return kind === '1' || kind === 'O' || kind === 'I';
}

/** A norm of A. The 1-norm and the ∞-norm, which are equal, need n cells of `work`. */
export function symmetricNorm(norm: Norm, A: Symmetric, work: Float64Array): number {
  const { n } = A.matrix, strict = strictTriangleOf(A.matrix, A.upper);
  if (n <= 0) return 0;
  if (sumsLines(norm)) return largestLineSum(A, strict, work);
  if (letter(norm) === 'M') {
    let largest = largestEntry(strict);
    for (let j = 0; j < n; j++) largest = greater(largest, abs(diagonalOf(A, j)));
    return round(largest);
  }
  const squares = sumOfSquares(strict, 2);
  for (let j = 0; j < n; j++) squares.add(re(diagonalOf(A, j))).add(im(diagonalOf(A, j)));
  return round(squares.root());
}

function largestLineSum(A: Symmetric, strict: Band, sums: Float64Array): number {
  const { n, array: a } = strict;
  for (let j = 0; j < n; j++) sums[j] = 0;
  for (let j = 0; j < n; j++) {
    const column = offsetOf(strict, 0, j);
    let sum = abs(diagonalOf(A, j));
    // @unroll 4
    for (let i = firstRow(strict, j), end = i + rowCount(strict, j); i < end; i++) {
      const size = abs(get(a, column + i));
      sum += size;
      sums[i] += size;
    }
    sums[j] += sum;
  }
  return largestOf(n, sums);
}

/** The body of lansy and lanhe. */
export function checkedNorm(
  routine: string, hermitian: boolean, norm: Norm, uplo: Uplo, n: number, a: Float64Array, lda: number,
  work: Float64Array,
): number {
  if (check(routine).flag('norm', norm, NORMS).flag('uplo', uplo, 'UL').integer('n', n)
    .block('a', a, n, n, lda, 'in', inTriangle(uplo)).reals('work', work, n, usedIf(sumsLines(norm), 'out'))
    .rejected()) return 0;

  return symmetricNorm(norm, fullSymmetric(uplo, hermitian, n, a, lda), work);
}
