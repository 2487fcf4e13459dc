// Paige's iteration needs about ten sweeps. Where B is far from singular, the SVD of the explicit A·B⁻¹ nearly gives V, and
// two factorizations then give Q and U. Each step is orthogonal, so a poor V costs only the sweeps that it fails to save.
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { copyBlock, scaleBlock } from '../../blas/kernels/d-block.js';
import { gemm } from '../../blas/kernels/d-gemm.js';
import { copyTriangle } from '../../blas/kernels/d-half-block.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { fill } from '../../blas/kernels/d-vector.js';
import { abs1, EPS, from, get, ONE, ZERO } from '../../core/d-precision.js';
import { LEFT, NON_UNIT, PLAIN, RIGHT, UPPER } from '../../core/flags.js';
import { tripletSolver } from '../bidiagonal/d-triplets.js';
import { factorQr } from '../orthogonal/d-qr.js';
import { applyReflectors, inColumns } from '../orthogonal/d-reflectors.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { largestEntry } from '../shared/norms/d-norm.js';
import { intoColumns } from '../shared/spectral/d-destination.js';
import { decompose } from '../svd/d-decompose.js';
import { applyAdjointOfRq, factorRq } from './d-generalized-qr.js';
import { Kogbetliantz } from './d-kogbetliantz.js';

/** The order from which this pays. */
const WORTH_AN_SVD = 4;

/** Transforms a pair that has had no sweep, where A has this many rows. Returns false if it leaves the pair as it is. */
export function giveHeadStart({ n, array, ld, B, U, V, Q }: Kogbetliantz, rows: number): boolean {
  if (n < WORTH_AN_SVD || rows === 0 || isGraded(rows, array, 0, ld) || isGraded(n, array, B, ld)) return false;
  return withOrdinary(ld * n, (c) => withOrdinary(n, (short) => {
    copyBlock(n, n, array, 0, ld, c, 0, ld);
    trsm(RIGHT, UPPER, 'N', NON_UNIT, rows, n, array, B, ld, c, 0, ld); // C = A·B⁻¹
    if (!(largestEntry(fullMatrix(rows, n, c, ld)) < Infinity)) return false;
    if (decompose(tripletSolver(n), n, n, c, ld, short, undefined, intoColumns(n, c, ld))) return false;
    copyBlock(n, n, c, 0, ld, array, V, ld);

    scaleBlock(n, n, ZERO, c, 0, ld);
    gemm('C', 'N', n, n, n, ONE, array, V, ld, array, B, ld, c, 0, ld);
    factorRq(n, n, c, ld, short); // Vᴴ·B = R·Qᴴ
    copyTriangle(UPPER, n, c, 0, ld, array, B, ld);
    applyAdjointOfRq('R', n, n, c, ld, short, rows, array, ld);
    applyAdjointOfRq('R', n, n, c, ld, short, n, from(array, Q), ld);

    factorQr(rows, n, array, 0, ld, short, 0); // A·Q = U·T
    applyReflectors(LEFT, PLAIN, inColumns(rows, rows, array, 0, ld, short, 0), rows, array, U, ld);
    for (let j = 0; j < rows; j++) fill(rows - j - 1, ZERO, array, j * (ld + 1) + 1, 1);
    return true;
  }));
}

/** Whether a diagonal spans a wide range. Rotations alone then keep more digits of the small values. */
function isGraded(n: number, a: Float64Array, ia: number, lda: number): boolean {
  let least = Infinity, greatest = 0;
  for (let i = 0; i < n; i++) {
    const size = abs1(get(a, ia + i * (lda + 1)));
    least = Math.min(least, size);
    greatest = Math.max(greatest, size);
  }
  return least <= Math.sqrt(EPS) * greatest;
}
