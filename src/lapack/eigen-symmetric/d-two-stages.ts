// Reduction to a band, which is nearly all gemm, and then of the band. See Bischof, Lang and Sun, "A framework for symmetric
// band reduction".
import { fullMatrix, halfMatrix } from '../../blas/kernels/d-band.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import type { Symmetric } from '../../blas/kernels/d-storage.js';
import { syr2k } from '../../blas/kernels/d-syrk.js';
import { trmm } from '../../blas/kernels/d-trsm.js';
import { fill } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension, operand } from '../../blas/wasm/d-resident-copies.js';
import { COMPLEX, fromReal, MINUS_ONE, ONE, ZERO } from '../../core/d-precision.js';
import { HERMITIAN, LEFT, LOWER, NON_UNIT, PLAIN, RIGHT, UPPER } from '../../core/flags.js';
import { solveReducedBand } from '../eigen-band/d-band-eigenpairs.js';
import { onBandCopy } from '../eigen-band/d-hermitian-band.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { blockScratch } from '../orthogonal/d-block-reflector.js';
import { factorQr } from '../orthogonal/d-qr.js';
import { gatherBlock, inColumns } from '../orthogonal/d-reflectors.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { withScratchBeside } from '../shared/blocking/d-scratch.js';
import { moderate } from '../shared/spectral/d-condensed.js';
import { spectraPayOnSimd } from '../shared/spectral/d-destination.js';
import type { Solver } from '../spectrum/condensed.js';
import { mirror, onWholeCopy } from './d-whole-matrix.js';

/** The diagonals beside the main one that the first stage leaves. They are LAPACK's, which fixes the extent of `tau`. */
export const BANDWIDTH = COMPLEX ? 16 : 32;

/** Reduces the lower triangle of a whole matrix to kd ≥ 1 subdiagonals. It leaves n − kd reflectors below them. */
function reduceToBand(n: number, kd: number, a: Float64Array, lda: number, tau: Float64Array, itau: number): void {
  const room = blockScratch(n, kd, 0), ldw = goodLeadingDimension(n), W = room + kd * kd;
  withScratchBeside(spectraPayOnSimd(n, n), operand('inout', n, n, a, 0, lda), W + ldw * kd, ({ array, ld }, scratch) => {
    for (let j = 0; j < n - kd; j += kd) {
      const m = n - j - kd, k = Math.min(m, kd), panel = j + kd + j * ld, rest = panel + kd * ld;
      factorQr(m, kd, array, panel, ld, tau, itau + j);
      const { ldv, T } = gatherBlock(inColumns(m, k, array, panel, ld, tau, itau + j), 0, k, scratch).block;

      // With Q = I − V·T·Vᴴ and X = A·V·T, Qᴴ·A·Q = A − V·Wᴴ − W·Vᴴ, where W = X − ½·V·Tᴴ·Vᴴ·X.
      fill(kd * kd + ldw * k, ZERO, scratch, room, 1);
      gemm('N', 'N', m, k, m, ONE, array, rest, ld, scratch, 0, ldv, scratch, W, ldw);
      trmm(RIGHT, UPPER, 'N', NON_UNIT, m, k, scratch, T, k, scratch, W, ldw);
      gemm('C', 'N', k, k, m, ONE, scratch, 0, ldv, scratch, W, ldw, scratch, room, k);
      trmm(LEFT, UPPER, 'C', NON_UNIT, k, k, scratch, T, k, scratch, room, k);
      gemm('N', 'N', m, k, k, fromReal(-0.5), scratch, 0, ldv, scratch, room, k, scratch, W, ldw);
      syr2k(LOWER, PLAIN, HERMITIAN, m, k, MINUS_ONE, scratch, 0, ldv, scratch, W, ldw, array, rest, ld);
      mirror(LOWER, m, array, rest, ld);
    }
  });
}

function bandOf(n: number, kd: number, a: Float64Array, lda: number): Symmetric {
  return { matrix: { ...halfMatrix(LOWER, n, a, 0, lda), below: kd }, upper: LOWER, hermitian: HERMITIAN };
}

/** The first stage, in place, as sytrd_sy2sb leaves it. Returns the band within A. */
export function firstStage(A: Symmetric, kd: number, tau: Float64Array): Symmetric {
  const { matrix, upper } = A, { n } = matrix;
  onWholeCopy(A, 0, (a, lda) => {
    if (n > kd + 1) reduceToBand(n, kd, a, lda, tau, 0);
    else fill(n - kd, ZERO, tau, 0, 1);
    if (upper) mirror(LOWER, n, a, 0, lda);
    copyBand(matrix, fullMatrix(n, n, a, lda), matrix);
  });
  return { ...A, matrix: { ...matrix, below: upper ? 0 : kd, above: upper ? kd : 0 } };
}

/** Puts eigenvalues of A in w. A is not changed. Returns INFO. */
export function solveInTwoStages(A: Symmetric, solver: Solver | typeof BY_QR, w: Float64Array): number {
  const { n } = A.matrix;
  return onWholeCopy(A, n, (a, lda) => {
    const scale = moderate(fullMatrix(n, n, a, lda));
    if (n > BANDWIDTH + 1) reduceToBand(n, BANDWIDTH, a, lda, a, lda * n);
    return onBandCopy(bandOf(n, BANDWIDTH, a, lda), (band) => solveReducedBand(band, scale, solver, w));
  });
}
