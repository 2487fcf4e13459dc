// @twins s
import { check } from '../../core/d-precision.js';
import { BATCH, seedFault } from './congruence.js';
import { drawUniform } from './d-uniform.js';

/**
 * Draws up to 128 numbers from the uniform distribution on (0, 1). For a given seed they are those of reference LAPACK.
 *
 * @param iseed - (in, out) Extent 4. The seed, as four numbers from 0 to 4095, of which the last should be odd, or the
 *   period is shorter. On exit, the seed for the next call.
 * @param n - (in) How many; n ≤ 128.
 * @param x - (out) Extent `n`. The numbers.
 * @category Random numbers
 */
export function dlaruv(iseed: Int32Array, n: number, x: Float64Array): void {
  check('dlaruv').integers('iseed', iseed, 4, 'out').withoutFault(seedFault(iseed)).integer('n', n)
    .validIf(!(n > BATCH), `must be at most ${BATCH}, but is ${n}`).reals('x', x, n, 'out').finish();
  drawUniform(iseed, n, x);
}
