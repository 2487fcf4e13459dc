// Reorders a generalized Schur form, and estimates the condition of the leading cluster. See Kågström and Poromaa,
// "Computing eigenspaces with specified eigenvalues of a regular matrix pair (A, B) and condition estimation" (1996).
import { copyBlock } from '../../blas/kernels/d-block.js';
import { phaseOf } from '../../blas/kernels/d-rotation.js';
import { nrm2, SumOfSquares } from '../../blas/kernels/d-sum-of-squares.js';
import { scal } from '../../blas/kernels/d-vector.js';
import { modulus } from '../../core/complex.js';
import { abs, conj, fromReal, get, isOne, round, set } from '../../core/d-precision.js';
import { PLAIN } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { estimateNorm } from '../shared/estimates/d-norm-estimator.js';
import { countChosen } from '../shared/spectral/d-blocks.js';
import { CoupledSylvester } from './d-coupled-sylvester.js';
import { gatherBlocks } from './d-gather-blocks.js';
import { blockOrder, continuesBlock, type Pair, pairIn, partFrom, quasiRows, type SchurPair } from './d-pair.js';
import { standardPencil } from './d-pencil-block.js';

/** What tgsen finds out. A number that was not asked for is 0, as are all four if the reordering failed. */
export interface Cluster {
  readonly m: number;
  readonly isReordered: boolean;
  pl: number;
  pr: number;
  difu: number;
  difl: number;
}

function wantsProjections(ijob: number): boolean {
  return ijob === 1 || ijob >= 4;
}

/** The body of tgsen. For real data, `alpha` is its `alphar`; for complex data, there is no `alphai`. */
export function reorderPencil(
  ijob: number, select: Int32Array, P: SchurPair, alpha: Float64Array, alphai: Float64Array | undefined, beta: Float64Array,
): Cluster {
  const m = countChosen(select, P.n, P.a, P.lda), isTrivial = m === 0 || m === P.n;
  const cluster = { m, isReordered: isTrivial || gatherBlocks(P, select), pl: 0, pr: 0, difu: 0, difl: 0 };
  if (isTrivial) {
    if (wantsProjections(ijob)) cluster.pl = cluster.pr = 1;
    if (ijob >= 2) cluster.difu = cluster.difl = frobeniusNorm(P);
  } else if (cluster.isReordered && ijob > 0) {
    withOrdinary(2 * m * (P.n - m), (scratch) => estimateConditions(ijob, P, cluster, scratch));
  }
  makeDiagonalPositive(P);
  readEigenvalues(P, alpha, alphai, beta);
  return cluster;
}

/** Fills those of tgsen's outputs that `ijob` asks for. */
export function reportCluster(
  ijob: number, cluster: Cluster, m: Ref<number>, pl: Ref<number>, pr: Ref<number>, dif: Float64Array,
): void {
  m.value = cluster.m;
  if (wantsProjections(ijob)) {
    pl.value = cluster.pl;
    pr.value = cluster.pr;
  }
  if (ijob >= 2) {
    dif[0] = cluster.difu;
    dif[1] = cluster.difl;
  }
}

function frobeniusNorm({ n, a, ia, lda, b, ib, ldb }: SchurPair): number {
  const squares = new SumOfSquares();
  for (let j = 0; j < n; j++) squares.addVector(quasiRows(n, j), a, ia + j * lda, 1).addVector(j + 1, b, ib + j * ldb, 1);
  return round(squares.root());
}

function estimateConditions(ijob: number, P: SchurPair, cluster: Cluster, scratch: Float64Array): void {
  const { m } = cluster, rest = P.n - m, upper = partFrom(P, 0, 0), lower = partFrom(P, m, m);
  if (wantsProjections(ijob)) {
    const coupling = partFrom(P, 0, m), X = pairIn(scratch, 0, m, rest);
    copyBlock(m, rest, P.a, coupling.ia, P.lda, scratch, X.ia, m);
    copyBlock(m, rest, P.b, coupling.ib, P.ldb, scratch, X.ib, m);
    const { scale } = new CoupledSylvester(m, rest, upper, lower, X).solve(PLAIN);
    cluster.pl = round(scale / modulus(scale, nrm2(m * rest, scratch, X.ia, 1)));
    cluster.pr = round(scale / modulus(scale, nrm2(m * rest, scratch, X.ib, 1)));
  }
  if (ijob >= 2) {
    cluster.difu = separation(ijob, m, rest, upper, lower, scratch);
    cluster.difl = separation(ijob, rest, m, lower, upper, scratch);
  }
}

function separation(ijob: number, m: number, n: number, first: Pair, second: Pair, scratch: Float64Array): number {
  const equation = new CoupledSylvester(m, n, first, second, pairIn(scratch, 0, m, n));
  if (ijob === 2 || ijob === 4) return equation.boundSeparation('look-ahead');
  // A solve that has to be scaled shows a separation that is as good as zero.
  return round(1 / estimateNorm(2 * m * n, scratch, undefined, (adjoint) => equation.solve(adjoint).scale === 1));
}

/** Moves the sign, or phase, of each diagonal entry of B into Q. */
function makeDiagonalPositive(P: SchurPair): void {
  const { n, a, ia, lda, b, ib, ldb, q, ldq } = P;
  for (let k = 0; k < n; k++) {
    const diagonal = ib + k * (ldb + 1), entry = get(b, diagonal), phase = phaseOf(entry);
    set(b, diagonal, fromReal(abs(entry)));
    if (isOne(phase)) continue;
    const first = continuesBlock(P, k) ? k - 1 : k;
    scal(n - first, conj(phase), a, ia + k + first * lda, lda);
    scal(n - k - 1, conj(phase), b, diagonal + ldb, ldb);
    if (q) scal(n, phase, q, k * ldq, 1);
  }
}

function readEigenvalues(P: SchurPair, alpha: Float64Array, alphai: Float64Array | undefined, beta: Float64Array): void {
  const { n, a, ia, lda, b, ib, ldb } = P;
  for (let k = 0, order: number; k < n; k += order) {
    const ka = ia + k * (lda + 1), kb = ib + k * (ldb + 1);
    order = blockOrder(P, n, k);
    if (alphai && order === 2) {
      standardPencil.read(a, ka, lda, b, kb, ldb).storeValues(alpha, alphai, beta, k);
    } else {
      set(alpha, k, get(a, ka));
      set(beta, k, get(b, kb));
      if (alphai) alphai[k] = 0;
    }
  }
}
