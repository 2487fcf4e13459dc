// Solves and inversion with the factors of sytrf. Those interleave the exchanges with the columns of L; here the
// exchanges are gathered, so that Pᵀ·A·P = L·D·Lᴴ with a plain triangle L, on which trsm and trmm can work.
import { exchangeRows } from '../../blas/kernels/d-exchange-rows.js';
import { diagonalEntry } from '../../blas/kernels/d-symv.js';
import { trmm, trsm } from '../../blas/kernels/d-trsm.js';
import { conjugate, copy, fill, swap } from '../../blas/kernels/d-vector.js';
import { conjIf, div, from, get, isZero, ONE, set, ZERO } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { dtrtri } from '../triangular/dtrtri.js';
import { exchangeSymmetrically, mirror, onLowerForm, solvePairs, type Stored } from './d-lower-form.js';

/** The most right-hand sides that are solved for at once, which bounds the scratch. */
const MAX_COLUMNS = 512;

/** The first pivot of order 1 that is zero, in the order of elimination, counted from 1; or 0. */
export function firstZeroOfD(F: Stored, ipiv: Int32Array): number {
  for (let k = 0; k < F.n; k++) {
    const i = mirror(F, k);
    if (ipiv[i] > 0 && isZero(diagonalEntry(F.hermitian, F.a, i * (F.lda + 1)))) return i + 1;
  }
  return 0;
}

/** Lends `body` the factors, ready for solves with about this many right-hand sides. */
export function withFactors<Result>(F: Stored, ipiv: Int32Array, nrhs: number, body: (factors: Factors) => Result): Result {
  const columns = Math.min(nrhs, MAX_COLUMNS);
  return onLowerForm('in', F, columns + 1, (lower, ld, spare) => body(new Factors(F, ipiv, lower, ld, spare, columns)));
}

/** B := A⁻¹·B */
export function solveIndefinite(F: Stored, ipiv: Int32Array, nrhs: number, b: Float64Array, ldb: number): void {
  if (F.n > 0 && nrhs > 0) withFactors(F, ipiv, nrhs, (factors) => factors.solve(nrhs, b, ldb));
}

/** Overwrites the factors with the same triangle of A⁻¹, about `blockSize` columns at a time. Returns INFO. */
export function invertIndefinite(F: Stored, ipiv: Int32Array, blockSize: number): number {
  const zeroPivot = firstZeroOfD(F, ipiv), width = Math.min(blockSize, F.n);
  if (zeroPivot === 0 && F.n > 0) onLowerForm('inout', F, width + 2, (lower, ld, spare) => new Factors(F, ipiv, lower, ld, spare, width).invert());
  return zeroPivot;
}

export class Factors {
  /** Row k was exchanged with row exchanges[k] − 1. */
  private readonly exchanges: Int32Array;
  /** Room for a block of vectors. */
  private readonly block: Float64Array;
  private readonly adjoint: Op;

  /** The subdiagonal of D moves from `l` to the first column of `spare`; the block, of `width` columns or more, takes the rest. */
  constructor(
    private readonly F: Stored, private readonly ipiv: Int32Array, private readonly l: Float64Array, private readonly ld: number,
    private readonly spare: Float64Array, private readonly width: number,
  ) {
    const { n } = F, exchanges = this.exchanges = new Int32Array(n);
    this.block = from(spare, ld);
    this.adjoint = F.hermitian ? 'C' : 'T';
    for (let k = 0; k < n; k += this.orderAt(k)) {
      exchanges[k] = k + 1;
      exchanges[k + this.orderAt(k) - 1] = mirror(F, Math.abs(ipiv[mirror(F, k)]) - 1) + 1;
    }
    for (let k = 0; k < n; k += this.orderAt(k)) {
      exchangeRows(this.orderAt(k), l, k * ld, ld, k + this.orderAt(k), n, exchanges);
      if (this.orderAt(k) === 1) continue;
      set(spare, k, get(l, k * (ld + 1) + 1));
      set(l, k * (ld + 1) + 1, ZERO);
    }
  }

  /** B := A⁻¹·B */
  solve(nrhs: number, b: Float64Array, ldb: number): void {
    const { F, l, ld, block, exchanges } = this, { n } = F, step = F.upper ? -1 : 1;
    for (let first = 0; first < nrhs; first += this.width) {
      const columns = Math.min(this.width, nrhs - first), start = mirror(F, 0) + first * ldb;
      for (let j = 0; j < columns; j++) copy(n, b, start + j * ldb, step, block, j * ld, 1);
      exchangeRows(columns, block, 0, ld, 0, n, exchanges); // B = Pᵀ·B
      trsm(true, false, 'N', true, n, columns, l, 0, ld, block, 0, ld); // B = L⁻¹·B
      this.divideByD(0, columns);
      trsm(true, false, this.adjoint, true, n, columns, l, 0, ld, block, 0, ld); // B = L⁻ᴴ·B
      exchangeRows(columns, block, 0, ld, 0, n, exchanges, true); // B = P·B
      for (let j = 0; j < columns; j++) copy(n, block, j * ld, 1, b, start + j * ldb, step);
    }
  }

  /** x := A⁻¹·x, or x := A⁻ᴴ·x if `adjoint`, which differs only for a complex symmetric matrix. */
  solveVector(adjoint: boolean, x: Float64Array): void {
    const { n, hermitian } = this.F, conjugated = adjoint && !hermitian ? n : 0;
    conjugate(conjugated, x, 0, 1);
    this.solve(1, x, n);
    conjugate(conjugated, x, 0, 1);
  }

  /** Overwrites the factors with the lower triangle of P·L⁻ᴴ·D⁻¹·L⁻¹·Pᵀ. */
  invert(): void {
    const { F, l, ld, block, exchanges } = this, { n } = F;
    dtrtri('L', 'U', n, l, ld);
    for (let first = 0, end = 0; first < n; first = end) { // a block of columns needs only the factors from its own on
      while (end < Math.min(first + this.width, n)) end += this.orderAt(end);
      for (let j = first, column = 0; j < end; j++, column += ld) {
        fill(j - first, ZERO, block, first + column, 1);
        copy(n - j, l, j * (ld + 1), 1, block, j + column, 1);
        set(block, j + column, ONE);
      }
      this.divideByD(first, end - first);
      trmm(true, false, this.adjoint, true, n - first, end - first, l, first * (ld + 1), ld, block, first, ld);
      for (let j = first, column = 0; j < end; j++, column += ld) {
        copy(n - j, block, j + column, 1, l, j * (ld + 1), 1);
        set(l, j * (ld + 1), diagonalEntry(F.hermitian, block, j + column));
      }
    }
    for (let k = n - 1; k >= 0; k--) {
      const partner = exchanges[k] - 1;
      if (partner === k) continue;
      swap(k, l, k, ld, l, partner, ld);
      exchangeSymmetrically(F, l, ld, k, partner);
    }
  }

  /** The order of the pivot that starts in row k. */
  private orderAt(k: number): number {
    return this.ipiv[mirror(this.F, k)] > 0 ? 1 : 2;
  }

  /** Multiplies the block by D⁻¹, from row `first` on. */
  private divideByD(first: number, columns: number): void {
    const { l, ld, block } = this, { n, hermitian } = this.F;
    for (let k = first; k < n; k += this.orderAt(k)) {
      const d11 = diagonalEntry(hermitian, l, k * (ld + 1));
      if (this.orderAt(k) === 1) {
        for (let j = 0, at = k; j < columns; j++, at += ld) set(block, at, div(get(block, at), d11));
      } else {
        const d21 = get(this.spare, k);
        solvePairs(d11, conjIf(d21, hermitian), d21, diagonalEntry(hermitian, l, (k + 1) * (ld + 1)), columns, block, k, k + 1, ld);
      }
    }
  }
}
