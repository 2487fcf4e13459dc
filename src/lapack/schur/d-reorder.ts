// Reorders a Schur form to [T₁₁ T₁₂; 0 T₂₂], and finds how sensitive the eigenvalues and the invariant subspace of T₁₁ are.
// See Bai, Demmel and McKenney, "On computing condition numbers for the nonsymmetric eigenproblem" (1993).
import { copyBlock } from '../../blas/kernels/d-block.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { operand } from '../../blas/wasm/d-resident-copies.js';
import { modulus } from '../../core/complex.js';
import { from, round } from '../../core/d-precision.js';
import { letter, type Op } from '../../core/flags.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { estimateNorm } from '../shared/estimates/d-norm-estimator.js';
import { bandNorm } from '../shared/norms/d-norm.js';
import { countChosen } from '../shared/spectral/d-blocks.js';
import { gatherSelected } from './d-gather.js';
import { schurBand, type SchurForm } from './d-schur-form.js';
import { solveSylvester } from './d-sylvester.js';

export interface Reordering {
  /** The order of T₁₁. */
  m: number;
  /** The reciprocal condition numbers of its mean eigenvalue and of its subspace; 0 if not asked for, or after a failure. */
  s: number;
  sep: number;
  /** 1 if an exchange was refused, and otherwise 0. */
  failed: number;
}

/** The work of trsen. `job` asks for s if it is E, for sep if it is V, and for both if it is B. */
export function reorderSchur(job: string, S: SchurForm, select: Int32Array): Reordering {
  const { n } = S, m = countChosen(select, n, from(S.t, S.it), S.ldt);
  const isWhole = m === 0 || m === n, result = { m, s: 0, sep: 0, failed: isWhole || gatherSelected(S, select) ? 0 : 1 };
  if (result.failed) return result;
  if (wantsS(job)) result.s = isWhole ? 1 : withOrdinary(m * (n - m), (x) => reciprocalProjectorNorm(S, m, x));
  if (wantsSep(job)) {
    result.sep = isWhole ? bandNorm('1', schurBand(n, S.t, S.it, S.ldt), S.t)
      : withOrdinary(m * (n - m), (x) => separation(S, m, x));
  }
  return result;
}

export function wantsS(job: string): boolean {
  return letter(job) === 'E' || letter(job) === 'B';
}

export function wantsSep(job: string): boolean {
  return letter(job) === 'V' || letter(job) === 'B';
}

/**
 * The entries of T₁₂, by which trsen measures its workspace, from arguments that are not checked yet. A query looks at no
 * array, so it gets the most for any selection.
 */
export function couplingSize(isQuery: boolean, S: SchurForm, select: Int32Array): number {
  const m = isQuery ? S.n >> 1 : countChosen(select, S.n, S.t, S.ldt);
  return m * (S.n - m);
}

/** Solves op(T₁₁)·X − X·op(T₂₂) = scale·C in x, and returns the scale. */
function solveCoupling(op: Op, { n, t, it, ldt }: SchurForm, m: number, x: Float64Array): number {
  const T11 = operand('in', m, m, t, it, ldt), T22 = operand('in', n - m, n - m, t, it + m * (ldt + 1), ldt);
  return solveSylvester(op, op, -1, T11, T22, operand('inout', m, n - m, x, 0, m)).scale;
}

/** The spectral projector is [I X; 0 0], where C = T₁₂. This is 1/√(1 + ‖X‖²), in the Frobenius norm. */
function reciprocalProjectorNorm(S: SchurForm, m: number, x: Float64Array): number {
  copyBlock(m, S.n - m, S.t, S.it + m * S.ldt, S.ldt, x, 0, m);
  const scale = solveCoupling('N', S, m, x);
  return scale === 0 ? 0 : round(scale / modulus(scale, nrm2(m * (S.n - m), x, 0, 1)));
}

/** The reciprocal of an estimate of the 1-norm of the map from C to X; 0 if that norm is near overflow. */
function separation(S: SchurForm, m: number, x: Float64Array): number {
  return round(1 / estimateNorm(m * (S.n - m), x, undefined, (adjoint) => solveCoupling(adjoint ? 'C' : 'N', S, m, x) === 1));
}
