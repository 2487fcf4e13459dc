// Cholesky's factorization of one triangle of a block: A = Uᴴ·U if `upper`, and otherwise A = L·Lᴴ. Each function
// returns INFO: 0, or the first column, counted from 1, whose pivot is not positive. That pivot stays on the diagonal.
// A `bandwidth` serves band storage, which is a full matrix with a leading dimension of ldab − 1.
import { syrk } from '../../blas/kernels/d-syrk.js';
import { trsm } from '../../blas/kernels/d-trsm.js';
import { address, bytes } from '../../blas/wasm/d-resident.js';
import { COMPLEX, conj, fromReal, get, MINUS_ONE, mul, mulReal, re, round, set, sub } from '../../core/d-precision.js';
import { HERMITIAN, NON_UNIT } from '../../core/flags.js';
import { unblockedKernelsFor } from '../shared/simd/d-unblocked.js';

/** A triangle this small is not halved again. */
export const LEAF_ORDER = 24;
/** Triangles are split at multiples of this. */
const GRAIN = 8;

export function choleskyPaysOnSimd(n: number): boolean {
  return n >= (COMPLEX ? 8 : 11);
}

/** Eliminates `steps` columns, one at a time. Uᵀ is the factor L of Aᵀ, so only the strides tell the two triangles apart. */
export function choleskyByColumns(
  upper: boolean, n: number, a: Float64Array, ia: number, lda: number, bandwidth = n, steps = n,
): number {
  const down = upper && bandwidth > 0 ? lda : 1; // a band without off-diagonals may have lda = 0
  for (let j = 0, diagonal = ia; j < steps; j++, diagonal += lda + 1) {
    const pivot = re(get(a, diagonal));
    if (!(pivot > 0)) {
      set(a, diagonal, fromReal(pivot));
      return j + 1;
    }
    const root = round(Math.sqrt(pivot)), reciprocal = 1 / root; // the root of a positive number is never subnormal
    const last = diagonal + Math.min(bandwidth, n - 1 - j) * down;
    set(a, diagonal, fromReal(root));
    for (let p = diagonal + down; p <= last; p += down) set(a, p, mulReal(get(a, p), reciprocal));
    for (let top = diagonal + down, corner = diagonal + lda + 1; top <= last; top += down, corner += lda + 1) { // A −= l·lᴴ
      const factor = conj(get(a, top));
      // @unroll 2
      for (let p = top, q = corner; p <= last; p += down, q += down) set(a, q, sub(get(a, q), mul(get(a, p), factor)));
    }
  }
  return 0;
}

/** The same, on SIMD if A is resident. It takes at most `KERNEL_LIMIT` steps, and as many diagonals. */
export function choleskyOnSimd(
  upper: boolean, n: number, a: Float64Array, ia: number, lda: number, bandwidth = n, steps = n,
): number {
  const done = unblockedKernelsFor(a)?.cholesky(Number(upper), n, bandwidth, steps, address(a, ia), bytes(lda)) ?? 0;
  const failed = choleskyByColumns(upper, n - done, a, ia + done * (lda + 1), lda, bandwidth,
    steps - done); // what the kernel left
  return failed > 0 ? done + failed : 0;
}

/** By halves, after Gustavson, which leaves nearly all the work to gemm. It is fastest on a resident array. */
export function cholesky(upper: boolean, n: number, a: Float64Array, ia: number, lda: number): number {
  if (n <= LEAF_ORDER) return choleskyOnSimd(upper, n, a, ia, lda);
  const half = Math.ceil(n / (2 * GRAIN)) * GRAIN;
  const early = eliminateBlock(upper, half, n - half, a, ia, lda);
  if (early > 0) return early;
  const late = cholesky(upper, n - half, a, ia + half * (lda + 1), lda);
  return late > 0 ? half + late : 0;
}

/** Factors the first `width` columns of a block of order `width + rest`, and leaves the Schur complement in the others. */
export function eliminateBlock(
  upper: boolean, width: number, rest: number, a: Float64Array, A11: number, lda: number,
): number {
  const failed = cholesky(upper, width, a, A11, lda);
  if (failed > 0) return failed;
  const beside = A11 + width * (upper ? lda : 1), A22 = A11 + width * (lda + 1);
  trsm(upper, upper, 'C', NON_UNIT, upper ? width : rest, upper ? rest : width, a, A11, lda, a, beside, lda); // L21 = A21·L11⁻ᴴ
  syrk(upper, upper, HERMITIAN, rest, width, MINUS_ONE, a, beside, lda, a, A22, lda); // A22 −= L21·L21ᴴ
  return 0;
}

/**
 * Eliminates columns `first` up to `end` of a matrix of order n, `width` at a time. Blocks are rectangles, so a band
 * needs `width − 1` diagonals of zeros beyond its `bandwidth`.
 */
export function choleskyByBlocks(
  upper: boolean, n: number, first: number, end: number, width: number, a: Float64Array, ia: number, lda: number,
  bandwidth = n,
): number {
  for (let j = first; j < end; j += width) {
    const size = Math.min(width, end - j);
    const failed = eliminateBlock(upper, size, Math.min(bandwidth, n - j - size), a, ia + j * (lda + 1), lda);
    if (failed > 0) return j + failed;
  }
  return 0;
}
