// @complex doc "[a b; b c]" as "[a b; conj(b) c]"
// @complex doc "[−sn1;" as "[−conj(sn1);"
// @complex a: (in) Entry (1, 1); its imaginary part is ignored.
// @complex c: (in) Entry (2, 2); its imaginary part is ignored.
// @complex b: (in) Entry (1, 2).
import { phaseOf } from '../../blas/kernels/d-rotation.js';
import { abs, check, COMPLEX, conj, mulReal, ONE, re, round, rounded, type Scalar } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { symmetricPair } from './symmetric-pair.js';

/**
 * The eigenvalues and eigenvectors of the symmetric matrix [a b; b c].
 *
 * @param a - (in) Entry (1, 1).
 * @param b - (in) Entries (1, 2) and (2, 1).
 * @param c - (in) Entry (2, 2).
 * @param rt1 - (out) The eigenvalue of greater magnitude.
 * @param rt2 - (out) The other. It loses accuracy only where the determinant cancels.
 * @param cs1 - (out) The first element of a unit eigenvector of `rt1`.
 * @param sn1 - (out) Its second element. An eigenvector of `rt2` is [−sn1; cs1].
 * @category Small problems
 */
export function dlaev2(
  a: Scalar, b: Scalar, c: Scalar, rt1: Ref<number>, rt2: Ref<number>, cs1: Ref<number>, sn1: Ref<Scalar>,
): void {
  check('dlaev2').scalar('a', a).scalar('b', b).scalar('c', c).ref('rt1', rt1).ref('rt2', rt2).ref('cs1', cs1)
    .ref('sn1', sn1).finish();
  const { major, minor, cos, sin } = symmetricPair.find(re(a), COMPLEX ? abs(b) : re(b), re(c));
  rt1.value = round(major);
  rt2.value = round(minor);
  cs1.value = round(cos);
  sn1.value = rounded(mulReal(COMPLEX ? conj(phaseOf(b)) : ONE, sin));
}
