// @twins s
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';

/** The flags of the four forms of H. */
const IDENTITY = -2, FULL = -1, UNIT_DIAGONAL = 0, UNIT_ANTIDIAGONAL = 1;

/** A row of H, with its new weight. */
interface Row {
  readonly left: number;
  readonly right: number;
  readonly weight: number;
}

/**
 * Finds a modified plane rotation H, which needs no square root: the second element of H·[x1; y1] is zero, and
 * diag(√d1, √d2)·H, with the new weights, is a rotation times the same matrix with the old ones. See Lawson, Hanson,
 * Kincaid and Krogh, "Basic linear algebra subprograms for Fortran usage".
 *
 * The weights are kept between 2⁻²⁴ and 2²⁴ in magnitude. If d1 < 0, or a negative d2 outweighs it, there is no such H,
 * and all results are zero.
 *
 * @param dd1 - (in, out) The weight d1 of the first row.
 * @param dd2 - (in, out) The weight d2 of the second row, which may be negative.
 * @param dx1 - (in, out) On entry, x1; on exit, the first element of H·[x1; y1].
 * @param dy1 - (in) The element y1.
 * @param dparam - (out) Extent 5. A flag, then h11, h21, h12 and h22, of which only those that the flag leaves open are
 *   written. With −1, H = [h11 h12; h21 h22]. With 0, H = [1 h12; h21 1]. With 1, H = [h11 1; −1 h22]. With −2, H = I.
 * @category BLAS level 1
 */
export function drotmg(dd1: Ref<number>, dd2: Ref<number>, dx1: Ref<number>, dy1: number, dparam: Float64Array): void {
  check('drotmg').ref('dd1', dd1).real('dd1.value', dd1?.value).ref('dd2', dd2).real('dd2.value', dd2?.value)
    .ref('dx1', dx1).real('dx1.value', dx1?.value).real('dy1', dy1).reals('dparam', dparam, 5, 'out').finish();
  if (dd1.value >= 0 && dd2.value * dy1 === 0) {
    dparam[0] = IDENTITY;
    return;
  }

  const { form, top, bottom } = eliminate(dd1.value, dd2.value, dx1.value, dy1);
  const topScale = scaleFor(top.weight), bottomScale = scaleFor(bottom.weight);
  const flag = dparam[0] = topScale === 1 && bottomScale === 1 ? form : FULL;
  if (flag !== UNIT_DIAGONAL) {
    dparam[1] = top.left * topScale;
    dparam[4] = bottom.right * bottomScale;
  }
  if (flag !== UNIT_ANTIDIAGONAL) {
    dparam[2] = bottom.left * bottomScale;
    dparam[3] = top.right * topScale;
  }
  dx1.value = round((top.left * dx1.value + top.right * dy1) * topScale);
  dd1.value = round(top.weight / topScale / topScale);
  dd2.value = round(bottom.weight / bottomScale / bottomScale);
}

/** H and the new weights. The row with the greater weighted square leads, so that the weights shrink by at most half. */
function eliminate(d1: number, d2: number, x: number, y: number): { form: number; top: Row; bottom: Row } {
  const first = d1 * x * x, second = d2 * y * y, firstLeads = Math.abs(first) > Math.abs(second);
  const ratio = firstLeads ? y / x : x / y, weighted = firstLeads ? (d2 * y) / (d1 * x) : (d1 * x) / (d2 * y);
  const determinant = 1 + ratio * weighted;
  if (d1 < 0 || (firstLeads ? determinant <= 0 : second < 0)) {
    const none = { left: 0, right: 0, weight: 0 };
    return { form: FULL, top: none, bottom: none };
  }
  return firstLeads ? {
    form: UNIT_DIAGONAL,
    top: { left: 1, right: weighted, weight: d1 / determinant },
    bottom: { left: -ratio, right: 1, weight: d2 / determinant },
  } : {
    form: UNIT_ANTIDIAGONAL,
    top: { left: weighted, right: 1, weight: d2 / determinant },
    bottom: { left: -1, right: ratio, weight: d1 / determinant },
  };
}

/** The power of 2¹² by whose square to divide a weight, to bring it into range. */
function scaleFor(weight: number): number {
  let size = Math.abs(weight), scale = 1;
  for (; size >= 2 ** 24 && size < Infinity; size /= 2 ** 24) scale *= 2 ** 12;
  for (; size <= 2 ** -24 && size > 0; size *= 2 ** 24) scale /= 2 ** 12;
  return scale;
}
