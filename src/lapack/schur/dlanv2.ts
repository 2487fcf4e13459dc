// @twins s
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { standardBlock } from './d-standard-block.js';

/**
 * Finds the standard real Schur form of a 2×2 matrix: [a b; c d] = R·T·Rᵀ, where R = [cs −sn; sn cs].
 *
 * If the eigenvalues are real, T is upper triangular. If they are a complex pair, its diagonal entries are equal, and
 * the other two have opposite signs.
 *
 * @param a - (in, out) On entry, entry (1,1) of the matrix; on exit, that of T.
 * @param b - (in, out) On entry, entry (1,2) of the matrix; on exit, that of T.
 * @param c - (in, out) On entry, entry (2,1) of the matrix; on exit, that of T.
 * @param d - (in, out) On entry, entry (2,2) of the matrix; on exit, that of T.
 * @param rt1r - (out) The real part of the first eigenvalue.
 * @param rt1i - (out) Its imaginary part, which is positive for a complex pair.
 * @param rt2r - (out) The real part of the second eigenvalue.
 * @param rt2i - (out) Its imaginary part.
 * @param cs - (out) The cosine of the rotation.
 * @param sn - (out) Its sine.
 * @category Schur form
 */
export function dlanv2(
  a: Ref<number>, b: Ref<number>, c: Ref<number>, d: Ref<number>, rt1r: Ref<number>, rt1i: Ref<number>,
  rt2r: Ref<number>, rt2i: Ref<number>, cs: Ref<number>, sn: Ref<number>,
): void {
  check('dlanv2').ref('a', a).validIf(typeof a?.value === 'number', 'must hold a number').ref('b', b)
    .validIf(typeof b?.value === 'number', 'must hold a number').ref('c', c)
    .validIf(typeof c?.value === 'number', 'must hold a number').ref('d', d)
    .validIf(typeof d?.value === 'number', 'must hold a number').ref('rt1r', rt1r).ref('rt1i', rt1i).ref('rt2r', rt2r)
    .ref('rt2i', rt2i).ref('cs', cs).ref('sn', sn).finish();

  const block = standardBlock.find(a.value, b.value, c.value, d.value);
  a.value = rt1r.value = block.a;
  b.value = block.b;
  c.value = block.c;
  d.value = rt2r.value = block.d;
  rt1i.value = block.imaginary;
  rt2i.value = 0 - block.imaginary;
  cs.value = round(block.cos);
  sn.value = round(block.sin);
}
