// The symbolic phase of sparse Cholesky and QR. The R of A = Q·R has the pattern of the Cholesky factor of AᴴA, transposed.
import { choleskyCounts, type ColumnStructure as Tree, columnStructure } from '../../ordering/counts.js';
import { type Graph, invertPermutation, type Pattern } from '../../ordering/pattern.js';
import { symmetricTree, treePostorder } from '../../ordering/trees.js';

/** Runs of columns of a factor L that are stored as dense blocks, children before parents. Indices are those after `order`. */
export interface Supernodes {
  /** Column k of the factor is column `order[k]` of the matrix. */
  readonly order: Int32Array;
  readonly count: number;
  /** Supernode s has the columns from `first[s]` up to `first[s + 1]`. */
  readonly first: Int32Array;
  /** The supernode of each column. */
  readonly owner: Int32Array;
  /** −1 for a root. */
  readonly parent: Int32Array;
  /** The rows of s ascend from `rows[rowStart[s]]` up to `rows[rowStart[s + 1]]`. Its own columns come first. */
  readonly rowStart: Int32Array;
  readonly rows: Int32Array;
}

export function analyzeCholesky(graph: Graph, order: Int32Array): Supernodes {
  const parent = symmetricTree(graph, order);
  const tree = postordered({ order, parent, counts: choleskyCounts(graph, parent, treePostorder(parent), order) });
  return supernodesOf(tree, graph, invertPermutation(tree.order));
}

/** Also gives the leftmost column of each row of A, which is n for an empty row. */
export function analyzeQr(A: Pattern, order: Int32Array): { supernodes: Supernodes; leftmost: Int32Array } {
  const tree = postordered(columnStructure(A, order, false)), leftmost = new Int32Array(A.rows).fill(A.columns);
  for (let k = A.columns - 1; k >= 0; k--) {
    for (let p = A.colptr[tree.order[k]]; p < A.colptr[tree.order[k] + 1]; p++) leftmost[A.rowind[p]] = k;
  }
  return { supernodes: supernodesOf(tree, A, leftmost), leftmost };
}

/** The fullest child comes last, next to its parent, where the two can merge. */
function postordered({ order, parent, counts }: Tree): Tree {
  const post = treePostorder(parent, counts), position = invertPermutation(post), n = post.length;
  const tree = { order: new Int32Array(n), parent: new Int32Array(n), counts: new Int32Array(n) };
  for (let k = 0; k < n; k++) {
    tree.order[k] = order[post[k]];
    tree.parent[k] = parent[post[k]] < 0 ? -1 : position[parent[post[k]]];
    tree.counts[k] = counts[post[k]];
  }
  return tree;
}

/** The share of zeros that a supernode may store: a narrow one costs more in overhead than in arithmetic. */
function toleratedZeros(width: number): number {
  return width <= 4 ? 1 : width <= 16 ? 0.6 : width <= 48 ? 0.15 : 0.05;
}

/** The first column of each supernode, then n. A run of columns with one pattern takes in the children before it while few zeros result. */
function partition({ parent, counts }: Tree): Int32Array {
  const n = parent.length, first = new Int32Array(n + 1), entriesBefore = new Float64Array(n + 1);
  for (let j = 0; j < n; j++) entriesBefore[j + 1] = entriesBefore[j] + counts[j];
  let count = 0;
  for (let end = 1; end <= n; end++) {
    if (parent[end - 1] === end && counts[end - 1] === counts[end] + 1) continue;
    for (; count > 0; count--) {
      const above = parent[first[count] - 1], start = first[count - 1], width = end - start;
      const stored = width * (counts[end - 1] + (width - 1) / 2), zeros = stored - (entriesBefore[end] - entriesBefore[start]);
      if (above < 0 || above >= end || zeros > toleratedZeros(width) * stored) break;
    }
    first[++count] = end;
  }
  return first.slice(0, count + 1);
}

/** Row i of the factor covers the paths of the tree that lead to i from `source[r]`, for each entry r of the matrix's column i. */
function supernodesOf(tree: Tree, { colptr, rowind }: Pattern, source: Int32Array): Supernodes {
  const { order } = tree, first = partition(tree), count = first.length - 1;
  const owner = new Int32Array(order.length), parent = new Int32Array(count), rowStart = new Int32Array(count + 1);
  for (let s = 0; s < count; s++) for (let j = first[s]; j < first[s + 1]; j++) owner[j] = s;
  for (let s = 0; s < count; s++) {
    const last = first[s + 1] - 1, end = rowStart[s] + last - first[s] + tree.counts[last];
    if (end >= 2 ** 31) throw new RangeError('out of memory: the factor has more than 2³¹ entries');
    parent[s] = tree.parent[last] < 0 ? -1 : owner[tree.parent[last]];
    rowStart[s + 1] = end;
  }

  const rows = new Int32Array(rowStart[count]), next = rowStart.slice(), latestRow = new Int32Array(count).fill(-1);
  for (let i = 0; i < order.length; i++) {
    rows[next[owner[i]]++] = latestRow[owner[i]] = i;
    for (let p = colptr[order[i]]; p < colptr[order[i] + 1]; p++) {
      if (source[rowind[p]] >= i) continue;
      for (let s = owner[source[rowind[p]]]; latestRow[s] !== i; s = parent[s]) rows[next[s]++] = latestRow[s] = i;
    }
  }
  return { order, count, first, owner, parent, rowStart, rows };
}
