import type { int, Ints } from '../../wasm/kernels/platform.js';

/** What the factorization takes from the analysis, whose fields of these names ../support/objects.ts explains. */
export class Plan {
  rowOrder: Ints;
  columnOrder: Ints;
  rowLengths: Ints;
  /** The pivot columns of each of the analysis's fronts. */
  frontPivots: Ints;
  singletons: int;
  fixQ: int;
  prefersDiagonal: boolean;
  /** No front may grow beyond these. */
  maxRows: int;
  maxColumns: int;

  constructor(
    rowOrder: Ints, columnOrder: Ints, rowLengths: Ints, frontPivots: Ints, singletons: int, fixQ: int,
    prefersDiagonal: boolean, maxRows: int, maxColumns: int,
  ) {
    this.rowOrder = rowOrder;
    this.columnOrder = columnOrder;
    this.rowLengths = rowLengths;
    this.frontPivots = frontPivots;
    this.singletons = singletons;
    this.fixQ = fixQ;
    this.prefersDiagonal = prefersDiagonal;
    this.maxRows = maxRows;
    this.maxColumns = maxColumns;
  }
}
