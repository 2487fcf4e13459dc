// The generalized QR and RQ factorizations, and the least-squares problems that they solve. See Anderson, Bai and Dongarra,
// "Generalized QR factorization and its applications" (1992).
import { halfMatrix } from '../../blas/kernels/d-band.js';
import { gemv } from '../../blas/kernels/d-gemv.js';
import { trsv } from '../../blas/kernels/d-trsv.js';
import { axpy, copy, fill } from '../../blas/kernels/d-vector.js';
import { from, get, MINUS_ONE, neg, ZERO } from '../../core/d-precision.js';
import { ADJOINT, LEFT, NON_UNIT, UPPER } from '../../core/flags.js';
import { blockWidth } from '../orthogonal/blocking.js';
import { IN_ROWS } from '../orthogonal/d-multiply-by-q.js';
import { factorQr } from '../orthogonal/d-qr.js';
import { applyReflectors, inColumns } from '../orthogonal/d-reflectors.js';
import { factorReversed, multiplyByReversedQ } from '../orthogonal/d-reversed.js';
import { firstZeroPivot } from '../triangular/d-triangle.js';

/** A = Q·R and B = Q·T·Z, as ggqrf leaves them. The factors tau of Q start at `itaua`. */
export function factorGeneralizedQr(
  n: number, m: number, p: number, a: Float64Array, lda: number, taua: Float64Array, itaua: number,
  b: Float64Array, ldb: number, taub: Float64Array,
): void {
  factorQr(n, m, a, 0, lda, taua, itaua);
  applyReflectors(LEFT, ADJOINT, inColumns(n, Math.min(n, m), a, 0, lda, taua, itaua), p, b, 0, ldb);
  factorRq(n, p, b, ldb, taub);
}

/** A = R·Q and B = Z·T·Q, as ggrqf leaves them. The factors tau of Z start at `itaub`. */
export function factorGeneralizedRq(
  m: number, p: number, n: number, a: Float64Array, lda: number, taua: Float64Array,
  b: Float64Array, ldb: number, taub: Float64Array, itaub: number,
): void {
  factorRq(m, n, a, lda, taua);
  applyAdjointOfRq('R', m, n, a, lda, taua, p, b, ldb);
  factorQr(p, n, b, 0, ldb, taub, itaub);
}

/** The body of ggglm. `tau` takes m + min(n, p) elements. Returns INFO. */
export function solveLinearModel(
  n: number, m: number, p: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, d: Float64Array,
  x: Float64Array, y: Float64Array, tau: Float64Array,
): number {
  const free = m + p - n, T12 = free * ldb, T22 = T12 + m; // the first `free` elements of Z·y are best left zero
  const itau = Math.min(n, p);
  factorGeneralizedQr(n, m, p, a, lda, tau, itau, b, ldb, tau);
  if (isSingular(n - m, b, T22, ldb)) return 1;
  if (isSingular(m, a, 0, lda)) return 2;

  applyReflectors(LEFT, ADJOINT, inColumns(n, m, a, 0, lda, tau, itau), 1, d, 0, n); // [d1; d2] = Qᴴ·d
  fill(free, ZERO, y, 0, 1);
  copy(n - m, d, m, 1, y, free, 1);
  trsv(UPPER, 'N', NON_UNIT, n - m, b, T22, ldb, y, free, 1); // y2 = T22⁻¹·d2
  copy(m, d, 0, 1, x, 0, 1);
  gemv('N', m, n - m, MINUS_ONE, b, T12, ldb, y, free, 1, x, 0, 1);
  trsv(UPPER, 'N', NON_UNIT, m, a, 0, lda, x, 0, 1); // x = R⁻¹·(d1 − T12·y2)
  applyAdjointOfRq('L', n, p, b, ldb, tau, 1, y, p); // y = Zᴴ·[0; y2]
  return 0;
}

/** The body of gglse. `tau` takes p + min(m, n) elements. Returns INFO. */
export function solveConstrained(
  m: number, n: number, p: number, a: Float64Array, lda: number, b: Float64Array, ldb: number, c: Float64Array,
  d: Float64Array, x: Float64Array, tau: Float64Array,
): number {
  const free = n - p; // the constraints fix all but the first `free` elements of Q·x
  factorGeneralizedRq(p, m, n, b, ldb, tau, a, lda, tau, p);
  if (isSingular(p, b, free * ldb, ldb)) return 1;
  if (isSingular(free, a, 0, lda)) return 2;

  copy(p, d, 0, 1, x, free, 1);
  trsv(UPPER, 'N', NON_UNIT, p, b, free * ldb, ldb, x, free, 1); // x2 = R⁻¹·d
  applyReflectors(LEFT, ADJOINT, inColumns(m, Math.min(m, n), a, 0, lda, tau, p), 1, c, 0, Math.max(1, m));
  for (let j = free; j < n; j++) { // [c1; residual] = Zᴴ·c − T·[0; x2]
    axpy(Math.min(j + 1, m), neg(get(x, j)), a, j * lda, 1, c, 0, 1);
  }
  copy(free, c, 0, 1, x, 0, 1);
  trsv(UPPER, 'N', NON_UNIT, free, a, 0, lda, x, 0, 1); // x1 = T11⁻¹·c1
  applyAdjointOfRq('L', p, n, b, ldb, tau, 1, x, n); // x = Qᴴ·[x1; x2]
  return 0;
}

/** A = R·Q, as gerqf leaves it. */
export function factorRq(m: number, n: number, a: Float64Array, lda: number, tau: Float64Array): void {
  factorReversed(IN_ROWS, m, n, a, lda, tau, blockWidth('GEQLF', m, n));
}

/** C := Qᴴ·C or C·Qᴴ, for the Q of the m×n matrix A = R·Q. It acts on this many columns or rows of C. */
export function applyAdjointOfRq(
  side: 'L' | 'R', m: number, n: number, a: Float64Array, lda: number, tau: Float64Array,
  vectors: number, c: Float64Array, ldc: number,
): void {
  const k = Math.min(m, n), rows = side === 'L' ? n : vectors, columns = side === 'L' ? vectors : n;
  multiplyByReversedQ(IN_ROWS, side, 'C', rows, columns, k, m > k ? from(a, m - k) : a, lda, tau, c, ldc,
    blockWidth('ORMRQ', rows, columns, k));
}

function isSingular(n: number, a: Float64Array, ia: number, lda: number): boolean {
  return firstZeroPivot({ matrix: halfMatrix(UPPER, n, a, ia, lda), upper: UPPER, unit: NON_UNIT }) > 0;
}
