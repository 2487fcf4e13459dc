// The Q of sytrd has one row and column of the identity. The rest is that of geqrf if A was lower, and of geqlf if upper.
import { offsetOf } from '../../blas/kernels/d-band.js';
import { setToIdentity } from '../../blas/kernels/d-block.js';
import type { Triangle } from '../../blas/kernels/d-storage.js';
import { copy, fill } from '../../blas/kernels/d-vector.js';
import { from, ZERO } from '../../core/d-precision.js';
import { letter, type Side, type Uplo } from '../../core/flags.js';
import { blockWidth } from '../orthogonal/blocking.js';
import { IN_COLUMNS, multiplyByQ } from '../orthogonal/d-multiply-by-q.js';
import { formQ } from '../orthogonal/d-qr.js';
import { formReversedQ, multiplyByReversedQ } from '../orthogonal/d-reversed.js';

/** The body of orgtr and opgtr. The reflectors in A may lie in q itself. */
export function formTridiagonalQ({ matrix, upper }: Triangle, tau: Float64Array, q: Float64Array, ldq: number): void {
  const { n, array } = matrix, k = n - 1, lone = upper ? k : 0;
  if (n === 0) return;
  for (let done = 0; done < k; done++) {
    if (upper) copy(done, array, offsetOf(matrix, 0, done + 1), 1, q, done * ldq, 1);
    else copy(done, array, offsetOf(matrix, n - done, k - 1 - done), 1, q, n - done + (k - done) * ldq, 1);
  }
  fill(n, ZERO, q, lone, ldq);
  setToIdentity(n, lone, lone + 1, q, 0, ldq);
  if (upper) formReversedQ(IN_COLUMNS, k, k, k, q, ldq, tau, blockWidth('ORGQL', k, k));
  else formQ(k, k, k, q, ldq, tau, blockWidth('ORGQR', k, k), ldq + 1);
}

/** The body of ormtr and opmtr. */
export function multiplyByTridiagonalQ(
  side: Side, uplo: Uplo, trans: string, m: number, n: number, a: Float64Array, lda: number, tau: Float64Array,
  c: Float64Array, ldc: number,
): void {
  const left = letter(side) === 'L', rows = left ? m - 1 : m, columns = left ? n : n - 1, k = left ? rows : columns;
  if (rows <= 0 || columns <= 0) return;
  const width = blockWidth('ORMQR', rows, columns, k);
  if (letter(uplo) === 'U') multiplyByReversedQ(IN_COLUMNS, side, trans, rows, columns, k, from(a, lda), lda, tau, c, ldc, width);
  else multiplyByQ(IN_COLUMNS, side, trans, rows, columns, k, from(a, 1), lda, tau, from(c, left ? 1 : ldc), ldc, width);
}
