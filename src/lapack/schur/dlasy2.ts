// @twins s
import { usedIf } from '../../core/check/argument-check.js';
import { check, round, SAFE_MAX, SAFE_MIN, ULP } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { smallSylvester } from './d-small-sylvester.js';

/**
 * Solves the Sylvester equation op(TL)·X + isgn·X·op(TR) = scale·B, where TL and TR have order 1 or 2.
 *
 * @param ltranl - (in) Whether op(TL) is TLᵀ, and not TL.
 * @param ltranr - (in) Whether op(TR) is TRᵀ, and not TR.
 * @param isgn - (in) The sign in the equation: 1 or -1.
 * @param n1 - (in) The order of TL: 0, 1 or 2.
 * @param n2 - (in) The order of TR: 0, 1 or 2.
 * @param tl - (in) Extent `ldtl × n1`. TL.
 * @param ldtl - (in) The leading dimension of `tl`; ldtl ≥ n1.
 * @param tr - (in) Extent `ldtr × n2`. TR.
 * @param ldtr - (in) The leading dimension of `tr`; ldtr ≥ n2.
 * @param b - (in) Extent `ldb × n2`. B, which has n1 rows.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ n1.
 * @param scale - (out) The factor, at most 1, that keeps X from overflowing.
 * @param x - (out) Extent `ldx × n2`. X.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ n1.
 * @param xnorm - (out) The ∞-norm of X.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `1`: TL and −isgn·TR have eigenvalues so close that a slightly perturbed equation was solved.
 * @category Schur form
 */
export function dlasy2(
  ltranl: boolean, ltranr: boolean, isgn: number, n1: number, n2: number, tl: Float64Array, ldtl: number,
  tr: Float64Array, ldtr: number, b: Float64Array, ldb: number, scale: Ref<number>, x: Float64Array, ldx: number,
  xnorm: Ref<number>, info?: Ref<number>,
): number {
  const input = usedIf(n1 > 0 && n2 > 0);
  const illegal = check('dlasy2').logical('ltranl', ltranl).logical('ltranr', ltranr).integer('isgn', isgn)
    .validIf(isgn === 1 || isgn === -1, 'must be 1 or -1').integer('n1', n1)
    .validIf(n1 >= 0 && n1 <= 2, 'must be 0, 1 or 2').integer('n2', n2).validIf(n2 >= 0 && n2 <= 2, 'must be 0, 1 or 2')
    .block('tl', tl, n1, n1, ldtl, input).block('tr', tr, n2, n2, ldtr, input).block('b', b, n1, n2, ldb)
    .ref('scale', scale).block('x', x, n1, n2, ldx, 'out').ref('xnorm', xnorm).info(info);
  if (illegal) return illegal;

  scale.value = 1;
  xnorm.value = 0;
  if (n1 === 0 || n2 === 0) return 0;

  const solution = smallSylvester.solve(n1, n2, tl, 0, ltranl ? ldtl : 1, ltranl ? 1 : ldtl,
    isgn, tr, 0, ltranr ? ldtr : 1, ltranr ? 1 : ldtr, b, 0, ldb, SAFE_MIN / ULP, SAFE_MAX * ULP);
  for (let i = 0; i < n1; i++) {
    let sum = 0;
    for (let j = 0; j < n2; j++) {
      x[i + j * ldx] = solution.x[i + j * n1];
      sum += Math.abs(x[i + j * ldx]);
    }
    xnorm.value = Math.max(xnorm.value, round(sum));
  }
  scale.value = round(solution.scale);
  return report(info, solution.perturbed ? 1 : 0);
}
