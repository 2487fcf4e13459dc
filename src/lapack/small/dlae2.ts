// @twins s
import { check, round } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { symmetricPair } from './symmetric-pair.js';

/**
 * The eigenvalues of the symmetric matrix [a b; b c].
 *
 * @param a - (in) Entry (1, 1).
 * @param b - (in) Entries (1, 2) and (2, 1).
 * @param c - (in) Entry (2, 2).
 * @param rt1 - (out) The eigenvalue of greater magnitude.
 * @param rt2 - (out) The other. It loses accuracy only where the determinant cancels.
 * @category Small problems
 */
export function dlae2(a: number, b: number, c: number, rt1: Ref<number>, rt2: Ref<number>): void {
  check('dlae2').real('a', a).real('b', b).real('c', c).ref('rt1', rt1).ref('rt2', rt2).finish();
  const { major, minor } = symmetricPair.find(a, b, c);
  rt1.value = round(major);
  rt2.value = round(minor);
}
