// The 2×2 block in rows k and k + 1, in real arithmetic.
import { standardBlock } from '../schur/d-standard-block.js';
import { type Iterate, rotateAround, type Shifts } from './d-iterate.js';

/** Its eigenvalues; or if they are real, twice the one nearer its last entry. */
export function cornerShifts({ t, it, ldt }: Iterate, k: number): Shifts {
  const at = it + k * (ldt + 1), last = t[at + ldt + 1];
  const { a, d, imaginary } = standardBlock.find(t[at], t[at + ldt], t[at + 1], last);
  const real = Math.abs(a - last) < Math.abs(d - last) ? a : d;
  return { re1: real, im1: imaginary, re2: real, im2: -imaginary };
}

/** Brings it to the standard form. */
export function standardize(H: Iterate, k: number): void {
  const { t, ldt } = H, at = H.it + k * (ldt + 1);
  const { a, b, c, d, cos, sin } = standardBlock.find(t[at], t[at + ldt], t[at + 1], t[at + ldt + 1]);
  t[at] = a;
  t[at + 1] = c;
  t[at + ldt] = b;
  t[at + ldt + 1] = d;
  if (sin !== 0 || cos !== 1) rotateAround(H, k, cos, sin);
}
