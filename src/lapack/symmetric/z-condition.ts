// The complex condition estimates, which lack the real ones' `iwork`.
import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { check } from '../../core/z-precision.js';
import { indefiniteCondition } from './derived/z-estimates.js';
import { packed, stored } from './derived/z-lower-form.js';
import { pivotFault, type Pivoting } from './pivots.js';

/** The body of the complex sycon and hecon, under either pivoting. Returns INFO. */
export function checkedCondition(
  routine: string, hermitian: boolean, pivoting: Pivoting, uplo: Uplo, n: number, a: Float64Array, lda: number,
  ipiv: Int32Array, anorm: number, rcond: Ref<number>, work: Float64Array, info: Ref<number> | undefined,
): number {
  const factors = usedIf(anorm !== 0);
  const illegal = check(routine).flag('uplo', uplo, 'UL').size('n', n)
    .matrix('a', a, n, n, lda, factors, inTriangle(uplo)).integers('ipiv', ipiv, n, factors)
    .withoutFault(pivotFault(uplo, n, ipiv, factors, pivoting)).real('anorm', anorm).legalIf(!(anorm < 0))
    .ref('rcond', rcond).estimatorWork(n, 0, work).info(info);
  if (illegal) return illegal;

  rcond.value = indefiniteCondition(stored(hermitian, uplo, n, a, lda, pivoting), ipiv, anorm, work);
  return 0;
}

/** The body of the complex spcon and hpcon. Returns INFO. */
export function checkedPackedCondition(
  routine: string, hermitian: boolean, uplo: Uplo, n: number, ap: Float64Array, ipiv: Int32Array, anorm: number,
  rcond: Ref<number>, work: Float64Array, info: Ref<number> | undefined,
): number {
  const factors = usedIf(anorm !== 0);
  const illegal = check(routine).flag('uplo', uplo, 'UL').size('n', n).packed('ap', ap, n, factors)
    .integers('ipiv', ipiv, n, factors).withoutFault(pivotFault(uplo, n, ipiv, factors))
    .real('anorm', anorm).legalIf(!(anorm < 0)).ref('rcond', rcond)
    .estimatorWork(n, 0, work).info(info);
  if (illegal) return illegal;

  rcond.value = indefiniteCondition(packed(hermitian, uplo, n, ap), ipiv, anorm, work);
  return 0;
}
