// The factorization of Bunch and Kaufman, "Some stable methods for calculating inertia and solving symmetric linear systems".
// Within a panel the rest of the matrix stands for A − V·Wᴴ, where V has the panel's columns of L and W = V·D, and only
// the one or two columns that the choice of a pivot needs are formed.
import { gemv } from '../../blas/kernels/d-gemv.js';
import { diagonalEntry } from '../../blas/kernels/d-symv.js';
import { gemmt } from '../../blas/kernels/d-syrk.js';
import { conjugate, copy, divideBy, fill, iamax, swap } from '../../blas/kernels/d-vector.js';
import { abs1, conjIf, get, MINUS_ONE, set, ZERO } from '../../core/d-precision.js';
import { exchangeSymmetrically, mirror, onLowerForm, solvePairs, type Stored } from './d-lower-form.js';

/** (1 + √17) / 8, the threshold that makes the bound on element growth least. */
const ALPHA = 0.6403882032022076;

/** Factors A as sytrf does, about `blockSize` columns at a time. Returns INFO. */
export function factorIndefinite(A: Stored, ipiv: Int32Array, blockSize: number): number {
  const { n } = A, width = Math.min(blockSize, n), room = width + 1; // the last pivot of a panel may have order 2
  return n === 0 ? 0 : onLowerForm('inout', A, 2 * room + 1, (lower, ld) => {
    const factorization = new BunchKaufman(A, lower, ld, ipiv, room);
    for (let first = 0; first < n;) first = factorization.factorPanel(first, Math.min(first + width, n));
    return factorization.zeroPivot;
  });
}

class BunchKaufman {
  zeroPivot = 0;
  /** The offsets of V, W and a short vector, which follow the matrix in its array. */
  private readonly V: number;
  private readonly W: number;
  private readonly row: number;

  constructor(
    private readonly A: Stored, private readonly a: Float64Array, private readonly ld: number, private readonly ipiv: Int32Array,
    room: number,
  ) {
    this.V = A.n * ld;
    this.W = this.V + room * ld;
    this.row = this.W + room * ld;
  }

  /** Factors the columns from `first` up to `limit`, or one more. Returns the first column not factored. */
  factorPanel(first: number, limit: number): number {
    const { A, a, ld, V, W } = this;
    let end = first;
    while (end < limit) end += this.step(end, end - first);
    gemmt(false, 'N', A.hermitian ? 'C' : 'T', A.n - end, end - first, MINUS_ONE, a, V + end, ld, a, W + end, ld, a, end * (ld + 1), ld);
    return end;
  }

  /** Eliminates with a pivot at (k, k), after `done` columns of the panel. Returns the pivot's order. */
  private step(k: number, done: number): number {
    const { A, a, ld } = this, { n } = A, w = this.W + done * ld, next = w + ld;
    this.formColumn(k, k, done, w);
    const diagonal = abs1(get(a, w + k)), r = this.largestIn(w, k + 1, n), columnMax = r < n ? abs1(get(a, w + r)) : 0;
    if ((diagonal === 0 && columnMax === 0) || Number.isNaN(diagonal)) return this.skip(k, done);
    if (diagonal >= ALPHA * columnMax) return this.eliminate(k, done, 1, k);

    this.formColumn(r, k, done, next);
    const left = abs1(get(a, next + this.largestIn(next, k, r))), below = r + 1 < n ? abs1(get(a, next + this.largestIn(next, r + 1, n))) : 0;
    const rowMax = Math.max(left, below);
    if (diagonal > 0 && diagonal >= ALPHA * columnMax * (columnMax / rowMax)) return this.eliminate(k, done, 1, k);
    const other = abs1(get(a, next + r));
    if (!(other > 0 && other >= ALPHA * rowMax)) return this.eliminate(k, done, 2, r);
    copy(n - k, a, next + k, 1, a, w + k, 1);
    return this.eliminate(k, done, 1, r);
  }

  /** Puts column j of A − V·Wᴴ, from row k on, in the column at `target`. */
  private formColumn(j: number, k: number, done: number, target: number): void {
    const { a, ld, row } = this, { n, hermitian } = this.A;
    copy(j - k, a, j + k * ld, ld, a, target + k, 1);
    copy(n - j, a, j * (ld + 1), 1, a, target + j, 1);
    copy(done, a, this.W + j, ld, a, row, 1);
    if (hermitian) {
      conjugate(j - k, a, target + k, 1);
      conjugate(done, a, row, 1);
    }
    gemv('N', n - k, done, MINUS_ONE, a, this.V + k, ld, a, row, 1, a, target + k, 1);
    set(a, target + j, diagonalEntry(hermitian, a, target + j));
  }

  /** The row of a column's largest entry, from `first` up to `end`. A tie goes to the first in the user's order, as in LAPACK. */
  private largestIn(column: number, first: number, end: number): number {
    if (first === end) return first;
    return this.A.upper ? end - 1 - iamax(end - first, this.a, column + end - 1, -1) : first + iamax(end - first, this.a, column + first, 1);
  }

  /** Leaves a column that has no pivot as it is. */
  private skip(k: number, done: number): number {
    const { A, a, ld } = this;
    copy(A.n - k, a, this.W + k + done * ld, 1, a, k * (ld + 1), 1);
    fill(A.n - k, ZERO, a, this.V + k + done * ld, 1);
    this.ipiv[mirror(A, k)] = mirror(A, k) + 1;
    this.zeroPivot ||= mirror(A, k) + 1;
    return 1;
  }

  /** Exchanges the last row of a pivot of this order with row r, and stores the pivot and its columns of L. */
  private eliminate(k: number, done: number, order: number, r: number): number {
    const { A, a, ld, V, W } = this, last = k + order - 1, below = A.n - k - order, v = V + k + done * ld, w = W + k + done * ld;
    if (r !== last) {
      exchangeSymmetrically(A, a, ld, last, r);
      swap(done, a, V + last, ld, a, V + r, ld); // LAPACK's form leaves the finished columns in A as they are
      swap(done + order, a, W + last, ld, a, W + r, ld);
    }
    for (let j = 0; j < order; j++) copy(A.n - k, a, w + j * ld, 1, a, v + j * ld, 1);
    if (order === 1) {
      divideBy(below, get(a, w), a, v + 1, 1);
    } else {
      const d21 = get(a, w + 1);
      solvePairs(get(a, w), d21, conjIf(d21, A.hermitian), get(a, w + ld + 1), below, a, v + 2, v + ld + 2, 1); // Vᵀ = D⁻ᵀ·Wᵀ
    }
    for (let j = 0; j < order; j++) {
      copy(A.n - k - j, a, v + j * (ld + 1), 1, a, (k + j) * (ld + 1), 1);
      this.ipiv[mirror(A, k + j)] = (order === 1 ? 1 : -1) * (mirror(A, r) + 1);
    }
    return order;
  }
}
