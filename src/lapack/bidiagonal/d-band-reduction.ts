// A band matrix is made upper triangular by rotations of rows, and then bidiagonal by chasing each entry of its outer
// diagonals off the end. See Kaufman, "Band reduction algorithms revisited".
import { type Band, bandMatrix, offsetOf } from '../../blas/kernels/d-band.js';
import { copyBlock, setToIdentity } from '../../blas/kernels/d-block.js';
import { phaseOf, rot, Rotation } from '../../blas/kernels/d-rotation.js';
import { fill, scal } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { abs, conj, from, get, isZero, mul, mulReal, neg, ONE, set, ZERO } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import { copyAdjoint } from '../orthogonal/d-adjoint.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { withOrdinary, withScratch } from '../shared/blocking/d-scratch.js';
import { rotateColumns } from '../shared/rotations/d-column-pairs.js';
import { spectraPayOnSimd } from '../shared/spectral/d-destination.js';

const rotation = /* @__PURE__ */ new Rotation();

/** A matrix whose columns take the rotations of one side; it may have no rows. */
export interface Follower {
  readonly rows: number;
  readonly array: Float64Array;
  readonly ld: number;
}

/** Finds the diagonals of B = Qᴴ·A·P, and multiplies the followers by Q and by P. A is not changed. */
export function bidiagonalizeBand(A: Band, d: Float64Array, e: Float64Array, left: Follower, right: Follower): void {
  const { m, n } = A, kl = Math.min(A.below, m - 1), width = Math.min(kl + A.above, n - 1), ld = kl + width + 3;
  if (m === 0 || n === 0) return;
  withOrdinary(ld * n, (a) => {
    const band = bandMatrix(m, n, kl + 1, width + 1, a, ld), reduction = new BandReduction(band, width, left, right);
    fill(ld * n, ZERO, a, 0, 1);
    copyBand(A, A, band);
    for (let j = 0; j < n; j++) for (let i = Math.min(j + kl, m - 1); i > j; i--) reduction.clearFromLeft(i, j);
    reduction.narrow();
    reduction.takeRealDiagonals(d, e);
  });
}

class BandReduction {
  /** The rows that are not zero once the matrix is triangular, with `width` diagonals above the main one. */
  private readonly k: number;

  constructor(
    private readonly A: Band, private readonly width: number, private readonly left: Follower, private readonly right: Follower,
  ) {
    this.k = Math.min(A.m, A.n);
  }

  /** Rotates entry (i, j) into the one above it. The rows reach at most `width` columns beyond `reach`. */
  clearFromLeft(i: number, j: number, reach = j): void {
    const { A, left } = this, { array: a, stride } = A, entry = offsetOf(A, i, j);
    if (isZero(get(a, entry))) return;
    const { c, s, r } = rotation.find(get(a, entry - 1), get(a, entry));
    set(a, entry - 1, r);
    set(a, entry, ZERO);
    rot(Math.min(A.n - 1, reach + this.width) - j, a, entry + stride - 1, stride, a, entry + stride, stride, c, s);
    rotateColumns(left.rows, left.array, (i - 1) * left.ld, i * left.ld, c, conj(s));
  }

  /** Makes the triangle bidiagonal and square. */
  narrow(): void {
    const { A, k, width } = this, { n, array: a } = A;
    for (let row = 0; row < k; row++) {
      for (let column = Math.min(row + width, n - 1); column > row + 1; column--) {
        for (let i = row, j = column; j < n && !isZero(get(a, offsetOf(A, i, j))); i = j - 1, j += width) {
          this.clearFromRight(i, j);
          if (j < k) this.clearFromLeft(j, j - 1, j);
        }
      }
    }
    let outside = n > k ? get(a, offsetOf(A, k - 1, k)) : ZERO;
    for (let j = k - 1; j >= 0 && !isZero(outside); j--) { // the extra column of a wide matrix
      const diagonal = offsetOf(A, j, j), { c, s, r } = rotation.find(get(a, diagonal), outside);
      set(a, diagonal, r);
      outside = neg(mul(conj(s), get(a, diagonal - 1)));
      set(a, diagonal - 1, mulReal(get(a, diagonal - 1), c));
      rotateColumns(this.right.rows, this.right.array, j * this.right.ld, k * this.right.ld, c, s);
    }
  }

  /** Moves the phases of the entries into the followers. */
  takeRealDiagonals(d: Float64Array, e: Float64Array): void {
    const { A, k, left, right } = this;
    for (let j = 0, phase = ONE; j < k; j++) { // `phase` is that by which the last row or column was multiplied
      if (j > 0) {
        const above = mul(phase, get(A.array, offsetOf(A, j - 1, j)));
        e[j - 1] = abs(above);
        scal(right.rows, phase = conj(phaseOf(above)), right.array, j * right.ld, 1);
      }
      const diagonal = mul(phase, get(A.array, offsetOf(A, j, j)));
      d[j] = abs(diagonal);
      phase = conj(phaseOf(diagonal));
      scal(left.rows, conj(phase), left.array, j * left.ld, 1);
    }
  }

  /** Rotates entry (i, j) into the one on its left. */
  private clearFromRight(i: number, j: number): void {
    const { A, right } = this, { array: a, stride } = A, entry = offsetOf(A, i, j);
    const { c, s, r } = rotation.find(get(a, entry - stride), get(a, entry));
    set(a, entry - stride, r);
    set(a, entry, ZERO);
    rot(Math.min(j, this.k - 1) - i, a, entry - stride + 1, 1, a, entry + 1, 1, c, s);
    rotateColumns(right.rows, right.array, (j - 1) * right.ld, j * right.ld, c, s);
  }
}

/** The body of gbbrd. C has ncc columns, and becomes Qᴴ·C. */
export function reduceGeneralBand(
  vect: string, A: Band, d: Float64Array, e: Float64Array, q: Float64Array, ldq: number, pt: Float64Array, ldpt: number,
  ncc: number, c: Float64Array, ldc: number,
): void {
  const { m, n } = A, ofQ = 'QB'.includes(letter(vect)) ? m : 0, ofP = 'PB'.includes(letter(vect)) ? n : 0;
  const follow = (rows: number, columns: number, body: (follower: Follower) => void): void => {
    const ld = goodLeadingDimension(rows);
    withScratch(spectraPayOnSimd(rows, columns), rows > 0 ? ld * columns : 0, (array) => body({ rows, array, ld }));
  };
  follow(ofQ + ncc, m, (left) => follow(ofP, n, (right) => { // Q stands above Cᴴ
    setToIdentity(ofQ, 0, ofQ, left.array, 0, left.ld);
    setToIdentity(ofP, 0, ofP, right.array, 0, right.ld);
    if (ncc > 0) copyAdjoint(m, ncc, c, ldc, from(left.array, ofQ), left.ld);
    bidiagonalizeBand(A, d, e, left, right);
    if (ofQ > 0) copyBlock(m, m, left.array, 0, left.ld, q, 0, ldq);
    copyAdjoint(ofP, ofP, right.array, right.ld, pt, ldpt);
    if (ncc > 0) copyAdjoint(ncc, m, from(left.array, ofQ), left.ld, c, ldc);
  }));
}
