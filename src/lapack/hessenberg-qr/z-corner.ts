// The 2×2 block [a b; c d] in rows k and k + 1, in complex arithmetic. Its eigenvalues are d + z, where z² − (a − d)·z = b·c.
import { rot, Rotation } from '../../blas/kernels/derived/z-rotation.js';
import {
  abs1, add, conj, divReal, get, im, mul, mulReal, re, type Scalar, set, sub, ZERO,
} from '../../core/z-precision.js';
import { fartherRoot } from '../shared/spectral/derived/z-quadratic.js';
import { type Iterate, rotateAround, type Shifts } from './derived/z-iterate.js';

const rotation = /* @__PURE__ */ new Rotation();

/** The root z of the greater modulus. */
function greaterRoot(t: Float64Array, at: number, ldt: number): Scalar {
  const half = mulReal(sub(get(t, at), get(t, at + ldt + 1)), 0.5), b = get(t, at + ldt), c = get(t, at + 1);
  const mean = Math.sqrt(abs1(b)) * Math.sqrt(abs1(c)), size = abs1(half) + mean;
  if (size === 0) return ZERO;
  const p = divReal(half, size), phase = mul(divReal(b, abs1(b) || 1), divReal(c, abs1(c) || 1));
  return mulReal(fartherRoot(p, add(mul(p, p), mulReal(phase, (mean / size) ** 2))), size);
}

/** Both eigenvalues. */
export function cornerShifts({ t, it, ldt }: Iterate, k: number): Shifts {
  const at = it + k * (ldt + 1), z = greaterRoot(t, at, ldt), far = add(get(t, at + ldt + 1), z), near = sub(get(t, at), z);
  return { re1: re(far), im1: im(far), re2: re(near), im2: im(near) };
}

/** Makes it triangular: (z, c) is an eigenvector. */
export function standardize(H: Iterate, k: number): void {
  const { t, ldt } = H, at = H.it + k * (ldt + 1), { c, s } = rotation.find(greaterRoot(t, at, ldt), get(t, at + 1));
  rot(2, t, at, ldt, t, at + 1, ldt, c, s);
  rot(2, t, at, 1, t, at + ldt, 1, c, conj(s));
  set(t, at + 1, ZERO);
  rotateAround(H, k, c, s);
}
