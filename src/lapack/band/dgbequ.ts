import { bandMatrix } from '../../blas/kernels/d-band.js';
import { usedIf } from '../../core/check/argument-check.js';
import { inBand } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { findScaling } from '../shared/scaling/d-equilibrate.js';

/**
 * Finds scale factors that give each row and column of diag(r)·A·diag(c), for a band matrix A, a largest entry of
 * magnitude 1. That often lowers the condition number. {@link dlaqgb} applies them.
 *
 * @param m - (in) The rows of A; m ≥ 0.
 * @param n - (in) The columns of A; n ≥ 0.
 * @param kl - (in) The subdiagonals of A; kl ≥ 0.
 * @param ku - (in) The superdiagonals of A; ku ≥ 0.
 * @param ab - (in) Extent `ldab × n`. The band of A: counting from 1, A(i,j) is in row ku + 1 + i − j of column j.
 * @param ldab - (in) The leading dimension of `ab`; ldab ≥ kl + ku + 1.
 * @param r - (out) Extent `m`, real. The row factors, if INFO is 0 or above m.
 * @param c - (out) Extent `n`, real. The column factors, if INFO is 0.
 * @param rowcnd - (out) min r / max r, if INFO is 0 or above m. From 0.1 up, scaling the rows is not worth while.
 * @param colcnd - (out) min c / max c, if INFO is 0. From 0.1 up, scaling the columns is not worth while.
 * @param amax - (out) The largest magnitude in A. If it is close to overflow or underflow, A should be scaled.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `m` (1), `n` (2), `kl` (3), `ku` (4) or `ldab` (6).
 * - `i` in 1…m: row i is exactly zero.
 * - `i` in m+1…m+n: column i − m is exactly zero.
 * @category General band
 */
export function dgbequ(
  m: number, n: number, kl: number, ku: number, ab: Float64Array, ldab: number, r: Float64Array, c: Float64Array,
  rowcnd: Ref<number>, colcnd: Ref<number>, amax: Ref<number>, info?: Ref<number>,
): number {
  const factors = usedIf(m > 0 && n > 0, 'out');
  const illegal = check('dgbequ').size('m', m).size('n', n).size('kl', kl).size('ku', ku)
    .matrix('ab', ab, kl + ku + 1, n, ldab, usedIf(m > 0), inBand(m, kl, ku)).reals('r', r, m, factors)
    .reals('c', c, n, factors).ref('rowcnd', rowcnd).ref('colcnd', colcnd).ref('amax', amax).info(info);
  return illegal || report(info, findScaling(bandMatrix(m, n, kl, ku, ab, ldab), r, c, rowcnd, colcnd, amax));
}
