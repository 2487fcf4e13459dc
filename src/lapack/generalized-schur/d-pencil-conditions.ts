// The conditions of single eigenvalues and eigenvectors of a generalized Schur form. See Kågström and Poromaa, "Computing
// eigenspaces with specified eigenvalues of a regular matrix pair (A, B) and condition estimation" (1996).
import { copyBlock } from '../../blas/kernels/d-block.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { dot } from '../../blas/kernels/d-vector.js';
import { modulus } from '../../core/complex.js';
import { abs, add, COMPLEX, get, isZero, mul, re, type Scalar, ZERO } from '../../core/d-precision.js';
import { CONJUGATED } from '../../core/flags.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { isChosen } from '../shared/spectral/d-blocks.js';
import { triangleSvd } from '../small/triangle-svd.js';
import { CoupledSylvester } from './d-coupled-sylvester.js';
import { moveBlock } from './d-move-block.js';
import { blockOrder, pairIn, partFrom, type SchurPair, schurPair } from './d-pair.js';
import { standardPencil } from './d-pencil-block.js';

/**
 * The body of tgsna. Without `select`, it takes every eigenvalue. It fills whichever of `s` and `dif` it is given, and reads
 * the vectors only for `s`.
 */
export function findPencilConditions(
  select: Int32Array | undefined, P: SchurPair, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number,
  s: Float64Array | undefined, dif: Float64Array | undefined,
): void {
  const { n } = P;
  withOrdinary(dif ? 2 * n * (n + 2) : 0, (scratch) => {
    for (let k = 0, column = 0, order: number; k < n; k += order) {
      order = blockOrder(P, n, k);
      if (!isChosen(select, k, order)) continue;
      const last = column + order - 1;
      if (s) s[column] = s[last] = valueCondition(P, order, vl, column * ldvl, last * ldvl, vr, column * ldvr, last * ldvr);
      if (dif) dif[column] = dif[last] = vectorCondition(P, k, order, scratch);
      column += order;
    }
  });
}

/** ‖(yᴴ·A·x, yᴴ·B·x)‖ / (‖y‖·‖x‖). For a 2×2 block, the vectors have their imaginary parts at `yi` and `xi`. */
function valueCondition(
  P: SchurPair, order: number, y: Float64Array, yr: number, yi: number, x: Float64Array, xr: number, xi: number,
): number {
  const { n } = P;
  const sizeOfForm = (m: Float64Array, im: number, ldm: number, below: number): number => {
    const form = (iy: number, ix: number): Scalar => bilinearForm(n, y, iy, m, im, ldm, below, x, ix);
    if (order === 1) return abs(form(yr, xr));
    return modulus(re(form(yr, xr)) + re(form(yi, xi)), re(form(yr, xi)) - re(form(yi, xr)));
  };
  const size = modulus(sizeOfForm(P.a, P.ia, P.lda, COMPLEX ? 0 : 1), sizeOfForm(P.b, P.ib, P.ldb, 0));
  if (size === 0) return -1;
  if (order === 1) return size / nrm2(n, y, yr, 1) / nrm2(n, x, xr, 1);
  return size / modulus(nrm2(n, y, yr, 1), nrm2(n, y, yi, 1)) / modulus(nrm2(n, x, xr, 1), nrm2(n, x, xi, 1));
}

/** yᴴ·M·x, for an M with `below` subdiagonals. The zeros that begin y and end x in an eigenvector save most of the work. */
function bilinearForm(
  n: number, y: Float64Array, iy: number, m: Float64Array, im: number, ldm: number, below: number,
  x: Float64Array, ix: number,
): Scalar {
  let top = 0, end = n, sum = ZERO;
  while (top < n && isZero(get(y, iy + top))) top++;
  while (end > 0 && isZero(get(x, ix + end - 1))) end--;
  for (let j = Math.max(0, top - below); j < end; j++) {
    const rows = Math.min(n, j + below + 1) - top;
    sum = add(sum, mul(dot(rows, y, iy + top, 1, m, im + top + j * ldm, 1, CONJUGATED), get(x, ix + j)));
  }
  return sum;
}

/** Estimates Difl between the block in row k, once it is at the top of a copy, and all other eigenvalues. */
function vectorCondition(P: SchurPair, k: number, order: number, scratch: Float64Array): number {
  const { n } = P, rest = n - order;
  if (n === 1) return modulus(abs(get(P.a, P.ia)), abs(get(P.b, P.ib)));
  const copy = { ...schurPair(n, scratch, n, scratch, n), ib: n * n };
  copyBlock(n, n, P.a, P.ia, P.lda, scratch, copy.ia, n);
  copyBlock(n, n, P.b, P.ib, P.ldb, scratch, copy.ib, n);
  if (moveBlock(copy, k, 0) !== 0) return 0;

  const within = order === 2 ? separationOfConjugates(copy) : Infinity;
  if (rest === 0) return within;
  const X = pairIn(scratch, 2 * n * n, rest, order);
  const equation = new CoupledSylvester(rest, order, partFrom(copy, order, order), partFrom(copy, 0, 0), X);
  return Math.min(within, equation.boundSeparation('look-ahead'));
}

/** The least singular value of [s11 −s22; t11 −t22], for the complex Schur form (S, T) of the leading real 2×2 block. */
function separationOfConjugates({ a, ia, lda, b, ib, ldb }: SchurPair): number {
  const { a21, a22, b11, b12, b22, alphar1: alphar, alphai, beta1: beta } = standardPencil.read(a, ia, lda, b, ib, ldb);
  if (alphai === 0) return 0; // rounding cannot tell the two from a double real eigenvalue

  // The eigenvector is (a22 − λ·b22, −a21), and t11 = stretch·beta is the length of its image under B.
  const real = a22 - alphar * (b22 / beta), imaginary = alphai * (b22 / beta);
  const length = modulus(modulus(real, imaginary), a21);
  const top = modulus(b11 * (real / length) - b12 * (a21 / length), b11 * (imaginary / length));
  const stretch = modulus(top, b22 * (a21 / length)) / beta;
  const size = modulus(modulus(alphar, alphai), beta), sine = Math.min(1, 2 * (alphai / size) * (beta / size));
  return size * triangleSvd.findValues(stretch, Math.sqrt(1 - sine * sine) / stretch, sine / stretch).low;
}
