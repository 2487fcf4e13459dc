// What the Symbolic and Numeric handles hold. Users see neither's contents.

/** The tree of fronts, as `umfpack_*_get_symbolic` reports it. Each array has one entry more than there are fronts, or chains. */
export interface FrontTree {
  readonly pivots: Int32Array;
  readonly parent: Int32Array;
  readonly firstRow: Int32Array;
  readonly leftmost: Int32Array;
  readonly chainStart: Int32Array;
  readonly chainRows: Int32Array;
  readonly chainColumns: Int32Array;
}

export interface Analysis {
  readonly rows: number;
  readonly columns: number;
  readonly entries: number;
  /** Tells the analyzed pattern from others. */
  readonly fingerprint: number;
  readonly strategy: number;
  /** Positive: the column order stands. Zero: it stands, but columns without a pivot go last. Negative: it is refined within fronts. */
  readonly fixQ: number;
  readonly singletons: number;
  readonly blockSize: number;
  /** The entries of the factors and the longest column of L, if all pivots are on the diagonal; -1 in the unsymmetric strategy. */
  readonly symmetricEntries: number;
  readonly symmetricLongest: number;
  /** The most values that the factors are expected to store. */
  readonly valuesEstimate: number;
  /** The Units that the analysis needed. */
  readonly peakMemory: number;
  /** The rows and columns in their initial order. Singletons, and the symmetric strategies' diagonal, pair them by position. */
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  /** For each position in `columnOrder`, the most entries that its row of U can have. */
  readonly rowLengths: Int32Array;
  readonly tree: FrontTree;
}

/**
 * L·U = P·(R\A)·Q, as a sequence of blocks. A block with k pivots, r further rows of L and c further columns of U has
 * k, r and c in `shapes`; those rows, then those columns, in `indices`, in any order; and in `values` three
 * column-major matrices: the k×k diagonal block (L below the diagonal, U on and above it), r×k of L, and c×k of Uᵀ.
 */
export interface Factors {
  readonly rows: number;
  readonly columns: number;
  readonly rowOrder: Int32Array;
  readonly columnOrder: Int32Array;
  /** The diagonal of R. */
  readonly scale: Float64Array;
  readonly shapes: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** What the diagonal of U says. */
export interface PivotSummary {
  readonly nonzeros: number;
  readonly least: number;
  readonly greatest: number;
  /** Whether it has a zero, or the factors have an entry that is not finite. */
  readonly singular: boolean;
}

/** The nonzeros of L and U, with their diagonals, and the operations that made them. */
export interface EntryCounts {
  readonly lower: number;
  readonly upper: number;
  readonly flops: number;
}

/** The result of `umfpack_*_symbolic`: C's opaque `void *Symbolic`. */
export interface UmfpackSymbolic {
  readonly kind: 'Symbolic';
}

/** The result of `umfpack_*_numeric`: C's opaque `void *Numeric`. */
export interface UmfpackNumeric {
  readonly kind: 'Numeric';
}

export class SymbolicObject implements UmfpackSymbolic {
  readonly kind = 'Symbolic';
  constructor(readonly complex: boolean, readonly analysis: Analysis) {}
}

export class NumericObject implements UmfpackNumeric {
  readonly kind = 'Numeric';
  /** The solves so far. After a few, the factors move into WebAssembly memory. */
  solves = 0;
  private knownOutline: Outline | undefined;

  constructor(readonly complex: boolean, public factors: Factors, readonly pivots: PivotSummary, readonly counts: EntryCounts) {}

  outline(): Outline {
    return this.knownOutline ??= outlineOf(this.factors);
  }
}

/** What each solve would otherwise count anew. */
interface Outline {
  /** The values that are stored below the diagonal, zeros included. */
  readonly inLower: number;
  /** The leading blocks that have no such value, and their indices. */
  readonly bare: number;
  readonly bareLines: number;
}

function outlineOf({ shapes }: Factors): Outline {
  let inLower = 0, bare = 0, bareLines = 0;
  for (let at = 0; at < shapes.length; at += 3) {
    inLower += shapes[at] * ((shapes[at] - 1) / 2 + shapes[at + 1]);
    if (inLower > 0) continue;
    bare++;
    bareLines += shapes[at + 2];
  }
  return { inLower, bare, bareLines };
}

export function isSymbolic(handle: unknown, complex: boolean): handle is SymbolicObject {
  return handle instanceof SymbolicObject && handle.complex === complex;
}

export function isNumeric(handle: unknown, complex: boolean): handle is NumericObject {
  return handle instanceof NumericObject && handle.complex === complex;
}
