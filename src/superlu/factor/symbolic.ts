import { EMPTY } from '../constants.js';
import { GlobalLU_t } from '../structs.js';

/** The pattern of A·Pc. */
export interface PermutedPattern {
  readonly m: number;
  readonly n: number;
  readonly entries: number;
  readonly colbeg: Int32Array;
  readonly colend: Int32Array;
  readonly rowind: Int32Array;
}

/** An upper bound on the integers that a {@link Symbolic} asks for, and on the arrays among which it shares them. */
export const symbolicIntegers = (m: number, n: number): number => 7 * (m + 1) + 18 * (n + 1);
export const SYMBOLIC_ARRAYS = 24;

/**
 * All that a factorization knows without looking at a value. Rows keep their numbers in A until the end.
 *
 * A *step* is a column of the factors, and the row that is its pivot. A supernode is known by its *representative*,
 * its last column so far. A *segment* is the part of a column of U that lies in the steps of one supernode; it always
 * runs to the representative. Each row that the current panel touches has a *slot*, its place in the dense panel, and a
 * *mask*, with a bit for each column of the panel in which it has an entry.
 */
export class Symbolic {
  readonly glu = new GlobalLU_t();
  /** The step of each row; EMPTY until it is a pivot. */
  readonly stepOf: Int32Array;
  /** For a representative, the end of those of its rows that a search must follow. */
  readonly xprune: Int32Array;
  /** For each column, the end of its relaxed supernode, or of itself; negated unless the column is the first. */
  readonly relaxedEnd: Int32Array;
  /** The row on the diagonal of each column, and the pivots of an earlier factorization. */
  readonly diagonalRow: Int32Array;
  readonly earlierPivot: Int32Array;

  // The arguments of the column search, which the panel search borrows.
  readonly candidates: Int32Array;
  readonly segrep: Int32Array;
  readonly repfnz: Int32Array;
  readonly marker: Int32Array;
  readonly parent: Int32Array;
  readonly xplore: Int32Array;

  /** The columns of the panel. */
  first = 0;
  end = 0;
  /** The slot of each row. Slot 0 is a row of zeros that stands for all rows outside the panel. */
  slotOf: Int32Array;
  readonly slotOfStep: Int32Array;
  readonly rowInSlot: Int32Array;
  readonly maskOfSlot: Int32Array;
  readonly maskOfRow: Int32Array;
  /** The slots from 1 up to `lowerEnd` have the rows that were no pivots when the panel began; the others follow. */
  lowerEnd = 1;
  slots = 1;
  /** The supernodes that update the panel, last first: their representatives, first steps and masks. */
  updates = 0;
  readonly updateLast: Int32Array;
  readonly updateFirst: Int32Array;
  readonly updateMask: Int32Array;

  /** The rows of all supernodes so far. */
  subscripts = 0;
  /** No row below this one is free to be a pivot. */
  firstFreeRow = 0;

  /** `integers` gives arrays of zeros. */
  constructor(readonly a: PermutedPattern, integers: (length: number) => Int32Array) {
    const { m, n } = a, { glu } = this;
    glu.n = n;
    glu.xsup = integers(n + 1);
    glu.supno = integers(n + 1);
    glu.xlsub = integers(n + 1);
    glu.xlusup = integers(n + 1);
    glu.xusub = integers(n + 1);
    this.stepOf = integers(m).fill(EMPTY);
    this.xprune = integers(n);
    this.relaxedEnd = integers(n);
    this.diagonalRow = integers(n);
    this.earlierPivot = integers(n);
    this.candidates = integers(m + 1);
    this.segrep = integers(n);
    this.repfnz = integers(n).fill(EMPTY);
    this.marker = integers(m).fill(EMPTY);
    this.parent = integers(n);
    this.xplore = integers(n);
    this.slotOf = integers(m);
    this.slotOfStep = integers(n);
    this.rowInSlot = integers(m + 1);
    this.maskOfSlot = integers(m + 1);
    this.maskOfRow = integers(m);
    this.updateLast = integers(n);
    this.updateFirst = integers(n);
    this.updateMask = integers(n);
  }
}
