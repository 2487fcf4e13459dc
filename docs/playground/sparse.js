import { spy, writeMatrix } from 'lapack-ts/io';
import { find, sparse, SparseLU } from 'lapack-ts/matrix';
import { connect, element, offer, readField, verdict } from './page.js';

const ORDERINGS = { 'Natural': 'natural', 'COLAMD': 'colamd', 'AMD': 'amd', 'Nested dissection': 'metis' };

/** A matrix with a strong diagonal, in which unknown k is coupled both ways to `neighbours(k)`. */
function graph(n, neighbours) {
  const pairs = Array.from({ length: n }, (_, k) =>
    [[k, k], ...neighbours(k).flatMap((other) => [[k, other], [other, k]])]).flat();
  return sparse(pairs.map(([i]) => i), pairs.map(([, j]) => j), pairs.map(([i, j]) => (i === j ? n : -1)), n, n);
}

const grid = (...sides) => graph(sides.reduce((x, y) => x * y), (k) => sides.flatMap((side, axis) => {
  const step = sides.slice(0, axis).reduce((x, y) => x * y, 1);
  return Math.floor(k / step) % side > 0 ? [k - step] : [];
}));

const EXAMPLES = {
  '20×20 grid': () => grid(20, 20),
  '7×7×7 grid': () => grid(7, 7, 7),
  'Arrow': () => graph(40, (k) => (k > 0 ? [0] : [])),
  'Scattered': () => graph(150, (k) => [(k * k * 7 + 13) % 150].filter((other) => other !== k)),
};

function belowDiagonal(L) {
  const { rows, columns } = find(L);
  return sparse(rows, columns, Array.from(rows, (i, k) => Number(i > columns[k])), L.rows, L.columns);
}

export function startSparse(section) {
  offer(section.querySelector('[name=ordering]'), Object.keys(ORDERINGS));
  const load = (fields, example) => {
    fields.A.value = writeMatrix(example(), 'matrix-market');
  };
  connect(section, EXAMPLES, load, (fields) => {
    const A = sparse(readField(fields.A, 2000)), solver = new SparseLU(A, { ordering: ORDERINGS[fields.ordering.value] });
    if (solver.info() !== 'Success') throw new Error(solver.lastErrorMessage());
    const L = belowDiagonal(solver.matrixL()), U = solver.matrixU(), entries = L.nnz + U.nnz;
    const picture = spy([{ title: 'A', matrices: [A] }, { title: `L + U, ${fields.ordering.value}`, matrices: [L, U] }]);
    return [
      verdict(false, element('p', {}, 'L + U has ', element('strong', {}, entries.toLocaleString('en')),
        ` entries, ${(entries / A.nnz).toFixed(1)} times as many as A.`)),
      new DOMParser().parseFromString(picture, 'image/svg+xml').documentElement,
    ];
  });
}
