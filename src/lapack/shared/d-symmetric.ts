// A symmetric or Hermitian matrix, full or band: its norms, and its residuals.
import { type Band, firstRow, fullMatrix, offsetOf, rowCount, triangleOf } from '../../blas/kernels/d-band.js';
import { diagonalEntry, symv } from '../../blas/kernels/d-symv.js';
import { usedIf } from '../../core/argument-check.js';
import { abs, abs1, check, get, im, MINUS_ONE, re, round, type Scalar } from '../../core/d-precision.js';
import { letter, type Norm, type Uplo } from '../../core/flags.js';
import { greater, largestEntry, NORMS, sumOfSquares } from './d-norm.js';

export interface Symmetric {
  /** A square matrix, of which one triangle is stored. */
  readonly matrix: Band;
  readonly upper: boolean;
  /** Whether the other triangle is the conjugate of that one, and the diagonal is real. No matter for real data. */
  readonly hermitian: boolean;
}

export function fullSymmetric(uplo: Uplo, hermitian: boolean, n: number, a: Float64Array, lda: number): Symmetric {
  return { matrix: fullMatrix(n, n, a, lda), upper: letter(uplo) === 'U', hermitian };
}

function diagonalOf({ matrix, hermitian }: Symmetric, j: number): Scalar {
  return diagonalEntry(hermitian, matrix.array, offsetOf(matrix, j, j));
}

/** Whether {@link symmetricNorm} uses its workspace. */
export function sumsLines(norm: Norm): boolean {
  const kind = letter(norm);
  return kind === '1' || kind === 'O' || kind === 'I';
}

/** A norm of A. The 1-norm and the ∞-norm, which are equal, need n cells of `work`. */
export function symmetricNorm(norm: Norm, A: Symmetric, work: Float64Array): number {
  const { n } = A.matrix, strict = triangleOf(A.matrix, A.upper, true);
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
  sums.fill(0, 0, n);
  for (let j = 0; j < n; j++) {
    const column = offsetOf(strict, 0, j);
    let sum = abs(diagonalOf(A, j));
    for (let i = firstRow(strict, j), end = i + rowCount(strict, j); i < end; i++) {
      const size = abs(get(a, column + i));
      sum += size;
      sums[i] += size;
    }
    sums[j] += sum;
  }
  let largest = 0;
  for (let j = 0; j < n; j++) largest = greater(largest, sums[j]);
  return largest;
}

/** The body of lansy and lanhe. */
export function checkedNorm(routine: string, hermitian: boolean, norm: Norm, uplo: Uplo, n: number, a: Float64Array, lda: number, work: Float64Array): number {
  if (check(routine).flag('norm', norm, NORMS).flag('uplo', uplo, 'UL').integer('n', n).block('a', a, n, n, lda)
    .reals('work', work, n, usedIf(sumsLines(norm), 'out')).rejected()) return 0;

  return symmetricNorm(norm, fullSymmetric(uplo, hermitian, n, a, lda), work);
}

/** r −= A·x, and size += |A|·|x|. */
export function subtractSymmetricProduct(A: Symmetric, x: Float64Array, r: Float64Array, size: Float64Array): void {
  const { matrix, upper, hermitian } = A, { n, array: a } = matrix, strict = triangleOf(matrix, upper, true);
  symv(upper, hermitian, n, MINUS_ONE, a, matrix.origin, matrix.stride, x, 0, 1, r, 0, 1, upper ? matrix.above : matrix.below);
  for (let j = 0; j < n; j++) {
    const column = offsetOf(strict, 0, j), xSize = abs1(get(x, j));
    let sum = abs1(diagonalOf(A, j)) * xSize;
    for (let i = firstRow(strict, j), end = i + rowCount(strict, j); i < end; i++) {
      const entrySize = abs1(get(a, column + i));
      sum += entrySize * abs1(get(x, i));
      size[i] += entrySize * xSize;
    }
    size[j] += sum;
  }
}
