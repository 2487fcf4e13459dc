// Paige's iteration, from "Computing the generalized singular value decomposition" (1986). It is Kogbetliantz's method
// on A·B⁻¹, which it never forms, and ends when each row of A is parallel to that of B.
import { setToIdentity } from '../../blas/kernels/d-block.js';
import { phaseOf, rot, Rotation } from '../../blas/kernels/d-rotation.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { copy, fill, scal } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { modulus } from '../../core/complex.js';
import {
  abs, abs2, add, conj, divReal, fromReal, get, mul, mulReal, re, type Scalar, set, sub, ZERO,
} from '../../core/d-precision.js';
import { greater } from '../shared/norms/d-norm.js';
import { rotateColumns } from '../shared/rotations/d-column-pairs.js';
import { triangleSvd } from '../small/triangle-svd.js';
import { ParallelRows } from './d-parallel-rows.js';

/** Two triangles of order n, and the products of the rotations, all in one array. */
export class Kogbetliantz {
  readonly ld: number;
  /** The offsets of the matrices, of which A is the first. */
  readonly B: number;
  readonly U: number;
  readonly V: number;
  readonly Q: number;
  private readonly step = new ParallelRows();

  static room(n: number): number {
    return 5 * goodLeadingDimension(n) * n;
  }

  /** A and B start as zeros. Of U, V and Q, only those that are wanted follow the sweeps. */
  constructor(
    readonly n: number, readonly array: Float64Array,
    private readonly wantsU: boolean, private readonly wantsV: boolean, private readonly wantsQ: boolean,
  ) {
    this.ld = goodLeadingDimension(n);
    this.B = this.ld * n;
    this.U = 2 * this.B;
    this.V = 3 * this.B;
    this.Q = 4 * this.B;
    fill(this.U, ZERO, array, 0, 1);
    for (let factor = 2; factor < 5; factor++) setToIdentity(n, 0, n, array, factor * this.B, this.ld);
  }

  /** Turns upper triangles into lower ones, or the reverse. */
  sweep(upper: boolean): void {
    for (let i = 0; i < this.n; i++) for (let j = i + 1; j < this.n; j++) this.annihilate(upper, i, j);
  }

  /** The greatest distance of a pair of rows of the upper triangles from a parallel pair. */
  distance(): number {
    let distance = 0;
    for (let i = 0; i < this.n; i++) distance = greater(distance, this.compareRows(i).distance);
    return distance;
  }

  /** Writes row i of A and of B as alpha·r and beta·r, and puts r in both. The phases go to U and V. */
  splitRow(i: number): { alpha: number; beta: number } {
    const { n, array, ld, B } = this, diagonal = i * (ld + 1), { isALonger, ratio } = this.compareRows(i);
    const longer = isALonger ? diagonal : diagonal + B, phase = phaseOf(get(array, longer));
    const size = abs(ratio), length = modulus(1, size), otherPhase = mul(phase, phaseOf(ratio));
    scal(n - i, mulReal(conj(phase), length), array, longer, ld);
    set(array, longer, fromReal(re(get(array, longer))));
    copy(n - i, array, longer, ld, array, isALonger ? diagonal + B : diagonal, ld);
    scal(n, isALonger ? phase : otherPhase, array, this.U + i * ld, 1);
    scal(n, isALonger ? otherPhase : phase, array, this.V + i * ld, 1);
    return { alpha: (isALonger ? 1 : size) / length, beta: (isALonger ? size : 1) / length };
  }

  /** The multiple of the longer row i that is nearest to the shorter, and the lesser singular value of the two. */
  private compareRows(i: number): { isALonger: boolean; ratio: Scalar; distance: number } {
    const { array, ld, B } = this, count = this.n - i, diagonal = i * (ld + 1);
    const normA = nrm2(count, array, diagonal, ld), normB = nrm2(count, array, diagonal + B, ld), isALonger = normA > normB;
    const longer = isALonger ? diagonal : diagonal + B, shorter = isALonger ? diagonal + B : diagonal;
    const norm = Math.max(normA, normB), unit = Math.min(normA, normB);
    if (unit === 0) return { isALonger, ratio: ZERO, distance: 0 };

    let cosine = ZERO, squares = 0;
    for (let at = 0; at < count * ld; at += ld) {
      cosine = add(cosine, mul(conj(divReal(get(array, longer + at), norm)), divReal(get(array, shorter + at), unit)));
    }
    let rest = ZERO, length = 0; // a second pass makes up for the rounding of the first, and of the norms
    for (let at = 0; at < count * ld; at += ld) {
      const x = divReal(get(array, longer + at), norm), y = sub(divReal(get(array, shorter + at), unit), mul(cosine, x));
      rest = add(rest, mul(conj(x), y));
      length += abs2(x);
      squares += abs2(y);
    }
    const sine = Math.sqrt(Math.max(0, squares - abs2(rest) / length));
    const ratio = mulReal(add(cosine, divReal(rest, length)), unit / norm);
    return { isALonger, ratio, distance: triangleSvd.findValues(norm, abs(cosine) * unit, sine * unit).low };
  }

  /** Makes entry (i, j) of A and of B zero, or in a lower triangle entry (j, i). */
  private annihilate(upper: boolean, i: number, j: number): void {
    const { n, array, ld, B } = this, first = upper ? i : j, second = upper ? j : i;
    const x = first * ld, y = second * ld, { ofA, ofB, ofColumns } = this.step;
    this.step.find(array, first + x, first + y, second + y, B);
    this.rotate(0, ofA, upper, i, j);
    this.rotate(B, ofB, upper, i, j);
    if (this.wantsU) rotateColumns(n, array, this.U + x, this.U + y, ofA.c, conj(ofA.s));
    if (this.wantsV) rotateColumns(n, array, this.V + x, this.V + y, ofB.c, conj(ofB.s));
    if (this.wantsQ) rotateColumns(n, array, this.Q + x, this.Q + y, ofColumns.c, ofColumns.s);
  }

  /**
   * Halfway through an upper triangle, rows i and j are zero between columns i and j, and those columns are zero outside
   * these rows. In a lower triangle it is the other way round.
   */
  private rotate(offset: number, { c, s }: Rotation, upper: boolean, i: number, j: number): void {
    const { n, array, ld } = this, { ofColumns } = this.step, I = offset + i * ld, J = offset + j * ld;
    if (upper) {
      rot(i + 1, array, offset + i, ld, array, offset + j, ld, c, s);
      rot(n - j, array, J + i, ld, array, J + j, ld, c, s);
      rotateColumns(j - i + 1, array, I + i, J + i, ofColumns.c, ofColumns.s);
    } else {
      rot(j - i + 1, array, I + j, ld, array, I + i, ld, c, s);
      rotateColumns(i + 1, array, J, I, ofColumns.c, ofColumns.s);
      rotateColumns(n - j, array, J + j, I + j, ofColumns.c, ofColumns.s);
    }
    set(array, upper ? J + i : I + j, ZERO);
  }
}
