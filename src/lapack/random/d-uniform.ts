import { round } from '../../core/d-precision.js';
import { BASE, nudged, readSeed, stateAfter, writeSeed } from './congruence.js';

/** Draws n ≤ BATCH reals from (0, 1), and advances the seed. */
export function drawUniform(iseed: Int32Array, n: number, x: Float64Array): void {
  let seed = readSeed(iseed), state = seed;
  for (let i = 0; i < n;) {
    state = stateAfter(seed, i);
    // The fraction is rounded as each of its two leading digits joins it, as in LAPACK. In single precision, it may become 1.
    const scaled = state / BASE ** 3, leading = Math.floor(scaled);
    x[i] = round(leading + round((scaled - leading) * BASE) / BASE) / BASE;
    if (x[i] < 1) i++;
    else seed = nudged(seed);
  }
  writeSeed(state, iseed);
}
