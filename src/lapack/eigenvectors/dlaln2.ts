// @twins s
import { check, round, SAFE_MIN } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { limitFor } from './d-substitution.js';
import { SmallSystem } from './z-small-system.js';

const system = /* @__PURE__ */ new SmallSystem();

/**
 * Solves (ca·op(A) − w·D)·X = scale·B, of order 1 or 2, where D is diagonal and w is real or complex.
 *
 * A nearly singular matrix is perturbed, and the scale keeps both X and the matrix times X from overflowing. The
 * arguments should be well below overflow themselves.
 *
 * @param ltrans - (in) Whether op(A) is Aᵀ, rather than A.
 * @param na - (in) The order of A: 1 or 2.
 * @param nw - (in) 1 if w is real. 2 if it is complex: B and X then have their real parts in the first column, and
 *   their imaginary parts in the second.
 * @param smin - (in) The least size of a pivot; a smaller one is replaced with this.
 * @param ca - (in) The factor of A.
 * @param a - (in) Extent `lda × na`. A.
 * @param lda - (in) The leading dimension of `a`; lda ≥ na.
 * @param d1 - (in) The first entry of D.
 * @param d2 - (in) The second; not used if na = 1.
 * @param b - (in) Extent `ldb × nw`. B.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ na.
 * @param wr - (in) The real part of w.
 * @param wi - (in) Its imaginary part; not used if nw = 1.
 * @param x - (out) Extent `ldx × nw`. X.
 * @param ldx - (in) The leading dimension of `x`; ldx ≥ na.
 * @param scale - (out) The scale; at most 1.
 * @param xnorm - (out) The ∞-norm of X, as a real matrix of `nw` columns.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `1`: the matrix was perturbed.
 * @category Eigenvectors, general
 */
export function dlaln2(
  ltrans: boolean, na: number, nw: number, smin: number, ca: number, a: Float64Array, lda: number, d1: number,
  d2: number, b: Float64Array, ldb: number, wr: number, wi: number, x: Float64Array, ldx: number, scale: Ref<number>,
  xnorm: Ref<number>, info?: Ref<number>,
): number {
  const illegal = check('dlaln2').logical('ltrans', ltrans).integer('na', na)
    .validIf(na === 1 || na === 2, 'must be 1 or 2').integer('nw', nw).validIf(nw === 1 || nw === 2, 'must be 1 or 2')
    .real('smin', smin).real('ca', ca).block('a', a, na, na, lda).real('d1', d1).real('d2', d2)
    .block('b', b, na, nw, ldb).real('wr', wr).real('wi', wi).block('x', x, na, nw, ldx, 'out').ref('scale', scale)
    .ref('xnorm', xnorm).info(info);
  if (illegal) return illegal;

  const isBlock = na === 2, isComplex = nw === 2, shiftIm = isComplex ? wi : 0;
  system.firstRe = round(ca * a[0]) - round(wr * d1);
  system.firstIm = -shiftIm * d1;
  system.xRe = b[0];
  system.xIm = isComplex ? b[ldb] : 0;
  let largest = Math.abs(system.firstRe) + Math.abs(system.firstIm);
  if (isBlock) {
    system.upper = ca * a[ltrans ? 1 : lda];
    system.lower = ca * a[ltrans ? lda : 1];
    system.lastRe = round(ca * a[1 + lda]) - round(wr * d2);
    system.lastIm = -shiftIm * d2;
    system.yRe = b[1];
    system.yIm = isComplex ? b[1 + ldb] : 0;
    const last = Math.abs(system.lastRe) + Math.abs(system.lastIm);
    largest = Math.max(largest, Math.abs(system.upper), Math.abs(system.lower), last);
  }
  system.leastPivot = Math.max(smin, 2 * SAFE_MIN);
  system.limit = limitFor(na, largest);
  system.perturbedOrder = 0;
  if (isBlock) system.solveTwo();
  else system.solveOne();

  let norm = 0;
  for (let i = 0; i < na; i++) {
    x[i] = i === 0 ? system.xRe : system.yRe;
    if (isComplex) x[i + ldx] = i === 0 ? system.xIm : system.yIm;
    norm = Math.max(norm, Math.abs(x[i]) + (isComplex ? Math.abs(x[i + ldx]) : 0));
  }
  scale.value = round(system.scale);
  xnorm.value = round(norm);
  return report(info, Math.min(system.perturbedOrder, 1));
}
