// Elimination trees, after Liu, "The role of elimination trees in sparse factorization". A root has parent -1.
import { allocate, filled, type int, type Ints } from '../../wasm/kernels/platform.js';
import { inverse } from './patterns.js';
import { identity, writePostorder } from './postorder.js';

/** The elimination tree of the symmetric A(order, order), from its entries above the diagonal. */
export function writeSymmetricTree(n: int, colptr: Ints, rowind: Ints, order: Ints, parent: Ints): void {
  const shortcut = allocate(n), position = inverse(n, order);
  for (let k = 0; k < n; k++) {
    const j = order[k];
    parent[k] = -1;
    shortcut[k] = -1;
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const i = position[rowind[p]];
      if (i < k) hangUnder(k, i, parent, shortcut);
    }
  }
}

/** The column elimination tree of A(:, order), which is the elimination tree of its AᵀA. */
export function writeColumnTree(rows: int, n: int, colptr: Ints, rowind: Ints, order: Ints, parent: Ints): void {
  const shortcut = allocate(n), latestColumn = filled(rows, -1);
  for (let k = 0; k < n; k++) {
    const j = order[k];
    parent[k] = -1;
    shortcut[k] = -1;
    // A row is a clique of AᵀA, and a path through its columns gives the same tree.
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const row = rowind[p], i = latestColumn[row];
      if (i >= 0) hangUnder(k, i, parent, shortcut);
      latestColumn[row] = k;
    }
  }
}

/** Rearranges `order` into `final` by a postorder of its column elimination tree, and gives the tree of A(:, final). */
export function writePostorderedColumnTree(rows: int, n: int, colptr: Ints, rowind: Ints, order: Ints, final: Ints, parent: Ints): void {
  const firstParent = allocate(n), post = allocate(n);
  writeColumnTree(rows, n, colptr, rowind, order, firstParent);
  writePostorder(n, firstParent, identity(n), post);
  const position = inverse(n, post);
  for (let k = 0; k < n; k++) {
    const j = post[k];
    final[k] = order[j];
    parent[k] = firstParent[j] < 0 ? -1 : position[firstParent[j]];
  }
}

/** Makes k the root of the tree that holds `node`, and compresses the path to it. */
/* @inline */ function hangUnder(k: int, node: int, parent: Ints, shortcut: Ints): void {
  while (node !== k) {
    const above = shortcut[node];
    shortcut[node] = k;
    if (above < 0) {
      parent[node] = k;
      return;
    }
    node = above;
  }
}
