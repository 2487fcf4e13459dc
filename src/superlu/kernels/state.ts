// All that a factorization knows without looking at a value. Rows keep their numbers in A until the end.
//
// A *step* is a column of the factors, and the row that is its pivot. A supernode is known by its *representative*, its
// last column so far. A *segment* is the part of a column of U that lies in the steps of one supernode; it always runs to
// the representative. Each row that the current panel touches has a *slot*, its place in the dense panel, and a *mask*,
// with a bit for each column of the panel in which it has an entry.
import { type int, type Ints, part, type Reals, realsFrom } from '../../wasm/kernels/platform.js';

/** SuperLU's mark for no row or column. */
export const EMPTY = -1;

// The ledger has the numbers that pass between the factorization and its host, and that outlast a move to more memory.
/** What the host asks for. KEEPS_PIVOTS is 1 while the pivots of an earlier factorization are being tried. */
export const THRESHOLD = 0, KEEPS_PIVOTS = 1, RELAX = 2, PANEL_SIZE = 3;
/** The columns that are done, the rows of all their supernodes, and the first zero pivot, counted from 1; if incomplete, their number. */
export const DONE = 4, SUBSCRIPTS = 5, ZERO_PIVOT = 6;
/** The multiplications of the triangular solves and of the products, and the divisions. */
export const SOLVES = 7, PRODUCTS = 8, DIVISIONS = 9;
/** The extent of each array that grows, and what the last panel needed of it: add LOWER, UPPER, ROWS or PANEL. */
export const ROOM = 10, NEED = 14, LOWER = 0, UPPER = 1, ROWS = 2, PANEL = 3;
/** Add a width, for the number of such panels. */
export const PANELS_OF_WIDTH = 18;
/** What the host asks of an incomplete factorization; RELAXATION is the share of a loss that modifies a pivot. */
export const IS_INCOMPLETE = 52, DROP_RULE = 53, DROP_TOLERANCE = 54, FILL_FACTOR = 55, FILL_TOLERANCE = 56, ROW_NORM = 57;
export const MODIFICATION = 58, RELAXATION = 59, MEAN_COLUMN = 60;
/** The entries so far, of A and of the supernodes. Add LOWER or UPPER for the present tolerance of that array. */
export const SEEN_IN_A = 61, KEPT_IN_SUPERNODES = 62, TOLERANCES = 63;
/** After these, an incomplete factorization has 2·m cells for the sizes of entries. */
export const LEDGER_LENGTH = 65;

/** The bits of DROP_RULE. */
export const DROPS_SMALL = 1, BY_ROWS = 2, BY_COLUMN = 4, BY_AREA = 8, IS_DYNAMIC = 16, INTERPOLATES = 256;
/** The values of A, where LOWER and UPPER name the others. */
export const OF_A = 2;

/** The integers that a {@link Symbolic} shares out. */
export function symbolicIntegers(m: number, n: number, entries: number): number {
  return 7 * (m + 2) + 20 * (n + 1) + entries;
}

/** What the search of a column works on, under the names that `column_dfs` documents. */
export class Search {
  /** The step of each row; EMPTY until it is a pivot. */
  stepOf: Ints;
  candidates: Ints;
  marker: Ints;
  segrep: Ints;
  repfnz: Ints;
  xprune: Ints;
  parent: Ints;
  xplore: Ints;
  xsup: Ints;
  supno: Ints;
  xlsub: Ints;
  lsub: Ints;
  /** A column that must start a supernode. */
  barrier: int = EMPTY;

  /** `byRow` and `byColumn` have room for arrays of `rows` and of `columns` cells, one after another. */
  constructor(byRow: Ints, rows: int, byColumn: Ints, columns: int, lsub: Ints) {
    this.stepOf = byRow;
    this.candidates = part(byRow, rows);
    this.marker = part(byRow, 2 * rows);
    this.segrep = byColumn;
    this.repfnz = part(byColumn, columns);
    this.xprune = part(byColumn, 2 * columns);
    this.parent = part(byColumn, 3 * columns);
    this.xplore = part(byColumn, 4 * columns);
    this.xsup = part(byColumn, 5 * columns);
    this.supno = part(byColumn, 6 * columns);
    this.xlsub = part(byColumn, 7 * columns);
    this.lsub = lsub;
  }
}

export class Symbolic extends Search {
  m: int;
  n: int;
  ledger: Reals;
  sizes: Reals;
  xlusup: Ints;
  xusub: Ints;
  usub: Ints;

  // The host gives the pattern of A·Pc, its tree, the row on the diagonal of each column, and any earlier pivots.
  colbeg: Ints;
  colend: Ints;
  rowind: Ints;
  etree: Ints;
  diagonalRow: Ints;
  earlierPivot: Ints;
  /** For each column, the end of its relaxed supernode, or of itself; negated unless the column is the first. */
  relaxedEnd: Ints;

  /** The columns of the panel, and the elements in one of its rows. */
  first: int = 0;
  end: int = 0;
  stride: int = 0;
  /** The slot of each row. Slot 0 is a row of zeros that stands for all rows outside the panel. */
  slotOf: Ints;
  slotOfStep: Ints;
  rowInSlot: Ints;
  maskOfSlot: Ints;
  maskOfRow: Ints;
  /** The slots from 1 up to `lowerEnd` have the rows that were no pivots when the panel began; the others follow. */
  lowerEnd: int = 1;
  slots: int = 1;
  /** The supernodes that update the panel, last first: their representatives, first steps and masks. */
  updates: int = 0;
  updateLast: Ints;
  updateFirst: Ints;
  updateMask: Ints;
  /** No row below this one is free to be a pivot. */
  firstFreeRow: int = 0;

  /** `cells` has {@link symbolicIntegers} cells: zeros, or the state of a factorization that is to go on. */
  constructor(m: int, n: int, ledger: Reals, cells: Ints, lsub: Ints, usub: Ints) {
    super(cells, m + 2, part(cells, 7 * (m + 2)), n + 1, lsub); // slot 0, and a cell for a store that does not count
    const rows = m + 2, columns = n + 1, byColumn = part(cells, 7 * rows);
    this.m = m;
    this.n = n;
    this.ledger = ledger;
    this.sizes = realsFrom(ledger, LEDGER_LENGTH);
    this.usub = usub;
    this.slotOf = part(cells, 3 * rows);
    this.rowInSlot = part(cells, 4 * rows);
    this.maskOfSlot = part(cells, 5 * rows);
    this.maskOfRow = part(cells, 6 * rows);
    this.xlusup = part(byColumn, 8 * columns);
    this.xusub = part(byColumn, 9 * columns);
    this.colbeg = part(byColumn, 10 * columns);
    this.colend = part(byColumn, 11 * columns);
    this.etree = part(byColumn, 12 * columns);
    this.diagonalRow = part(byColumn, 13 * columns);
    this.earlierPivot = part(byColumn, 14 * columns);
    this.relaxedEnd = part(byColumn, 15 * columns);
    this.slotOfStep = part(byColumn, 16 * columns);
    this.updateLast = part(byColumn, 17 * columns);
    this.updateFirst = part(byColumn, 18 * columns);
    this.updateMask = part(byColumn, 19 * columns);
    this.rowind = part(byColumn, 20 * columns);
  }
}
