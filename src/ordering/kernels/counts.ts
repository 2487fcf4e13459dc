// The entries in each column of a Cholesky factor, in time almost linear in those of the matrix: Gilbert, Ng and Peyton,
// "An efficient algorithm to compute row and column counts for sparse Cholesky factorization".
import { allocate, copy, filled, type int, type Ints } from '../../wasm/kernels/platform.js';
import { inverse } from './patterns.js';
import { identity, writePostorder } from './postorder.js';
import { writeColumnTree, writePostorderedColumnTree } from './trees.js';

/**
 * The column counts, diagonal included, of the factor of the symmetric A(order, order), from its entries below the diagonal.
 * `parent` is its elimination tree, and `post` a postorder of that.
 */
export function writeCholeskyCounts(n: int, colptr: Ints, rowind: Ints, order: Ints, parent: Ints, post: Ints, counts: Ints): void {
  // Row i of L is a subtree with root i. Put +1 on its leaves, -1 where the paths from successive leaves meet, and -1 above
  // its root: the sum over the descendants of j is then 1 if the subtree holds j, and otherwise 0.
  const position = inverse(n, order), descendants = filled(n, 0), finishedInto = filled(n, -1);
  const latestLeaf = filled(n, -1), latestVisit = filled(n, -1);
  for (let j = 0; j < n; j++) counts[j] = 0;
  for (let k = 0; k < n; k++) {
    const j = post[k], column = order[j], subtreeStart = k - descendants[j];
    if (latestLeaf[j] < 0) counts[j] += 1; // row j is its diagonal alone
    for (let p = colptr[column], end = colptr[column + 1]; p < end; p++) {
      const i = position[rowind[p]];
      if (i <= j) continue;
      if (latestVisit[i] < subtreeStart) {
        counts[j] += 1;
        if (latestLeaf[i] >= 0) {
          const meeting = unfinishedAncestor(latestLeaf[i], finishedInto);
          counts[meeting] -= 1;
        }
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
}

/** In a postorder walk, this is where the path from `node` meets the path from the current node. */
function unfinishedAncestor(node: int, finishedInto: Ints): int {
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
function writeGramCounts(
  rows: int, n: int, colptr: Ints, rowind: Ints, order: Ints, parent: Ints, post: Ints, counts: Ints,
): void {
  // A row is a clique of AᵀA, and a star around its first column has the same factor.
  const firstColumn = filled(rows, -1), starptr = filled(n + 1, 0), starind = allocate(colptr[n]);
  for (let k = 0; k < n; k++) {
    const j = order[k];
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const row = rowind[p];
      if (firstColumn[row] < 0) firstColumn[row] = k;
      starptr[firstColumn[row]] += 1;
    }
  }
  for (let k = 0; k < n; k++) starptr[k + 1] += starptr[k]; // the end of each star, until it is filled
  for (let k = 0; k < n; k++) {
    const j = order[k];
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const centre = firstColumn[rowind[p]], at = starptr[centre] - 1;
      starind[at] = k;
      starptr[centre] = at;
    }
  }
  writeCholeskyCounts(n, starptr, starind, identity(n), parent, post, counts);
}

/** The column tree and the counts of A(:, order). `final` gets the order in which they stand: `order`, or its postorder. */
export function writeColumnStructure(
  rows: int, n: int, colptr: Ints, rowind: Ints, order: Ints, postorder: boolean, final: Ints, parent: Ints, counts: Ints,
): void {
  const ranked = identity(n), post = postorder ? ranked : allocate(n);
  if (postorder) {
    writePostorderedColumnTree(rows, n, colptr, rowind, order, final, parent);
  } else {
    copy(n, order, final);
    writeColumnTree(rows, n, colptr, rowind, order, parent);
    writePostorder(n, parent, ranked, post);
  }
  writeGramCounts(rows, n, colptr, rowind, final, parent, post, counts);
}
