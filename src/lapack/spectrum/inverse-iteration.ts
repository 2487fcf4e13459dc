// Eigenvectors of a symmetric tridiagonal matrix, for known eigenvalues. Each is kept orthogonal to those of nearby values.
// See Ipsen, "Computing an eigenvector with inverse iteration", and Dhillon, "Current inverse iteration software can fail".
import { gemv } from '../../blas/kernels/d-gemv.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { copyInOrder, divideBy, fill, iamax, scal } from '../../blas/kernels/d-vector.js';
import { EPS } from '../../core/d-precision.js';
import { eliminate, substitute, type TridiagonalFactors } from '../tridiagonal/d-elimination.js';
import { type Basis, type Condensed, type Doubles, Kept, largestIn } from './condensed.js';
import { forEachBlock, type Selection } from './selection.js';

const MAX_ITERATIONS = 16;

const spaces = /* @__PURE__ */ new Kept((n) => ({
  dl: new Float64Array(n), d: new Float64Array(n), du: new Float64Array(n), du2: new Float64Array(n), ipiv: new Int32Array(n),
  x: new Float64Array(n),
}));

export class InverseIteration {
  private readonly factors: TridiagonalFactors & { readonly x: Doubles };
  /** The size of these rows. */
  private readonly norm: number;
  private seed = 1;

  /**
   * For the rows `top` up to `bottom` of a normalized T, and a basis from `withBasis`. With two `parts`, T is the Golub-Kahan
   * form of a bidiagonal matrix: the even and the odd entries of a vector are stored apart, and each part is a unit vector.
   */
  constructor(
    private readonly T: Condensed, private readonly top: number, bottom: number, private readonly Z: Basis,
    private readonly parts = 1,
  ) {
    this.factors = { ...spaces.forOrder(bottom - top), n: bottom - top };
    this.norm = 2 * largestIn(T, top, bottom) || 1;
  }

  /**
   * Fills the columns `first` up to `end`, whose values ascend, and are accurate beside `largest`, the largest entry of T. Adds
   * those that did not converge to `failures`.
   */
  findVectors(values: Doubles, first: number, end: number, largest: number, failures: number[]): void {
    const { n } = this.factors, size = 2 * largest || 1, reach = size * Math.max(1e-3, 1 / n);
    const tolerance = 16 * (n + 8) * this.T.eps * size;
    for (let j = first, near = first, shift = -Infinity; j < end; j++) {
      while (values[j] - values[near] > reach) near++;
      shift = this.findVector(j, near, values[j], Math.max(shift, values[j]), tolerance);
      if (Number.isNaN(shift)) {
        failures.push(j);
        shift = values[j];
      }
    }
  }

  /** Makes column j orthogonal to those from `near` on. Returns the shift with which it converged, or NaN. */
  private findVector(j: number, near: number, value: number, shift: number, tolerance: number): number {
    const { factors, norm } = this, { n, x } = factors, { eps } = this.T;
    this.factor(shift);
    this.startAnywhere();
    for (let iteration = 0, settled = 0, pushes = 0; iteration < MAX_ITERATIONS; iteration++) {
      substitute('N', factors, x);
      const growth = nrm2(n, x, 0, 1), kept = growth < Infinity ? this.orthonormalize(j, near, growth) : 0;
      if (kept > 0.1 || (iteration === 0 && kept > eps)) {
        settled += +(growth * kept * tolerance >= 1);
        if (settled >= 2 && iteration >= 2) return shift;
        continue;
      }
      // The shift favours vectors that are already found. Further from a tight cluster, it treats all of them alike.
      const push = pushes === 0 ? 4 * eps * Math.abs(value) : eps * norm * 2 ** pushes;
      pushes++;
      settled = 0;
      this.factor(shift += push);
      if (!(kept > eps)) this.startAnywhere();
    }
    return NaN;
  }

  private startAnywhere(): void {
    const { n, x } = this.factors, size = Math.sqrt(12 / n);
    for (let i = 0; i < n; i++) x[i] = size * ((this.seed = Math.imul(this.seed, 1664525) + 1013904223 | 0) / 2 ** 32);
  }

  /** Factors T − shift, with no pivot too near zero. */
  private factor(shift: number): void {
    const { T, top } = this, { n, dl, d, du, du2, ipiv } = this.factors;
    const tiny = EPS * Math.max(Math.abs(shift), EPS * this.norm);
    for (let i = 0; i < n; i++) d[i] = T.d[top + i] - shift;
    for (let i = 0; i < n - 1; i++) dl[i] = du[i] = T.e[top + i];
    eliminate(n, dl, d, du, du2, ipiv);
    for (let i = 0; i < n; i++) if (Math.abs(d[i]) < tiny) d[i] = d[i] < 0 ? -tiny : tiny;
  }

  /**
   * Takes the columns `near` up to j out of x, which has this length, and puts the unit vector in column j and in x. Returns
   * the share of the length that remained.
   */
  private orthonormalize(j: number, near: number, length: number): number {
    const { parts, Z: { array, offset, ld }, factors: { n, x } } = this, rows = n / parts;
    let least = 1;
    for (let part = 0; part < parts; part++) {
      const others = offset + this.top + part * rows + near * ld, own = others + (j - near) * ld;
      for (let i = 0; i < rows; i++) array[own + i] = x[i * parts + part] / length;
      let size = parts === 1 ? 1 : nrm2(rows, array, own, 1);
      for (let pass = 0, before = Infinity; pass < 2 && j > near && size < before / 2; pass++) { // twice is enough
        array.fill(0, 0, j - near);
        gemv('T', rows, j - near, 1, array, others, ld, array, own, 1, array, 0, 1);
        gemv('N', rows, j - near, -1, array, others, ld, array, 0, 1, array, own, 1);
        before = size;
        size = nrm2(rows, array, own, 1);
      }
      if (size > 0) divideBy(rows, size, array, own, 1);
      copyInOrder(rows, array, own, 1, x, part, parts);
      least = Math.min(least, size);
    }
    return least;
  }
}

/** Fills Z with the selection's vectors, each with its largest entry positive. Returns the columns that did not converge. */
export function iterateInversely(T: Condensed, selection: Selection, Z: Basis): number[] {
  const failures: number[] = [], { array, offset, ld } = Z, largest = largestIn(T, 0, T.n);
  forEachBlock(selection, (top, bottom, first, end) => {
    if (bottom - top === 1) fill(end - first, 1, array, offset + top + first * ld, ld);
    else new InverseIteration(T, top, bottom, Z).findVectors(selection.values, first, end, largest, failures);
    for (let j = first, column = offset + top + first * ld; j < end; j++, column += ld) {
      if (array[column + iamax(bottom - top, array, column, 1)] < 0) scal(bottom - top, -1, array, column, 1);
    }
  });
  return failures;
}
