// Sparse matrices for the tests, and UMFPACK's routines behind one signature for real and complex values.
import * as umfpack from 'lapack-ts/umfpack';
import { ref } from 'lapack-ts';
import { expect } from 'vitest';
import { build, complex } from '../support/matrix.js';
import { randomNumbers } from '../support/precisions.js';

/** Compressed columns from `[row, column, value]` triplets without duplicates. Complex values are packed. */
export function fromTriplets(m, n, triplets, width = 1) {
  const sorted = triplets.toSorted((x, y) => x[1] - y[1] || x[0] - y[0]), Ap = new Int32Array(n + 1);
  for (const [, j] of sorted) Ap[j + 1]++;
  for (let j = 0; j < n; j++) Ap[j + 1] += Ap[j];
  const Ax = Float64Array.from(sorted.flatMap(([, , x]) => [complex(x).re, complex(x).im].slice(0, width)));
  return { m, n, width, Ap, Ai: Int32Array.from(sorted, ([i]) => i), Ax };
}

/** From a list of rows, in which `null` is no entry and 0 is an explicit zero. */
export function fromRows(rows, width = 1) {
  return fromTriplets(rows.length, rows[0].length, rows.flatMap((row, i) => row.flatMap((x, j) => (x === null ? [] : [[i, j, x]]))), width);
}

export const valueAt = (array, width, p) => ({ re: array[width * p], im: width === 2 ? array[2 * p + 1] : 0 });

export function toRows({ m, n, width, Ap, Ai, Ax }) {
  const rows = build(m, n, () => 0);
  for (let j = 0; j < n; j++) for (let p = Ap[j]; p < Ap[j + 1]; p++) rows[Ai[p]][j] = valueAt(Ax, width, p);
  return rows;
}

/** `diagonal` is the share of diagonal entries that are present; `mirrored` that of other entries with a mirror image. */
export function randomMatrix({ m, n = m, perColumn = 3, diagonal = 1, mirrored = 0, seed = 1, width = 1 }) {
  const next = randomNumbers(seed), uniform = () => (next() + 1) / 2, entries = new Map();
  const put = (i, j) => i < m && j < n && entries.set(i * n + j, [i, j, { re: next() * 10 ** (i % 3), im: next() }]);
  for (let j = 0; j < n; j++) if (uniform() < diagonal) put(j, j);
  for (let k = 0; k < perColumn * n; k++) {
    const i = Math.floor(uniform() * m), j = Math.floor(uniform() * n);
    put(i, j);
    if (uniform() < mirrored) put(j, i);
  }
  return fromTriplets(m, n, [...entries.values()], width);
}

/** Convection and diffusion on a grid with `side` points in each of its dimensions. */
export function grid(side, dimensions = 2, width = 1) {
  const n = side ** dimensions, triplets = [];
  for (let k = 0; k < n; k++) {
    triplets.push([k, k, { re: 2 * dimensions, im: 0.5 }]);
    for (let step = 1; step < n; step *= side) if (Math.floor(k / step) % side < side - 1) triplets.push([k, k + step, -0.7],
      [k + step, k, -1.3]);
  }
  return fromTriplets(n, n, triplets, width);
}

/** A Control array with defaults but for the named entries: `controlOf({ STRATEGY: 1 })`. */
export function controlOf(settings = {}) {
  const Control = new Float64Array(umfpack.UMFPACK_CONTROL).fill(NaN);
  for (const [name, value] of Object.entries(settings)) Control[umfpack[`UMFPACK_${name}`]] = value;
  return Control;
}

/** Marks an argument as an array of values, which a complex routine takes packed. */
export const packed = (array) => ({ packed: array });

/** Calls the di or zi routine. */
export function call(width, name, ...args) {
  const spread = args.flatMap((x) => (x?.packed === undefined ? [x] : [x.packed, null].slice(0, width)));
  return umfpack[`umfpack_${width === 2 ? 'z' : 'd'}i_${name}`](...spread);
}

export function factor(A, settings = {}, Qinit = null) {
  const { m, n, width, Ap, Ai, Ax } = A, Control = controlOf(settings);
  const Info = new Float64Array(umfpack.UMFPACK_INFO), Symbolic = ref(null), Numeric = ref(null);
  expect(call(width, 'qsymbolic', m, n, Ap, Ai, packed(Ax), Qinit, Symbolic, Control, Info)).toBe(umfpack.UMFPACK_OK);
  const status = call(width, 'numeric', Ap, Ai, packed(Ax), Symbolic.value, Numeric, Control, Info);
  const info = new Proxy({}, { get: (_, name) => Info[umfpack[`UMFPACK_${String(name)}`]] });
  return { A, status, Symbolic: Symbolic.value, Numeric: Numeric.value, Control, Info, info };
}

export function solve({ A: { n, width, Ap, Ai, Ax }, Numeric, Control, Info }, b, sys = umfpack.UMFPACK_A) {
  const x = new Float64Array(width * n);
  return { x, status: call(width, 'solve', sys, Ap, Ai, packed(Ax), packed(x), packed(b), Numeric, Control, Info) };
}

/** The factors as get_numeric gives them: `Lt` is Lᵀ in compressed columns. */
export function factorsOf({ A: { m, n, width }, Numeric }) {
  const [lnz, unz, ...rest] = Array.from({ length: 5 }, () => ref(0)), k = Math.min(m, n);
  expect(call(width, 'get_lunz', lnz, unz, ...rest, Numeric)).toBe(umfpack.UMFPACK_OK);
  const room = (columns, count) => ({ m: k, n: columns, width, Ap: new Int32Array(columns + 1),
    Ai: new Int32Array(count), Ax: new Float64Array(width * count) });
  const Lt = room(m, lnz.value), U = room(n, unz.value), P = new Int32Array(m), Q = new Int32Array(n);
  const D = new Float64Array(width * k), Rs = new Float64Array(m), reciprocal = ref(-1);
  const status = call(width, 'get_numeric', Lt.Ap, Lt.Ai, packed(Lt.Ax), U.Ap, U.Ai, packed(U.Ax), P, Q, packed(D), reciprocal, Rs, Numeric);
  expect([status, reciprocal.value, Lt.Ap[m], U.Ap[n]]).toEqual([umfpack.UMFPACK_OK, 0, lnz.value, unz.value]);
  return { Lt, U, P, Q, D, Rs };
}

export function symbolicOf({ A: { m, n, width }, Symbolic }) {
  const counts = Object.fromEntries(['rows', 'columns', 'n1', 'nz', 'fronts', 'chains'].map((name) => [name, ref(-1)]));
  const names = ['P', 'Q', 'pivots', 'parent', 'firstRow', 'leftmost', 'chainStart', 'chainRows', 'chainColumns'];
  const arrays = Object.fromEntries(names.map((name) => [name, new Int32Array({ P: m, Q: n }[name] ?? n + 1)]));
  expect(call(width, 'get_symbolic', ...Object.values(counts), ...Object.values(arrays), Symbolic)).toBe(umfpack.UMFPACK_OK);
  return { ...Object.fromEntries(Object.entries(counts).map(([name, { value }]) => [name, value])), ...arrays };
}

export const isPermutation = (order) => order.toSorted().every((x, k) => x === k);

/** ‖b - A·x‖∞ / (‖A‖∞·‖x‖∞ + ‖b‖∞), with |re| + |im| for magnitudes. */
export function backwardError({ n, width, Ap, Ai, Ax }, x, b) {
  const r = b.slice(), norms = new Float64Array(n), largest = (array) => array.reduce((most, y) => Math.max(most, Math.abs(y)), 0);
  for (let j = 0; j < n; j++) {
    for (let p = Ap[j]; p < Ap[j + 1]; p++) {
      const entry = valueAt(Ax, width, p), unknown = valueAt(x, width, j);
      r[width * Ai[p]] -= entry.re * unknown.re - entry.im * unknown.im;
      if (width === 2) r[2 * Ai[p] + 1] -= entry.re * unknown.im + entry.im * unknown.re;
      norms[Ai[p]] += Math.abs(entry.re) + Math.abs(entry.im);
    }
  }
  return largest(r) / (largest(norms) * largest(x) + largest(b));
}

export const rightHandSide = ({ n, width }) => new Float64Array(width * n).map((_, i) => 1 + (i % 7) / 7);

export function expectSolves(factored) {
  const b = rightHandSide(factored.A), { x, status } = solve(factored, b);
  expect([factored.status, status]).toEqual([umfpack.UMFPACK_OK, umfpack.UMFPACK_OK]);
  expect(backwardError(factored.A, x, b)).toBeLessThan(1e-15);
}
