// The SVD through the bidiagonal form. A matrix far from square is first reduced to its triangle, as in Chan, "An improved
// algorithm for computing the singular value decomposition".
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { scaleBlock } from '../../blas/kernels/d-block.js';
import { copyTriangle } from '../../blas/kernels/d-half-block.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { EPS, ZERO } from '../../core/d-precision.js';
import { letter, UPPER } from '../../core/flags.js';
import { copyOrAdjoint, panelWidth, withReduction } from '../bidiagonal/d-reduction.js';
import { findTriplets, type Vectors } from '../bidiagonal/d-triplets.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { factorQr } from '../orthogonal/d-qr.js';
import { inColumns } from '../orthogonal/d-reflectors.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { moderate, storeCouplings, takeDiagonals } from '../shared/spectral/d-condensed.js';
import { after, type Destination, intoColumns, intoRows, spectraPayOnSimd } from '../shared/spectral/d-destination.js';
import { Reflected } from '../shared/spectral/d-factor.js';
import { type Condensed, condensed, type Solver } from '../spectrum/condensed.js';

/** The ratio of the dimensions from which that pays. */
const OBLONG = 1.6;

/** One side of A = left·B·rightᴴ: the `outer` factor, if there is one, times the `inner`. */
export interface Bank {
  readonly inner: Reflected;
  readonly outer: Reflected | undefined;
}

/** Lends `body` the bidiagonal form of A, or of Aᴴ if A is wide, and the factors of its two sides. A is not changed. */
export function withBidiagonalForm<Result>(
  m: number, n: number, a: Float64Array, lda: number, body: (B: Condensed, left: Bank, right: Bank) => Result,
): Result {
  const rows = Math.max(m, n), k = Math.min(m, n), B = condensed(k, EPS);
  const load = (tall: Float64Array, ld: number): void => {
    copyOrAdjoint(m < n, m, n, a, lda, tall, ld);
    B.scale = moderate(fullMatrix(rows, k, tall, ld));
  };
  const reduce = (order: number, outer: Reflected | undefined, start: typeof load): Result =>
    withReduction(order, k, panelWidth(k), (reduction) => {
      start(reduction.a, reduction.ld);
      reduction.reduce();
      takeDiagonals(k, reduction.a, reduction.ld, reduction.ld + 1, B.d, B.e);
      return body(B, { inner: reduction.Q, outer }, { inner: reduction.P, outer: undefined });
    });
  if (rows < OBLONG * k || k < 4) return reduce(rows, undefined, load);

  const ld = goodLeadingDimension(rows);
  return withScratch(spectraPayOnSimd(rows, k), ld * k + k, (tall) => {
    load(tall, ld);
    factorQr(rows, k, tall, 0, ld, tall, ld * k);
    return reduce(k, new Reflected(inColumns(rows, k, tall, 0, ld, tall, ld * k), 0), (r, ldr) => {
      scaleBlock(k, k, ZERO, r, 0, ldr);
      copyTriangle(UPPER, k, tall, 0, ld, r, 0, ldr);
    });
  });
}

export function vectorsOf({ inner, outer }: Bank, to: Destination | undefined): Vectors {
  return { factor: inner, to: outer ? after(to, (columns, q, ldq) => outer.multiply(columns, q, ldq)) : to };
}

/**
 * Puts singular values of A in s, and delivers the vectors that have a destination, which may be A's own array. If the QR
 * iteration fails, `couplings` takes what it left. Returns INFO.
 */
export function decompose(
  solver: Solver | typeof BY_QR, m: number, n: number, a: Float64Array, lda: number, s: Float64Array,
  U: Destination | undefined, V: Destination | undefined, couplings?: Float64Array, first = 0,
): number {
  return withBidiagonalForm(m, n, a, lda, (B, left, right) => {
    const failed = findTriplets(B, solver, s, vectorsOf(left, m < n ? V : U), vectorsOf(right, m < n ? U : V));
    return couplings ? storeCouplings(failed, B, couplings, first) : failed;
  });
}

/** Where gesvd's JOBU sends the left singular vectors. */
export function leftDestination(
  job: string, m: number, a: Float64Array, lda: number, u: Float64Array, ldu: number,
): Destination | undefined {
  return letter(job) === 'N' ? undefined : letter(job) === 'O' ? intoColumns(m, a, lda)
    : intoColumns(m, u, ldu, letter(job) === 'A' ? m : 0);
}

/** Where its JOBVT sends the right ones. */
export function rightDestination(
  job: string, n: number, a: Float64Array, lda: number, vt: Float64Array, ldvt: number,
): Destination | undefined {
  return letter(job) === 'N' ? undefined : letter(job) === 'O' ? intoRows(n, a, lda)
    : intoRows(n, vt, ldvt, letter(job) === 'A' ? n : 0);
}

/** How many vectors of this length such a flag puts in their own array, where A has k singular values. */
export function vectorsStored(job: string, length: number, k: number): number {
  return letter(job) === 'A' ? length : letter(job) === 'S' ? k : 0;
}

/** gesdd's JOBZ as such a flag. With 'O', only the side that `fitsInA` goes there. */
export function jobOfSide(jobz: string, fitsInA: boolean): string {
  return letter(jobz) === 'O' && !fitsInA ? 'A' : jobz;
}
