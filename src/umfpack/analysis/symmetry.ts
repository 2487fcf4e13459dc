// How symmetric a square matrix is, and the row exchanges of the 2-by-2 strategy, which make its diagonal stronger.
import { type Graph, type Pattern, symmetrizedPattern, transposePattern } from '../../ordering/pattern.js';

/** The magnitude of a matrix's entry p. */
export type Magnitude = (p: number) => number;

export interface Symmetry {
  /** The graph of S + Sᵀ, and its number of entries. */
  readonly graph: Graph;
  readonly graphEntries: number;
  /** The share of the entries off the diagonal whose mirror image is an entry. */
  readonly share: number;
  readonly diagonalNonzeros: number;
}

export function measureSymmetry(s: Pattern, magnitude: Magnitude): Symmetry {
  const { columns: n, colptr, rowind } = s, graph = symmetrizedPattern(s), graphEntries = graph.colptr[n];
  let offDiagonal = colptr[n], diagonalNonzeros = 0;
  for (let j = 0; j < n; j++) {
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      if (rowind[p] !== j) continue;
      offDiagonal--;
      if (magnitude(p) !== 0) diagonalNonzeros++;
    }
  }
  return { graph, graphEntries, share: offDiagonal > 0 ? (2 * offDiagonal - graphEntries) / offDiagonal : 1, diagonalNonzeros };
}

export interface Pairing {
  /** Row `partner[k]` of S is row k of P2·S. This permutation is its own inverse. */
  readonly partner: Int32Array;
  /** P2·S, with its entries where S has them. */
  readonly exchanged: Pattern;
  readonly weak: number;
  readonly unmatched: number;
}

/**
 * For each weak s(j,j), looks for an i with s(i,j) and s(j,i) both strong, and exchanges rows i and j. It prefers an i
 * whose diagonal is weak too, which mends two at once, and then a sparse one.
 */
export function pairRows(s: Pattern, magnitude: Magnitude, tolerance: number): Pairing {
  const { columns: n, colptr, rowind } = s, strong = strongEntries(s, magnitude, tolerance), mirror = transposePattern(strong);
  const isWeak = new Uint8Array(n).fill(1), partner = new Int32Array(n), mirroredIn = new Int32Array(n).fill(-1);
  let weak = 0, mended = 0;
  for (let j = 0; j < n; j++) {
    partner[j] = j;
    for (let p = strong.colptr[j]; p < strong.colptr[j + 1]; p++) if (strong.rowind[p] === j) isWeak[j] = 0;
    weak += isWeak[j];
  }
  const cost = (i: number): number => (isWeak[i] ? 0 : n + 1) + colptr[i + 1] - colptr[i];
  for (let j = 0; j < n; j++) {
    if (!isWeak[j] || partner[j] !== j) continue;
    for (let p = mirror.colptr[j]; p < mirror.colptr[j + 1]; p++) mirroredIn[mirror.rowind[p]] = j;
    let best = -1;
    for (let p = strong.colptr[j]; p < strong.colptr[j + 1]; p++) {
      const i = strong.rowind[p];
      if (mirroredIn[i] === j && partner[i] === i && (best < 0 || cost(i) < cost(best))) best = i;
    }
    if (best < 0) continue;
    partner[partner[best] = j] = best;
    mended += 1 + isWeak[best];
  }
  const exchanged = { rows: n, columns: n, colptr, rowind: rowind.subarray(0, colptr[n]).map((i) => partner[i]) };
  return { partner, exchanged, weak, unmatched: weak - mended };
}

/** The nonzeros that are at least `tolerance` times the largest of their column. */
function strongEntries({ columns: n, colptr, rowind }: Pattern, magnitude: Magnitude, tolerance: number): Pattern {
  const starts = new Int32Array(n + 1), rows = new Int32Array(colptr[n]);
  for (let j = 0, count = 0; j < n; starts[++j] = count) {
    let largest = 0;
    for (let p = colptr[j]; p < colptr[j + 1]; p++) largest = Math.max(largest, magnitude(p));
    for (let p = colptr[j]; p < colptr[j + 1]; p++) if (magnitude(p) > 0 && magnitude(p) >= tolerance * largest) rows[count++] = rowind[p];
  }
  return { rows: n, columns: n, colptr: starts, rowind: rows };
}
