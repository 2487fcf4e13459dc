// The unknowns at one node of a mesh have the same neighbours. They always go to the same part, so one can stand for all.
import {
  allocate, filled, type int, type Ints, memoryMark, releaseTo, wrappedProduct,
} from '../../../wasm/kernels/platform.js';

/** For each vertex, the first of its twins: those that are neighbours of it and have the same other neighbours. */
export function findTwins(n: int, colptr: Ints, rowind: Ints): Ints {
  const leader = allocate(n), mark = memoryMark(), hash = allocate(n), seenBy = filled(n, -1);
  for (let v = 0; v < n; v++) {
    let sum = scramble(v);
    for (let p = colptr[v], end = colptr[v + 1]; p < end; p++) sum = (sum + scramble(rowind[p])) | 0;
    hash[v] = sum;
    leader[v] = v;
  }
  for (let v = 0; v < n; v++) {
    if (leader[v] !== v) continue;
    const first = colptr[v], end = colptr[v + 1];
    for (let p = first; p < end; p++) {
      const u = rowind[p];
      if (hash[u] !== hash[v] || u < v || colptr[u + 1] - colptr[u] !== end - first) continue;
      if (seenBy[v] !== v) for (let q = first; q < end; q++) seenBy[rowind[q]] = v;
      seenBy[v] = v;
      let q = colptr[u];
      while (q < colptr[u + 1] && seenBy[rowind[q]] === v) q++;
      if (q === colptr[u + 1]) leader[u] = v;
    }
  }
  releaseTo(mark);
  return leader;
}

/** In a regular mesh, plain sums of vertex numbers would often agree. */
/* @inline */ function scramble(v: int): int {
  const product = wrappedProduct(v, 0x61c88647);
  return product ^ (product >> 15);
}
