import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';

/** The check of getrf, getrf2 and getf2. Returns INFO. */
export function checkLuArguments(
  routine: string, m: number, n: number, a: Float64Array, lda: number, ipiv: Int32Array, info: Ref<number> | undefined,
): number {
  return check(routine).size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out')
    .integers('ipiv', ipiv, Math.min(m, n), 'out').info(info);
}
