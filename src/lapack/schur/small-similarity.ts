import { modulus } from '../../core/complex.js';
import { magnifier } from '../small/triangle-svd.js';

/** A real matrix D of order 4 or less, in double precision, and the product U of the rotations that it has undergone. */
export class SmallSimilarity {
  /** Entry (i, j) of each is at i + 4j. */
  readonly d = new Float64Array(16);
  readonly u = new Float64Array(16);
  /** Two columns, which turn with the rows of D. */
  readonly basis = new Float64Array(8);

  /** D := 0 and U := I */
  reset(): void {
    const { d, u } = this;
    for (let at = 0; at < 16; at++) d[at] = u[at] = 0;
    u[0] = u[5] = u[10] = u[15] = 1;
  }

  /** D := Rᵀ·D·R and U := U·R, where R is [cos −sin; sin cos] in the places k and k + 1. */
  rotate(k: number, cos: number, sin: number): void {
    const { d, u } = this;
    for (let j = 0; j < 4; j++) rotatePair(d, k + 4 * j, 1, cos, sin);
    for (let i = 0; i < 4; i++) {
      rotatePair(d, i + 4 * k, 4, cos, sin);
      rotatePair(u, i + 4 * k, 4, cos, sin);
    }
  }

  /** Rotates so that entry k + 1 of column j of the basis becomes zero. */
  annihilate(k: number, j: number): void {
    const { basis } = this, x = basis[k + 4 * j], y = basis[k + 1 + 4 * j];
    if (y === 0) return;
    const scale = magnifier(x, y), length = modulus(x * scale, y * scale);
    const cos = x * scale / length, sin = y * scale / length;
    rotatePair(basis, k, 1, cos, sin);
    rotatePair(basis, k + 4, 1, cos, sin);
    this.rotate(k, cos, sin);
  }
}

function rotatePair(a: Float64Array, at: number, gap: number, cos: number, sin: number): void {
  const x = a[at], y = a[at + gap];
  a[at] = cos * x + sin * y;
  a[at + gap] = cos * y - sin * x;
}
