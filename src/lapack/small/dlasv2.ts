// @twins s
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { triangleSvd } from './triangle-svd.js';

/**
 * The singular value decomposition of a triangle, [csl snl; −snl csl]·[f g; 0 h]·[csr −snr; snr csr] = [ssmax 0; 0
 * ssmin]. Each result has a small relative error.
 *
 * @param f - (in) Entry (1, 1).
 * @param g - (in) Entry (1, 2).
 * @param h - (in) Entry (2, 2).
 * @param ssmin - (out) The lesser singular value, with a sign.
 * @param ssmax - (out) The greater, with the sign of the larger of f and h.
 * @param snr - (out) The sine of the right rotation.
 * @param csr - (out) Its cosine.
 * @param snl - (out) The sine of the left rotation.
 * @param csl - (out) Its cosine.
 * @category Small problems
 */
export function dlasv2(
  f: number, g: number, h: number, ssmin: Ref<number>, ssmax: Ref<number>, snr: Ref<number>, csr: Ref<number>,
  snl: Ref<number>, csl: Ref<number>,
): void {
  check('dlasv2').real('f', f).real('g', g).real('h', h).ref('ssmin', ssmin).ref('ssmax', ssmax).ref('snr', snr)
    .ref('csr', csr).ref('snl', snl).ref('csl', csl).finish();
  const svd = triangleSvd.find(Math.abs(f), Math.abs(g), Math.abs(h)), fLeads = !(Math.abs(f) < Math.abs(h));
  const ofLeft = signOf(g) * signOf(h), ofRight = signOf(g) * signOf(f);
  ssmin.value = round(signOf(fLeads ? h : f) * svd.low);
  ssmax.value = round(signOf(fLeads ? f : h) * svd.high);
  snr.value = round((fLeads ? ofRight : 1) * svd.rightSin);
  csr.value = round((fLeads ? 1 : ofRight) * svd.rightCos);
  snl.value = round((fLeads ? ofLeft : 1) * svd.leftSin);
  csl.value = round((fLeads ? 1 : ofLeft) * svd.leftCos);
}

function signOf(x: number): number {
  return x < 0 || Object.is(x, -0) ? -1 : 1;
}
