import { usedIf } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check, isNonzero, type Scalar } from '../../core/d-precision.js';
import { type Diag, letter, type Side, type Trans, type Uplo } from '../../core/flags.js';
import type { trsm } from '../kernels/d-trsm.js';
import { scaleOutputBlock } from './d-scale-output.js';

/** The body of trsm and trmm. */
export function applyTriangle(
  routine: string, kernel: typeof trsm, side: Side, uplo: Uplo, transa: Trans, diag: Diag, m: number, n: number,
  alpha: Scalar, a: Float64Array, lda: number, b: Float64Array, ldb: number,
): void {
  const left = letter(side) === 'L', order = left ? m : n, empty = m === 0 || n === 0;
  const applies = !empty && isNonzero(alpha);
  if (check(routine).flag('side', side, 'LR').flag('uplo', uplo, 'UL').flag('transa', transa, 'NTC')
    .flag('diag', diag, 'NU').size('m', m).size('n', n).scalar('alpha', alpha)
    .matrix('a', a, order, order, lda, usedIf(applies), inTriangle(uplo, diag)).matrix('b', b, m, n, ldb, 'out')
    .rejected() || empty) return;

  scaleOutputBlock(m, n, alpha, b, ldb);
  if (applies) kernel(left, letter(uplo) === 'U', letter(transa), letter(diag) === 'U', m, n, a, 0, lda, b, 0, ldb);
}
