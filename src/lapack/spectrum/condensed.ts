// Every symmetric eigenproblem is reduced to a real tridiagonal matrix, and every SVD to a real bidiagonal one. The solvers
// in this folder take it from there, in double precision whatever the routine's, so they have no twins.
import { greater } from '../shared/norms/d-norm.js';

/** An array that is double in every precision. */
export type Doubles = Float64Array;

/** Up to this order, a solver's arrays are kept from call to call. */
const KEPT_ORDER = 256;

/** The arrays of a solver that never calls itself. */
export class Kept<Space> {
  private space: Space | undefined;

  constructor(private readonly make: (order: number) => Space) {}

  /** Arrays for a problem of order n, with any contents. */
  forOrder(n: number): Space {
    return n > KEPT_ORDER ? this.make(n) : this.space ??= this.make(KEPT_ORDER);
  }
}

/** A symmetric tridiagonal or an upper bidiagonal matrix, which a solver turns into its spectrum. */
export interface Condensed {
  readonly n: number;
  /** The diagonal, and then the values that were found, in no order. */
  readonly d: Doubles;
  /** The entries beside the diagonal. */
  readonly e: Doubles;
  /** The unit roundoff of the routine that asks. */
  readonly eps: number;
  /** The power of two by which the user's matrix was multiplied. */
  scale: number;
  /** How many values were found, and where in `d` the first, second, … result lies. */
  count: number;
  readonly order: Int32Array;
}

const spaces = /* @__PURE__ */ new Kept((n) => ({ d: new Float64Array(n), e: new Float64Array(n), order: new Int32Array(n) }));

/** Room for a matrix of order n. It serves until the next call. */
export function condensed(n: number, eps: number): Condensed {
  const { d, e, order } = spaces.forOrder(n);
  return { n, d, e, eps, scale: 1, count: n, order };
}

/** A real matrix that a solver lends. Column j belongs to the value `d[j]`. */
export interface Basis {
  readonly array: Doubles;
  readonly offset: number;
  readonly ld: number;
}

/**
 * Finds values and their order, and then calls `use`: with the eigenvectors, or the left and the right singular vectors,
 * if they are wanted. Returns INFO.
 */
export type Solver = (T: Condensed, wantsVectors: boolean, use: (bases: readonly Basis[]) => void) => number;

/** The greatest magnitude in the rows `first` up to `end`; NaN if there is one. */
export function largestIn({ d, e }: Condensed, first: number, end: number): number {
  let largest = 0;
  for (let i = first; i < end; i++) largest = greater(largest, Math.abs(d[i]));
  for (let i = first; i < end - 1; i++) largest = greater(largest, Math.abs(e[i]));
  return largest;
}

export function scaleRows({ d, e }: Condensed, first: number, end: number, factor: number): void {
  if (factor === 1) return;
  for (let i = first; i < end; i++) d[i] *= factor;
  for (let i = first; i < end - 1; i++) e[i] *= factor;
}

/** A power of two that brings a size near 1, unless it is near enough already, or zero. */
export function unitFactor(size: number): number {
  if ((size > 2 ** -24 && size < 2 ** 24) || size === 0) return 1;
  return 2 ** Math.max(-1022, Math.min(1022, -Math.ceil(Math.log2(size))));
}

/** Gives up on a matrix with an entry that is not finite: every value becomes NaN. Returns INFO. */
export function abandon({ n, d }: Condensed): number {
  d.fill(NaN, 0, n);
  return Math.max(1, n - 1);
}

/** How many entries beside the diagonal are not zero, which is the INFO of an iteration that failed. */
export function countCouplings({ n, e }: Condensed): number {
  let count = 0;
  for (let i = 0; i < n - 1; i++) if (e[i] !== 0) count++;
  return count;
}

/** The last row of the block that starts at `top`. It ends at the first negligible coupling, which becomes zero. */
export function endOfBlock({ d, e, eps }: Condensed, top: number, end: number): number {
  let i = top;
  while (i < end - 1 && Math.abs(e[i]) > eps * Math.sqrt(Math.abs(d[i])) * Math.sqrt(Math.abs(d[i + 1]))) i++;
  if (i < end - 1) e[i] = 0;
  return i;
}
