import { usedIf } from '../../core/argument-check.js';
import { check, COMPLEX, fromReal, isOne, isZero, re, type Scalar } from '../../core/d-precision.js';
import { letter, type Trans, type Uplo } from '../../core/flags.js';
import { makeDiagonalReal } from '../kernels/d-half-block.js';
import { syrk } from '../kernels/d-syrk.js';
import { scaleOutput, scalReal } from '../kernels/d-vector.js';

const asScalar = (x: Scalar | number): Scalar => (typeof x === 'number' ? fromReal(x) : x);

/** The body of syrk, and of herk, whose alpha and beta are real. */
export function rankKUpdate(
  routine: string, hermitian: boolean, uplo: Uplo, trans: Trans, n: number, k: number,
  alpha: Scalar | number, a: Float64Array, lda: number, beta: Scalar | number, c: Float64Array, ldc: number,
): void {
  const upper = letter(uplo) === 'U', transposed = letter(trans) !== 'N', factor = hermitian ? 'real' : 'scalar';
  const checked = check(routine).flag('uplo', uplo, 'UL').flag('trans', trans, !COMPLEX ? 'NTC' : hermitian ? 'NC' : 'NT').size('n', n).size('k', k);
  const multiplies = checked[factor]('alpha', alpha as number).passing() && k > 0 && !isZero(asScalar(alpha));
  checked.matrix('a', a, transposed ? k : n, transposed ? n : k, lda, usedIf(multiplies));
  if (checked[factor]('beta', beta as number).matrix('c', c, n, n, ldc, 'out').rejected()) return;

  if (!isOne(asScalar(beta))) scaleTriangle(upper, hermitian, n, asScalar(beta), c, ldc);
  if (multiplies) syrk(upper, transposed, hermitian, n, k, asScalar(alpha), a, 0, lda, c, 0, ldc);
}

function scaleTriangle(upper: boolean, hermitian: boolean, n: number, beta: Scalar, c: Float64Array, ldc: number): void {
  for (let j = 0; j < n; j++) {
    const count = upper ? j + 1 : n - j, column = (upper ? 0 : j) + j * ldc;
    if (hermitian && !isZero(beta)) scalReal(count, re(beta), c, column, 1); // nothing leaks from the diagonal's imaginary parts
    else scaleOutput(count, beta, c, column, 1);
  }
  if (hermitian) makeDiagonalReal(n, c, 0, ldc);
}
