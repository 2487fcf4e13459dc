// A·P = Q·R with column pivoting, after the rows are sorted by size. That leaves R graded, and disturbs no row or column of A
// by more than its own roundoff. See Drmač, "A QR-preconditioned QR SVD method for computing the SVD with high accuracy".
import { copyTriangle } from '../../blas/kernels/d-half-block.js';
import { fullTriangle } from '../../blas/kernels/d-storage.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { conjugate, copy, divideBy, fill, swap } from '../../blas/kernels/d-vector.js';
import { abs, allocate, EPS, fromReal, get, ZERO } from '../../core/d-precision.js';
import { LEFT, PLAIN, UPPER } from '../../core/flags.js';
import { permute } from '../auxiliary/d-permute.js';
import { factorPivotedQr } from '../orthogonal/d-pivoted-qr.js';
import { applyReflectors, inColumns } from '../orthogonal/d-reflectors.js';
import { definiteCondition } from '../positive-definite/d-definite.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { allocateSecondWork, splitWorkspace } from '../shared/estimates/d-workspace.js';
import { after, type Destination } from '../shared/spectral/d-destination.js';
import { condensed } from '../spectrum/condensed.js';
import { sortPlaces } from '../spectrum/order.js';

/** When the rest of R counts as zero: where it is negligible beside A, or beside the row before; or where it is zero. */
export type Truncation = 'beside the norm' | 'at a gap' | 'at zero';

export class Preconditioner {
  /**
   * Factors A in place, as geqp3 does. `pivots` takes n columns, counted from 1, and then if `sortsRows`, the row with which
   * each of m − 1 was exchanged.
   */
  constructor(
    private readonly m: number, private readonly n: number, private readonly a: Float64Array, private readonly lda: number,
    private readonly sortsRows: boolean, private readonly pivots: Int32Array, private readonly tau: Float64Array,
  ) {
    if (sortsRows) this.sortRows();
    factorPivotedQr(m, n, a, lda, pivots.fill(0, 0, n), tau);
  }

  /** The leading rows of R that count. None has a diagonal entry below `least`. */
  rank(truncation: Truncation, least = 0): number {
    const size = (j: number): number => abs(get(this.a, j * (this.lda + 1)));
    const floor = Math.max(least, truncation === 'beside the norm' && this.n > 0 ? EPS * Math.sqrt(this.n) * size(0) : 0);
    let rank = 0;
    while (rank < this.n && size(rank) > floor && !(truncation === 'at a gap' && rank > 0 && size(rank) < EPS * size(rank - 1))) {
      rank++;
    }
    return rank;
  }

  /** Lends `body` a copy of the first rows of R, or with `adjoint` its adjoint. `extra` elements follow it. */
  onTriangle<Result>(adjoint: boolean, rows: number, extra: number, body: (r: Float64Array, ldr: number) => Result): Result {
    const { n, a, lda } = this, ld = Math.max(1, adjoint ? n : rows);
    return withOrdinary(rows * n + extra, (r) => {
      fill(rows * n, ZERO, r, 0, 1);
      for (let i = 0; i < rows; i++) copy(n - i, a, i * (lda + 1), lda, r, i * (ld + 1), adjoint ? 1 : ld);
      if (adjoint) conjugate(rows * n, r, 0, 1);
      return body(r, ld);
    });
  }

  /** The destination for the left singular vectors of R, which become those of A. */
  left(U: Destination | undefined): Destination | undefined {
    const { m, n, a, lda, pivots, tau } = this;
    return after(U, (columns, u, ldu) => {
      applyReflectors(LEFT, PLAIN, inColumns(m, n, a, 0, lda, tau, 0), columns, u, 0, ldu);
      for (let i = m - 2; i >= 0 && this.sortsRows; i--) swap(columns, u, i, ldu, u, pivots[n + i] - 1, ldu);
    });
  }

  right(V: Destination | undefined): Destination | undefined {
    const forward = false;
    return after(V, (columns, v, ldv) => permute(forward, this.n, this.pivots, 1, columns, v, ldv));
  }

  private sortRows(): void {
    const { m, n, a, lda, pivots } = this, { d: keys, e: places, order } = condensed(m, EPS);
    keys.fill(0, 0, m);
    for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) keys[i] = Math.min(keys[i], -abs(get(a, i + j * lda)));
    sortPlaces(keys, 0, m, order);

    const occupants = keys; // of each place, the row that is now in it; and `places` is the inverse
    for (let i = 0; i < m; i++) occupants[i] = places[i] = i;
    for (let i = 0; i < m - 1; i++) {
      const place = places[order[i]];
      pivots[n + i] = place + 1;
      swap(n, a, i, lda, a, place, lda);
      places[occupants[place] = occupants[i]] = place;
    }
  }
}

/** Estimates √‖(Cᴴ·C)⁻¹‖₁, where C is the upper triangle of order n ≥ 1 in R, with its columns scaled to unit length. */
export function scaledCondition(n: number, r: Float64Array, ldr: number): number {
  return withOrdinary(n * n, (c) => {
    copyTriangle(UPPER, n, r, 0, ldr, c, 0, n);
    for (let j = 0; j < n; j++) divideBy(j + 1, fromReal(nrm2(j + 1, c, j * n, 1) || 1), c, j * n, 1);
    const space = splitWorkspace(n, allocate(3 * n), allocateSecondWork(n));
    return 1 / Math.sqrt(definiteCondition(fullTriangle('U', 'N', n, c, n), 1, space));
  });
}
