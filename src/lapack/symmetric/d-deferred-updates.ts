import { gemv } from '../../blas/kernels/d-gemv.js';
import { gemmt } from '../../blas/kernels/d-syrk.js';
import { axpy, conjugate, copy, fill, swap } from '../../blas/kernels/d-vector.js';
import { bytes } from '../../blas/wasm/d-resident.js';
import { MINUS_ONE, ONE, ZERO } from '../../core/d-precision.js';
import { LOWER, UNCONJUGATED } from '../../core/flags.js';
import type { LowerForm } from './d-lower-form.js';

/**
 * What blocks the factorization: the updates of a panel wait for one Level-3 product. Until then the rest of the matrix
 * stands for A − V·Wᵀ, where V has the panel's columns of L, and W is the conjugate of V·D.
 */
export class DeferredUpdates {
  /** The columns that V and W have so far. */
  private count = 0;
  /** The offsets of V, W and one more column, which follow the matrix in its array. */
  private readonly V: number;
  private readonly W: number;
  private readonly spare: number;

  /** The columns that a copy of the matrix must have to spare. The last pivot of a panel may have order 2. */
  static room(width: number): number {
    return 2 * (width + 1) + 1;
  }

  constructor(private readonly A: LowerForm, private readonly width: number) {
    this.V = A.at(0, A.n);
    this.W = this.V + (width + 1) * A.across;
    this.spare = this.W + (width + 1) * A.across;
  }

  /** Brings column k up to date, which is the first of the rest. */
  settleFirst(k: number): void {
    const { A, V, W } = this, { n, a, across } = A;
    gemv('N', n - k, this.count, MINUS_ONE, a, V + k, across, a, W + k, across, a, A.at(k, k), 1);
  }

  /** Brings row and column r up to date, from `first` on, and takes them out of the waiting updates. */
  settle(r: number, first: number): void {
    const { A, V, W, spare, count } = this, { n, a, across } = A;
    if (count === 0) return;
    fill(n - first, ZERO, a, spare + first, 1);
    gemv('N', n - first, count, MINUS_ONE, a, V + first, across, a, W + r, across, a, spare + first, 1);
    if (A.simd) {
      A.simd.scatter(r - first, A.sign, A.address(spare + first, 0), A.address(r, first), bytes(across));
      A.simd.scatter(n - r, 1, A.address(spare + r, 0), A.address(r, r), bytes(1));
    } else {
      if (A.hermitian) conjugate(r - first, a, spare + first, 1);
      axpy(r - first, ONE, a, spare + first, 1, a, A.at(r, first), across);
      axpy(n - r, ONE, a, spare + r, 1, a, A.at(r, r), 1);
    }
    fill(count, ZERO, a, V + r, across);
    fill(count, ZERO, a, W + r, across);
  }

  exchange(i: number, j: number): void {
    const { V, W, count } = this, { a, across } = this.A;
    swap(count, a, V + i, across, a, V + j, across);
    swap(count, a, W + i, across, a, W + j, across);
  }

  /** Notes the columns from k up to `end`, before their division by the pivot. */
  keepUndivided(k: number, end: number): void {
    for (let j = k; j < end; j++) this.keep(end, j, this.W + (this.count + j - k) * this.A.across, this.A.hermitian);
  }

  /** Adds the update by the same columns, now those of L. If that fills the panel, it makes all the updates. */
  add(k: number, end: number): void {
    const { A, V, W } = this, { n, a, across } = A;
    for (let j = k; j < end; j++) this.keep(end, j, V + this.count++ * across, UNCONJUGATED);
    if (this.count < this.width) return;
    gemmt(LOWER, 'N', 'T', n - end, this.count, MINUS_ONE, a, V + end, across, a, W + end, across, a, A.at(end, end), across);
    this.count = 0;
  }

  /** Copies column j, from row `first` on, to the column of V or W at this offset. */
  private keep(first: number, j: number, offset: number, conjugated: boolean): void {
    const { A } = this, { n, a } = A;
    if (A.simd) {
      A.simd.copy(n - first, conjugated ? -1 : 1, A.address(first, j), A.address(offset + first, 0));
    } else {
      copy(n - first, a, A.at(first, j), 1, a, offset + first, 1);
      if (conjugated) conjugate(n - first, a, offset + first, 1);
    }
  }
}
