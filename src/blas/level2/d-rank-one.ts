import { usedIf } from '../../core/argument-check.js';
import { check, isZero, type Scalar } from '../../core/d-precision.js';
import { ger } from '../kernels/d-gemv.js';
import { startOf } from '../kernels/d-vector.js';

/** The body of ger, geru and gerc. */
export function rankOneUpdate(
  routine: string, conjugate: boolean, m: number, n: number, alpha: Scalar,
  x: Float64Array, incx: number, y: Float64Array, incy: number, a: Float64Array, lda: number,
): void {
  const checked = check(routine).size('m', m).size('n', n).scalar('alpha', alpha);
  const adds = checked.passing() && m > 0 && n > 0 && !isZero(alpha);
  if (checked.strided('x', x, m, incx, usedIf(adds)).strided('y', y, n, incy, usedIf(adds))
    .matrix('a', a, m, n, lda, usedIf(adds, 'out')).rejected()) return;

  if (adds) ger(m, n, alpha, x, startOf(m, incx), incx, y, startOf(n, incy), incy, a, 0, lda, conjugate);
}
