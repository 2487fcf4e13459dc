// Tridiagonal matrices in which a row of ones replaces one equation.
import * as U from 'lapack-ts/umfpack';
import { describe, expect, test } from 'vitest';
import { randomNumbers } from '../support/precisions.js';
import { backwardError, factor, factorsOf, rightHandSide, solve, symbolicOf } from './support.js';

/** `entry(i, j)` gives the tridiagonal part. A complex matrix is the real one times 1 + 2i. */
function withOnes(n, dense, entry, width = 1) {
  const Ap = new Int32Array(n + 1), rows = [], values = [];
  for (let j = 0; j < n; Ap[++j] = rows.length) {
    const band = [j - 1, j, j + 1].filter((i) => i >= 0 && i < n);
    for (const i of [...band.filter((k) => k < dense), dense, ...band.filter((k) => k > dense)]) {
      const value = i === dense ? 1 : entry(i, j);
      rows.push(i);
      values.push(value);
      if (width === 2) values.push(2 * value);
    }
  }
  return { m: n, n, width, Ap, Ai: Int32Array.from(rows), Ax: Float64Array.from(values) };
}

const constant = (...band) => (i, j) => band[j - i + 1];

/** The balance equations of a queue with room for n - 1. */
const queue = (n, arrivals, departures) => (i, j) => (
  i > j ? arrivals : i < j ? departures : -(j < n - 1 ? arrivals : 0) - (j > 0 ? departures : 0));

function errorOf(factored) {
  const b = rightHandSide(factored.A);
  return backwardError(factored.A, solve(factored, b).x, b);
}

function expectLinear(A, settings) {
  const factored = factor(A, settings);
  expect(factored.status).toBe(U.UMFPACK_OK);
  expect(factored.info.LU_ENTRIES).toBeLessThan(12 * A.n);
  expect(errorOf(factored)).toBeLessThan(2e-14);
}

describe('fill is linear', () => {
  const n = 2000, bands = [[-1, 2, -1], [1, 4, 1], [-1.3, 2, -0.7], [1, 0.5, 1], [1, 2, 3]];

  test.each(bands)('for [%f %f %f] with ones in the last or first row, in both strategies', (...band) => {
    for (const STRATEGY of [U.UMFPACK_STRATEGY_AUTO, U.UMFPACK_STRATEGY_UNSYMMETRIC]) {
      expectLinear(withOnes(n, n - 1, constant(...band)), { STRATEGY });
      expectLinear(withOnes(n, 0, constant(...band.toReversed())), { STRATEGY });
    }
  });

  test.each([[1, 2], [2, 1], [1, 1.01]])('for a queue with rates %f and %f, wherever the ones are', (arrivals, departures) => {
    for (const dense of [0, n / 2, n - 1]) expectLinear(withOnes(n, dense, queue(n, arrivals, departures)));
  });

  test('for a random matrix of order 100,000', () => {
    expectLinear(withOnes(100000, 99999, randomNumbers(1)));
  });
});

// With pivots on the diagonal, the last column of U grows by √3 in each row. The matrix is well conditioned.
describe.each([1, 2])('growth in U, %i cells a value', (width) => {
  const growing = (n) => withOnes(n, n - 1, constant(1, 2, 3), width);

  test.each([150, 2000])('leads to partial pivoting on the same columns, at order %i', (n) => {
    for (const SCALE of [U.UMFPACK_SCALE_SUM, U.UMFPACK_SCALE_NONE]) {
      const factored = factor(growing(n), { SCALE, IRSTEP: 0 }), { info } = factored;
      expect([factored.status, info.STRATEGY_USED]).toEqual([U.UMFPACK_OK, U.UMFPACK_STRATEGY_SYMMETRIC]);
      expect(errorOf(factored)).toBeLessThan(1e-15);
      expect(factorsOf(factored).Q).toEqual(symbolicOf(factored).Q);
      expect(info.UNZ).toBeLessThanOrEqual(info.UNZ_ESTIMATE);
    }
  });

  test("does not overrule the caller's tolerance", () => {
    const { info } = factor(growing(150), { SYM_PIVOT_TOLERANCE: 0 });
    expect(info.NOFF_DIAG).toBe(0);
    expect(info.UMAX).toBeGreaterThan(1e20);
  });
});
