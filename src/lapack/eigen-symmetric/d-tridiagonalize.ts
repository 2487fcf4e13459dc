// Householder's reduction of the lower triangle of a Hermitian matrix to a real tridiagonal one, blocked as in Dongarra,
// Sorensen and Hammarling, "Block reduction of matrices to condensed forms for eigenvalue computations". Each reflector v has
// a partner w, and takes v·wᴴ + w·vᴴ from the rest of the matrix. Within a panel those updates wait.
import { halfMatrix } from '../../blas/kernels/d-band.js';
import { gemv } from '../../blas/kernels/d-gemv.js';
import { makeDiagonalReal } from '../../blas/kernels/d-half-block.js';
import type { Symmetric } from '../../blas/kernels/d-storage.js';
import { symv } from '../../blas/kernels/d-symv.js';
import { syr2 } from '../../blas/kernels/d-syr.js';
import { gemmt } from '../../blas/kernels/d-syrk.js';
import { axpy, copy, copyWithin, fill, swap } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { conj, get, MINUS_ONE, mul, mulReal, ONE, set, ZERO } from '../../core/d-precision.js';
import { HERMITIAN, LOWER } from '../../core/flags.js';
import { makeReflector } from '../orthogonal/d-reflector.js';
import { inColumns } from '../orthogonal/d-reflectors.js';
import { crossover } from '../shared/blocking/tuning.js';
import { innerProduct } from '../shared/rotations/d-column-pairs.js';
import { type Factor, identity, Reflected } from '../shared/spectral/d-factor.js';

export class Tridiagonalization {
  readonly ld: number;
  /** The offsets in the array, after the matrix, of the factors tau; of v(0), w(0), v(1), …; and of w(0), v(0), w(1), …. */
  readonly tau: number;
  private readonly pairs: number;
  private readonly swapped: number;

  /** The elements that the array must have, for panels of this width. */
  static room(n: number, width: number): number {
    return goodLeadingDimension(n) * (n + 1 + 4 * width);
  }

  constructor(readonly n: number, readonly a: Float64Array, private readonly width: number) {
    this.ld = goodLeadingDimension(n);
    this.tau = this.ld * n;
    this.pairs = this.tau + this.ld;
    this.swapped = this.pairs + 2 * width * this.ld;
  }

  /** Leaves T and the reflectors as sytrd does. */
  reduce(): void {
    const { n, a, ld, width, pairs, swapped } = this, unblocked = width > 1 ? Math.max(width, crossover('SYTRD')) : n;
    let j = 0;
    while (n - j > unblocked) {
      for (let done = 0; done < width; done++) this.reflect(j++, 2 * done);
      for (let k = 0; k < 2 * width; k++) copy(n - j, a, pairs + j + (k ^ 1) * ld, 1, a, swapped + j + k * ld, 1);
      gemmt(LOWER, 'N', 'C', n - j, 2 * width, MINUS_ONE, a, pairs + j, ld, a, swapped + j, ld, a, j * (ld + 1), ld);
    }
    for (; j < n - 1; j++) {
      this.reflect(j, 0);
      syr2(MINUS_ONE, a, pairs + j + 1, 1, a, pairs + ld + j + 1, 1, this.trailing(j + 1));
    }
    makeDiagonalReal(n, a, 0, ld);
  }

  get Q(): Factor {
    const { n, a, ld, tau } = this;
    return n === 0 ? identity(0) : new Reflected(inColumns(n - 1, n - 1, a, 1, ld, a, tau), 1);
  }

  private trailing(j: number): Symmetric {
    return { matrix: halfMatrix(LOWER, this.n - j, this.a, j * (this.ld + 1), this.ld), upper: LOWER, hermitian: HERMITIAN };
  }

  /** Clears column j, and adds its v and w to the `waiting` columns of the panel. */
  private reflect(j: number, waiting: number): void {
    const { n, a, ld, pairs, swapped: short } = this, m = n - j - 1, head = j * (ld + 1) + 1;
    const panel = pairs + j + 1, v = panel + waiting * ld, w = v + ld;
    for (let k = 0; k < waiting; k++) set(a, short + k, conj(get(a, panel - 1 + (k ^ 1) * ld)));
    gemv('N', m + 1, waiting, MINUS_ONE, a, panel - 1, ld, a, short, 1, a, head - 1, 1);

    const tau = makeReflector(a, head, m - 1, a, head + 1, 1);
    set(a, this.tau + j, tau);
    copyWithin(m, a, head, v);
    set(a, v, ONE);

    fill(m, ZERO, a, w, 1); // w = tau·A·v, less what waits
    symv(tau, this.trailing(j + 1), a, v, 1, a, w, 1);
    if (waiting > 0) {
      fill(waiting, ZERO, a, short, 1);
      gemv('C', m, waiting, tau, a, panel, ld, a, v, 1, a, short, 1);
      swap(waiting / 2, a, short, 2, a, short + 1, 2);
      gemv('N', m, waiting, MINUS_ONE, a, panel, ld, a, short, 1, a, w, 1);
    }
    axpy(m, mulReal(mul(tau, innerProduct(m, a, w, v)), -0.5), a, v, 1, a, w, 1);
  }
}
