// A matrix is reduced on a copy. A wide one is reduced as its adjoint, whose upper bidiagonal form is its own lower one.
import { copyBlock } from '../../blas/kernels/d-block.js';
import { conjugate, copy } from '../../blas/kernels/d-vector.js';
import { copyAdjoint } from '../orthogonal/d-adjoint.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { blockSize, crossover } from '../shared/blocking/tuning.js';
import { takeDiagonals } from '../shared/spectral/d-condensed.js';
import { spectraPayOnSimd } from '../shared/spectral/d-destination.js';
import { Bidiagonalization } from './d-bidiagonalize.js';

/** The columns of a panel, where k is the lesser dimension. */
export function panelWidth(k: number): number {
  return k > crossover('GEBRD') ? Math.min(blockSize('GEBRD'), k) : 1;
}

/** Lends `body` the room to reduce an m×n matrix, m ≥ n. */
export function withReduction<Result>(
  m: number, n: number, width: number, body: (reduction: Bidiagonalization) => Result,
): Result {
  return withScratch(spectraPayOnSimd(m, n), Bidiagonalization.room(m, n, width),
    (a) => body(new Bidiagonalization(m, n, a, width)));
}

/** B := A, or Aᴴ if `adjoint`, where A is m×n. */
export function copyOrAdjoint(
  adjoint: boolean, m: number, n: number, a: Float64Array, lda: number, b: Float64Array, ldb: number,
): void {
  if (adjoint) copyAdjoint(m, n, a, lda, b, ldb);
  else copyBlock(m, n, a, 0, lda, b, 0, ldb);
}

/** The body of gebrd. */
export function reduceInPlace(
  m: number, n: number, a: Float64Array, lda: number, d: Float64Array, e: Float64Array, tauq: Float64Array,
  taup: Float64Array, width: number,
): void {
  const isWide = m < n, rows = Math.max(m, n), k = Math.min(m, n);
  if (k === 0) return;
  withReduction(rows, k, width, (reduction) => {
    const { a: tall, ld } = reduction;
    copyOrAdjoint(isWide, m, n, a, lda, tall, ld);
    reduction.reduce();
    takeDiagonals(k, tall, ld, ld + 1, d, e);
    copy(k, tall, reduction.tauq, 1, isWide ? taup : tauq, 0, 1);
    copy(k, tall, reduction.taup, 1, isWide ? tauq : taup, 0, 1);
    for (let j = 2; j < k; j++) conjugate(j - 1, tall, j * ld, 1);
    copyOrAdjoint(isWide, rows, k, tall, ld, a, lda);
  });
}
