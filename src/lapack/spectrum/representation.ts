// T − shift = L·D·Lᵀ, kept as its factors. Unlike T, they define the eigenvalues near the shift to high relative accuracy,
// and the differential transforms here preserve that. See Dhillon and Parlett, "Orthogonal eigenvectors and relative gaps".
import { scal } from '../../blas/kernels/d-vector.js';
import { ULP } from '../../core/d-precision.js';
import { greater } from '../shared/norms/d-norm.js';
import type { Counter } from './bisection.js';
import { type Condensed, type Doubles, Kept } from './condensed.js';

/** No pivot is taken to be nearer zero than this. The entries of T are near 1. */
const TINY = 2 ** -800;

const guarded = (pivot: number): number => (Math.abs(pivot) < TINY ? -TINY : pivot);

const twists = /* @__PURE__ */ new Kept((n) => ({
  lower: new Float64Array(n), upper: new Float64Array(n), fromAbove: new Float64Array(n),
}));

export class Representation implements Counter {
  n = 0;
  shift = 0;
  readonly d: Doubles;
  /** The products l·d, which are the couplings of T and so the same for every shift; and l·l·d. */
  ld: Doubles;
  readonly lld: Doubles;

  constructor(capacity: number) {
    this.d = new Float64Array(capacity);
    this.ld = new Float64Array(capacity);
    this.lld = new Float64Array(capacity);
  }

  /**
   * Factors the rows `top` up to `end` of factor·T, less a shift that lies below their eigenvalues. The factors are blurred
   * by roundoff, which parts the eigenvalues that copies of one submatrix would share.
   */
  factor(T: Condensed, top: number, end: number, factor: number, shift: number): void {
    const { d, ld, lld } = this;
    this.n = end - top;
    this.shift = shift;
    for (let i = 0, taken = 0, seed = 1; i < end - top; i++) {
      const pivot = factor * T.d[top + i] - shift - taken;
      seed = Math.imul(seed, 1664525) + 1013904223 | 0;
      d[i] = pivot * (1 + (seed >> 29) * ULP / 2);
      ld[i] = top + i < end - 1 ? factor * T.e[top + i] : 0;
      lld[i] = ld[i] * (ld[i] / d[i]);
      taken = ld[i] * (ld[i] / pivot);
    }
  }

  /** Becomes `parent` less a further shift. Returns the largest pivot, whose size tells how far to trust the result. */
  derive(parent: Representation, shift: number): number {
    const { d, lld } = this, { n, ld } = parent;
    this.n = n;
    this.ld = ld;
    this.shift = parent.shift + shift;
    let growth = 0;
    for (let i = 0, s = -shift; i < n; i++) {
      const pivot = d[i] = guarded(parent.d[i] + s);
      lld[i] = ld[i] * (ld[i] / pivot);
      s = s / pivot * parent.lld[i] - shift;
      growth = greater(growth, Math.abs(pivot));
    }
    return growth;
  }

  count(points: Doubles, counts: Int32Array): void {
    const { n, d, lld } = this, x0 = points[0], x1 = points[1], x2 = points[2], x3 = points[3];
    let s0 = -x0, s1 = -x1, s2 = -x2, s3 = -x3, n0 = 0, n1 = 0, n2 = 0, n3 = 0;
    for (let i = 0; i < n; i++) {
      const p0 = guarded(d[i] + s0), p1 = guarded(d[i] + s1), p2 = guarded(d[i] + s2), p3 = guarded(d[i] + s3), next = lld[i];
      s0 = s0 / p0 * next - x0;
      s1 = s1 / p1 * next - x1;
      s2 = s2 / p2 * next - x2;
      s3 = s3 / p3 * next - x3;
      n0 += +(p0 < 0);
      n1 += +(p1 < 0);
      n2 += +(p2 < 0);
      n3 += +(p3 < 0);
    }
    counts[0] = n0;
    counts[1] = n1;
    counts[2] = n2;
    counts[3] = n3;
  }

  /**
   * Puts in z the unit vector for a value near an eigenvalue, and returns Rayleigh's correction to that value. It factors
   * from the top and from the bottom, and joins the two at the row where the vector is largest.
   */
  solveTwisted(value: number, z: Doubles, iz: number): number {
    const { n, d, ld, lld } = this, { lower, upper, fromAbove } = twists.forOrder(n);
    for (let i = 0, s = 0; i < n; i++) {
      fromAbove[i] = s;
      const pivot = guarded(d[i] + (s - value));
      lower[i] = ld[i] / pivot;
      s = (s - value) / pivot * lld[i];
    }
    let p = d[n - 1] - value, twist = n - 1, gamma = fromAbove[n - 1] + p;
    for (let i = n - 2; i >= 0; i--) {
      const pivot = guarded(lld[i] + p);
      upper[i] = ld[i] / pivot;
      p = p / pivot * d[i] - value;
      if (Math.abs(fromAbove[i] + p) < Math.abs(gamma)) {
        gamma = fromAbove[i] + p;
        twist = i;
      }
    }

    z[iz + twist] = 1;
    let sum = 1;
    for (let i = twist - 1, entry = 1; i >= 0; i--) sum += (z[iz + i] = entry *= -lower[i]) * entry;
    for (let i = twist + 1, entry = 1; i < n; i++) sum += (z[iz + i] = entry *= -upper[i - 1]) * entry;
    scal(n, 1 / Math.sqrt(sum), z, iz, 1);
    return gamma / sum;
  }
}
