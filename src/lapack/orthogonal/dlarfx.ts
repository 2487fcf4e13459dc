// @complex doc "tau·v·vᵀ." as "tau·v·vᴴ. For Hᴴ, pass the conjugate of tau."
import { usedIf } from '../../core/check/argument-check.js';
import { add, check, conjIf, get, isZero, mul, type Scalar, set, sub, ZERO } from '../../core/d-precision.js';
import { letter, type Side } from '../../core/flags.js';
import { dlarf } from './dlarf.js';

const SMALL_ORDER = 10;

/**
 * Multiplies a matrix by the reflector H = I − tau·v·vᵀ. It is {@link dlarf} for small orders, at which it needs no
 * workspace.
 *
 * @param side - (in) `'L'`: C := H·C, and H has order m. `'R'`: C := C·H, and H has order n.
 * @param m - (in) The rows of C.
 * @param n - (in) The columns of C.
 * @param v - (in) Extent `order`. The whole of v, its first element included. Not referenced if tau = 0.
 * @param tau - (in) The factor tau.
 * @param c - (in, out) Extent `ldc × n`. On entry, C; on exit, the product.
 * @param ldc - (in) The leading dimension of `c`; ldc ≥ m.
 * @param work - (workspace) Extent `n` if `side` is `'L'`, else `m`. Not referenced if the order of H is at most 10.
 * @category Orthogonal
 */
export function dlarfx(
  side: Side, m: number, n: number, v: Float64Array, tau: Scalar, c: Float64Array, ldc: number, work: Float64Array,
): void {
  const left = letter(side) === 'L', order = left ? m : n, vectors = left ? n : m;
  const acts = m > 0 && n > 0 && !isZero(tau ?? ZERO), isSmall = order <= SMALL_ORDER;
  if (check('dlarfx').flag('side', side, 'LR').integer('m', m).integer('n', n).vector('v', v, order, usedIf(acts))
    .scalar('tau', tau).block('c', c, m, n, ldc, 'out').vector('work', work, vectors, usedIf(acts && !isSmall, 'out'))
    .rejected() || !acts) return;
  if (!isSmall) {
    dlarf(side, m, n, v, 1, tau, c, ldc, work);
    return;
  }

  const along = left ? 1 : ldc, next = left ? ldc : 1;
  for (let j = 0, start = 0; j < vectors; j++, start += next) { // a row is reflected as its adjoint is
    let w = ZERO;
    for (let i = 0, p = start; i < order; i++, p += along) w = add(w, mul(conjIf(get(v, i), left), get(c, p)));
    w = mul(tau, w);
    for (let i = 0, p = start; i < order; i++, p += along) set(c, p, sub(get(c, p), mul(conjIf(get(v, i), !left), w)));
  }
}
