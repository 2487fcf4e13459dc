// @twins z
import { abs, divReal, im, mul, mulReal, ONE, re, type Scalar } from '../../core/d-precision.js';
import type { Factors } from '../support/objects.js';
import { forEachPivot } from './d-factors.js';

function signOf(order: Int32Array): number {
  const seen = new Uint8Array(order.length);
  let sign = 1;
  for (let start = 0; start < order.length; start++) {
    for (let k = order[start]; k !== start && !seen[start]; k = order[k]) { // a cycle of length m is m - 1 exchanges
      seen[k] = 1;
      sign = -sign;
    }
  }
  return sign;
}

/** x·base^power, in two steps, because the power alone may overflow where the product does not. */
export function timesPower(x: Scalar, base: number, power: number): Scalar {
  const half = Math.trunc(power / 2);
  return power < 0 ? divReal(divReal(x, base ** -half), base ** (half - power)) : mulReal(mulReal(x, base ** half), base ** (power - half));
}

/** det A = mantissa·2^exponent. Scaling by powers of two adds no rounding error. */
export function binaryDeterminant(factors: Factors): { mantissa: Scalar; exponent: number } {
  let mantissa = mulReal(ONE, signOf(factors.rowOrder) * signOf(factors.columnOrder)), exponent = 0;
  const normalized = (x: Scalar): Scalar => {
    const power = Math.round(Math.log2(Math.max(Math.abs(re(x)), Math.abs(im(x)))));
    if (!Number.isFinite(power)) return x;
    exponent += power;
    return timesPower(x, 2, -power);
  };
  forEachPivot(factors, (k, pivot) => {
    mantissa = normalized(mul(mul(mantissa, normalized(pivot)), normalized(mulReal(ONE, factors.scale[k]))));
  });
  return { mantissa, exponent };
}

/** mantissa·2^exponent as m·10^e, with 1 ≤ |m| < 10. */
export function toDecimal(mantissa: Scalar, exponent: number): [Scalar, number] {
  // log10(2) in two parts, of which the first multiplies any exponent exactly.
  const high = 0.30102992057800293 * exponent, low = 7.508597826552624e-8 * exponent;
  let power = Math.floor(high + low + Math.log10(abs(mantissa)));
  const isExact = Math.abs(power) <= 22; // then so is 10^power, and a round determinant gets a round mantissa
  let decimal = isExact ? timesPower(timesPower(mantissa, 2, exponent), 10, -power) : mulReal(mantissa, 10 ** (high - power + low));
  for (; abs(decimal) < 1; power--) decimal = mulReal(decimal, 10);
  for (; abs(decimal) >= 10; power++) decimal = divReal(decimal, 10);
  return [decimal, power];
}
