// A plate whose edge is held at temperature 0, in bilinear elements: its steady state under two loads, and its slowest
// mode.
import assert from 'node:assert/strict';
import {
  colon, decomposition, eig, full, map, minus, mtimes, norm, ones, sparse, speye, subsref, times, vertcat,
} from 'lapack-ts/matrix';

const cells = 16, side = cells + 1, nodes = side * side, h = 1 / cells;
const stiffness = times(1 / 6, [[4, -1, -2, -1], [-1, 4, -1, -2], [-2, -1, 4, -1], [-1, -2, -1, 4]]);
const mass = times(h * h / 36, [[4, 2, 1, 2], [2, 4, 2, 1], [1, 2, 4, 2], [2, 1, 2, 4]]);

// Entries that are listed twice add up, which assembles the elements.
const i = [], j = [];
for (const cell of colon(0, cells * cells - 1)) {
  const corner = cell + Math.floor(cell / cells), element = [corner, corner + 1, corner + side + 1, corner + side];
  i.push(...element.flatMap(() => element));
  j.push(...element.flatMap((node) => [node, node, node, node]));
}
const [K, M] = [stiffness, mass].map(({ values }) =>
  sparse(i, j, vertcat(...Array(cells * cells).fill(values)), nodes, nodes));

const isInner = (k) => k > 0 && k < cells;
const free = colon(0, nodes - 1).filter((node) => isInner(node % side) && isInner(Math.floor(node / side)));
const solver = decomposition(subsref(K, free, free)), extension = subsref(speye(nodes), ':', free);

// −Δu = π²·(p² + 1)·u for u = sin(pπx)·sin(πy).
for (const p of [1, 2]) {
  const exact = map(ones(nodes, 1), (_, node) =>
    Math.sin(p * Math.PI * h * (node % side)) * Math.sin(Math.PI * h * Math.floor(node / side)));
  const load = mtimes(M, times(Math.PI ** 2 * (p * p + 1), exact));
  const u = mtimes(extension, solver.solve(subsref(load, free, ':')).x), error = norm(minus(u, exact), Infinity);
  console.log(`load ${p}, by ${solver.solver}: the greatest error is ${error.toExponential(1)}`);
  assert(error < 4 * p * p * h * h);
}

const { lambda } = eig(full(subsref(K, free, free)), full(subsref(M, free, free)), { vectors: false });
console.log(`the least eigenvalue is ${lambda.get(0, 0).toFixed(3)}, and tends to 2π² = ${(2 * Math.PI ** 2).toFixed(3)}`);
assert(Math.abs(lambda.get(0, 0) - 12 / (h * h) * (1 - Math.cos(Math.PI * h)) / (2 + Math.cos(Math.PI * h))) < 1e-10);
