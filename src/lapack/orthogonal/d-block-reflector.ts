// A product of k reflectors as I − V·T·Vᴴ, after Schreiber and Van Loan, "A storage-efficient WY representation for
// products of Householder transformations". V is copied out in full, ones and zeros included, so gemm does all the work.
import { gemm } from '../../blas/kernels/d-gemm.js';
import { trmv } from '../../blas/kernels/d-trmv.js';
import { trmm } from '../../blas/kernels/d-trsm.js';
import { conjugate, copy, fill, scal } from '../../blas/kernels/d-vector.js';
import { get, MINUS_ONE, neg, ONE, set, WIDTH, ZERO } from '../../core/d-precision.js';
import { NON_UNIT } from '../../core/flags.js';

/** The leading dimension of V. It never falls as the length grows, so the scratch of a long block serves a shorter one. */
const aligned = (length: number): number => (length + 3) & ~3;

/** The scratch for up to k reflectors of up to this length, applied to this many vectors. */
export function blockScratch(length: number, k: number, vectors: number): number {
  return (aligned(length) + k + vectors) * k;
}

export class BlockReflector {
  readonly ldv: number;
  /** The offsets in the scratch of T, which is k×k, and of the workspace W. V comes first. */
  readonly T: number;
  private readonly W: number;

  /** If `forward`, the product is H(0)···H(k−1), and T is upper triangular; otherwise the order and T are reversed. */
  constructor(
    private readonly length: number, private readonly k: number, private readonly scratch: Float64Array,
    private readonly forward = true,
  ) {
    this.ldv = aligned(length);
    this.T = this.ldv * k;
    this.W = this.T + k * k;
  }

  /** Sets column j of V: a one in row `head`, the n elements of x (or their conjugates) from row `tail` on, and zeros. */
  setVector(
    j: number, head: number, tail: number, n: number, x: Float64Array, ix: number, incx: number, conjugated = false,
  ): void {
    const { scratch } = this, column = j * this.ldv;
    fill(tail, ZERO, scratch, column, 1);
    copy(n, x, ix, incx, scratch, column + tail, 1);
    if (conjugated) conjugate(n, scratch, column + tail, 1);
    fill(this.length - tail - n, ZERO, scratch, column + tail + n, 1);
    set(scratch, column + head, ONE);
  }

  /** Forms T from V. Each reflector v adds the column −tau·T·Vᴴ·v, over the reflectors before it. */
  formTriangle(tau: Float64Array, itau: number): void {
    const { scratch, k, ldv, T, forward } = this;
    scratch.fill(0, T * WIDTH, this.W * WIDTH);
    gemm('C', 'N', k, k, this.length, ONE, scratch, 0, ldv, scratch, 0, ldv, scratch, T, k);
    for (let before = 0; before < k; before++) {
      const j = forward ? before : k - 1 - before, first = forward ? 0 : j + 1, column = T + j * k;
      const factor = get(tau, itau + j);
      trmv(forward, 'N', NON_UNIT, before, scratch, T + first * (k + 1), k, scratch, column + first, 1);
      scal(before, neg(factor), scratch, column + first, 1);
      set(scratch, column + j, factor);
    }
  }

  /**
   * C := H·C, where C has `vectors` columns; or, unless `left`, C := C·H, where it has that many rows. With `adjoint`,
   * Hᴴ takes the place of H. After its first k rows (or columns), C has `gap` that H leaves alone and V leaves out.
   */
  apply(left: boolean, adjoint: boolean, vectors: number, c: Float64Array, ic: number, ldc: number, gap = 0): void {
    const { scratch, k, ldv, W, length } = this, ldw = left ? k : vectors;
    const parts = gap === 0 ? [[0, length, ic]] : [[0, k, ic], [k, length - k, ic + (k + gap) * (left ? 1 : ldc)]];
    scratch.fill(0, W * WIDTH, (W + k * vectors) * WIDTH);
    for (const [V, rows, C] of parts) {
      if (left) gemm('C', 'N', k, vectors, rows, ONE, scratch, V, ldv, c, C, ldc, scratch, W, ldw); // W = Vᴴ·C
      else gemm('N', 'N', vectors, k, rows, ONE, c, C, ldc, scratch, V, ldv, scratch, W, ldw); // W = C·V
    }
    trmm(left, this.forward, adjoint ? 'C' : 'N', NON_UNIT, ldw, left ? vectors : k, scratch, this.T, k, scratch, W, ldw);
    for (const [V, rows, C] of parts) {
      if (left) gemm('N', 'N', rows, vectors, k, MINUS_ONE, scratch, V, ldv, scratch, W, ldw, c, C, ldc); // C −= V·op(T)·W
      else gemm('N', 'C', vectors, rows, k, MINUS_ONE, scratch, W, ldw, scratch, V, ldv, c, C, ldc); // C −= W·op(T)·Vᴴ
    }
  }
}
