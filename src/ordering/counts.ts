// The entries in each column of a Cholesky factor, in time almost linear in those of the matrix: Gilbert, Ng and Peyton,
// "An efficient algorithm to compute row and column counts for sparse Cholesky factorization".
import { type Graph, invertPermutation, lengthsToEnds, type Pattern } from './pattern.js';
import { symmetricTree, treePostorder } from './trees.js';

/**
 * The column counts, diagonal included, of the factor of the symmetric A(order, order), from its entries below the diagonal.
 * `parent` is its elimination tree, and `post` a postorder of that.
 */
export function choleskyCounts({ columns: n, colptr, rowind }: Pattern, parent: Int32Array, post: Int32Array, order?: Int32Array): Int32Array {
  // Row i of L is a subtree with root i. Put +1 on its leaves, -1 where the paths from successive leaves meet, and -1 above
  // its root: the sum over the descendants of j is then 1 if the subtree holds j, and otherwise 0.
  const counts = new Int32Array(n), position = order && invertPermutation(order);
  const descendants = new Int32Array(n), finishedInto = new Int32Array(n).fill(-1);
  const latestLeaf = new Int32Array(n).fill(-1), latestVisit = new Int32Array(n).fill(-1);
  for (let k = 0; k < n; k++) {
    const j = post[k], column = order ? order[j] : j, subtreeStart = k - descendants[j];
    if (latestLeaf[j] < 0) counts[j]++; // row j is its diagonal alone
    for (let p = colptr[column], end = colptr[column + 1]; p < end; p++) {
      const i = position ? position[rowind[p]] : rowind[p];
      if (i <= j) continue;
      if (latestVisit[i] < subtreeStart) {
        counts[j]++;
        if (latestLeaf[i] >= 0) counts[unfinishedAncestor(latestLeaf[i], finishedInto)]--;
        latestLeaf[i] = j;
      }
      latestVisit[i] = k;
    }
    const above = parent[j];
    if (above < 0) continue;
    finishedInto[j] = above;
    descendants[above] += descendants[j] + 1;
    counts[above] += counts[j] - 1;
  }
  return counts;
}

/** In a postorder walk, this is where the path from `node` meets the path from the current node. */
function unfinishedAncestor(node: number, finishedInto: Int32Array): number {
  let ancestor = node;
  while (finishedInto[ancestor] >= 0) ancestor = finishedInto[ancestor];
  while (node !== ancestor) {
    const above = finishedInto[node];
    finishedInto[node] = ancestor;
    node = above;
  }
  return ancestor;
}

/**
 * The same for the AᵀA of A(:, order), given its column elimination tree. These counts bound the rows of R in A = Q·R,
 * and the rows of U and columns of L under any row exchanges.
 */
export function gramCounts(a: Pattern, parent: Int32Array, post: Int32Array, order?: Int32Array): Int32Array {
  // A row is a clique of AᵀA, and a star around its first column has the same factor.
  const { rows, columns: n, colptr, rowind } = a;
  const firstColumn = new Int32Array(rows).fill(-1), starptr = new Int32Array(n + 1), starind = new Int32Array(colptr[n]);
  for (let k = 0; k < n; k++) {
    const j = order ? order[k] : k;
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const row = rowind[p];
      if (firstColumn[row] < 0) firstColumn[row] = k;
      starptr[firstColumn[row]]++;
    }
  }
  lengthsToEnds(starptr);
  for (let k = 0; k < n; k++) {
    const j = order ? order[k] : k;
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) starind[--starptr[firstColumn[rowind[p]]]] = k;
  }
  return choleskyCounts({ rows: n, columns: n, colptr: starptr, rowind: starind }, parent, post);
}

/** What a Cholesky factorization in this order costs: the entries of L below its diagonal, and the sum of the squared counts. */
export function choleskyCost(graph: Graph, order: Int32Array): { lnz: number; flops: number } {
  const parent = symmetricTree(graph, order), counts = choleskyCounts(graph, parent, treePostorder(parent), order);
  let lnz = 0, flops = 0;
  for (let j = 0; j < counts.length; j++) {
    lnz += counts[j] - 1;
    flops += counts[j] * counts[j];
  }
  return { lnz, flops };
}
