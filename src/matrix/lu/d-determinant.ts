// @twins z
import {
  abs, abs1, divReal, fromReal, get, im, isZero, mul, mulReal, re, type Scalar, ZERO,
} from '../../core/d-precision.js';

/**
 * The product of a factorization's pivots, kept as mantissa·2^exponent so that it neither overflows nor underflows on
 * the way.
 */
export class Determinant {
  private mantissa: Scalar;
  private exponent = 0;

  /** `sign` is that of the permutations, and the pivots are at the positions `pivotAt(k)` of `values`. */
  constructor(sign: number, n: number, values: Float64Array, pivotAt: (k: number) => number) {
    this.mantissa = fromReal(sign);
    for (let k = 0; k < n; k++) {
      this.mantissa = this.normalized(mul(this.mantissa, this.normalized(get(values, pivotAt(k)))));
    }
  }

  /** Divides by each of some powers of two. */
  over(powers: Float64Array): this {
    for (const power of powers) this.exponent -= Math.round(Math.log2(power));
    return this;
  }

  value(): Scalar {
    if (isZero(this.mantissa)) return ZERO;
    const exponent = Math.max(-2000, Math.min(2000, this.exponent)), half = exponent >> 1;
    return mulReal(mulReal(this.mantissa, 2 ** half), 2 ** (exponent - half));
  }

  modulus(): number {
    return abs(this.value());
  }

  logOfModulus(): number {
    return Math.log(abs(this.mantissa)) + this.exponent * Math.LN2;
  }

  /** The determinant over its modulus, or 0. */
  sign(): Scalar {
    return isZero(this.mantissa) ? ZERO : divReal(this.mantissa, abs(this.mantissa));
  }

  /** x, less a power of two that goes into the exponent. */
  private normalized(x: Scalar): Scalar {
    if (abs1(x) > 2 ** -64 && abs1(x) < 2 ** 64) return x;
    const power = Math.min(1023, Math.floor(Math.log2(Math.max(Math.abs(re(x)), Math.abs(im(x))))));
    if (!Number.isFinite(power)) return x;
    this.exponent += power;
    return divReal(x, 2 ** power);
  }
}
