// Inversion, and solves with many vectors. The factors of sytrf interleave the exchanges with the columns of L; in a
// copy, the exchanges are gathered, so that Pᵀ·A·P = L·D·Lᴴ with a plain triangle L, on which trsm and trmm can work.
import { exchangeRows, UNDO } from '../../blas/kernels/d-exchange-rows.js';
import { trmm, trsm } from '../../blas/kernels/d-trsm.js';
import { copy, fill, swap } from '../../blas/kernels/d-vector.js';
import { div, get, isZero, ONE, realIf, set, ZERO } from '../../core/d-precision.js';
import { LEFT, LOWER, type Op, UNIT } from '../../core/flags.js';
import { useSimd } from '../../wasm/backend.js';
import { invertTriangle } from '../triangular/dtrtri.js';
import { type LowerForm, onCopy, solvePairs } from './d-lower-form.js';

/** The most right-hand sides that are solved for at once, which bounds the scratch. */
const MAX_COLUMNS = 512;
/** One list of exchanges serves all calls, and grows with them. It is small beside the matrix. */
let keptExchanges: Int32Array | undefined;

/** The first pivot of order 1 that is zero, in the order of elimination, counted from 1; or 0. */
export function firstZeroOfD(F: LowerForm, ipiv: Int32Array): number {
  for (let k = 0; k < F.n; k++) if (ipiv[F.mirror(k)] > 0 && isZero(F.diagonal(k))) return F.mirror(k) + 1;
  return 0;
}

/** Lends `body` the factors, ready for solves with about this many right-hand sides. */
export function withFactors<Result>(
  F: LowerForm, ipiv: Int32Array, nrhs: number, body: (factors: Factors) => Result,
): Result {
  const columns = Math.min(nrhs, MAX_COLUMNS);
  return onCopy('in', F, columns + 1, (lower) => body(new Factors(lower, ipiv, columns)), useSimd());
}

/** Overwrites the factors with the same triangle of A⁻¹, about `blockSize` columns at a time. Returns INFO. */
export function invertIndefinite(F: LowerForm, ipiv: Int32Array, blockSize: number): number {
  const zeroPivot = firstZeroOfD(F, ipiv), width = Math.min(blockSize, F.n);
  if (zeroPivot === 0 && F.n > 0) onCopy('inout', F, width + 2, (lower) => new Factors(lower, ipiv, width).invert());
  return zeroPivot;
}

export class Factors {
  /** Row k was exchanged with row exchanges[k] − 1. */
  private readonly exchanges: Int32Array;
  /** The offsets in the spare columns of F: of the first, which takes the subdiagonal of D, and of a block of vectors. */
  private readonly subdiagonal: number;
  private readonly block: number;
  private readonly adjoint: Op;

  /** F is a copy, with room for a block of `width` columns or more. */
  constructor(private readonly F: LowerForm, private readonly ipiv: Int32Array, private readonly width: number) {
    const { n, a: l, across: ld } = F;
    if (!keptExchanges || keptExchanges.length < n) keptExchanges = new Int32Array(2 * n);
    const exchanges = this.exchanges = keptExchanges;
    this.subdiagonal = F.at(0, n);
    this.block = F.at(0, n + 1);
    this.adjoint = F.hermitian ? 'C' : 'T';
    for (let k = 0; k < n; k += this.orderAt(k)) {
      const last = k + this.orderAt(k) - 1;
      for (let i = k; i <= last; i++) {
        exchanges[i] = F.partner(ipiv, i, last) + 1;
        if (exchanges[i] !== i + 1) swap(k, l, i, ld, l, exchanges[i] - 1, ld);
      }
      if (last === k) continue;
      set(l, this.subdiagonal + k, get(l, k * (ld + 1) + 1));
      set(l, k * (ld + 1) + 1, ZERO);
    }
  }

  /** B := A⁻¹·B */
  solve(nrhs: number, b: Float64Array, ldb: number): void {
    const { F, block, exchanges } = this, { n, a: l, across: ld } = F, step = F.upper ? -1 : 1;
    for (let first = 0; first < nrhs; first += this.width) {
      const columns = Math.min(this.width, nrhs - first), start = F.mirror(0) + first * ldb;
      for (let j = 0; j < columns; j++) copy(n, b, start + j * ldb, step, l, block + j * ld, 1);
      exchangeRows(columns, l, block, ld, 0, n, exchanges); // B = Pᵀ·B
      trsm(LEFT, LOWER, 'N', UNIT, n, columns, l, 0, ld, l, block, ld); // B = L⁻¹·B
      this.divideByD(0, columns);
      trsm(LEFT, LOWER, this.adjoint, UNIT, n, columns, l, 0, ld, l, block, ld); // B = L⁻ᴴ·B
      exchangeRows(columns, l, block, ld, 0, n, exchanges, UNDO); // B = P·B
      for (let j = 0; j < columns; j++) copy(n, l, block + j * ld, 1, b, start + j * ldb, step);
    }
  }

  /** Overwrites the factors with the lower triangle of P·L⁻ᴴ·D⁻¹·L⁻¹·Pᵀ. */
  invert(): void {
    const { F, block, exchanges } = this, { n, a: l, across: ld } = F;
    invertTriangle(LOWER, UNIT, n, l, ld);
    for (let first = 0, end = 0; first < n; first = end) { // a block of columns needs only the factors from its own on
      while (end < Math.min(first + this.width, n)) end += this.orderAt(end);
      for (let j = first, column = block; j < end; j++, column += ld) {
        fill(j - first, ZERO, l, first + column, 1);
        copy(n - j, l, j * (ld + 1), 1, l, j + column, 1);
        set(l, j + column, ONE);
      }
      this.divideByD(first, end - first);
      trmm(LEFT, LOWER, this.adjoint, UNIT, n - first, end - first, l, first * (ld + 1), ld, l, block + first, ld);
      for (let j = first, column = block; j < end; j++, column += ld) {
        copy(n - j, l, j + column, 1, l, j * (ld + 1), 1);
        set(l, j * (ld + 1), realIf(get(l, j + column), F.hermitian));
      }
    }
    for (let k = n - 1; k >= 0; k--) {
      const partner = exchanges[k] - 1;
      if (partner === k) continue;
      swap(k, l, k, ld, l, partner, ld);
      F.exchange(k, partner);
    }
  }

  /** The order of the pivot that starts in row k. */
  private orderAt(k: number): number {
    return this.ipiv[this.F.mirror(k)] > 0 ? 1 : 2;
  }

  /** Multiplies the block by D⁻¹, from row `first` on. */
  private divideByD(first: number, columns: number): void {
    const { F, block } = this, { n, a: l, across: ld } = F;
    for (let k = first; k < n; k += this.orderAt(k)) {
      if (this.orderAt(k) === 2) solvePairs(F, k, get(l, this.subdiagonal + k), columns, l, block + k, block + k + 1, ld);
      else for (let j = 0, at = block + k, d = F.diagonal(k); j < columns; j++, at += ld) set(l, at, div(get(l, at), d));
    }
  }
}
