// The shifts of a QZ step come from the last 2×2 block of M = A·B⁻¹: both eigenvalues if they are a conjugate pair of a real
// pencil, and otherwise the one that is nearer to the last entry.
import {
  abs1, add, COMPLEX, div, divReal, fromParts, get, isZero, mul, mulReal, ONE, re, set, sub,
} from '../../core/d-precision.js';
import { fartherRoot } from '../shared/spectral/d-quadratic.js';
import { WorkingPencil } from './d-working-pencil.js';

/**
 * Puts the first column of the shifted M, at any scale, in the pencil's spare elements, and returns the number of shifts.
 * `unitB` is 1 / ‖B‖. A positive `exception` asks for an arbitrary shift, which differs with that number.
 */
export function startSweep(pencil: WorkingPencil, first: number, last: number, unitB: number, exception: number): number {
  const { array: a, ld, B, spare } = pencil, head = first * (ld + 1), tail = (last - 1) * (ld + 1);
  const unitA = 1 / (blockSum(a, head, ld) + blockSum(a, tail, ld));
  const p = div(ONE, mulReal(get(a, B + tail), unitB)), q = div(ONE, mulReal(get(a, B + tail + ld + 1), unitB));
  const slope = mul(mulReal(get(a, B + tail + ld), unitB), q);
  const m11 = mul(mulReal(get(a, tail), unitA), p), m21 = mul(mulReal(get(a, tail + 1), unitA), p);
  const m12 = sub(mul(mulReal(get(a, tail + ld), unitA), q), mul(m11, slope));
  const m22 = sub(mul(mulReal(get(a, tail + ld + 1), unitA), q), mul(m21, slope));

  // The eigenvalues are m22 + size·(half ± √square).
  const size = abs1(sub(m11, m22)) + abs1(m12) + abs1(m21) || 1, half = divReal(sub(m11, m22), 2 * size);
  const product = mul(divReal(m12, size), divReal(m21, size)), square = add(mul(half, half), product);
  if (!COMPLEX && exception === 0 && re(square) < 0) {
    startDoubleSweep(pencil, head, unitA, unitB, re(m22) + size * re(half), size * Math.sqrt(-re(square)));
    return 2;
  }
  const farther = fartherRoot(half, square);
  let shift = m22;
  if (exception > 0) shift = add(m22, mul(m21, fromParts(0.7 * exception, 0.4)));
  else if (!isZero(farther)) shift = sub(m22, mulReal(div(product, farther), size));

  const x = sub(mulReal(get(a, head), unitA), mul(shift, mulReal(get(a, B + head), unitB)));
  const y = mulReal(get(a, head + 1), unitA), sum = abs1(x) + abs1(y) || 1;
  set(a, spare, divReal(x, sum));
  set(a, spare + 1, divReal(y, sum));
  return 1;
}

/** The first column of (M − real)² + imaginary², for a real pencil. */
function startDoubleSweep(
  { array: a, ld, B, spare }: WorkingPencil, head: number, unitA: number, unitB: number, real: number, imaginary: number,
): void {
  const p = 1 / (a[B + head] * unitB), q = 1 / (a[B + head + ld + 1] * unitB), slope = a[B + head + ld] * unitB * q;
  const m11 = a[head] * unitA * p, m21 = a[head + 1] * unitA * p, m32 = a[head + ld + 2] * unitA * q;
  const m12 = a[head + ld] * unitA * q - m11 * slope, m22 = a[head + ld + 1] * unitA * q - m21 * slope;
  const gap = m11 - real, size = Math.abs(gap) + imaginary + Math.abs(m21) || 1, weight = m21 / size;
  const x = gap * (gap / size) + imaginary * (imaginary / size) + weight * m12;
  const y = weight * (gap + (m22 - real)), z = weight * m32, sum = Math.abs(x) + Math.abs(y) + Math.abs(z) || 1;
  a[spare] = x / sum;
  a[spare + 1] = y / sum;
  a[spare + 2] = z / sum;
}

/** The sum of |re| + |im| over the 2×2 block at this offset. */
function blockSum(a: Float64Array, at: number, ld: number): number {
  return abs1(get(a, at)) + abs1(get(a, at + 1)) + abs1(get(a, at + ld)) + abs1(get(a, at + ld + 1));
}
