import { gemv } from '../../blas/kernels/d-gemv.js';
import { ger } from '../../blas/kernels/d-ger.js';
import { axpy } from '../../blas/kernels/d-multiply-add.js';
import { conjugate, copy, startOf } from '../../blas/kernels/d-vector.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check, isZero, neg, ONE, type Scalar, ZERO } from '../../core/d-precision.js';
import { CONJUGATED, letter, type Side } from '../../core/flags.js';

/**
 * Multiplies a matrix C, given in two parts, by the reflector H = I − tau·u·uᵀ, where u = [1; v]. LAPACK deprecates it
 * in favour of {@link dormrz}.
 *
 * @param side - (in) `'L'`: C := H·C, and H has order m. `'R'`: C := C·H, and H has order n.
 * @param m - (in) The rows of C.
 * @param n - (in) The columns of C.
 * @param v - (in) Extent `1 + (order-2)·|incv|`. The vector v. Not referenced if tau = 0.
 * @param incv - (in) The step between the elements of v; not 0. If negative, v runs backwards.
 * @param tau - (in) The factor tau.
 * @param c1 - (in, out) Extent `ldc × n` if `side` is `'L'`, else `m`. The first row of C if `side` is `'L'`, else its
 *   first column; on exit, that of the product.
 * @param c2 - (in, out) Extent `ldc × n` if `side` is `'L'`, else `ldc × (n-1)`. The other rows, or columns; on exit,
 *   those of the product.
 * @param ldc - (in) The leading dimension of `c1` and `c2`; at least 1 and the rows of `c2`.
 * @param work - (workspace) Extent `n` if `side` is `'L'`, else `m`.
 * @category Orthogonal
 */
export function dlatzm(
  side: Side, m: number, n: number, v: Float64Array, incv: number, tau: Scalar, c1: Float64Array, c2: Float64Array,
  ldc: number, work: Float64Array,
): void {
  const left = letter(side) === 'L', length = (left ? m : n) - 1, vectors = left ? n : m;
  const acts = m > 0 && n > 0 && !isZero(tau ?? ZERO), rows = left ? m - 1 : m, columns = left ? n : n - 1;
  if (check('dlatzm').flag('side', side, 'LR').integer('m', m).integer('n', n).strided('v', v, length, incv, usedIf(acts))
    .scalar('tau', tau).columns('c1', c1, left ? 1 : m, left ? n : 1, ldc, usedIf(acts, 'out'))
    .columns('c2', c2, rows, columns, ldc, usedIf(acts, 'out')).leadingDimension(ldc, Math.max(1, rows))
    .vector('work', work, vectors, usedIf(acts, 'out')).rejected() || !acts) return;

  const start = startOf(length, incv), step = left ? ldc : 1;
  copy(vectors, c1, 0, step, work, 0, 1);
  if (left) conjugate(vectors, work, 0, 1);
  gemv(left ? 'C' : 'N', rows, columns, ONE, c2, 0, ldc, v, start, incv, work, 0, 1); // w = Cᴴ·u, or C·u
  if (left) ger(rows, columns, neg(tau), v, start, incv, work, 0, 1, c2, 0, ldc, CONJUGATED);
  else ger(rows, columns, neg(tau), work, 0, 1, v, start, incv, c2, 0, ldc, CONJUGATED);
  if (left) conjugate(vectors, work, 0, 1);
  axpy(vectors, neg(tau), work, 0, 1, c1, 0, step);
}
