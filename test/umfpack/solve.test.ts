import { ref, setBackend, setNumThreads } from 'lapack-ts';
import * as U from 'lapack-ts/umfpack';
import { describe, expect, test } from 'vitest';
import { build, modulus, op, product, residualRatio, times } from '../support/matrix.js';
import {
  backwardError, call, controlOf, expectSolves, factor, factorsOf, fromRows, fromTriplets, grid, isPermutation,
  packed, randomMatrix, rightHandSide, solve, toRows,
  valueAt,
} from './support.js';

const _ = null, EPS = 2 ** -53;
const column = (array, width) => build(array.length / width, 1, (i) => valueAt(array, width, i));

function determinant({ A: { width }, Numeric }, withExponent = true) {
  const mantissa = new Float64Array(width), exponent = withExponent ? ref(NaN) : null;
  return { status: call(width, 'get_determinant', packed(mantissa), exponent, Numeric, null),
    ...valueAt(mantissa, width, 0), exponent: exponent?.value };
}

describe.each([
  ['real', 'js', 1], ['real', 'wasm', 1], ['complex', 'js', 2], ['complex', 'wasm', 2],
])('%s solves, %s', (_field, backend, width) => {
  test('all fifteen systems, with and without workspace', () => {
    setBackend(backend);
    const A = randomMatrix({ m: 30, width, seed: 3 });
    const factored = factor(A, { STRATEGY: 1 }), parts = factorsOf(factored), b = rightHandSide(A);
    const L = op('T', toRows(parts.Lt)), R = toRows(parts.U), rows = toRows(A);
    const PtL = product(build(30, 30, (i, k) => Number(parts.P[k] === i)), L);
    const UQt = product(R, build(30, 30, (k, j) => Number(parts.Q[k] === j)));
    const systems = {
      A: rows, At: op('C', rows), Aat: op('T', rows), Pt_L: PtL, L, Lt_P: op('C', PtL), Lat_P: op('T', PtL), Lt: op('C', L), Lat: op('T', L),
      U_Qt: UQt, U: R, Q_Ut: op('C', UQt), Q_Uat: op('T', UQt), Ut: op('C', R), Uat: op('T', R),
    };
    for (const [name, matrix] of Object.entries(systems)) {
      const sys = U[`UMFPACK_${name}`], { x, status } = solve(factored, b, sys), refines = sys <= U.UMFPACK_Aat;
      expect([name, status, residualRatio(matrix, column(x, width), column(b, width), EPS) < 10]).toEqual([name, 0, true]);
      expect(refines ? factored.info.OMEGA1 >= 0 && factored.info.OMEGA1 < 1e-15 : factored.info.OMEGA1 === -1).toBe(true);
      const y = new Float64Array(x.length), W = new Float64Array(30 * width * (refines ? 5 : width));
      expect(call(width, 'wsolve', sys, A.Ap, A.Ai, packed(A.Ax), packed(y), packed(b), factored.Numeric,
        null, null, new Int32Array(30), W)).toBe(0);
      expect(y).toEqual(x);
    }
  });

  test('refinement mends inexact factors, a step at a time', () => {
    setBackend(backend);
    const A = grid(8, 2, width), b = rightHandSide(A), factored = factor(A, { DROPTOL: 3e-4 });
    const errors = [-1, 1, 2].map((IRSTEP) => {
      const { x } = solve({ ...factored, Control: controlOf({ IRSTEP }) }, b);
      expect([factored.info.IR_TAKEN, factored.info.IR_ATTEMPTED]).toEqual([Math.max(0, IRSTEP), Math.max(0, IRSTEP)]);
      return backwardError(A, x, b);
    });
    expect(errors[0] > 10 * errors[1] && errors[1] > 10 * errors[2]).toBe(true);
  });

  test('refinement takes back a step that does harm', () => {
    setBackend(backend);
    const factored = factor(fromRows([[1]], width)), b = rightHandSide(factored.A);
    const { x } = solve({ ...factored, A: fromRows([[4]], width) }, b);
    expect([x, factored.info.IR_TAKEN, factored.info.IR_ATTEMPTED]).toEqual([b, 0, 1]);
  });

  test('values at the ends of the exponent range', () => {
    setBackend(backend);
    const s = 2 ** -1030, h = 2 ** 1023, one = [1, 0].slice(0, width);
    for (const SCALE of [0, 1, 2]) {
      const tiny = solve(factor(fromRows([[2 * s, s], [s, 2 * s]], width), { SCALE }), Float64Array.from([...one, ...one], (x) => 3 * s * x));
      expect([...tiny.x].map((x) => Math.round(1e9 * x) / 1e9 + 0)).toEqual([...one, ...one]);
      const huge = solve(factor(fromRows([[{ re: h, im: h }]], width), { SCALE }), Float64Array.from(one, (x) => h * x));
      expect([...huge.x].map((x) => Math.round(1e9 * x) / 1e9)).toEqual(width === 2 ? [0.5, -0.5] : [1]);
    }
  });

  test.each([NaN, Infinity])('%f anywhere leaves the permutations valid', (poison) => {
    setBackend(backend);
    const A = randomMatrix({ m: 8, width, perColumn: 2 });
    for (let p = 0; p < A.Ax.length; p++) {
      const factored = factor({ ...A, Ax: A.Ax.with(p, poison) }, { STRATEGY: p % 4 }), { P, Q } = factorsOf(factored);
      expect(isPermutation(P) && isPermutation(Q) && solve(factored, rightHandSide(A)).status === factored.status).toBe(true);
    }
    expect(factor(fromRows([[1, 2], [3, NaN]], width)).status).toBe(U.UMFPACK_WARNING_singular_matrix);
  });
});

describe('hard cases', () => {
  test.each([
    [[[1, _, _], [1, _, _], [_, 1, 1]], 2], [[[1, 1, 1], [_, _, _], [_, _, _]], 1], [[[_, _], [_, _]], 0],
  ])('singular %j', (rows, rank) => {
    const factored = factor(fromRows(rows)), { P, Q } = factorsOf(factored), b = rightHandSide(factored.A);
    expect([factored.status, isPermutation(P), isPermutation(Q), factored.info.UDIAG_NZ, factored.info.RCOND])
      .toEqual([1, true, true, rank, 0]);
    expect([U.UMFPACK_A, U.UMFPACK_Ut, U.UMFPACK_L].map((sys) => solve(factored, b, sys).status)).toEqual([1, 1, 0]);
    expect(determinant(factored)).toEqual({ status: U.UMFPACK_WARNING_singular_matrix, re: 0, im: 0, exponent: 0 });
  });

  test.each(['js', 'wasm'])('two equal complex rows cancel exactly, %s', (backend) => {
    setBackend(backend);
    for (let k = 1; k <= 20; k++) {
      const row = [{ re: Math.sin(k), im: Math.cos(3 * k) }, { re: Math.sqrt(k), im: 1 / k }];
      expect(factor(fromRows([row, row], 2)).status).toBe(U.UMFPACK_WARNING_singular_matrix);
    }
  });

  test('the regular part of a singular system is solved', () => {
    expect([...solve(factor(fromRows([[2, _], [_, _]])), Float64Array.of(1, 1)).x]).toEqual([0.5, Infinity]);
  });

  test('new values under an old analysis get new pivots', () => {
    const factored = factor(fromRows([[2, 1], [1, 1]])), A = fromRows([[1e-17, 1], [1, 1]]), Numeric = ref(null);
    U.umfpack_di_numeric(A.Ap, A.Ai, A.Ax, factored.Symbolic, Numeric, null, null);
    expect([...solve({ A, Numeric: Numeric.value, Control: controlOf({ IRSTEP: 0 }), Info: null }, Float64Array.of(1, 2)).x]).toEqual([1, 1]);
  });

  test('a tridiagonal matrix of order 1,000,000', () => {
    const n = 1e6, Ap = new Int32Array(n + 1), Ai = new Int32Array(3 * n), Ax = new Float64Array(3 * n);
    for (let j = 0, p = 0; j < n; Ap[++j] = p) for (let i = Math.max(0, j - 1); i <= Math.min(n - 1,
      j + 1); Ai[p++] = i++) Ax[p] = i === j ? 3 : -1;
    const factored = factor({ m: n, n, width: 1, Ap, Ai, Ax }), { x } = solve(factored, new Float64Array(n).fill(1));
    expect(factored.info.LNZ + factored.info.UNZ).toBe(4 * n - 2);
    expect(x[n / 2]).toBeCloseTo(1, 14);
  });

  test.each([0, 1, 2, 3])('dense rows and columns fill linearly, strategy %i', (STRATEGY) => {
    const n = 3000, indices = Array.from({ length: n - 1 }, (_x, k) => k);
    const arrow = [[0, 0, n], ...indices.flatMap((k) => [[k + 1, k + 1, 2], [0, k + 1, 1], [k + 1, 0, 1]])];
    const bordered = [[n - 1, n - 1, 1],
      ...indices.flatMap((k) => [[k, k, 2], [k, k + 1, -1], [n - 1, k, 1], ...(k > 0 ? [[k, k - 1, -1]] : [])])];
    for (const triplets of [arrow, bordered]) {
      const factored = factor(fromTriplets(n, n, triplets), { STRATEGY });
      expect(factored.info.LU_ENTRIES).toBeLessThan((STRATEGY === U.UMFPACK_STRATEGY_UNSYMMETRIC ? 20 : 10) * n);
      const b = rightHandSide(factored.A);
      expect(backwardError(factored.A, solve(factored, b).x, b)).toBeLessThan(1e-14);
    }
  });

  test.each(['js', 'wasm'])('an early dense pivot row whose update decays, or waits to the end, %s', (backend) => {
    setBackend(backend);
    const n = 1200, rest = Array.from({ length: n - 1 }, (_x, k) => k + 1);
    const upper = [[0, 0, 2], ...rest.flatMap((k) => [[0, k, 1], [k, k, 1]])];
    for (const lower of [rest.map((k) => [k, k - 1, 1e-30]), [[n - 1, 0, 0.01]]]) {
      const factored = factor(fromTriplets(n, n, [...upper, ...lower]), { STRATEGY: 3, SCALE: 0, IRSTEP: 0 }, Int32Array.of(0, ...rest));
      expectSolves(factored);
      expect(factored.info.LU_ENTRIES).toBeLessThan(40 * n);
    }
  });

  test('a front of over 2³¹ entries is a lack of memory', () => {
    const n = 46341, Ap = new Int32Array(n + 1).map((_x, j) => (j > 0 ? n + 2 * (j - 1) : 0)), Ai = new Int32Array(3 * n - 2);
    for (let k = 1; k < n; k++) Ai[k] = Ai[Ap[k] + 1] = k;
    const factored = factor({ m: n, n, width: 1, Ap, Ai, Ax: new Float64Array(3 * n).fill(1) }, { ORDERING: U.UMFPACK_ORDERING_NONE });
    expect([factored.status, factored.Numeric, factored.info.LNZ_ESTIMATE]).toEqual([U.UMFPACK_ERROR_out_of_memory, null, n * (n + 1) / 2]);
  });

  test('two threads give the same factors', () => {
    const A = grid(12, 3), alone = factorsOf(factor(A));
    try {
      setNumThreads(2);
      expect(Buffer.from(factorsOf(factor(A)).U.Ax.buffer).equals(Buffer.from(alone.U.Ax.buffer))).toBe(true);
    } finally {
      setNumThreads(1);
    }
  });

  test('factors that outgrow the first memory', () => {
    expectSolves(factor(randomMatrix({ m: 1500, perColumn: 4 }), { FRONT_ALLOC_INIT: -1 }));
  });
});

describe('the determinant', () => {
  const expand = (rows) => (rows.length === 0 ? { re: 1, im: 0 } : rows.reduce((sum, row, i) => {
    const term = times(row[0], expand(rows.filter((_x, k) => k !== i).map((other) => other.slice(1)))), sign = i % 2 ? -1 : 1;
    return { re: sum.re + sign * term.re, im: sum.im + sign * term.im };
  }, { re: 0, im: 0 }));

  test.each([1, 2])('agrees with expansion by minors, %i cells a value', (width) => {
    for (let seed = 1; seed <= 12; seed++) {
      const A = randomMatrix({ m: 5, width, seed, perColumn: 2 });
      const factored = factor(A, { STRATEGY: seed % 4, SCALE: seed % 3 }), exact = expand(toRows(A));
      const split = determinant(factored), plain = determinant(factored, false), power = 10 ** split.exponent;
      expect(modulus(split) >= 1 && modulus(split) < 10 && split.status === 0).toBe(true);
      for (const { re, im } of [plain, { re: split.re * power, im: split.im * power }]) {
        expect(Math.hypot(re - exact.re, im - exact.im)).toBeLessThan(1e-12 * modulus(exact));
      }
    }
  });

  test.each([
    [3e200, 2.7, 601, 3, Infinity], [-3e-200, -2.7, -599, 2, 0], [10, 1, 3, 0, 1000],
  ])('of three times %f on a diagonal', (x, mantissa, exponent, status, plain) => {
    const factored = factor(fromRows([[x, _, _], [_, x, _], [_, _, x]]));
    expect(determinant(factored)).toEqual({ status, re: expect.closeTo(mantissa, 13), im: 0, exponent });
    expect(determinant(factored, false)).toMatchObject({ status, re: plain });
  });
});
