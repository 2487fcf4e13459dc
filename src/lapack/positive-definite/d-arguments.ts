import type { Access } from '../../core/check/argument-check.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import type { Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';

/** The check of a routine that overwrites one triangle, as potrf does. Returns INFO. */
export function checkTriangle(
  routine: string, uplo: Uplo, n: number, a: Float64Array, lda: number, info: Ref<number> | undefined,
): number {
  return check(routine).flag('uplo', uplo, 'UL').size('n', n).matrix('a', a, n, n, lda, 'out', inTriangle(uplo)).info(info);
}

/** The check of posv and potrs, which differ in their `access` to A. Returns INFO. */
export function checkSystem(
  routine: string, access: Access, uplo: Uplo, n: number, nrhs: number, a: Float64Array, lda: number,
  b: Float64Array, ldb: number, info: Ref<number> | undefined,
): number {
  return check(routine).flag('uplo', uplo, 'UL').size('n', n).size('nrhs', nrhs)
    .matrix('a', a, n, n, lda, access, inTriangle(uplo)).matrix('b', b, n, nrhs, ldb, 'out').info(info);
}
