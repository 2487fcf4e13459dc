import { copy } from '../../blas/kernels/d-vector.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inReflectors, inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Flag, letter } from '../../core/flags.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { reflectorsPayOnSimd } from './blocking.js';
import { blockScratch } from './d-block-reflector.js';
import { storedBlock } from './d-stored-block.js';

/**
 * Forms the triangular matrix T with which a product of k reflectors is H = I − V·T·Vᵀ. {@link dlarfb} applies H.
 *
 * @param direct - (in) `'F'`: H = H(1)···H(k), and T is upper triangular. `'B'`: H = H(k)···H(1), and T is lower
 *   triangular.
 * @param storev - (in) `'C'`: `v` holds V, a vector in each column. `'R'`: it holds Vᵀ, a vector in each row.
 * @param n - (in) The order of H.
 * @param k - (in) The number of reflectors; k ≤ n.
 * @param v - (in) Extent `ldv × k` if `storev` is `'C'`, else `ldv × n`. The vectors. If `direct` is `'F'`, vector i
 *   has a one in place i and zeros before it; otherwise a one in place n − k + i and zeros after it. These ones and
 *   zeros are not read.
 * @param ldv - (in) The leading dimension of `v`; at least n if `storev` is `'C'`, else k.
 * @param tau - (in) Extent `k`. The factor tau of each reflector.
 * @param t - (out) Extent `ldt × k`. The triangle of T; the other triangle is left as it is.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ k.
 * @category Orthogonal
 */
export function dlarft(
  direct: Flag<'F' | 'B'>, storev: Flag<'C' | 'R'>, n: number, k: number, v: Float64Array, ldv: number, tau: Float64Array,
  t: Float64Array, ldt: number,
): void {
  const forward = letter(direct) === 'F', inRows = letter(storev) === 'R';
  if (check('dlarft').flag('direct', direct, 'FB').flag('storev', storev, 'CR').integer('n', n).integer('k', k)
    .validIf(!(k > n && n > 0), `must be at most ${n}, the order of H, but is ${k}`)
    .block('v', v, inRows ? k : n, inRows ? n : k, ldv, 'in', inReflectors(direct, storev, n, k))
    .vector('tau', tau, k, usedIf(n > 0)).block('t', t, k, k, ldt, usedIf(n > 0, 'out'), inTriangle(forward ? 'U' : 'L'))
    .rejected() || n <= 0 || k <= 0) return;

  withScratch(reflectorsPayOnSimd(n, k, k), blockScratch(n, k, 0), (scratch) => {
    const block = storedBlock(forward, inRows, n, k, v, ldv, scratch);
    block.formTriangle(tau, 0);
    for (let j = 0; j < k; j++) {
      const first = forward ? 0 : j;
      copy(forward ? j + 1 : k - j, scratch, block.T + first + j * k, 1, t, first + j * ldt, 1);
    }
  });
}
