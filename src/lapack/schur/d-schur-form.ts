import type { Band } from '../../blas/kernels/d-band.js';
import { COMPLEX } from '../../core/d-precision.js';

/** A matrix T in Schur form, and the rows of a matrix Q whose columns follow its changes of basis. */
export interface SchurForm {
  readonly n: number;
  readonly t: Float64Array;
  readonly it: number;
  readonly ldt: number;
  readonly q: Float64Array;
  readonly iq: number;
  readonly ldq: number;
  /** 0 if there is no Q. */
  readonly rowsQ: number;
}

/** Whether rows k and k + 1 of T lie in one 2×2 block. */
export function isPair(S: SchurForm, k: number): boolean {
  return !COMPLEX && k >= 0 && k + 1 < S.n && S.t[S.it + k + 1 + k * S.ldt] !== 0;
}

/** The entries that a Schur form of order n may have. */
export function schurBand(n: number, t: Float64Array, it: number, ldt: number): Band {
  return { m: n, n, below: COMPLEX ? 0 : 1, above: n, array: t, origin: it, stride: ldt, growth: 0 };
}
