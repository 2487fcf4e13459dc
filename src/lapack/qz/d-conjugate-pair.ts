// The 2×2 blocks of a real pencil, which may hold a complex conjugate pair.
// A's is at offset `at`, and B's at `B + at`.
// @twins s
import { modulus } from '../../core/complex.js';
import { EPS } from '../../core/d-precision.js';
import { pencilValues, standardPencil } from '../generalized-schur/d-pencil-block.js';

/** Splits the block, or else makes that of B diagonal. Logs the two rotations that the rest of the pencil must get. */
export function standardizeBlock(a: Float64Array, at: number, B: number, ld: number, rowLog: number, columnLog: number): void {
  const b11 = a[B + at], b22 = a[B + at + ld + 1];
  const b12 = Math.abs(a[B + at + ld]) <= EPS * Math.abs(b11) ? 0 : a[B + at + ld]; // noise must not choose the rotations
  const form = standardPencil.find(a[at], a[at + 1], a[at + ld], a[at + ld + 1], b11, b12, b22);
  form.store(a, at, ld, a, B + at, ld);
  a[rowLog] = form.cosLeft;
  a[rowLog + 1] = form.sinLeft;
  a[columnLog] = form.cosRight;
  a[columnLog + 1] = form.sinRight;
}

/** Stores a standard block's eigenvalues from place j on: the diagonals of its complex Schur form, with positive betas. */
export function storePair(
  a: Float64Array, at: number, B: number, ld: number, j: number, alphar: Float64Array, alphai: Float64Array,
  beta: Float64Array,
): void {
  const b1 = a[B + at], b2 = a[B + at + ld + 1];
  const { scale1: s, wr1: wr, wi } = pencilValues.find(a[at], a[at + 1], a[at + ld], a[at + ld + 1], b1, 0, b2);
  // The greater row of the singular s·A − w·B gives the eigenvector x.
  // The first beta is ‖B·x‖ / ‖x‖, and det B gives the other.
  const m11 = modulus(s * a[at] - wr * b1, wi * b1), m12 = Math.abs(s * a[at + ld]);
  const m21 = Math.abs(s * a[at + 1]), m22 = modulus(s * a[at + ld + 1] - wr * b2, wi * b2);
  const byFirst = m11 + m12 > m21 + m22, x1 = byFirst ? m12 : m22, x2 = byFirst ? m11 : m21, length = modulus(x1, x2);
  const beta1 = modulus(b1 * (x1 / length), b2 * (x2 / length)), beta2 = Math.max(b1, b2) / beta1 * Math.min(b1, b2);
  alphar[j] = wr * beta1 / s;
  alphai[j] = wi * beta1 / s;
  beta[j] = beta1;
  alphar[j + 1] = wr * beta2 / s;
  alphai[j + 1] = -wi * beta2 / s;
  beta[j + 1] = beta2;
}
