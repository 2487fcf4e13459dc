// Hestenes' one-sided Jacobi method, which rotates pairs of columns until all are orthogonal. Its errors in each column are
// small beside that column, so it finds tiny singular values where scaling the columns would make A well conditioned. See
// Demmel and Veselić, "Jacobi's method is more accurate than QR"; the pivoting is de Rijk's. A column is kept as a unit vector
// and its norm, so that no product overflows or underflows.
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { copy, divideBy } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { modulus } from '../../core/complex.js';
import { abs, conj, divReal, EPS, fromReal, mulReal, round, type Scalar } from '../../core/d-precision.js';
import { blockWidth } from '../orthogonal/blocking.js';
import { factorQr, formQ } from '../orthogonal/d-qr.js';
import { withOrdinary, withScratch } from '../shared/blocking/d-scratch.js';
import { combineColumns, innerProduct, rotateColumns } from '../shared/rotations/d-column-pairs.js';
import { spectraPayOnSimd } from '../shared/spectral/d-destination.js';
import { condensed, type Doubles } from '../spectrum/condensed.js';
import { sortPlaces } from '../spectrum/order.js';

/** The sweeps that may pass with no column collapsing. One that does needs about a sweep for each 2⁻ᵈⁱᵍⁱᵗˢ on its way to zero. */
export const MAX_SWEEPS = 30;
const MAX_COLLAPSES = 100;
/** A column whose squared norm has fallen by this factor is measured again. */
const STALE = 2 ** -4;

/** Lends `body` room for an m×n matrix A, and for a matrix V of `rowsV` rows whose columns take the same rotations. */
export function withJacobi<Result>(m: number, n: number, rowsV: number, body: (jacobi: Jacobi) => Result): Result {
  const room = (goodLeadingDimension(m) + goodLeadingDimension(rowsV)) * n;
  return withScratch(spectraPayOnSimd(m, n), room, (a) => body(new Jacobi(m, n, rowsV, a)));
}

export class Jacobi {
  /** A starts the array, and V starts at `V`. */
  readonly ld: number;
  readonly V: number;
  readonly ldv: number;
  /** The norms of the columns, and in the end their descending order. */
  readonly norms: Doubles;
  readonly order: Int32Array;
  sweeps = 0;
  /** In the last sweep: the largest cosine between two columns, and the largest sine of a rotation. */
  largestCosine = 0;
  largestSine = 0;
  /** For each column, how far its squared norm has fallen since it was measured. */
  private readonly decay: Doubles;
  private collapsed = false;

  constructor(readonly m: number, readonly n: number, readonly rowsV: number, readonly a: Float64Array) {
    this.ld = goodLeadingDimension(m);
    this.V = this.ld * n;
    this.ldv = goodLeadingDimension(rowsV);
    ({ d: this.norms, e: this.decay, order: this.order } = condensed(n, EPS));
  }

  /** Rotates until no cosine is much above the tolerance, and returns whether it got there. A's columns become unit or zero. */
  orthogonalize(tolerance: number): boolean {
    const { n, norms, order, decay } = this;
    let converged = false;
    for (let j = 0; j < n; j++) norms[order[j] = j] = 1;
    for (let j = 0; j < n; j++) this.measure(j);
    for (let plain = 0; !converged && plain < MAX_SWEEPS && this.sweeps < MAX_SWEEPS + MAX_COLLAPSES; this.sweeps++) {
      this.sweep(tolerance);
      for (let j = 0; j < n; j++) this.measure(j);
      converged = this.largestCosine <= tolerance + 4 * EPS;
      if (!this.collapsed) plain++;
    }
    for (let j = 0; j < n; j++) decay[j] = -norms[j];
    sortPlaces(decay, 0, n, order);
    return converged;
  }

  /** How many norms are at least `least`. */
  countFrom(least: number): number {
    let count = 0;
    for (let j = 0; j < this.n; j++) if (this.norms[j] >= least) count++;
    return count;
  }

  /** Writes the left singular vectors. Those of zeros complete the others to an orthonormal set. */
  copyLeft(u: Float64Array, ldu: number): void {
    const { m, n, a, ld, order } = this, rank = this.countFrom(Number.MIN_VALUE);
    const gather = (): void => {
      for (let j = 0; j < rank; j++) copy(m, a, order[j] * ld, 1, u, j * ldu, 1);
    };
    gather();
    if (rank === n) return;
    withOrdinary(rank, (tau) => {
      factorQr(m, rank, u, 0, ldu, tau, 0);
      formQ(m, n, rank, u, ldu, tau, blockWidth('ORGQR', m, n, rank));
    });
    gather();
  }

  copyRight(v: Float64Array, ldv: number): void {
    for (let j = 0; j < this.n; j++) copy(this.rowsV, this.a, this.V + this.order[j] * this.ldv, 1, v, j * ldv, 1);
  }

  private measure(j: number): void {
    const { m, a, ld, norms } = this, length = nrm2(m, a, j * ld, 1);
    norms[j] *= length;
    this.decay[j] = 1;
    if (round(norms[j]) === 0) norms[j] = 0;
    else divideBy(m, fromReal(length), a, j * ld, 1);
  }

  private sweep(tolerance: number): void {
    const { m, n, a, ld, norms, order } = this;
    this.largestCosine = this.largestSine = 0;
    this.collapsed = false;
    for (let i = 0; i < n - 1; i++) {
      for (let j = i + 1; j < n; j++) if (norms[order[j]] > norms[order[i]]) [order[i], order[j]] = [order[j], order[i]];
      for (let j = i + 1, p = order[i]; j < n; j++) {
        const q = order[j];
        if (norms[q] === 0) continue;
        const cosine = innerProduct(m, a, p * ld, q * ld), size = abs(cosine);
        if (size > this.largestCosine) this.largestCosine = size;
        if (size > tolerance) this.rotate(p, q, size, divReal(cosine, size));
      }
    }
  }

  /** Makes the columns p and q orthogonal, where p is the longer. Their cosine has this size and phase. */
  private rotate(p: number, q: number, size: number, phase: Scalar): void {
    const { a, ld, ldv, norms, decay } = this, ratio = norms[q] / norms[p], gap = (1 - ratio) * (1 + ratio);
    const share = 2 * size / (gap + modulus(gap, 2 * size * ratio)), tangent = share * ratio;
    const c = 1 / Math.sqrt(1 + tangent * tangent), grown = Math.sqrt(1 + tangent * size * ratio), kept = 1 - share * size;
    const isStale = (decay[q] *= kept) < STALE, shrunk = isStale ? 1 : Math.sqrt(kept), ofP = c / grown, ofQ = c / shrunk;
    combineColumns(this.m, a, p * ld, q * ld, ofP, mulReal(conj(phase), ofP * tangent * ratio), mulReal(phase, -ofQ * share), ofQ);
    rotateColumns(this.rowsV, a, this.V + p * ldv, this.V + q * ldv, c, mulReal(conj(phase), c * tangent));
    norms[p] *= grown;
    norms[q] *= shrunk;
    if (isStale) this.measure(q);
    this.collapsed ||= kept < Math.sqrt(EPS);
    this.largestSine = Math.max(this.largestSine, c * tangent);
  }
}
