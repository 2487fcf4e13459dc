// @complex doc "tau·v·vᵀ." as "tau·v·vᴴ. For Hᴴ, pass the conjugate of tau."
import { gemv } from '../../blas/kernels/d-gemv.js';
import { ger } from '../../blas/kernels/d-ger.js';
import { fill, startOf } from '../../blas/kernels/d-vector.js';
import { usedIf } from '../../core/check/argument-check.js';
import { check, isZero, neg, ONE, type Scalar, ZERO } from '../../core/d-precision.js';
import { CONJUGATED, letter, type Side } from '../../core/flags.js';

/**
 * Multiplies a matrix by the reflector H = I − tau·v·vᵀ.
 *
 * @param side - (in) `'L'`: C := H·C, and H has order m. `'R'`: C := C·H, and H has order n.
 * @param m - (in) The rows of C.
 * @param n - (in) The columns of C.
 * @param v - (in) Extent `1 + (order-1)·|incv|`. The whole of v, its first element included. Not referenced if tau = 0.
 * @param incv - (in) The step between the elements of v; not 0. If negative, v runs backwards.
 * @param tau - (in) The factor tau.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the product.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ m.
 * @param work - (workspace) Extent `n` if `side` is `'L'`, else `m`.
 * @category Orthogonal
 */
export function dlarf(
  side: Side, m: number, n: number, v: Float64Array, incv: number, tau: Scalar, c: Float64Array, ldc: number,
  work: Float64Array,
): void {
  const left = letter(side) === 'L', order = left ? m : n, vectors = left ? n : m;
  const acts = m > 0 && n > 0 && !isZero(tau ?? ZERO);
  if (check('dlarf').flag('side', side, 'LR').integer('m', m).integer('n', n).strided('v', v, order, incv, usedIf(acts))
    .scalar('tau', tau).block('c', c, m, n, ldc, 'out').vector('work', work, vectors, usedIf(acts, 'out'))
    .rejected() || !acts) return;

  const start = startOf(order, incv);
  fill(vectors, ZERO, work, 0, 1);
  gemv(left ? 'C' : 'N', m, n, ONE, c, 0, ldc, v, start, incv, work, 0, 1); // w = Cᴴ·v, or C·v
  if (left) ger(m, n, neg(tau), v, start, incv, work, 0, 1, c, 0, ldc, CONJUGATED);
  else ger(m, n, neg(tau), work, 0, 1, v, start, incv, c, 0, ldc, CONJUGATED);
}
