// @complex idist: (in) `1`: both parts uniform on (0, 1). `2`: both uniform on (−1, 1). `3`: both standard normal.
//   `4`: uniform on the unit disc. `5`: uniform on the unit circle.
import { check, COMPLEX, fromParts, round, set } from '../../core/d-precision.js';
import { BATCH, seedFault } from './congruence.js';
import { drawUniform } from './d-uniform.js';

/** Values of `idist`. */
const UNIT_INTERVAL = 1, NORMAL = 3, CIRCLE = 5;
const uniform = /* @__PURE__ */ new Float64Array(BATCH);

/**
 * Fills a vector with random numbers. For a given seed they are those of reference LAPACK; where a logarithm or a
 * cosine is needed, to within rounding.
 *
 * @param idist - (in) `1`: uniform on (0, 1). `2`: uniform on (−1, 1). `3`: standard normal.
 * @param iseed - (in, out) Extent 4. The seed, as four numbers from 0 to 4095, of which the last should be odd, or the
 *   period is shorter. On exit, the seed for the next call.
 * @param n - (in) How many.
 * @param x - (out) Extent `n`. The numbers.
 * @category Random numbers
 */
export function dlarnv(idist: number, iseed: Int32Array, n: number, x: Float64Array): void {
  const last = COMPLEX ? CIRCLE : NORMAL;
  check('dlarnv').integer('idist', idist)
    .validIf(idist >= UNIT_INTERVAL && idist <= last, `must be from 1 to ${last}, but is ${idist}`)
    .integers('iseed', iseed, 4, 'out').withoutFault(seedFault(iseed)).integer('n', n).vector('x', x, n, 'out')
    .finish();

  const draws = COMPLEX || idist === NORMAL ? 2 : 1;
  for (let first = 0; first < n; first += BATCH / 2) {
    const count = Math.min(BATCH / 2, n - first);
    drawUniform(iseed, draws * count, uniform);
    for (let i = 0; i < count; i++) {
      const u = uniform[draws * i], v = uniform[draws * i + draws - 1];
      if (idist < NORMAL) {
        set(x, first + i, idist === UNIT_INTERVAL ? fromParts(u, v) : fromParts(2 * u - 1, 2 * v - 1));
      } else { // after Box and Muller
        const radius = idist === NORMAL ? Math.sqrt(-2 * Math.log(u)) : idist === CIRCLE ? 1 : Math.sqrt(u);
        const angle = round(round(2 * Math.PI) * v);
        set(x, first + i, fromParts(radius * Math.cos(angle), radius * Math.sin(angle)));
      }
    }
  }
}
