// A·x = λ·B·x for band matrices. With B = Sᴴ·S, it applies S⁻¹ to A one row of S at a time, and after each restores the band
// by rotations. See Crawford, "Reduction of a band-symmetric generalized eigenvalue problem". S is upper triangular in its
// first rows and lower in its last, so that each bulge has at most half the matrix to go.
import { Rotation } from '../../blas/kernels/d-rotation.js';
import type { Symmetric } from '../../blas/kernels/d-storage.js';
import { axpy, copy, scalReal } from '../../blas/kernels/d-vector.js';
import { conj, fromReal, get, mulReal, neg, re, set, sub } from '../../core/d-precision.js';
import { LOWER } from '../../core/flags.js';
import { solveReducedBand } from '../eigen-band/d-band-eigenpairs.js';
import { HermitianBand, onBandCopy } from '../eigen-band/d-hermitian-band.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { choleskyByColumns } from '../positive-definite/d-cholesky.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import type { Destination } from '../shared/spectral/d-destination.js';
import { identity } from '../shared/spectral/d-factor.js';
import type { Solver } from '../spectrum/condensed.js';

const rotation = /* @__PURE__ */ new Rotation();

/** The rows of S that are upper triangular, where the user's B has kb diagonals beside the main one. */
function upperRows(n: number, kb: number): number {
  return Math.min(n, (n + kb) >> 1);
}

/** Overwrites B with S. Returns 0, or the row, counted from 1, whose pivot is not positive. */
export function factorSplit(B: HermitianBand, kb: number): number {
  const { n, k, a, ld } = B, m = upperRows(n, kb);
  B.reverse();
  const failed = choleskyByColumns(LOWER, n, a, 0, ld, k, n - m);
  B.reverse();
  return failed ? n + 1 - failed : choleskyByColumns(LOWER, m, a, 0, ld, k);
}

/** A := Xᴴ·A·X, where X is S⁻¹ times a unitary matrix. */
export function reduceBandPencil(A: HermitianBand, S: HermitianBand, kb: number): void {
  const { n } = A, m = upperRows(n, kb);
  withOrdinary(A.k + 1, (column) => {
    for (const [first, leftmost] of [[m, 0], [n - m, n - m]]) { // reversed, the upper rows are lower ones
      for (let i = n - 1; i >= first; i--) {
        const left = Math.max(leftmost, i - S.k);
        applyAbove(A, S, i, left);
        applyBelow(A, S, i, left, column);
      }
      A.reverse();
      S.reverse();
    }
  });
}

/**
 * Row i of S starts in column `left`. Its inverse divides column i by S(i,i), and takes S(i,j) times the result from each
 * column j. This does so in X, and on both sides of A in the rows above i.
 */
function applyAbove({ n, k, a, ld, X }: HermitianBand, S: HermitianBand, i: number, left: number): void {
  const diagonal = i * (ld + 1), first = Math.max(0, i - k), reciprocal = 1 / re(get(S.a, i * (S.ld + 1)));
  scalReal(Math.min(k + 1, n - i), reciprocal, a, diagonal, 1);
  scalReal(i - first + 1, reciprocal, a, i + first * ld, ld);
  if (X) scalReal(n, reciprocal, X.array, X.origin + i * X.stride, 1);
  for (let r = left; r < i; r++) {
    const own = get(S.a, i + r * S.ld), ofColumn = conj(sub(get(a, i + r * ld), mulReal(own, re(get(a, diagonal)))));
    axpy(r - first + 1, neg(conj(own)), a, i + first * ld, ld, a, r + first * ld, ld);
    axpy(r - left + 1, neg(ofColumn), S.a, i + left * S.ld, S.ld, a, r + left * ld, ld);
    set(a, r * (ld + 1), fromReal(re(get(a, r * (ld + 1)))));
    if (X) axpy(n, neg(own), X.array, X.origin + i * X.stride, 1, X.array, X.origin + r * X.stride, 1);
  }
}

/** The rest is a change of rank one. Rotations first shorten its `column`, so that it stays within the band. */
function applyBelow(A: HermitianBand, S: HermitianBand, i: number, left: number, column: Float64Array): void {
  const { n, k, a, ld } = A, length = Math.min(k + 1, n - i), kept = Math.min(length, k + 1 - (i - left));
  copy(length, a, i * (ld + 1), 1, column, 0, 1);
  for (let t = length - 1; t >= kept; t--) {
    const { c, s, r } = rotation.find(get(column, t - 1), get(column, t));
    set(column, t - 1, r);
    A.rotate(i + t, Math.max(0, i + t - 1 - k), c, s);
    if (t > 1) A.chase(i + t + k, i + t - 1);
  }
  for (let j = left; j < i; j++) axpy(kept, neg(get(S.a, i + j * S.ld)), column, 0, 1, a, i + j * ld, 1);
  for (let j = left; j + k + 1 < n && kept < length; j++) A.clear(j + k + 1, j);
}

/** The body of the sbgv drivers. B becomes S. Returns INFO. */
export function solveBandPencil(
  A: Symmetric, B: Symmetric, solver: Solver | typeof BY_QR, w: Float64Array, Z?: Destination, Q?: Destination,
): number {
  const { n, below, above } = B.matrix;
  return onBandCopy(B, (S) => {
    const notDefinite = factorSplit(S, below + above);
    const failed = notDefinite ? n + notDefinite : onBandCopy(A, (C) => C.accumulating(Z !== undefined, identity(n), Q, () => {
      reduceBandPencil(C, S, below + above);
      return solveReducedBand(C, 1, solver, w, Z);
    }));
    S.storeIn(B);
    return notDefinite ? failed : Math.min(failed, n);
  });
}
