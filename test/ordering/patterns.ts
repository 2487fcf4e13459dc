// Patterns to order, and elimination by the definition, against which the orderings are judged.
import fc from 'fast-check';
import { amd_order, colamd, colamd_recommended, COLAMD_STATS, AMD_INFO } from 'lapack-ts/ordering';
import { expect } from 'vitest';

export const range = (n) => Array.from({ length: n }, (_, i) => i);

/** A pattern from the row indices of each column. */
export function pattern(rows, lists) {
  const colptr = new Int32Array(lists.length + 1);
  lists.forEach((list, j) => { colptr[j + 1] = colptr[j] + list.length; });
  return { rows, columns: lists.length, colptr, rowind: Int32Array.from(lists.flat()) };
}

export const square = (lists) => pattern(lists.length, lists);
export const listsOf = ({ columns, colptr, rowind }) => range(columns).map((j) => [...rowind.subarray(colptr[j], colptr[j + 1])]);

/** The five- or seven-point stencil. */
export function grid(nx, ny, nz = 1) {
  return square(range(nx * ny * nz).map((v) => {
    const x = v % nx, y = Math.floor(v / nx) % ny, z = Math.floor(v / (nx * ny));
    return [z > 0 && v - nx * ny, y > 0 && v - nx, x > 0 && v - 1, v, x < nx - 1 && v + 1, y < ny - 1 && v + nx, z < nz - 1 && v + nx * ny]
      .filter((i) => i !== false);
  }));
}

/** The diagonal, and a full first row and column. */
export const arrow = (n) => square(range(n).map((j) => (j === 0 ? range(n) : [0, j])));

/** Unsorted, with duplicates, empty columns, and now and then a long column. */
function randomPattern(rows, columns) {
  const listOf = (maxLength) => ({ arbitrary: fc.array(fc.nat(rows - 1), { maxLength, size: 'max' }), weight: maxLength > 5 ? 1 : 15 });
  const list = rows === 0 ? fc.constant([]) : fc.oneof(listOf(5), listOf(2 * rows));
  return fc.array(list, { minLength: columns, maxLength: columns }).map((lists) => pattern(rows, lists));
}
export const anySquare = (largest = 40) => fc.nat(largest).chain((n) => randomPattern(n, n));
export const anyShape = () => fc.tuple(fc.nat(40), fc.nat(40)).chain(([rows, columns]) => randomPattern(rows, columns));

/** The pattern of AᵀA. */
export function gram(A) {
  const lists = listsOf(A), columnsOf = range(A.rows).map(() => []);
  lists.forEach((list, j) => list.forEach((i) => columnsOf[i].push(j)));
  return square(lists.map((list) => list.flatMap((i) => columnsOf[i])));
}

/** The rows below the diagonal in each column of the Cholesky factor of (A + Aᵀ)(order, order). */
export function factor(A, order = range(A.columns)) {
  expectPermutation(order, A.columns);
  const place = [], below = range(A.columns).map(() => new Set());
  order.forEach((j, k) => { place[j] = k; });
  listsOf(A).forEach((list, j) => list.forEach((i) => i !== j && below[Math.min(place[i], place[j])].add(Math.max(place[i], place[j]))));
  for (const rows of below) {
    const parent = Math.min(...rows);
    for (const i of rows) if (i !== parent) below[parent].add(i);
  }
  return below;
}

export const fill = (A, order) => factor(A, order).reduce((sum, rows) => sum + rows.size, 0);
export const treeOf = (A, order?) => factor(A, order).map((rows) => (rows.size > 0 ? Math.min(...rows) : -1));

export function expectPermutation(order, n) {
  expect(order.length).toBe(n);
  expect(Int32Array.from(order).sort().every((j, k) => j === k)).toBe(true);
}

export function runColamd({ rows, columns, colptr, rowind }, knobs = null) {
  const A = new Int32Array(colamd_recommended(rowind.length, rows, columns)), p = colptr.slice(), stats = new Int32Array(COLAMD_STATS).fill(7);
  A.set(rowind);
  return { ok: colamd(rows, columns, A.length, A, p, knobs, stats), order: p.subarray(0, columns), stats: [...stats] };
}

export function runAmd({ columns, colptr, rowind }, control = null) {
  const order = new Int32Array(columns), info = new Float64Array(AMD_INFO);
  return { status: amd_order(columns, colptr, rowind, order, control, info), order, info };
}
