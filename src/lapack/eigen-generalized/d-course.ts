// The course of every driver: on a copy of the balanced pencil, make B triangular, make A Hessenberg, and iterate.
import { copyBlock } from '../../blas/kernels/d-block.js';
import { ADJOINT, LEFT, letter, RIGHT } from '../../core/flags.js';
import { blockWidth } from '../orthogonal/blocking.js';
import { factorQr, formQ } from '../orthogonal/d-qr.js';
import { applyReflectors, inColumns } from '../orthogonal/d-reflectors.js';
import { balancePair, type Balancing } from '../qz/d-balance-pair.js';
import { reduceToHessenberg } from '../qz/d-hessenberg-triangular.js';
import { type Quotients, storeQuotients } from '../qz/d-quotients.js';
import { iterateQz } from '../qz/d-qz-iteration.js';
import { unbalanceVectors } from '../qz/d-unbalance-pair.js';
import { ABSENT, withWorkingPencil, WorkingPencil } from '../qz/d-working-pencil.js';

/** The arguments that all drivers have. */
export interface PencilProblem extends Quotients {
  readonly jobLeft: string;
  readonly jobRight: string;
  readonly n: number;
  readonly a: Float64Array;
  readonly lda: number;
  readonly b: Float64Array;
  readonly ldb: number;
  readonly vl: Float64Array;
  readonly ldvl: number;
  readonly vr: Float64Array;
  readonly ldvr: number;
}

/** Gathers them, in the order of ggev's arguments. Complex routines give `alpha` for `alphai` too. */
export function pencilProblem(
  jobLeft: string, jobRight: string, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
  alpha: Float64Array, alphai: Float64Array, beta: Float64Array, vl: Float64Array, ldvl: number, vr: Float64Array,
  ldvr: number,
): PencilProblem {
  return { jobLeft, jobRight, n, a, lda, b, ldb, alpha, alphai, beta, vl, ldvl, vr, ldvr };
}

/**
 * Stores the eigenvalues of a balanced pencil. If all are found, `finish` gets the Schur form, at a moderate scale, with the
 * Schur vectors that the jobs ask for; unless `wantsForm`, only its diagonal blocks. Returns INFO, which may be that of `finish`.
 */
export function withSchurPencil(
  problem: PencilProblem, { low, high }: Balancing, wantsForm: boolean, finish: (pencil: WorkingPencil) => number,
): number {
  const { jobLeft, jobRight, n, a, lda, b, ldb } = problem;
  if (n === 0) return 0;
  return withWorkingPencil(n, a, lda, b, ldb, letter(jobLeft) === 'V', letter(jobRight) === 'V', (pencil) => {
    let failed = n;
    if (pencil.moderate()) {
      pencil.startFactor(pencil.Q, 'I', a, lda);
      pencil.startFactor(pencil.Z, 'I', a, lda);
      triangularizeB(pencil, low, high);
      reduceToHessenberg(pencil, low, high);
      failed = iterateQz(pencil, low, high, wantsForm);
    }
    storeQuotients(pencil, failed, problem);
    return failed || finish(pencil);
  });
}

/** (A, B) := Qᴴ·(A, B), where B = Q·R in the rows `low` up to `high`. */
function triangularizeB(pencil: WorkingPencil, low: number, high: number): void {
  const { n, array: a, ld, B, Q, spare: tau } = pencil, m = high - low, corner = low * (ld + 1);
  if (m < 2) return;
  factorQr(m, n - low, a, B + corner, ld, a, tau);
  applyReflectors(LEFT, ADJOINT, inColumns(m, m, a, B + corner, ld, a, tau), n - low, a, corner, ld);
  if (Q !== ABSENT) {
    copyBlock(m, m, a, B + corner, ld, a, Q + corner, ld);
    formQ(m, m, m, a, ld, a, blockWidth('ORGQR', m, m, m), Q + corner, tau);
  }
  pencil.clearBelowB();
}

/** Permutes the pencil to isolate eigenvalues. `work` takes the record, of 2n real numbers. */
export function permutePencil({ n, a, lda, b, ldb }: PencilProblem, work: Float64Array): Balancing {
  return balancePair('P', n, a, lda, b, ldb, work, work, n);
}

/** Takes the vectors that are wanted back to those of the pencil before it was balanced. */
export function unbalanceBoth({ jobLeft, jobRight, n, vl, ldvl, vr, ldvr }: PencilProblem, balancing: Balancing): void {
  if (letter(jobLeft) === 'V') unbalanceVectors(balancing, LEFT, n, vl, ldvl);
  if (letter(jobRight) === 'V') unbalanceVectors(balancing, RIGHT, n, vr, ldvr);
}
