// The generalized SVD of a pair that is already triangular. The iteration runs on copies of A23 and B13, and its
// rotations reach U, V, Q and A13 in one product each.
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { LOWER, RIGHT, UPPER } from '../../core/flags.js';
import { rescale } from '../least-squares/d-range.js';
import { withOrdinary, withScratch } from '../shared/blocking/d-scratch.js';
import { multiplyInPlace } from '../shared/spectral/d-in-place-product.js';
import { giveHeadStart } from './d-head-start.js';
import { Kogbetliantz } from './d-kogbetliantz.js';
import { commonScale, type Pair, type Ranks } from './d-pair.js';

/** A result of more cycles than this means that the iteration failed. */
export const MAX_CYCLES = 40;
/** The order from which resident data pays. */
const WORTH_SIMD = 12;

/** The body of tgsja, for factors that have their first values. Returns the number of cycles. */
export function decomposeTriangles(
  pair: Pair, { k, l }: Ranks, tolerance: number, alpha: Float64Array, beta: Float64Array,
): number {
  const { m, p, n, a, lda, b, ldb, u, ldu, v, ldv, q, ldq } = pair;
  const rows = Math.min(l, m - k), A13 = (n - l) * lda, A23 = A13 + k, B13 = (n - l) * ldb;
  alpha.fill(1, 0, k).fill(0, k, n);
  beta.fill(0, 0, n);
  return withScratch(l >= WORTH_SIMD, Kogbetliantz.room(l), (array) => {
    const iteration = new Kogbetliantz(l, array, u !== null, v !== null, q !== null || k > 0), { ld, B, U, V, Q } = iteration;
    const copyOfA = fullMatrix(l, l, array, ld), copyOfB = fullMatrix(l, l, array, ld, B);
    copyTrapezoid(rows, l, a, A23, lda, array, 0, ld); // the rows that A lacks are zeros, and no rotation mixes them in
    copyTrapezoid(l, l, b, B13, ldb, array, B, ld);
    const scale = commonScale(copyOfA, copyOfB);
    if (Number.isNaN(scale)) {
      alpha.fill(NaN, k, k + l);
      beta.fill(NaN, k, k + l);
      return MAX_CYCLES + 1;
    }
    rescale(copyOfA, scale);
    rescale(copyOfB, scale);

    const cycles = iterate(iteration, rows, tolerance * scale);
    for (let i = 0; i < l; i++) ({ alpha: alpha[k + i], beta: beta[k + i] } = iteration.splitRow(i));

    rescale(copyOfB, 1 / scale);
    copyTrapezoid(rows, l, array, B, ld, a, A23, lda);
    copyTrapezoid(l, l, array, B, ld, b, B13, ldb);
    multiplyRight(k, l, a, A13, lda, array, Q, ld);
    if (u) multiplyRight(m, rows, u, k * ldu, ldu, array, U, ld);
    if (v) multiplyRight(p, l, v, 0, ldv, array, V, ld);
    if (q) multiplyRight(n, l, q, (n - l) * ldq, ldq, array, Q, ld);
    return cycles;
  });
}

function iterate(iteration: Kogbetliantz, rows: number, tolerance: number): number {
  if (giveHeadStart(iteration, rows) && iteration.distance() <= tolerance) return 0;
  for (let cycles = 2; cycles <= MAX_CYCLES; cycles += 2) {
    iteration.sweep(UPPER);
    iteration.sweep(LOWER);
    if (iteration.distance() <= tolerance) return cycles;
  }
  return MAX_CYCLES + 1;
}

/** B := A, on and above the diagonal. */
function copyTrapezoid(
  m: number, n: number, a: Float64Array, ia: number, lda: number, b: Float64Array, ib: number, ldb: number,
): void {
  for (let j = 0; j < n; j++) copy(Math.min(j + 1, m), a, ia + j * lda, 1, b, ib + j * ldb, 1);
}

/** X := X·F, where X is m×n. */
function multiplyRight(
  m: number, n: number, x: Float64Array, ix: number, ldx: number, f: Float64Array, start: number, ldf: number,
): void {
  withOrdinary(m * n, (old) => multiplyInPlace(RIGHT, m, n, f, start, ldf, x, ix, ldx, old, 0));
}
