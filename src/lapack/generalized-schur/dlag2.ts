// @twins s
import { inTriangle } from '../../core/check/parts.js';
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { pencilValues } from './d-pencil-block.js';

/**
 * Finds the eigenvalues of a real 2×2 pencil (A, B), each as a quotient w / s, such that none of w, s·A and w·B
 * overflows. If it can be helped, neither w nor s underflows.
 *
 * @param a - (in) Extent `lda × 2`. A, whose norm is less than 1 / safmin.
 * @param lda - (in) The leading dimension of `a`; lda ≥ 2.
 * @param b - (in) Extent `ldb × 2`. The upper triangular B, whose norm is less than 1 / safmin. A diagonal entry counts
 *   as at least √safmin times the largest entry.
 * @param ldb - (in) The leading dimension of `b`; ldb ≥ 2.
 * @param safmin - (in) The least number whose reciprocal does not overflow: `dlamch('S')`.
 * @param scale1 - (out) The s of the first eigenvalue; s ≥ 0.
 * @param scale2 - (out) The s of the second. For a complex pair, it is `scale1`.
 * @param wr1 - (out) The real part of the first w. Of two real eigenvalues, the first is the nearer to entry (2,2) of
 *   A·B⁻¹.
 * @param wr2 - (out) The real part of the second w. For a complex pair, it is `wr1`.
 * @param wi - (out) The imaginary part of the first w, and minus that of the second; wi ≥ 0.
 * @category Generalized Schur form
 */
export function dlag2(
  a: Float64Array, lda: number, b: Float64Array, ldb: number, safmin: number, scale1: Ref<number>, scale2: Ref<number>,
  wr1: Ref<number>, wr2: Ref<number>, wi: Ref<number>,
): void {
  check('dlag2').block('a', a, 2, 2, lda).block('b', b, 2, 2, ldb, 'in', inTriangle('U')).real('safmin', safmin)
    .validIf(safmin > 0 && safmin < 1, 'must lie between 0 and 1').ref('scale1', scale1).ref('scale2', scale2)
    .ref('wr1', wr1).ref('wr2', wr2).ref('wi', wi).finish();

  const values = pencilValues.find(a[0], a[1], a[lda], a[lda + 1], b[0], b[ldb], b[ldb + 1], safmin);
  scale1.value = round(values.scale1);
  scale2.value = round(values.scale2);
  wr1.value = round(values.wr1);
  wr2.value = round(values.wr2);
  wi.value = round(values.wi);
}
