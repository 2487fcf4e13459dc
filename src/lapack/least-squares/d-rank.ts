// The numerical rank of a triangular matrix, after Bischof, "Incremental condition estimation".
import { phaseOf } from '../../blas/kernels/d-rotation.js';
import { dot, scal } from '../../blas/kernels/d-vector.js';
import { modulus } from '../../core/complex.js';
import { abs, from, get, mulReal, ONE, set } from '../../core/d-precision.js';
import { CONJUGATED } from '../../core/flags.js';

/**
 * The order of the largest leading block of the upper triangular R, of order n ≥ 1, that is not singular and whose estimated
 * reciprocal condition number is at least `rcond`. `work` takes 2n elements.
 */
export function numericalRank(n: number, r: Float64Array, ldr: number, rcond: number, work: Float64Array): number {
  const forLeast = work, forGreatest = from(work, n);
  let least = abs(get(r, 0)), greatest = least;
  if (least === 0) return 0;
  set(forLeast, 0, ONE);
  set(forGreatest, 0, ONE);
  for (let k = 1; k < n; k++) {
    least = extend(LEAST, k, forLeast, least, r, k * ldr);
    greatest = extend(GREATEST, k, forGreatest, greatest, r, k * ldr);
    if (!(least > 0 && greatest * rcond <= least)) return k;
  }
  return n;
}

const GREATEST = true, LEAST = false;

/**
 * A unit vector x has ‖xᴴ·R‖ = sigma for the leading block of order k. With the next column [w; gamma], this finds the unit
 * vector [s·x; c] for which that norm is greatest, or least, and returns the norm. But for phases, that is the
 * singular value problem of [sigma |xᴴ·w|; 0 |gamma|].
 */
function extend(greatest: boolean, k: number, x: Float64Array, sigma: number, r: Float64Array, column: number): number {
  const alpha = dot(k, x, 0, 1, r, column, 1, CONJUGATED), gamma = get(r, column + k), a = abs(alpha), g = abs(gamma);
  const high = (modulus(sigma + g, a) + modulus(sigma - g, a)) / 2, low = Math.min(sigma, g) * (Math.max(sigma, g) / high);

  // The left singular vector of `high` is (p, q), in the form that does not cancel.
  const skew = ((sigma - g) / high) * ((sigma + g) / high) + (a / high) ** 2, coupling = 2 * (a / high) * (g / high);
  const major = Math.abs(skew) + modulus(skew, coupling) || 1, length = modulus(major, coupling);
  const p = (skew >= 0 ? major : coupling) / length, q = (skew >= 0 ? coupling : major) / length;
  scal(k, mulReal(phaseOf(alpha), greatest ? p : -q), x, 0, 1);
  set(x, k, mulReal(phaseOf(gamma), greatest ? q : p));
  return greatest ? high : low;
}
