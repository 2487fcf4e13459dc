// @complex doc "`'T'` or `'C'`: op(H) = Hᵀ" as "`'C'`: op(H) = Hᴴ"
import { copyBlock } from '../../blas/kernels/d-block.js';
import { operand } from '../../blas/wasm/d-resident-copies.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inReflectors, inTriangle } from '../../core/check/parts.js';
import { type Adjoint, check, COMPLEX } from '../../core/d-precision.js';
import { type Flag, letter, type Side } from '../../core/flags.js';
import { withScratchBeside } from '../shared/blocking/d-scratch.js';
import { reflectorsPayOnSimd } from './blocking.js';
import { blockScratch } from './d-block-reflector.js';
import { storedBlock } from './d-stored-block.js';

/**
 * Multiplies a matrix by the block reflector H = I − V·T·Vᵀ of {@link dlarft}.
 *
 * @param side - (in) `'L'`: C := op(H)·C, and H has order m. `'R'`: C := C·op(H), and H has order n.
 * @param trans - (in) `'N'`: op(H) = H. `'T'` or `'C'`: op(H) = Hᵀ.
 * @param direct - (in) `'F'`: H = H(1)···H(k), and T is upper triangular. `'B'`: H = H(k)···H(1), and T is lower
 *   triangular.
 * @param storev - (in) `'C'`: `v` holds V, a vector in each column. `'R'`: it holds Vᵀ, a vector in each row.
 * @param m - (in) The rows of C.
 * @param n - (in) The columns of C.
 * @param k - (in) The number of reflectors; at most the order of H.
 * @param v - (in) Extent `ldv × k` if `storev` is `'C'`, else `ldv × order`. The vectors, as for {@link dlarft}.
 * @param ldv - (in) The leading dimension of `v`; at least the order of H if `storev` is `'C'`, else k.
 * @param t - (in) Extent `ldt × k`. The triangle of T; the other triangle is ignored.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ k.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the product.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ m.
 * @param work - (workspace) Extent `ldwork × k`.
 * @param ldwork - (in) The leading dimension of `work`; at least n if `side` is `'L'`, else m.
 * @category Orthogonal
 */
export function dlarfb(
  side: Side, trans: Flag<'N' | Adjoint | 'C'>, direct: Flag<'F' | 'B'>, storev: Flag<'C' | 'R'>, m: number, n: number,
  k: number, v: Float64Array, ldv: number, t: Float64Array, ldt: number, c: Float64Array, ldc: number,
  work: Float64Array, ldwork: number,
): void {
  const left = letter(side) === 'L', inRows = letter(storev) === 'R', acts = m > 0 && n > 0 && k > 0;
  const order = acts ? (left ? m : n) : 0, vectors = left ? n : m;
  if (check('dlarfb').flag('side', side, 'LR').flag('trans', trans, COMPLEX ? 'NC' : 'NTC')
    .flag('direct', direct, 'FB').flag('storev', storev, 'CR').integer('m', m).integer('n', n).integer('k', k)
    .validIf(!(k > order && order > 0), `must be at most ${order}, the order of H, but is ${k}`)
    .block('v', v, inRows ? k : order, inRows ? order : k, ldv, 'in', inReflectors(direct, storev, order, k))
    .block('t', t, k, k, ldt, usedIf(acts), inTriangle(letter(direct) === 'F' ? 'U' : 'L')).block('c', c, m, n, ldc, 'out')
    .block('work', work, vectors, k, ldwork, usedIf(acts, 'out')).rejected() || !acts) return;

  const target = operand('inout', m, n, c, 0, ldc);
  withScratchBeside(reflectorsPayOnSimd(m, n, k), target, blockScratch(order, k, vectors), (C, scratch) => {
    const block = storedBlock(letter(direct) === 'F', inRows, order, k, v, ldv, scratch);
    copyBlock(k, k, t, 0, ldt, scratch, block.T, k);
    block.apply(left, letter(trans) !== 'N', vectors, C.array, C.offset, C.ld);
  });
}
