import { trsv } from '../../blas/kernels/d-trsv.js';
import { iamax, scalReal, swap } from '../../blas/kernels/d-vector.js';
import { abs, check, get, round, SAFE_MIN, ULP } from '../../core/d-precision.js';
import { LOWER, NON_UNIT, UNIT, UPPER } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';

/**
 * Solves A·x = scale·b, from the factors of {@link dgetc2}, with a scale that prevents overflow.
 *
 * @param n - (in) The order of A.
 * @param a - (in) Extent `lda × n`. The factors L and U.
 * @param lda - (in) The leading dimension of `a`; lda ≥ n.
 * @param rhs - (in, out) Extent `n`. On entry, b; on exit, x.
 * @param ipiv - (in) Extent `n`. The row exchanges, counted from 1.
 * @param jpiv - (in) Extent `n`. The column exchanges.
 * @param scale - (out) The scale, from 0 to 1.
 * @category Small problems
 */
export function dgesc2(
  n: number, a: Float64Array, lda: number, rhs: Float64Array, ipiv: Int32Array, jpiv: Int32Array, scale: Ref<number>,
): void {
  check('dgesc2').integer('n', n).block('a', a, n, n, lda).vector('rhs', rhs, n, 'out').pivots('ipiv', ipiv, n)
    .pivots('jpiv', jpiv, n).ref('scale', scale).finish();
  scale.value = 1;
  if (n <= 0) return;

  for (let i = 0; i < n; i++) swap(1, rhs, i, 1, rhs, ipiv[i] - 1, 1);
  trsv(LOWER, 'N', UNIT, n, a, 0, lda, rhs, 0, 1);
  const size = abs(get(rhs, iamax(n, rhs, 0, 1)));
  if (2 * (SAFE_MIN / ULP) * size > abs(get(a, (n - 1) * (lda + 1)))) {
    scale.value = round(0.5 / size);
    scalReal(n, scale.value, rhs, 0, 1);
  }
  trsv(UPPER, 'N', NON_UNIT, n, a, 0, lda, rhs, 0, 1);
  for (let j = n - 1; j >= 0; j--) swap(1, rhs, j, 1, rhs, jpiv[j] - 1, 1);
}
