// Refinement from factors in single precision, after Buttari, Dongarra, Langou, Langou, Luszczek and Kurzak, "Mixed precision
// iterative refinement techniques for the solution of dense linear systems".
// @twins z
import { type Band, fullMatrix } from '../../blas/kernels/d-band.js';
import { copyBlock } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { gemv } from '../../blas/kernels/d-gemv.js';
import { axpy } from '../../blas/kernels/d-multiply-add.js';
import { fullSymmetric } from '../../blas/kernels/d-storage.js';
import { symv } from '../../blas/kernels/d-symv.js';
import { iamax } from '../../blas/kernels/d-vector.js';
import { applySymmetric } from '../../blas/level3/d-apply-symmetric.js';
import { onResidentCopy } from '../../blas/wasm/derived/s-resident-copies.js';
import { abs1, EPS, get, MINUS_ONE, mul, ONE, set, sub, WIDTH } from '../../core/d-precision.js';
import { HERMITIAN, type Uplo } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { sgetrf } from '../general/derived/sgetrf.js';
import { sgetrs } from '../general/derived/sgetrs.js';
import { dgesv } from '../general/dgesv.js';
import { luPaysOnSimd } from '../general/dgetrf2.js';
import { spotrf } from '../positive-definite/derived/spotrf.js';
import { spotrs } from '../positive-definite/derived/spotrs.js';
import { dposv } from '../positive-definite/dposv.js';
import { bandNorm } from '../shared/norms/d-norm.js';
import { symmetricNorm } from '../shared/norms/d-symmetric-norm.js';
import { narrow, widen } from './d-convert.js';

const MAX_CORRECTIONS = 30;
/** Up to this order the tolerance is a rounding error or two, so that the order of a residual's terms matters. */
const FEW_TERMS = 8;
/** Values of `iter`. */
const TOO_LARGE = -2, NO_FACTORS = -3;

/** The arguments that the mixed drivers have in common, already checked. */
export interface MixedCall {
  readonly n: number;
  readonly nrhs: number;
  readonly b: Float64Array;
  readonly ldb: number;
  readonly x: Float64Array;
  readonly ldx: number;
  readonly work: Float64Array;
  readonly swork: Float32Array;
  /** Room for n reals, if there is a right-hand side. */
  readonly reals: Float64Array;
  readonly iter: Ref<number>;
}

/** The steps that depend on the type of the matrix. */
interface MixedSteps {
  /** The entries of A that are stored. */
  readonly stored: Band;
  /** ‖A‖∞ */
  norm(): number;
  /** Factors A in single precision, and returns INFO. */
  factor(sa: Float32Array, ld: number): number;
  /** Solves in place with those factors. */
  solve(sa: Float32Array, ld: number, sx: Float32Array): void;
  /** work −= A·X */
  subtractProduct(): void;
  /** Solves in place for X in double precision, and returns INFO. */
  fallBack(): number;
}

/** The body of dsgesv. Returns INFO. */
export function solveGeneralMixed(call: MixedCall, a: Float64Array, lda: number, ipiv: Int32Array): number {
  const { n, nrhs, x, ldx, work } = call, stored = fullMatrix(n, n, a, lda);
  return solveMixed(call, {
    stored,
    norm: () => bandNorm('I', stored, call.reals),
    factor: (sa, ld) => sgetrf(n, n, sa, ld, ipiv),
    solve: (sa, ld, sx) => sgetrs('N', n, nrhs, sa, ld, ipiv, sx, ld),
    subtractProduct() {
      if (n <= FEW_TERMS) subtractInOrder(n, nrhs, a, lda, x, ldx, work);
      else if (nrhs === 1) gemv('N', n, n, MINUS_ONE, a, 0, lda, x, 0, 1, work, 0, 1);
      else gemm('N', 'N', n, nrhs, n, MINUS_ONE, a, 0, lda, x, 0, ldx, work, 0, n);
    },
    fallBack: () => dgesv(n, nrhs, a, lda, ipiv, x, ldx),
  });
}

/** The body of dsposv. Returns INFO. */
export function solveDefiniteMixed(call: MixedCall, uplo: Uplo, a: Float64Array, lda: number): number {
  const { n, nrhs, x, ldx, work } = call, A = fullSymmetric(uplo, HERMITIAN, n, a, lda);
  return solveMixed(call, {
    stored: A.matrix,
    norm: () => symmetricNorm('I', A, call.reals),
    factor: (sa, ld) => spotrf(uplo, n, sa, ld),
    solve: (sa, ld, sx) => spotrs(uplo, n, nrhs, sa, ld, sx, ld),
    subtractProduct() {
      if (nrhs === 1) symv(MINUS_ONE, A, x, 0, 1, work, 0, 1);
      else applySymmetric('dsposv', HERMITIAN, 'L', uplo, n, nrhs, MINUS_ONE, a, lda, x, ldx, ONE, work, n);
    },
    fallBack: () => dposv(uplo, n, nrhs, a, lda, x, ldx),
  });
}

/** R −= A·X, a term at a time, as a caller who checks the result would. */
function subtractInOrder(
  n: number, nrhs: number, a: Float64Array, lda: number, x: Float64Array, ldx: number, r: Float64Array,
): void {
  for (let j = 0; j < nrhs; j++) {
    for (let i = 0; i < n; i++) {
      let residual = get(r, i + j * n);
      for (let k = 0; k < n; k++) residual = sub(residual, mul(get(a, i + k * lda), get(x, k + j * ldx)));
      set(r, i + j * n, residual);
    }
  }
}

/** Sets `iter`, and returns INFO. */
function solveMixed(call: MixedCall, steps: MixedSteps): number {
  const { n, nrhs, b, ldb, x, ldx, swork, iter } = call;
  iter.value = n === 0 ? 0
    : onResidentCopy(luPaysOnSimd(n, n), 'out', n, n + nrhs, swork, n, (sa, ld) => refineFromSingle(call, steps, sa, ld));
  if (iter.value >= 0) return 0;

  copyBlock(n, nrhs, b, 0, ldb, x, 0, ldx);
  return steps.fallBack();
}

/** Returns `iter`. `sa` has room for A, and after it for the right-hand sides. */
function refineFromSingle({ n, nrhs, b, ldb, x, ldx, work }: MixedCall, steps: MixedSteps, sa: Float32Array, ld: number): number {
  const tolerance = nrhs > 0 ? Math.sqrt(n) * EPS * steps.norm() : 0, correction = sa.subarray(n * ld * WIDTH);
  if (!narrow(fullMatrix(n, nrhs, b, ldb), correction, ld) || !narrow(steps.stored, sa, ld)) return TOO_LARGE;
  if (steps.factor(sa, ld) > 0) return NO_FACTORS;

  for (let corrections = 0, wasWithin = false; corrections <= MAX_CORRECTIONS; corrections++) {
    steps.solve(sa, ld, correction);
    if (corrections === 0) {
      widen(n, nrhs, correction, ld, x, ldx); // X = A⁻¹·B
    } else {
      widen(n, nrhs, correction, ld, work, n);
      for (let j = 0; j < nrhs; j++) axpy(n, ONE, work, j * n, 1, x, j * ldx, 1); // X += A⁻¹·R
    }
    copyBlock(n, nrhs, b, 0, ldb, work, 0, n);
    steps.subtractProduct(); // R = B − A·X
    // The residual has rounding errors of its own, so one that barely meets the tolerance earns one more correction.
    const isWithin = hasConverged(n, nrhs, work, x, ldx, tolerance), isLast = wasWithin || corrections === MAX_CORRECTIONS;
    if (isWithin && (isLast || hasConverged(n, nrhs, work, x, ldx, tolerance / 2))) return corrections;
    wasWithin ||= isWithin;
    if (!narrow(fullMatrix(n, nrhs, work, n), correction, ld)) return TOO_LARGE;
  }
  return -MAX_CORRECTIONS - 1;
}

/** A solution that has overflowed in single precision, or holds NaN, has not converged. */
function hasConverged(n: number, nrhs: number, r: Float64Array, x: Float64Array, ldx: number, tolerance: number): boolean {
  for (let j = 0; j < nrhs; j++) {
    const bound = tolerance * abs1(get(x, j * ldx + iamax(n, x, j * ldx, 1)));
    for (let i = 0; i < n; i++) if (!(abs1(get(r, i + j * n)) <= bound && bound < Infinity)) return false;
  }
  return true;
}
