import { usedIf } from '../../core/argument-check.js';
import { check, fromReal, isZero, type Scalar } from '../../core/d-precision.js';
import { letter, type Uplo } from '../../core/flags.js';
import { symv, syr } from '../kernels/d-symv.js';
import { scaleOutput, startOf } from '../kernels/d-vector.js';

/** The body of symv and hemv, and, if `banded`, of sbmv and hbmv, which have the argument k. */
export function multiplySymmetric(
  routine: string, hermitian: boolean, banded: boolean, uplo: Uplo, n: number, k: number, alpha: Scalar, a: Float64Array, lda: number,
  x: Float64Array, incx: number, beta: Scalar, y: Float64Array, incy: number,
): void {
  const checked = check(routine).flag('uplo', uplo, 'UL').size('n', n), upper = letter(uplo) === 'U';
  if (banded) checked.size('k', k);
  const multiplies = checked.scalar('alpha', alpha).passing() && !isZero(alpha);
  if (checked.matrix('a', a, banded ? k + 1 : n, n, lda, usedIf(multiplies)).strided('x', x, n, incx, usedIf(multiplies))
    .scalar('beta', beta).strided('y', y, n, incy, 'out').rejected() || n === 0) return;

  const ix = startOf(n, incx), iy = startOf(n, incy);
  scaleOutput(n, beta, y, iy, incy);
  if (multiplies) symv(upper, hermitian, n, alpha, a, banded && upper ? k : 0, banded ? lda - 1 : lda, x, ix, incx, y, iy, incy, k);
}

/** The body of syr, and of her, whose alpha is real. */
export function addOuterProduct(
  routine: string, hermitian: boolean, uplo: Uplo, n: number, alpha: Scalar | number, x: Float64Array, incx: number, a: Float64Array, lda: number,
): void {
  const checked = check(routine).flag('uplo', uplo, 'UL').size('n', n), factor = typeof alpha === 'number' ? fromReal(alpha) : alpha;
  const adds = (hermitian ? checked.real('alpha', alpha as number) : checked.scalar('alpha', alpha)).passing() && !isZero(factor);
  if (checked.strided('x', x, n, incx, usedIf(adds)).matrix('a', a, n, n, lda, usedIf(adds, 'out')).rejected()) return;

  if (adds) syr(letter(uplo) === 'U', hermitian, n, factor, x, startOf(n, incx), incx, a, 0, lda);
}
