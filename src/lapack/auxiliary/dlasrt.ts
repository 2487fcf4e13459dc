// @twins s
import { viewOf } from '../../blas/kernels/d-vector.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';

/**
 * Sorts numbers. NaN counts as greater than all others.
 *
 * @param id - (in) `'I'`: in increasing order. `'D'`: in decreasing order.
 * @param n - (in) How many there are; n ≥ 0.
 * @param d - (in, out) Extent `n`. The numbers.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `id` (1) or `n` (2).
 * @category Auxiliary
 */
export function dlasrt(id: Flag<'I' | 'D'>, n: number, d: Float64Array, info?: Ref<number>): number {
  const illegal = check('dlasrt').flag('id', id, 'ID').size('n', n).reals('d', d, n, 'out').info(info);
  if (illegal || n < 2) return illegal;

  const sorted = viewOf(d, 0, n).sort();
  if (letter(id) === 'D') sorted.reverse();
  return 0;
}
