// Elementary functions of a complex number. Zeros, infinities and NaN follow Annex G of C99.
import { type Complex, modulus } from '../../core/complex.js';

/** Past this, e^x overflows, though its product with a sine may not. */
const LARGE_EXPONENT = 700;

const isNegative = (x: number): boolean => x < 0 || Object.is(x, -0);
const hasInfinity = ({ re, im }: Complex): boolean => Math.abs(re) === Infinity || Math.abs(im) === Infinity;

export const complexAbs = (z: Complex): number => (hasInfinity(z) ? Infinity : modulus(z.re, z.im));

/** The even power of two that takes a number well inside the exponent range. */
function rescuingScale({ re, im }: Complex): number {
  const size = Math.max(Math.abs(re), Math.abs(im));
  return size > 2 ** 1020 ? 2 ** -4 : size < 2 ** -1020 ? 2 ** 108 : 1;
}

/** The larger part is √((|z| + |re|) / 2), which cancels nothing; the other follows from 2·re·im = im z. */
export function complexSqrt(z: Complex): Complex {
  if (Math.abs(z.im) === Infinity) return { re: Infinity, im: z.im };
  if (Number.isNaN(z.im) && Math.abs(z.re) === Infinity) return z.re > 0 ? z : { re: NaN, im: Infinity };
  if (z.re === 0 && z.im === 0) return { re: 0, im: z.im };
  const scale = rescuingScale(z), re = z.re * scale;
  const larger = Math.sqrt((modulus(re, z.im * scale) + Math.abs(re)) / 2) / Math.sqrt(scale);
  const smaller = z.im / (2 * larger);
  if (re >= 0) return { re: larger, im: smaller };
  return { re: Math.abs(smaller), im: isNegative(z.im) ? -larger : larger };
}

export function complexLog(z: Complex): Complex {
  const scale = rescuingScale(z), size = complexAbs({ re: z.re * scale, im: z.im * scale }), im = Math.atan2(z.im, z.re);
  if (!(size > 0.5 && size < 2)) return { re: Math.log(size) - Math.log(scale), im };
  // Near the unit circle, rounding |z| would lose the logarithm's leading digits.
  const larger = Math.max(Math.abs(z.re), Math.abs(z.im)), smaller = Math.min(Math.abs(z.re), Math.abs(z.im));
  return { re: Math.log1p((larger - 1) * (larger + 1) + smaller * smaller) / 2, im };
}

/** factor·e^x */
function timesExp(factor: number, x: number): number {
  if (factor === 0) return factor;
  if (!(x > LARGE_EXPONENT)) return factor * Math.exp(x);
  const quarter = Math.exp(x / 4);
  return factor * quarter * quarter * quarter * quarter;
}

export function complexExp({ re, im }: Complex): Complex {
  if (!Number.isFinite(im) && Math.abs(re) === Infinity) return re < 0 ? { re: 0, im: 0 } : { re, im: NaN };
  return { re: timesExp(Math.cos(im), re), im: timesExp(Math.sin(im), re) };
}

/** factor·cosh(x) */
function timesCosh(factor: number, x: number): number {
  if (factor === 0) return factor;
  return Math.abs(x) > LARGE_EXPONENT ? timesExp(factor / 2, Math.abs(x)) : factor * Math.cosh(x);
}

/** factor·sinh(x). An exact zero outweighs NaN. */
function timesSinh(factor: number, x: number): number {
  if (x === 0 || factor === 0) return (isNegative(x) !== isNegative(factor)) ? -0 : 0;
  return Math.abs(x) > LARGE_EXPONENT ? timesExp(Math.sign(x) * factor / 2, Math.abs(x)) : factor * Math.sinh(x);
}

export function complexSin({ re, im }: Complex): Complex {
  if (!Number.isFinite(re) && Math.abs(im) === Infinity) return { re: NaN, im };
  return { re: timesCosh(Math.sin(re), im), im: timesSinh(Math.cos(re), im) };
}

export function complexCos({ re, im }: Complex): Complex {
  if (!Number.isFinite(re) && Math.abs(im) === Infinity) return { re: Infinity, im: NaN };
  return { re: timesCosh(Math.cos(re), im), im: timesSinh(-Math.sin(re), im) };
}

/** (sin x·cos x + i·sinh y·cosh y) / (cos²x + sinh²y), in which nothing cancels. */
export function complexTan({ re: x, im: y }: Complex): Complex {
  if (!Number.isFinite(x)) {
    return Math.abs(y) === Infinity ? { re: 0, im: Math.sign(y) } : { re: NaN, im: y === 0 ? y : NaN };
  }
  const product = Math.sin(x) * Math.cos(x), sinh = Math.sinh(y), divisor = Math.cos(x) ** 2 + sinh ** 2;
  if (Math.abs(y) > 20) return { re: 4 * product * Math.exp(-2 * Math.abs(y)), im: Math.sign(y) };
  return { re: x === 0 ? x : product / divisor, im: sinh * Math.cosh(y) / divisor };
}
