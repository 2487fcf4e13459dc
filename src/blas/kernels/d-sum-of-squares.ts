import { abs2, get, ROOT_MIN, SQUARE_GROW, SQUARE_LIMIT, SQUARE_SHRINK, WIDTH } from '../../core/d-precision.js';

/** A sum of squares that neither overflows nor underflows, by Blue's method: three sums, for three ranges of size. */
export class SumOfSquares {
  private small = 0;
  private medium = 0;
  private large = 0;

  /** Adds weight·x². */
  add(x: number, weight = 1): this {
    const size = Math.abs(x), term = size * Math.sqrt(weight);
    if (term > SQUARE_LIMIT) this.large += size * SQUARE_SHRINK * weight * (size * SQUARE_SHRINK);
    else if (term < ROOT_MIN) this.small += size * SQUARE_GROW * weight * (size * SQUARE_GROW);
    else this.medium += size * weight * size;
    return this;
  }

  /** Adds weight·|x(i)|² for each element of a vector. */
  addVector(n: number, x: Float64Array, ix: number, incx: number, weight = 1): this {
    let medium = 0;
    for (let i = 0; i < n; i++, ix += incx) {
      for (let part = 0; part < WIDTH; part++) {
        const size = Math.abs(x[ix * WIDTH + part]);
        if (size >= ROOT_MIN && size <= SQUARE_LIMIT) medium += size * size;
        else if (size !== 0) this.add(size, weight);
      }
    }
    this.medium += weight * medium;
    return this;
  }

  /** The sum, as scale²·sumsq. */
  parts(): { scale: number; sumsq: number } {
    const { small, medium, large } = this;
    if (large > 0) return { scale: 1 / SQUARE_SHRINK, sumsq: large + medium * SQUARE_SHRINK * SQUARE_SHRINK };
    if (small > 0 && medium === 0) return { scale: 1 / SQUARE_GROW, sumsq: small };
    return { scale: 1, sumsq: medium + small / SQUARE_GROW / SQUARE_GROW };
  }

  root(): number {
    const { scale, sumsq } = this.parts();
    return scale * Math.sqrt(sumsq);
  }
}

/** Whether, in a plain sum of squares, none has overflowed, and those that have underflowed do not matter. */
export function isSafeSum(sum: number): boolean {
  return sum >= ROOT_MIN && sum < Infinity;
}

/** ‖x‖₂ */
export function nrm2(n: number, x: Float64Array, ix: number, incx: number): number {
  let sum = 0;
  // @unroll 4
  for (let i = 0, p = ix; i < n; i++, p += incx) sum += abs2(get(x, p));
  return isSafeSum(sum) || n <= 0 ? Math.sqrt(sum) : new SumOfSquares().addVector(n, x, ix, incx).root();
}
