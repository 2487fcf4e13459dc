import fc from 'fast-check';
import { setBackend } from 'lapack-ts';
import * as U from 'lapack-ts/umfpack';
import { describe, expect, test } from 'vitest';
import { build, map, modulus, norm, op, product, ratio } from '../support/matrix.js';
import { controlOf, expectSolves, factor, factorsOf, fromRows, grid, isPermutation, randomMatrix, symbolicOf, toRows } from './support.js';

const EPS = 2 ** -53;

/** Checks L·U = P·(R\A)·Q, the form of each part, and the counts in Info. */
function expectFactorization(factored) {
  const { A, info, status } = factored, { Lt, U: upper, P, Q, D, Rs } = factorsOf(factored), rows = toRows(A), k = Math.min(A.m, A.n);
  expect(isPermutation(P) && isPermutation(Q)).toBe(true);
  for (const { n, Ap, Ai } of [Lt, upper]) {
    const rises = (j) => Ai.subarray(Ap[j], Ap[j + 1]).every((i, p, column) => i <= j && (p === 0 || i > column[p - 1]));
    expect(Array.from({ length: n }, (_, j) => rises(j))).not.toContain(false);
  }
  const L = op('T', toRows(Lt)), R = toRows(upper);
  const scaled = build(A.m, A.n, (i, j) => ({ re: rows[P[i]][Q[j]].re / Rs[P[i]], im: rows[P[i]][Q[j]].im / Rs[P[i]] }));
  expect(ratio(product(L, R), scaled, EPS, norm('1', product(map(L, modulus), map(R, modulus))) || 1)).toBeLessThan(20);

  const diagonal = R.map((row, i) => row[i]), nonzeros = diagonal.filter(modulus).length;
  expect(L.slice(0, k).map((row, i) => row[i].re)).toEqual(Array(k).fill(1));
  expect(D.map(Math.abs)).toEqual(Float64Array.from(diagonal.flatMap(({ re, im }) => [re, im].slice(0, A.width)), Math.abs));
  expect([status, info.UDIAG_NZ, info.LNZ, info.UNZ]).toEqual([nonzeros < k ? 1 : 0, nonzeros, Lt.Ai.length, upper.Ai.length]);
  const count = (line) => line.filter(modulus).length, [divide, update] = A.width === 2 ? [6, 8] : [1, 2];
  const flops = R.reduce((sum, row, i) => sum + (count(L.map((other) => other[i])) - 1) * (divide + update * count(row.slice(i + 1))), 0);
  expect(info.FLOPS).toBe(flops);
  return { L, P, Q, Rs };
}

function expectEstimatesHold({ info, status }) {
  const forecasts = ['NUMERIC_SIZE', 'PEAK_MEMORY', 'VARIABLE_PEAK', 'VARIABLE_FINAL', 'MAX_FRONT_SIZE', 'MAX_FRONT_NROWS', 'MAX_FRONT_NCOLS'];
  const names = ['LNZ', 'UNZ', 'FLOPS', ...(status === U.UMFPACK_OK ? forecasts : [])];
  expect(names.filter((name) => !(info[name] >= 0 && info[name] <= info[`${name}_ESTIMATE`]))).toEqual([]);
  expect(info.VARIABLE_INIT).toBe(info.VARIABLE_INIT_ESTIMATE);
}

const matrices = (width) => fc.record({
  m: fc.integer({ min: 1, max: 24 }), n: fc.option(fc.integer({ min: 1, max: 24 }), { nil: undefined, freq: 2 }), seed: fc.nat(),
  perColumn: fc.constantFrom(0.5, 1, 2, 5), diagonal: fc.constantFrom(0, 0.7, 1), mirrored: fc.constantFrom(0, 1),
}).map((shape) => randomMatrix({ ...shape, width }));

const settings = fc.record({
  STRATEGY: fc.integer({ min: 0, max: 3 }), SCALE: fc.integer({ min: 0, max: 2 }), ORDERING: fc.constantFrom(0, 1, 3, 4, 5),
  FIXQ: fc.integer({ min: -1, max: 1 }), SINGLETONS: fc.integer({ min: 0, max: 1 }), BLOCK_SIZE: fc.constantFrom(0, 3, 32),
  SYM_PIVOT_TOLERANCE: fc.constantFrom(NaN, 0.5), ALLOC_INIT: fc.constantFrom(NaN, -1), FRONT_ALLOC_INIT: fc.constantFrom(NaN, -1),
});

describe.each([
  ['real', 'js', 1], ['real', 'wasm', 1], ['complex', 'js', 2], ['complex', 'wasm', 2],
])('%s factors, %s', (_field, backend, width) => {
  test('reproduce any matrix under any settings, within the estimates', () => {
    setBackend(backend);
    fc.assert(fc.property(matrices(width), settings, (A, chosen) => {
      const factored = factor(A, chosen);
      expectFactorization(factored);
      expectEstimatesHold(factored);
    }), { numRuns: 80 });
  });

  test('reproduce matrices whose values cancel or are zero', () => {
    setBackend(backend);
    fc.assert(fc.property(matrices(width), settings, (A, chosen) => {
      const factored = factor({ ...A, Ax: A.Ax.map((x) => (Math.abs(x) < 0.2 ? 0 : Math.sign(x))) }, chosen);
      expectFactorization(factored);
      expect(['LNZ', 'UNZ', 'FLOPS'].filter((name) => factored.info[name] > factored.info[`${name}_ESTIMATE`])).toEqual([]);
    }));
  });

  test.each([
    U.UMFPACK_STRATEGY_UNSYMMETRIC, U.UMFPACK_STRATEGY_2BY2, U.UMFPACK_STRATEGY_SYMMETRIC,
  ])('solve with large fronts, strategy %i', (STRATEGY) => {
    setBackend(backend);
    for (const A of [grid(7, 3, width), randomMatrix({ m: 200, perColumn: 6, diagonal: 0.8, mirrored: 0.5, width })]) {
      const factored = factor(A, { STRATEGY, SYM_PIVOT_TOLERANCE: 0.1, IRSTEP: 1 });
      expectSolves(factored);
      expectEstimatesHold(factored);
      expect(factored.info.MAX_FRONT_NROWS).toBeGreaterThan(40);
    }
  });
});

describe('settings', () => {
  const A = randomMatrix({ m: 60, perColumn: 3, mirrored: 0.8, seed: 5 });

  test('null, NaN and the defaults give the same factors', () => {
    const Control = new Float64Array(U.UMFPACK_CONTROL);
    U.umfpack_di_defaults(Control);
    expect([...Control]).toEqual([1, 0.2, 0.2, 0.1, 32, 0, 0.7, 2, 1, 0, 1, 1, 0.01, 0, 10, 0.001, 1, 0.5, 0, 1]);
    const names = Object.keys(U).filter((name) => name.startsWith('UMFPACK_DEFAULT_')).map((name) => name.slice(16));
    const defaults = Object.fromEntries(names.map((name) => [name, U[`UMFPACK_DEFAULT_${name}`]]));
    expect(controlOf(defaults).with(8, 1).with(9, 0)).toEqual(Control);
    expect(factorsOf(factor(A, defaults))).toEqual(factorsOf(factor(A)));
  });

  test.each([
    [U.UMFPACK_SCALE_NONE, [1, 1, 1]], [U.UMFPACK_SCALE_SUM, [9, 1, 6]], [U.UMFPACK_SCALE_MAX, [7, 1, 5]],
  ])('SCALE = %i', (SCALE, expected) => {
    const factored = factor(fromRows([[{ re: 3, im: -4 }, 2, null], [null, null, 0], [1, null, -5]], 2), { SCALE }), { info } = factored;
    expect([...expectFactorization(factored).Rs]).toEqual(expected);
    expect([info.WAS_SCALED, info.RSMIN, info.RSMAX]).toEqual(SCALE ? [SCALE, 1, expected[0]] : [0, -1, -1]);
  });

  test('PIVOT_TOLERANCE bounds the multipliers, and buys sparsity', () => {
    const [strict, loose] = [1, 0.01].map((PIVOT_TOLERANCE) => factor(A, { STRATEGY: 1, SINGLETONS: 0, PIVOT_TOLERANCE }));
    const [small, large] = [strict, loose].map((factored) => norm('M', expectFactorization(factored).L));
    expect(small <= 1 && large > 1 && large <= 100).toBe(true);
    expect(loose.info.LNZ + loose.info.UNZ).toBeLessThan(strict.info.LNZ + strict.info.UNZ);
  });

  test('SYM_PIVOT_TOLERANCE decides whether a small diagonal is taken', () => {
    const weak = fromRows([[0.01, 1], [1, 0.01]]);
    expect([NaN, 0.1].map((SYM_PIVOT_TOLERANCE) => factor(weak, { SYM_PIVOT_TOLERANCE }).info.NOFF_DIAG)).toEqual([0, 1]);
    expect(factor(fromRows([[0, 1], [1, 0]]), { STRATEGY: 3, SYM_PIVOT_TOLERANCE: 0 }).status).toBe(U.UMFPACK_OK);
  });

  test('FIXQ keeps the column order; without it, columns move only within their fronts', () => {
    const fixed = factor(A, { STRATEGY: 1, FIXQ: 1 }), free = factor(A, { STRATEGY: 1 });
    const { Q, pivots, fronts, n1 } = symbolicOf(free), final = factorsOf(free).Q;
    expect([fixed.info.QFIXED, free.info.QFIXED, factor(A, { STRATEGY: 3, FIXQ: -1 }).info.QFIXED]).toEqual([1, 0, 0]);
    expect(factorsOf(fixed).Q).toEqual(symbolicOf(fixed).Q);
    expect(final).not.toEqual(Q);
    for (let front = 0, first = n1; front < fronts; first += pivots[front++]) {
      expect(final.slice(first, first + pivots[front]).sort()).toEqual(Q.slice(first, first + pivots[front]).sort());
    }
  });

  test('a given order stands under FIXQ, whatever the matrix', () => {
    fc.assert(fc.property(matrices(1), fc.constantFrom(0, 3), (B, STRATEGY) => {
      const Qinit = Int32Array.from({ length: B.n }, (_, k) => B.n - 1 - k), factored = factor(B, { FIXQ: 1, STRATEGY }, Qinit);
      expect([expectFactorization(factored).Q, factored.info.ORDERING_USED]).toEqual([Qinit, U.UMFPACK_ORDERING_GIVEN]);
    }));
  });

  test('DROPTOL removes small entries, and says how many', () => {
    const whole = factor(grid(12)), thin = factor(grid(12), { DROPTOL: 1e-3 }), [before, after] = [whole, thin].map(factorsOf);
    expect(after.Lt.Ax).toEqual(before.Lt.Ax.filter((x) => Math.abs(x) > 1e-3));
    expect(after.U.Ax).toEqual(before.U.Ax.filter((x) => Math.abs(x) > 1e-3));
    expect([thin.info.ALL_LNZ, thin.info.ALL_UNZ]).toEqual([whole.info.LNZ, whole.info.UNZ]);
    expect(thin.info.NZDROPPED).toBe(before.Lt.Ai.length + before.U.Ai.length - after.Lt.Ai.length - after.U.Ai.length);
    expect(thin.info.NUMERIC_SIZE).toBeLessThan(whole.info.NUMERIC_SIZE);
    expect(factor(grid(4), { DROPTOL: 10 }).info.UNZ).toBe(16);
  });

  test.each(['ALLOC_INIT', 'FRONT_ALLOC_INIT'])('%s changes how often memory grows, and not the factors', (name) => {
    const [tight, roomy] = [-1, -1e6].map((size) => factor(grid(12), { [name]: size }));
    expect([tight.info.NUMERIC_REALLOC > 0, roomy.info.NUMERIC_REALLOC]).toEqual([true, 0]);
    expect(factorsOf(tight)).toEqual(factorsOf(roomy));
  });
});
