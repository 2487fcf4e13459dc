// Plane rotations on both sides of a Hermitian band matrix. Each puts one entry just outside the band, and more rotations
// chase that bulge off the end. See Schwarz, "Tridiagonalization of a symmetric band matrix".
import { type Band, bandMatrix, offsetOf } from '../../blas/kernels/d-band.js';
import { copyBlock } from '../../blas/kernels/d-block.js';
import { makeDiagonalReal } from '../../blas/kernels/d-half-block.js';
import { phaseOf, rot, Rotation } from '../../blas/kernels/d-rotation.js';
import type { Symmetric } from '../../blas/kernels/d-storage.js';
import { conjugate, copy, fill, scal, swap } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import {
  abs, abs2, add, COMPLEX, conj, fromReal, get, isZero, mul, mulReal, ONE, re, type Scalar, set, sub, ZERO,
} from '../../core/d-precision.js';
import { withOrdinary, withScratch } from '../shared/blocking/d-scratch.js';
import { rotateColumns } from '../shared/rotations/d-column-pairs.js';
import { takeDiagonals } from '../shared/spectral/d-condensed.js';
import { type Destination, spectraPayOnSimd } from '../shared/spectral/d-destination.js';
import type { Factor } from '../shared/spectral/d-factor.js';
import type { Doubles } from '../spectrum/condensed.js';

const rotation = /* @__PURE__ */ new Rotation();

/** Lends `body` a copy of A. */
export function onBandCopy<Result>(A: Symmetric, body: (band: HermitianBand) => Result): Result {
  const { n, below, above } = A.matrix, k = Math.max(0, Math.min(below + above, n - 1));
  return withOrdinary((k + 2) * n, (a) => {
    const band = new HermitianBand(n, k, a);
    fill((k + 2) * n, ZERO, a, 0, 1);
    band.forEachColumn(A, (length, own, step, copied) => {
      copy(length, A.matrix.array, own, step, a, copied, 1);
      if (A.upper) conjugate(length, a, copied, 1);
    });
    makeDiagonalReal(n, a, 0, k + 1);
    return body(band);
  });
}

/** The lower triangle, with k subdiagonals and room for one more. Entry (i, j) is element i + j·ld of `a`. */
export class HermitianBand {
  readonly ld: number;
  /** A square matrix whose columns take every transformation, if there is one. Column j starts at `origin + j·stride`. */
  X: { readonly array: Float64Array; readonly origin: number; readonly stride: number } | undefined;

  constructor(readonly n: number, readonly k: number, readonly a: Float64Array) {
    this.ld = k + 1;
  }

  get matrix(): Band {
    return bandMatrix(this.n, this.n, this.k, 0, this.a, this.ld + 1);
  }

  /** Tells where each column starts in A, which is in band storage or full, and in this copy. */
  forEachColumn(A: Symmetric, body: (length: number, own: number, step: number, copied: number) => void): void {
    for (let j = 0; j < this.n; j++) {
      body(Math.min(this.k + 1, this.n - j), offsetOf(A.matrix, j, j), A.upper ? A.matrix.stride : 1, j * (this.ld + 1));
    }
  }

  storeIn(A: Symmetric): void {
    this.forEachColumn(A, (length, own, step, copied) => {
      copy(length, this.a, copied, 1, A.matrix.array, own, step);
      if (A.upper) conjugate(length, A.matrix.array, own, step);
    });
  }

  /** Reverses the order of the rows and the columns. */
  reverse(): void {
    const { n, k, a, ld, X } = this;
    for (let t = 0; t <= k; t++) {
      swap((n - t) >> 1, a, t, ld + 1, a, t + (n - t - 1) * (ld + 1), -ld - 1);
      if (t > 0) conjugate(n - t, a, t, ld + 1);
    }
    if (X) this.X = { array: X.array, origin: X.origin + (n - 1) * X.stride, stride: 0 - X.stride };
  }

  /** Rotates the rows and the columns i − 1 and i. The rows are zero before column `first`. */
  rotate(i: number, first: number, c: number, s: Scalar): void {
    const { n, k, a, ld, X } = this, corner = (i - 1) * (ld + 1), last = corner + ld + 1, forColumns = conj(s);
    rot(i - 1 - first, a, i - 1 + first * ld, ld, a, i + first * ld, ld, c, s);
    rot(Math.min(k, n - 1 - i), a, corner + 2, 1, a, last + 1, 1, c, forColumns);

    const b = get(a, corner + 1), gap = re(get(a, last)) - re(get(a, corner)), moved = 2 * c * re(mul(s, b)) + abs2(s) * gap;
    set(a, corner, fromReal(re(get(a, corner)) + moved));
    set(a, last, fromReal(re(get(a, last)) - moved));
    set(a, corner + 1, add(mulReal(b, c * c), mul(forColumns, sub(fromReal(c * gap), conj(mul(s, b))))));
    if (X) rotateColumns(n, X.array, X.origin + (i - 1) * X.stride, X.origin + i * X.stride, c, forColumns);
  }

  /** Rotates entry (i, j) into the one above it. Returns false if it is zero already. */
  clear(i: number, j: number): boolean {
    const { a } = this, entry = i + j * this.ld;
    if (isZero(get(a, entry))) return false;
    const { c, s, r } = rotation.find(get(a, entry - 1), get(a, entry));
    set(a, entry - 1, r);
    set(a, entry, ZERO);
    this.rotate(i, j + 1, c, s);
    return true;
  }

  /** Clears entry (i, j), and each bulge that this makes. */
  chase(i: number, j: number): void {
    for (; i < this.n && this.clear(i, j); i += this.k) j = i - 1;
  }

  /** Makes the matrix real and tridiagonal, and gives its diagonals. */
  tridiagonalize(d: Doubles | Float64Array, e: Doubles | Float64Array): void {
    const { n, k, a, ld, X } = this;
    for (let j = 0; j < n - 2; j++) for (let i = Math.min(j + k, n - 1); i > j + 1; i--) this.chase(i, j);
    for (let j = 1, phase = ONE; j < n && COMPLEX; j++) {
      const entry = j * (ld + 1) - ld, coupling = get(a, entry);
      phase = phaseOf(mul(phaseOf(coupling), phase));
      set(a, entry, fromReal(abs(coupling)));
      if (X) scal(n, phase, X.array, X.origin + j * X.stride, 1);
    }
    takeDiagonals(n, a, 1, ld + 1, d, e);
  }

  /** Runs `body` with an X, if one is `wanted`, which begins as `start` and ends in `result`. */
  accumulating<Result>(wanted: boolean, start: Factor, result: Destination | undefined, body: () => Result): Result {
    const { n } = this, ld = goodLeadingDimension(n);
    if (!wanted) return body();
    return withScratch(spectraPayOnSimd(n, n), ld * n, (array) => {
      start.form(n, array, ld);
      this.X = { array, origin: 0, stride: ld };
      const outcome = body();
      if (result) copyBlock(n, n, array, 0, ld, result.array, 0, result.ld);
      return outcome;
    });
  }
}
