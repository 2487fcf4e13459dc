// The scratch in which a matrix becomes its Schur form.
import { type Band, fullMatrix } from '../../blas/kernels/d-band.js';
import { goodLeadingDimension } from '../../blas/wasm/d-resident-copies.js';
import { COMPLEX, divReal, fromParts, get, set, WIDTH } from '../../core/d-precision.js';
import type { Core } from '../hessenberg/d-balance.js';
import { rescale } from '../least-squares/d-range.js';
import { isPair } from '../schur/d-schur-form.js';
import { withScratch } from '../shared/blocking/d-scratch.js';
import { largestEntry } from '../shared/norms/d-norm.js';
import { moderate } from '../shared/spectral/d-condensed.js';
import { standardize } from './d-corner.js';
import { iterateWithTwoShifts } from './d-double-shift.js';
import { imaginaryPartAt, type Iterate } from './d-iterate.js';
import { bulgeCount, iterateWithChains, windowOrder } from './d-multishift.js';
import { Window } from './d-window.js';

/** Where eigenvalues go. In complex arithmetic `wr` takes them whole, and `wi` is not referenced. */
export interface Eigenvalues {
  readonly wr: Float64Array;
  readonly wi: Float64Array;
}

/** Lends `body` room for a matrix of order n, and for `rowsQ` rows of its Schur vectors. */
export function withSchurSpace<Result>(n: number, rowsQ: number, isWhole: boolean, body: (H: SchurSpace) => Result): Result {
  const room = (goodLeadingDimension(n) + goodLeadingDimension(rowsQ) + 1) * n + 4 + Window.room(n, windowOrder(bulgeCount(n)));
  return withScratch(n * WIDTH >= 8, room, (a) => body(new SchurSpace(n, rowsQ, isWhole, a)));
}

export class SchurSpace implements Iterate {
  readonly it = 0;
  readonly ldt: number;
  readonly q: Float64Array;
  readonly iq: number;
  readonly ldq: number;
  /** The offset of n spare elements. */
  readonly spare: number;
  /** The power of two by which T is multiplied. */
  scale = 1;

  constructor(readonly n: number, readonly rowsQ: number, readonly isWhole: boolean, readonly t: Float64Array) {
    this.ldt = goodLeadingDimension(n);
    this.q = t;
    this.iq = this.ldt * n;
    this.ldq = goodLeadingDimension(rowsQ);
    this.spare = this.iq + this.ldq * n;
  }

  get matrix(): Band {
    return fullMatrix(this.n, this.n, this.t, this.ldt);
  }

  /** Scales T if it is extreme. Returns whether all its entries are finite. */
  normalize(): boolean {
    const largest = largestEntry(this.matrix);
    this.scale = moderate(this.matrix, largest);
    return largest < Infinity || largestEntry(this.matrix) < Infinity;
  }

  /** Runs the QR iteration on the core of a Hessenberg matrix. Returns 0, or the row, from 1, below which it converged. */
  iterate({ first, end }: Core, bulges = bulgeCount(end - first)): number {
    if (bulges === 0) return iterateWithTwoShifts(this, first, end);
    return iterateWithChains(this, first, end, bulges, (this.spare + this.n + 3) & ~3);
  }

  /** Undoes the scaling. From row `first` on, a block whose entries underflow then gets its standard form again. */
  unscale(first: number): void {
    const { n, scale } = this;
    if (scale === 1) return;
    rescale(this.matrix, 1 / scale);
    this.scale = 1;
    for (let k = first; k < n - 1 && !COMPLEX && scale > 1; k++) if (isPair(this, k)) standardize(this, k++);
  }

  /** Stores the eigenvalues of the rows `first` up to `end`. Those of the rows that are `unsolved` become NaN. */
  storeEigenvalues({ wr, wi }: Eigenvalues, first: number, end: number, unsolved?: Core): void {
    const { n, t, ldt, scale } = this;
    for (let k = first; k < end; k++) {
      const isKnown = !unsolved || k < unsolved.first || k >= unsolved.end;
      set(wr, k, isKnown ? divReal(get(t, k * (ldt + 1)), scale) : fromParts(NaN, NaN));
      if (!COMPLEX) wi[k] = isKnown ? imaginaryPartAt(n, t, 0, ldt, k) / scale : NaN;
    }
  }
}
