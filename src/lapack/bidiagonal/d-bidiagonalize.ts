// Golub and Kahan's reduction of an m×n matrix, m ≥ n, to a real upper bidiagonal one, blocked as in Dongarra, Sorensen and
// Hammarling, "Block reduction of matrices to condensed forms for eigenvalue computations". A left reflector v takes v·yᴴ from
// the rest of the matrix, and a right one u takes x·uᴴ. Within a panel those updates wait.
import { gemm } from '../../blas/kernels/d-gemm.js';
import { gemv } from '../../blas/kernels/d-gemv.js';
import { ger } from '../../blas/kernels/d-ger.js';
import { copy, copyWithin, fill } from '../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { conj, get, MINUS_ONE, ONE, type Scalar, set, ZERO } from '../../core/d-precision.js';
import { CONJUGATED } from '../../core/flags.js';
import { makeReflector, reflectColumns } from '../orthogonal/d-reflector.js';
import { inColumns, inRows } from '../orthogonal/d-reflectors.js';
import { crossover } from '../shared/blocking/tuning.js';
import { Reflected } from '../shared/spectral/d-factor.js';

export class Bidiagonalization {
  readonly ld: number;
  /** The offsets in the array, after the matrix, of the factors tau; of v(0), x(0), v(1), …; and of y(0), u(0), y(1), …. */
  readonly tauq: number;
  readonly taup: number;
  private readonly left: number;
  private readonly right: number;
  private readonly short: number;
  private readonly ldr: number;

  /** The elements that the array must have, for panels of this width. */
  static room(m: number, n: number, width: number): number {
    return goodLeadingDimension(m) * (n + 2 * width) + goodLeadingDimension(n) * (2 + 2 * width) + 2 * width;
  }

  constructor(readonly m: number, readonly n: number, readonly a: Float64Array, private readonly width: number) {
    this.ld = goodLeadingDimension(m);
    this.ldr = goodLeadingDimension(n);
    this.left = this.ld * n;
    this.right = this.left + 2 * width * this.ld;
    this.tauq = this.right + 2 * width * this.ldr;
    this.taup = this.tauq + this.ldr;
    this.short = this.taup + this.ldr;
  }

  /** Leaves B and the reflectors as gebrd does, except that each u is not conjugated. */
  reduce(): void {
    const { m, n, a, ld, ldr, width, left, right } = this, unblocked = width > 1 ? Math.max(width, crossover('GEBRD')) : n;
    let j = 0;
    while (n - j > unblocked) {
      for (let done = 0; done < width; done++) this.reflectInPanel(j++, 2 * done);
      gemm('N', 'C', m - j, n - j, 2 * width, MINUS_ONE, a, left + j, ld, a, right + j, ldr, a, j * (ld + 1), ld);
    }
    for (; j < n; j++) this.reflect(j);
  }

  get Q(): Reflected {
    return new Reflected(inColumns(this.m, this.n, this.a, 0, this.ld, this.a, this.tauq), 0);
  }

  get P(): Reflected {
    const { n, a, ld, taup } = this, k = Math.max(0, n - 1);
    return new Reflected(inRows(k, k, a, ld, ld, a, taup), n - k);
  }

  /** Clears column j and row j, and updates the rest at once. */
  private reflect(j: number): void {
    const { a, ld, left: x, right: u } = this, rows = this.m - j - 1, columns = this.n - j - 1, head = j * (ld + 1);
    const tau = this.clearColumn(j), rest = head + ld + 1;
    reflectColumns(conj(tau), rows, a, head + 1, 1, columns, a, head + ld, rest, ld);
    for (let k = 0; k < columns; k++) set(a, u + k, conj(get(a, head + (k + 1) * ld)));
    const taup = this.clearRow(j, u);
    fill(rows, ZERO, a, x, 1);
    gemv('N', rows, columns, taup, a, rest, ld, a, u, 1, a, x, 1);
    ger(rows, columns, MINUS_ONE, a, x, 1, a, u, 1, a, rest, ld, CONJUGATED);
  }

  /** Clears column j and row j, and adds their vectors to the `waiting` columns of the panel. */
  private reflectInPanel(j: number, waiting: number): void {
    const { a, ld, ldr, short } = this, m = this.m - j, n = this.n - j - 1, head = j * (ld + 1);
    const L = this.left + j, R = this.right + j + 1, v = L + waiting * ld, x = v + ld + 1, y = R + waiting * ldr, u = y + ldr;
    for (let k = 0; k < waiting; k++) set(a, short + k, conj(get(a, R - 1 + k * ldr)));
    gemv('N', m, waiting, MINUS_ONE, a, L, ld, a, short, 1, a, head, 1);
    const tau = this.clearColumn(j);
    copyWithin(m, a, head, v);
    set(a, v, ONE);

    this.startProduct(tau, waiting, m, L, ld, v, n, R, ldr, y); // y = tau·(A − L·Rᴴ)ᴴ·v
    gemv('C', m, n, tau, a, head + ld, ld, a, v, 1, a, y, 1);

    for (let k = 0; k < n; k++) set(a, u + k, conj(get(a, head + (k + 1) * ld)));
    for (let k = 0; k <= waiting; k++) set(a, short + k, conj(get(a, L + k * ld)));
    gemv('N', n, waiting + 1, MINUS_ONE, a, R, ldr, a, short, 1, a, u, 1);
    const taup = this.clearRow(j, u);

    this.startProduct(taup, waiting + 1, n, R, ldr, u, m - 1, L + 1, ld, x); // x = taup·(A − L·Rᴴ)·u
    gemv('N', m - 1, n, taup, a, head + ld + 1, ld, a, u, 1, a, x, 1);
  }

  /** y := −alpha·G·Fᴴ·x, where F has m rows, G has n, and each has k columns. */
  private startProduct(
    alpha: Scalar, k: number, m: number, F: number, ldf: number, x: number, n: number, G: number, ldg: number, y: number,
  ): void {
    const { a, short } = this;
    fill(k, ZERO, a, short, 1);
    fill(n, ZERO, a, y, 1);
    gemv('C', m, k, alpha, a, F, ldf, a, x, 1, a, short, 1);
    gemv('N', n, k, MINUS_ONE, a, G, ldg, a, short, 1, a, y, 1);
  }

  private clearColumn(j: number): Scalar {
    const { a } = this, head = j * (this.ld + 1), tau = makeReflector(a, head, this.m - j - 1, a, head + 1, 1);
    set(a, this.tauq + j, tau);
    return tau;
  }

  /** Turns the adjoint of row j, which lies at `u`, into the vector of its reflector, and stores that in the row. */
  private clearRow(j: number, u: number): Scalar {
    const { a, ld } = this, length = this.n - j - 1, tau = length > 0 ? makeReflector(a, u, length - 1, a, u + 1, 1) : ZERO;
    set(a, this.taup + j, tau);
    copy(length, a, u, 1, a, j + (j + 1) * ld, ld);
    set(a, u, ONE);
    return tau;
  }
}
