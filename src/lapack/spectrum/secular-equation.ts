// The equation 1 + Σ weight(j) / (pole(j) − x) = 0, whose roots are the eigenvalues of a diagonal matrix plus one of rank
// one. The models are those of Li, "Solving secular equations stably and efficiently". Each root is found as an offset from
// the nearer pole, so that its distance from every pole has a small relative error.
import { asum } from '../../blas/kernels/d-vector.js';
import { EPS } from '../../core/d-precision.js';
import type { Doubles } from './condensed.js';

const MAX_STEPS = 200;

export class SecularEquation {
  /** The number of poles. They ascend strictly, and their weights are positive. */
  size = 0;
  readonly poles: Doubles;
  readonly weights: Doubles;
  /** Root i lies `offsets[i]` beyond the pole `origins[i]`. */
  private readonly origins: Int32Array;
  private readonly offsets: Doubles;
  /** The distance of each pole from the present origin. */
  private readonly gaps: Doubles;
  private readonly products: Doubles;
  /** What {@link addTerms} found. */
  private sum = 0;
  private slope = 0;

  /** If `squared`, the true poles and roots are the squares of those that are given and returned: singular values. */
  constructor(capacity: number, private readonly squared: boolean) {
    [this.poles, this.weights, this.offsets, this.gaps, this.products] = [0, 0, 0, 0, 0].map(() => new Float64Array(capacity));
    this.origins = new Int32Array(capacity);
  }

  /**
   * Finds all roots. Then it replaces the weights with those for which these roots are exact, which is what makes the
   * vectors orthogonal. See Gu and Eisenstat, "A divide-and-conquer algorithm for the symmetric tridiagonal eigenproblem".
   */
  solve(): void {
    const { size, poles, gaps, offsets, products, weights, squared } = this;
    products.fill(1, 0, size);
    for (let i = 0; i < size; i++) {
      this.findRoot(i);
      const offset = offsets[i], own = poles[i];
      for (let j = 0; j < size; j++) {
        const apart = squared ? (own - poles[j]) * (own + poles[j]) : own - poles[j];
        products[j] *= j === i ? offset - gaps[j] : (offset - gaps[j]) / apart;
      }
    }
    for (let j = 0; j < size; j++) weights[j] = products[j];
  }

  root(i: number): number {
    const origin = this.poles[this.origins[i]], offset = this.offsets[i];
    return this.squared ? origin + offset / (origin + Math.sqrt(origin * origin + offset)) : origin + offset;
  }

  /** The distance of each pole from root i. The array serves until the next call. */
  distancesFrom(i: number): Doubles {
    this.moveOrigin(this.origins[i], this.offsets[i]);
    return this.gaps;
  }

  private moveOrigin(pole: number, offset = 0): void {
    const { size, poles, gaps } = this, origin = poles[pole];
    if (this.squared) for (let j = 0; j < size; j++) gaps[j] = (poles[j] - origin) * (poles[j] + origin) - offset;
    else for (let j = 0; j < size; j++) gaps[j] = poles[j] - origin - offset;
  }

  /** Sums the terms `from` up to `to`, in either direction, and their derivatives. */
  private addTerms(from: number, to: number, x: number): void {
    const { gaps, weights } = this, step = to > from ? 1 : -1;
    let sum = 0, slope = 0;
    for (let j = from; j !== to; j += step) {
      const reciprocal = 1 / (gaps[j] - x), term = weights[j] * reciprocal;
      sum += term;
      slope += term * reciprocal;
    }
    this.sum = sum;
    this.slope = slope;
  }

  /** Finds the root after pole i, and leaves the gaps measured from its origin. */
  private findRoot(i: number): void {
    const { size, gaps, weights } = this, isLast = i === size - 1, left = isLast ? i - 1 : i;
    this.moveOrigin(i);
    let origin = i, low = 0, high = isLast ? asum(size, weights, 0, 1) : gaps[i + 1] / 2, x = high;
    if (isLast) high *= 2; // room for rounding

    for (let steps = 0, fixesWeight = true, previous = Infinity; steps < MAX_STEPS && size > 1; steps++) {
      this.addTerms(0, left + 1, x);
      const { sum: leftSum, slope: leftSlope } = this;
      this.addTerms(size - 1, left, x);
      const value = 1 + leftSum + this.sum, slope = leftSlope + this.slope;
      if (steps === 0 && !isLast && value < 0) { // the root lies in the upper half
        this.moveOrigin(++origin);
        x = low = -high;
        high = 0;
      }
      if (Math.abs(value) <= 2 * EPS * (1 + 2 * (Math.abs(leftSum) + Math.abs(this.sum)) + Math.abs(x) * slope)) break;
      if (value < 0) low = x;
      else high = x;

      // The model has two poles. The origin keeps its own weight, or stands for all poles on its side.
      if (Math.abs(value) > previous / 10) fixesWeight = !fixesWeight;
      previous = steps === 0 ? Infinity : Math.abs(value);
      const other = origin === left ? left + 1 : left, gap = gaps[other], distance = gap - x;
      const nearSlope = fixesWeight ? weights[origin] / (x * x) : origin === left ? leftSlope : this.slope;
      const farSlope = steps === 0 ? weights[other] / (distance * distance) : Math.max(0, slope - nearSlope);
      const constant = value + x * nearSlope - distance * farSlope;
      let next = rootOfModel(constant, x * x * nearSlope, distance * distance * farSlope, gap, isLast);
      if (Math.abs(next - x) <= 2 * EPS * Math.abs(x)) break;
      if (!(next > low && next < high) || (steps > 20 && steps % 2 === 1)) next = between(low, high);
      if (next === low || next === high) break;
      x = next;
    }
    this.origins[i] = origin;
    this.offsets[i] = x;
  }
}

/** The root of constant − near / x + far / (gap − x) that lies between 0 and `gap`, or else on the other side of 0. */
function rootOfModel(constant: number, near: number, far: number, gap: number, isOutside: boolean): number {
  const skew = constant * gap - near + far, middle = constant * gap + near + far;
  const root = Math.sqrt(skew * skew + 4 * near * far) * (isOutside ? -1 : 1);
  return middle * root > 0 ? 2 * near * gap / (middle + root) : (middle - root) / (2 * constant);
}

/** Halves a bracket on one side of zero, by orders of magnitude if its ends are far apart. */
function between(low: number, high: number): number {
  if (low === 0 || high === 0) return (low + high) / 16;
  return high / low > 4 || low / high > 4 ? Math.sign(low) * Math.sqrt(low * high) : (low + high) / 2;
}
