// The bodies of ggev and ggevx.
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { round } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { schurPair } from '../generalized-schur/d-pair.js';
import { findPencilConditions } from '../generalized-schur/d-pencil-conditions.js';
import { findPencilVectors } from '../generalized-vectors/d-pencil-vectors.js';
import { rescale } from '../least-squares/d-range.js';
import { balancePair, type Balancing, scales } from '../qz/d-balance-pair.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { bandNorm } from '../shared/norms/d-norm.js';
import { normalizeChosen } from '../shared/spectral/d-blocks.js';
import { type PencilProblem, permutePencil, unbalanceBoth, withSchurPencil } from './d-course.js';

/** The body of ggev and ggev3. */
export function findGeneralizedPairs(problem: PencilProblem, work: Float64Array): number {
  return solveBalanced(problem, permutePencil(problem, work), 'N');
}

/** The results that only ggevx has. */
export interface ExpertResults {
  readonly ilo: Ref<number>;
  readonly ihi: Ref<number>;
  readonly lscale: Float64Array;
  readonly rscale: Float64Array;
  readonly abnrm: Ref<number>;
  readonly bbnrm: Ref<number>;
  readonly rconde: Float64Array;
  readonly rcondv: Float64Array;
}

/** The body of ggevx. */
export function findConditionedPairs(
  problem: PencilProblem, balanc: string, sense: string, results: ExpertResults, work: Float64Array,
): number {
  const { n, a, lda, b, ldb } = problem, balancing = balancePair(balanc, n, a, lda, b, ldb, results.lscale, results.rscale);
  results.ilo.value = balancing.low + 1;
  results.ihi.value = balancing.high;
  results.abnrm.value = round(bandNorm('1', fullMatrix(n, n, a, lda), work));
  results.bbnrm.value = round(bandNorm('1', fullMatrix(n, n, b, ldb), work));
  const failed = solveBalanced(problem, balancing, sense);
  return failed || n === 0 || letter(sense) === 'N' ? failed : estimateConditions(problem, sense, results);
}

/** Leaves the Schur form in `a` and `b`, if vectors or condition numbers are wanted. */
function solveBalanced(problem: PencilProblem, balancing: Balancing, sense: string): number {
  const { n, a, lda, b, ldb, vl, ldvl, vr, ldvr } = problem;
  const left = letter(problem.jobLeft) === 'V', right = letter(problem.jobRight) === 'V';
  const wantsForm = left || right || letter(sense) !== 'N';
  return withSchurPencil(problem, balancing, wantsForm, (pencil) => {
    if (!wantsForm) return 0;
    pencil.storeAll(a, lda, b, ldb, vl, ldvl, vr, ldvr);
    if (left || right) {
      if (findPencilVectors(left ? (right ? 'B' : 'L') : 'R', 'B', undefined, n, a, lda, b, ldb, vl, ldvl, vr, ldvr)) return n + 2;
      unbalanceBoth(problem, balancing);
      if (left && scales(balancing.job)) normalizeChosen(undefined, n, a, lda, vl, ldvl);
      if (right && scales(balancing.job)) normalizeChosen(undefined, n, a, lda, vr, ldvr);
    }
    rescale(fullMatrix(n, n, a, lda), 1 / pencil.scaleA);
    rescale(fullMatrix(n, n, b, ldb), 1 / pencil.scaleB);
    return 0;
  });
}

/** The conditions of the eigenvalues come from the eigenvectors of the Schur form itself. */
function estimateConditions({ n, a, lda, b, ldb }: PencilProblem, sense: string, { rconde, rcondv }: ExpertResults): number {
  const size = letter(sense) === 'V' ? 0 : n * n;
  return withOrdinary(size, (y) => withOrdinary(size, (x) => {
    if (size > 0 && findPencilVectors('B', 'A', undefined, n, a, lda, b, ldb, y, n, x, n)) return n + 2;
    findPencilConditions(undefined, schurPair(n, a, lda, b, ldb), y, n, x, n, size > 0 ? rconde : undefined,
      letter(sense) === 'E' ? undefined : rcondv);
    return 0;
  }));
}
