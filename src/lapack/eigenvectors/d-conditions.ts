// The conditions of the eigenvalues and eigenvectors of a Schur form, after Bai, Demmel and McKenney, "On computing
// condition numbers for the nonsymmetric eigenproblem" (1993).
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { dot, fill } from '../../blas/kernels/d-vector.js';
import { modulus } from '../../core/complex.js';
import { abs, get, im, re, ZERO } from '../../core/d-precision.js';
import { CONJUGATED, letter, ONE_NORM } from '../../core/flags.js';
import { moveBlock } from '../schur/d-move-block.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { reciprocalCondition } from '../shared/estimates/d-condition.js';
import { blockOrderAt, isChosen } from '../shared/spectral/d-blocks.js';
import { copyQuasiTriangle, imaginaryPartAt, UNFLIPPED, unitInRange } from './d-quasi-triangle.js';
import { ShiftedSolver } from './d-shifted-solver.js';

/**
 * The reciprocal conditions of the chosen eigenvalues in s, unless `job` is 'V', and of their vectors in sep, unless it is
 * 'E'. Returns how many elements of each that takes.
 */
export function findConditions(
  job: string, n: number, t: Float64Array, ldt: number, vl: Float64Array, ldvl: number, vr: Float64Array, ldvr: number,
  s: Float64Array, sep: Float64Array, select?: Int32Array,
): number {
  const forValues = letter(job) !== 'V', forVectors = letter(job) !== 'E', room = forVectors ? n * n : 0;
  return withOrdinary(room, (copy) => withOrdinary(room, (flipped) => {
    let m = 0;
    for (let k = 0, order; k < n; k += order) {
      order = blockOrderAt(n, t, ldt, k);
      if (!isChosen(select, k, order)) continue;
      if (forValues) s[m] = s[m + order - 1] = n === 1 ? 1 : cosine(n, order, vl, m * ldvl, ldvl, vr, m * ldvr, ldvr);
      if (forVectors) sep[m] = sep[m + order - 1] = n === 1 ? abs(get(t, 0)) : separation(n, t, ldt, k, copy, flipped);
      m += order;
    }
    return m;
  }));
}

/** |yᴴ·x| / (‖y‖·‖x‖), for vectors of one or two columns. */
function cosine(
  n: number, columns: number, y: Float64Array, iy: number, ldy: number, x: Float64Array, ix: number, ldx: number,
): number {
  if (columns === 1) return abs(dot(n, y, iy, 1, x, ix, 1, CONJUGATED)) / nrm2(n, y, iy, 1) / nrm2(n, x, ix, 1);
  const product = (i: number, j: number): number => re(dot(n, y, iy + i * ldy, 1, x, ix + j * ldx, 1, CONJUGATED));
  const yNorm = modulus(nrm2(n, y, iy, 1), nrm2(n, y, iy + ldy, 1));
  const xNorm = modulus(nrm2(n, x, ix, 1), nrm2(n, x, ix + ldx, 1));
  return modulus(product(0, 0) + product(1, 1), product(0, 1) - product(1, 0)) / yNorm / xNorm;
}

/** Moves the eigenvalue λ in row k to the top of a copy W, and estimates 1 / ‖(W₂₂ − λ·I)⁻¹‖∞ for the rest. */
function separation(n: number, t: Float64Array, ldt: number, k: number, w: Float64Array, flipped: Float64Array): number {
  fill(n * n, ZERO, w, 0, 1);
  const unit = unitInRange(copyQuasiTriangle(UNFLIPPED, n, 1, t, 0, ldt, w, 0, n));
  if (unit !== 1) copyQuasiTriangle(UNFLIPPED, n, unit, t, 0, ldt, w, 0, n);
  if (moveBlock({ n, t: w, it: 0, ldt: n, q: w, iq: 0, ldq: n, rowsQ: 0 }, k, 0) < 0) return 0;

  return withOrdinary(n, (border) => withOrdinary(2 * n, (x) => {
    const isPair = blockOrderAt(n, w, n, 0) === 2;
    const shiftRe = re(get(w, 0)), shiftIm = isPair ? splitPair(n, w, border) : im(get(w, 0));
    const C = { n: n - 1, t: w, it: n + 1, ldt: n, shiftRe, shiftIm, border: isPair ? border : undefined };
    const solver = new ShiftedSolver(C, 0, x, flipped), length = isPair ? 2 * C.n : C.n;
    return reciprocalCondition(!ONE_NORM, length, 1, { x, signs: undefined }, (_, adjoint) => {
      const scale = solver.solve(adjoint);
      return solver.perturbedOrder === 0 ? scale : 0;
    }) / unit;
  }));
}

/**
 * A complex rotation would make the leading block of W triangular, with a − μ·i first. Gives the second row that it would
 * leave: the real parts in W, and the imaginary parts of W₂₂ − λ·I in `border`. Returns −μ.
 */
function splitPair(n: number, w: Float64Array, border: Float64Array): number {
  const mu = imaginaryPartAt(w, 0, n), radius = modulus(mu, w[1]), c = mu / radius, s = -w[1] / radius;
  border[0] = 2 * mu;
  for (let j = 2; j < n; j++) {
    border[j - 1] = s * w[j * n];
    w[1 + j * n] *= c;
  }
  return -mu;
}
