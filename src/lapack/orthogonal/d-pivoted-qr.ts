// QR with column pivoting, blocked as in Quintana-Ortí, Sun and Bischof, "A BLAS-3 version of the QR factorization with
// column pivoting". Within a panel the rest of the matrix stands for A − V·Fᴴ, and only the pivot's row and column are
// formed.
import { gemm } from '../../blas/kernels/d-gemm.js';
import { gemv } from '../../blas/kernels/d-gemv.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { conjugate, copy, fill, swap, viewOf } from '../../blas/kernels/d-vector.js';
import { operand } from '../../blas/wasm/d-resident-copies.js';
import { abs, conj, EPS, get, MINUS_ONE, neg, ONE, set, sub, ZERO } from '../../core/d-precision.js';
import { ADJOINT, LEFT } from '../../core/flags.js';
import { withScratchBeside } from '../shared/blocking/d-scratch.js';
import { blockWidth, reflectorsPayOnSimd } from './blocking.js';
import { factorQr } from './d-qr.js';
import { makeReflector, reflectColumns } from './d-reflector.js';
import { applyReflectors, inColumns } from './d-reflectors.js';

/** Marks a norm that must be computed afresh. */
const STALE = -1;

/** A·P = Q·R, with `jpvt` as in geqp3. */
export function factorPivotedQr(
  m: number, n: number, a: Float64Array, lda: number, jpvt: Int32Array, tau: Float64Array,
): void {
  const steps = Math.min(m, n), fixed = Math.min(m, moveFixedColumnsForward(m, n, a, lda, jpvt));
  factorQr(m, fixed, a, 0, lda, tau, 0);
  applyReflectors(LEFT, ADJOINT, inColumns(m, fixed, a, 0, lda, tau, 0), n - fixed, a, fixed * lda, lda);
  if (fixed === steps) return;

  const width = blockWidth('GEQP3', m - fixed, n - fixed);
  const matrix = operand('inout', m, n, a, 0, lda);
  withScratchBeside(reflectorsPayOnSimd(m, n, steps), matrix, (width + 3) * n + width, (A, scratch) => {
    const factorization = new PivotedQr(m, n, A.array, A.ld, jpvt, tau, scratch, width);
    for (let first = fixed; first < steps;) {
      first = width === 1 ? factorization.factorColumn(first) : factorization.factorPanel(first, Math.min(first + width, steps));
    }
  });
}

/** Moves the columns that `jpvt` marks to the front, records the permutation in `jpvt`, and returns their number. */
function moveFixedColumnsForward(m: number, n: number, a: Float64Array, lda: number, jpvt: Int32Array): number {
  let fixed = 0;
  for (let j = 0; j < n; j++) {
    const isFixed = jpvt[j] !== 0;
    jpvt[j] = j + 1;
    if (isFixed) exchangeColumns(m, a, lda, jpvt, j, fixed++);
  }
  return fixed;
}

function exchangeColumns(m: number, a: Float64Array, lda: number, jpvt: Int32Array, i: number, j: number): void {
  const held = jpvt[i];
  jpvt[i] = jpvt[j];
  jpvt[j] = held;
  if (i !== j) swap(m, a, i * lda, 1, a, j * lda, 1);
}

class PivotedQr {
  /** The offsets in the scratch of two vectors, of n and of `width` elements. F, which is n×width, comes first. */
  private readonly long: number;
  private readonly short: number;
  /** The norm of what is left of each column, and n places on, its value when it was last computed in full. */
  private readonly norms: Float64Array;
  private hasStaleNorms = true;

  constructor(
    private readonly m: number, private readonly n: number, private readonly a: Float64Array,
    private readonly lda: number, private readonly jpvt: Int32Array, private readonly tau: Float64Array,
    private readonly scratch: Float64Array, width: number,
  ) {
    this.long = n * width;
    this.short = this.long + n;
    this.norms = viewOf(scratch, this.short + width, 2 * n);
    for (let j = 0; j < n; j++) this.norms[j] = STALE;
  }

  /** Factors column k, and updates the rest at once. Returns the next column. */
  factorColumn(k: number): number {
    const { m, n, a, lda } = this, head = k * (lda + 1);
    if (this.hasStaleNorms) this.refreshNorms(k);
    this.bringLongestTo(k, 0);
    const tau = makeReflector(a, head, m - k - 1, a, head + 1, 1);
    set(this.tau, k, tau);
    reflectColumns(conj(tau), m - k - 1, a, head + 1, 1, n - k - 1, a, head + lda, head + lda + 1, lda);
    this.hasStaleNorms = !this.downdateNorms(k);
    return k + 1;
  }

  /** Factors the columns from `first` up to `limit`, or until a norm goes stale. Returns the first column not factored. */
  factorPanel(first: number, limit: number): number {
    const { m, n, a, lda } = this;
    this.refreshNorms(first);
    let end = first;
    do {
      this.bringLongestTo(end, end - first);
      this.eliminate(first, end++);
    } while (this.downdateNorms(end - 1) && end < limit);
    gemm('N', 'C', m - end, n - end, end - first, MINUS_ONE, a, end + first * lda, lda, this.scratch, end, n, a,
      end * (lda + 1), lda);
    return end;
  }

  private refreshNorms(first: number): void {
    const { m, n, a, lda, norms } = this;
    for (let j = first; j < n; j++) if (norms[j] === STALE) norms[j] = norms[n + j] = nrm2(m - first, a, first + j * lda, 1);
  }

  private bringLongestTo(k: number, done: number): void {
    const { n, norms, scratch } = this;
    let longest = k;
    for (let j = k + 1; j < n; j++) if (norms[j] > norms[longest]) longest = j;
    exchangeColumns(this.m, this.a, this.lda, this.jpvt, k, longest);
    swap(done, scratch, k, n, scratch, longest, n);
    norms[longest] = norms[k];
    norms[n + longest] = norms[n + k];
  }

  /** Forms column k, its reflector, the next column of F, and row k. */
  private eliminate(first: number, k: number): void {
    const { n, a, lda, scratch, long, short } = this, done = k - first, rows = this.m - k, rest = n - k - 1;
    const v = k * (lda + 1), V = k + first * lda, F = k + 1, f = F + done * n;
    this.takeAdjoint(done, scratch, k, n);
    gemv('N', rows, done, MINUS_ONE, a, V, lda, scratch, short, 1, a, v, 1);
    const tau = makeReflector(a, v, rows - 1, a, v + 1, 1), beta = get(a, v);
    set(this.tau, k, tau);
    set(a, v, ONE);

    fill(rest, ZERO, scratch, f, 1); // f = tau·(A − V·Fᴴ)ᴴ·v
    fill(done, ZERO, scratch, short, 1);
    gemv('C', rows, rest, tau, a, v + lda, lda, a, v, 1, scratch, f, 1);
    gemv('C', rows, done, neg(tau), a, V, lda, a, v, 1, scratch, short, 1);
    gemv('N', rest, done, ONE, scratch, F, n, scratch, short, 1, scratch, f, 1);

    this.takeAdjoint(done + 1, a, V, lda); // A(k,:) −= (F·V(k,:)ᴴ)ᴴ
    fill(rest, ZERO, scratch, long, 1);
    gemv('N', rest, done + 1, ONE, scratch, F, n, scratch, short, 1, scratch, long, 1);
    for (let j = 0, at = v + lda; j < rest; j++, at += lda) set(a, at, sub(get(a, at), conj(get(scratch, long + j))));
    set(a, v, beta);
  }

  /** Puts the adjoint of a row in the short vector. */
  private takeAdjoint(length: number, x: Float64Array, ix: number, incx: number): void {
    copy(length, x, ix, incx, this.scratch, this.short, 1);
    conjugate(length, this.scratch, this.short, 1);
  }

  /**
   * Takes row k out of the norms, and returns whether all are still accurate. The test is from Drmač and Bujanović, "On the
   * failure of rank-revealing QR factorization software".
   */
  private downdateNorms(k: number): boolean {
    const { n, a, lda, norms } = this, tolerance = Math.sqrt(EPS);
    let accurate = true;
    for (let j = k + 1; j < n; j++) {
      if (norms[j] === 0) continue;
      const share = abs(get(a, k + j * lda)) / norms[j], kept = Math.max(0, (1 + share) * (1 - share));
      const decay = norms[j] / norms[n + j];
      if (kept * decay * decay > tolerance) {
        norms[j] *= Math.sqrt(kept);
      } else {
        norms[j] = STALE;
        accurate = false;
      }
    }
    return accurate;
  }
}
