import { axpy, iamax } from '../../../blas/kernels/d-vector.js';
import { abs1, EPS, from, get, mulReal, ONE, SAFE_MIN, set } from '../../../core/d-precision.js';
import type { Op } from '../../../core/flags.js';
import { estimateNorm } from './d-norm-estimator.js';
import type { Workspace } from './d-workspace.js';

/** A system op(A)·x = b, in any storage, as refinement sees it. */
export interface FactoredSystem {
  readonly n: number;
  readonly op: Op;
  /** One more than the most entries in a row: the terms whose rounding errors a residual gathers. */
  readonly terms: number;
  /** The most corrections to make; with 0, only the bounds are computed. */
  readonly maxCorrections: number;
  /** The backward error that needs no more correcting; by default the unit roundoff, as in LAPACK. */
  readonly tolerance?: number;
  /** r −= op(A)·x, and size += |op(A)|·|x|. */
  subtractProduct(x: Float64Array, r: Float64Array, size: Float64Array): void;
  /** x := op(A)⁻¹·x, for the given op. */
  solve(op: Op, x: Float64Array): void;
  /** A bound on ‖ |op(A)⁻¹|·w ‖∞, for a type of matrix that has one without an estimate. It may overwrite w. */
  boundError?(w: Float64Array): number;
}

export const MAX_CORRECTIONS = 5;

/**
 * Iterative refinement with error bounds, after Arioli, Demmel and Duff, "Solving sparse linear systems with sparse
 * backward error". The heart of every `rfs` routine. Needs n ≥ 1, and n reals in `space`.
 */
export function refine(
  system: FactoredSystem, nrhs: number, b: Float64Array, ldb: number, x: Float64Array, ldx: number,
  ferr: Float64Array, berr: Float64Array, space: Workspace,
): void {
  for (let j = 0; j < nrhs; j++) {
    const solution = j === 0 ? x : from(x, j * ldx);
    berr[j] = correct(system, j === 0 ? b : from(b, j * ldb), solution, space);
    ferr[j] = forwardError(system, solution, space);
  }
}

/** The bounds for a system of order 0. */
export function clearBounds(nrhs: number, ferr: Float64Array, berr: Float64Array): void {
  for (let j = 0; j < nrhs; j++) ferr[j] = berr[j] = 0;
}

/** Corrects x while that halves its backward error, which it returns. Leaves r and |op(A)|·|x| + |b| in the workspace. */
export function correct(system: FactoredSystem, b: Float64Array, x: Float64Array, { x: r, reals: size }: Workspace): number {
  const { n, tolerance = EPS } = system;
  for (let corrections = 0, previous = 3; ; corrections++) {
    startResidual(n, b, r, size);
    system.subtractProduct(x, r, size);

    const error = backwardError(n, r, size, system.terms * SAFE_MIN);
    if (!(error > tolerance && 2 * error <= previous && corrections < system.maxCorrections)) return error;
    system.solve(system.op, r);
    axpy(n, ONE, r, 0, 1, x, 0, 1);
    previous = error;
  }
}

/** r := b, and size := |b|. */
function startResidual(n: number, b: Float64Array, r: Float64Array, size: Float64Array): void {
  // @unroll 4
  for (let i = 0; i < n; i++) {
    const element = get(b, i);
    set(r, i, element);
    size[i] = abs1(element);
  }
}

/** Turns the sizes of the terms of r into bounds on the true residual. */
function boundResidual(n: number, terms: number, r: Float64Array, size: Float64Array): void {
  const underflow = terms * SAFE_MIN, tiny = underflow / EPS, relative = terms * EPS;
  // @unroll 4
  for (let i = 0; i < n; i++) size[i] = abs1(get(r, i)) + relative * size[i] + (size[i] > tiny ? 0 : underflow);
}

/** max |r(i)| / size(i). A row so small that it may have underflowed gets `underflow` added to both. */
function backwardError(n: number, r: Float64Array, size: Float64Array, underflow: number): number {
  const tiny = underflow / EPS;
  let error = 0;
  // @unroll 4
  for (let i = 0; i < n; i++) {
    const residual = abs1(get(r, i)), terms = size[i];
    if (!(residual < error * terms && terms > tiny)) {
      error = Math.max(error, terms > tiny ? residual / terms : (residual + underflow) / (terms + underflow));
    }
  }
  return error;
}

/** ‖ |op(A)⁻¹|·w ‖∞ / ‖x‖∞, where w is |r| plus the rounding errors made in computing r. */
function forwardError(system: FactoredSystem, x: Float64Array, { x: r, reals: w, signs }: Workspace): number {
  const { n } = system;
  boundResidual(n, system.terms, r, w);

  // The numerator is the 1-norm of diag(w)·op(A)⁻ᴴ. Conjugation changes no norm, so Aᴴ may stand for Aᵀ.
  const bound = system.boundError?.(w) ?? estimateNorm(n, r, signs, (adjoint) => {
    if (!adjoint) system.solve(system.op === 'N' ? 'C' : 'N', r);
    weigh(n, w, r);
    if (adjoint) system.solve(system.op === 'N' ? 'N' : 'C', r);
    return true;
  });
  const xNorm = abs1(get(x, iamax(n, x, 0, 1)));
  return xNorm === 0 ? bound : bound / xNorm;
}

/** x := diag(w)·x */
export function weigh(n: number, w: Float64Array, x: Float64Array, ix = 0): void {
  // @unroll 4
  for (let i = 0; i < n; i++) set(x, ix + i, mulReal(get(x, ix + i), w[i]));
}
