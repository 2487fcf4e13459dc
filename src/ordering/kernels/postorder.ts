import { allocate, filled, type int, type Ints, larger } from '../../wasm/kernels/platform.js';

/** Writes a postorder of a forest, in which siblings go as in `ranked`. Returns the number of nodes that lead to a root. */
export function writePostorder(n: int, parent: Ints, ranked: Ints, post: Ints): int {
  const firstChild = filled(n + 1, -1), nextSibling = allocate(n); // firstChild is indexed by node + 1: -1 is the parent of all roots
  for (let k = n - 1; k >= 0; k--) {
    const node = ranked[k];
    nextSibling[node] = firstChild[parent[node] + 1];
    firstChild[parent[node] + 1] = node;
  }
  let count = 0;
  for (let node = firstChild[0]; node >= 0; node = nextSibling[node]) {
    while (firstChild[node + 1] >= 0) node = firstChild[node + 1];
    post[count++] = node;
    while (nextSibling[node] < 0 && parent[node] >= 0) {
      node = parent[node];
      post[count++] = node;
    }
  }
  return count;
}

export function identity(n: int): Ints {
  const indices = allocate(n);
  for (let i = 0; i < n; i++) indices[i] = i;
  return indices;
}

/** The indices below n, by rising weight; a stable counting sort. Weights are counts: from 0 to about the size of the matrix. */
export function sortByWeight(n: int, weight: Ints): Ints {
  let heaviest = 0;
  for (let i = 0; i < n; i++) heaviest = larger(heaviest, weight[i]);
  const slot = filled(heaviest + 2, 0), sorted = allocate(n);
  for (let i = 0; i < n; i++) slot[weight[i] + 1] += 1;
  for (let w = 0; w < heaviest; w++) slot[w + 1] += slot[w];
  for (let i = 0; i < n; i++) {
    const at = slot[weight[i]];
    sorted[at] = i;
    slot[weight[i]] = at + 1;
  }
  return sorted;
}
