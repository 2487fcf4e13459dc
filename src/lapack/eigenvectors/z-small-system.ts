// Systems of order 1 and 2 that never fail: a tiny pivot is raised, and a solution that would be huge is scaled down.
// See Anderson, "Robust triangular solves for use in condition estimation". One module, in double, serves every precision.
// @twins none
import { abs1, div, fromParts, fromReal, im, mul, mulReal, ONE, re, sub, ZERO } from '../../core/z-precision.js';

/**
 * The system [first, upper; lower, last]·(x, y) = scale·b, whose entries off the diagonal are real. Its numbers pass
 * through fields, because as arguments each would be allocated.
 */
export class SmallSystem {
  firstRe = NaN;
  firstIm = NaN;
  upper = NaN;
  lower = NaN;
  lastRe = NaN;
  lastIm = NaN;
  /** The right-hand side b, and then the solution. */
  xRe = NaN;
  xIm = NaN;
  yRe = NaN;
  yIm = NaN;
  /** A smaller pivot is replaced with this. */
  leastPivot = NaN;
  /** The solution stays below six times this. */
  limit = NaN;
  scale = NaN;
  /** The order of the last system in which a pivot was replaced. */
  perturbedOrder = 0;

  /** Solves first·x = scale·b. */
  solveOne(): void {
    let pivot = fromParts(this.firstRe, this.firstIm);
    if (abs1(pivot) < this.leastPivot) {
      pivot = fromReal(this.leastPivot);
      this.perturbedOrder = 1;
    }
    const b = fromParts(this.xRe, this.xIm), root = rootOfScale(abs1(b), abs1(pivot) * this.limit);
    const x = div(mulReal(mulReal(b, root), root), pivot);
    this.scale = root * root;
    this.xRe = re(x);
    this.xIm = im(x);
  }

  /** Solves the whole system, by elimination with complete pivoting. */
  solveTwo(): void {
    const { leastPivot, limit } = this;
    let first = fromParts(this.firstRe, this.firstIm), upper = fromReal(this.upper);
    let lower = fromReal(this.lower), last = fromParts(this.lastRe, this.lastIm);
    if (abs1(first) < leastPivot && abs1(upper) < leastPivot && abs1(lower) < leastPivot && abs1(last) < leastPivot) {
      first = fromReal(leastPivot);
      upper = ZERO;
      lower = ZERO;
      last = ZERO; // raised below, like any second pivot
    }
    const isLastLarger = abs1(last) > abs1(first), isLowerLarger = abs1(lower) > abs1(upper);
    const isOff = abs1(isLowerLarger ? lower : upper) > abs1(isLastLarger ? last : first);
    const swapsRows = isOff ? isLowerLarger : isLastLarger, swapsColumns = swapsRows !== isOff;
    const pivot = isOff ? (swapsRows ? lower : upper) : swapsRows ? last : first;
    const beside = isOff ? (swapsRows ? last : first) : swapsRows ? lower : upper;
    const below = isOff ? (swapsRows ? first : last) : swapsRows ? upper : lower;
    const opposite = isOff ? (swapsRows ? upper : lower) : swapsRows ? first : last;

    const inverse = div(ONE, pivot), multiplier = mul(below, inverse);
    let second = sub(opposite, mul(multiplier, beside));
    if (abs1(second) < leastPivot) {
      second = fromReal(leastPivot);
      this.perturbedOrder = 2;
    }
    const x = fromParts(this.xRe, this.xIm), y = fromParts(this.yRe, this.yIm);
    const top = swapsRows ? y : x, bottom = sub(swapsRows ? x : y, mul(multiplier, top));
    const root = Math.min(rootOfScale(abs1(top), abs1(pivot) * limit), rootOfScale(abs1(bottom), abs1(second) * limit));
    const late = div(mulReal(mulReal(bottom, root), root), second);
    const early = sub(mul(mulReal(mulReal(top, root), root), inverse), mul(mul(beside, inverse), late));
    this.scale = root * root;
    this.xRe = swapsColumns ? re(late) : re(early);
    this.xIm = swapsColumns ? im(late) : im(early);
    this.yRe = swapsColumns ? re(early) : re(late);
    this.yIm = swapsColumns ? im(early) : im(late);
  }
}

/** The square root of the factor that makes `size` fit into `room`. The factor itself may underflow. */
function rootOfScale(size: number, room: number): number {
  return size > room ? Math.sqrt(room) / Math.sqrt(size) : 1;
}
