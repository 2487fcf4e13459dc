import { UMFPACK_CONTROL, UMFPACK_PIVOT_TOLERANCE, UMFPACK_SCALE, UMFPACK_SCALE_NONE, UMFPACK_STATUS } from 'lapack-ts';
import { det, eye, full, lu, luupdate, sparse, SparseLU, SparseMatrix, speye, umfpack } from 'lapack-ts/matrix';
import { describe, expect, test } from 'vitest';
import { build, complex, difference, identity, inverse, map, modulus, norm, op, product, sum, times, triangle } from '../support/matrix.js';
import { expectClose, expectProduct, farthest, FIELDS, grid, inField, rowsOf, source, STORAGES } from './support.js';

function expectFactors({ L, U }, A, tolerance) {
  const [lower, upper] = [L, U].map(rowsOf);
  expect(norm('1', difference(lower, triangle('L', 'U', lower))) + norm('1', difference(upper, triangle('U', 'N', upper)))).toBe(0);
  expectProduct(lower, upper, A, tolerance);
}

/** By expansion along the first row. */
const cofactors = (A) => (A.length === 0 ? complex(1) : A[0].map((x, j) => times(complex(j % 2 ? -1 : 1), times(complex(x),
  cofactors(A.slice(1).map((row) => row.toSpliced(j, 1)))))).reduce((x, y) => ({ re: x.re + y.re, im: x.im + y.im })));

describe.each(FIELDS)('%s', (field) => {
  describe.each(STORAGES)('lu, %s', (storage, make) => {
    test.each([[1, 1], [9, 9], [9, 5], [5, 9]])('%i×%i in every form, singular too', (m, n) => {
      for (let seed = 1; seed <= 8; seed++) {
        const random = source(field, seed), rows = random.rows(m, n, () => Math.abs(random.real()) < 1.2 / seed), A = make(rows);
        const { L, U, P } = lu(A), plain = lu(A, { form: 'LU' }), { P: p } = lu(A, { vector: true });
        expectFactors({ L, U }, product(rowsOf(P), rows));
        expectFactors({ L, U }, [...p].map((i) => rows[i]));
        expectProduct(rowsOf(plain.L), rowsOf(plain.U), rows);
        expectClose(rowsOf(lu(A, { form: 'Y' }).Y), build(m, n, (i, j) => (i > j ? L : U).get(i, j)));
        if (storage === 'dense') continue;
        const four = lu(A, { form: 'LUPQ', vector: true }), five = lu(A, { form: 'LUPQR' });
        expectFactors(four, build(m, n, (i, j) => rows[four.P[i]][four.Q[j]]));
        expectFactors(five, [rowsOf(five.P), inverse(rowsOf(five.R)), rows, rowsOf(five.Q)].reduce(product));
      }
    });

    test('empty', () => expect(lu(make(sparse(0, 3)))).toMatchObject({ L: { rows: 0, columns: 0 }, U: { rows: 0, columns: 3 } }));

    test('det', () => {
      const A = source(field).scattered(5, 5, 0.6);
      expectClose([[det(make(A))]], [[cofactors(A)]], 300);
      expect(det(make([[1, 2], [0, 0]]))).toBe(0);
      expect(det(make(sparse(0, 0)))).toBe(1);
      expect(det(make(sparse([0, 1, 2, 3], [1, 0, 2, 3], [1e200, 1e200, 1e-200, 1e-200])))).toBeCloseTo(-1, 13);
    });
  });

  test.each([[1, 1, 1], [12, 12, 1], [12, 12, 3], [9, 4, 2], [4, 9, 2], [3, 1, 1]])('luupdate, %i×%i by rank %i', (m, n, k) => {
    const random = source(field, m), A = random.rows(m, n), x = random.rows(m, k), y = random.rows(n, k), updated = sum(product(x, op('T', y)), A);
    const { L, U, P } = lu(A), before = structuredClone([L.values, U.values]);
    const pivoted = luupdate(L, U, P, x, y), listed = luupdate(L, U, lu(A, { vector: true }).P, x, y);
    expectFactors(pivoted, product(rowsOf(pivoted.P), updated));
    expectFactors(listed, [...listed.P].map((i) => updated[i]));
    expectFactors(luupdate(L, U, inField(field, product(rowsOf(P), x)), y), product(rowsOf(P), updated), 300);
    expect([L.values, U.values]).toEqual(before);
  });

  test('the forms of umfpack', () => {
    const random = source(field), rows = random.scattered(6, 6, 0.4), A = sparse(rows), Qinit = [5, 4, 3, 2, 1, 0];
    for (const b of FIELDS.map((kind) => source(kind, 2).rows(6, 1))) {
      const left = umfpack(A, '\\', b, { Qinit });
      expectProduct(rows, rowsOf(left.x), b);
      expect([left.singular, left.Info[UMFPACK_STATUS]]).toEqual([false, 0]);
      expectProduct(rowsOf(umfpack([b.flat()], '/', A).x), rows, [b.flat()]);
    }
    const { P, Q, R, ...factors } = umfpack(A);
    expectFactors(factors, [rowsOf(P), inverse(rowsOf(R)), rows, rowsOf(Q)].reduce(product));
    expect(R).not.toEqual(speye(6));
    expect(umfpack(A, { scale: false }).R).toEqual(speye(6));
    expect(umfpack(A, { Control: Array(UMFPACK_CONTROL).fill(NaN).with(UMFPACK_SCALE, UMFPACK_SCALE_NONE) }).R).toEqual(speye(6));
    const { det: whole, mantissa, exponent } = umfpack(A, 'det');
    expectClose([[whole, times(complex(mantissa), complex(10 ** exponent))]], [[cofactors(rows), cofactors(rows)]], 1000);
  });

  test.each(['colamd', 'amd', 'metis', 'natural'])('SparseLU with %s', (ordering) => {
    const random = source(field), rows = random.scattered(25, 25, 0.15), solver = new SparseLU({ ordering }).analyzePattern(sparse(rows));
    for (const A of [rows, inField(field, map(rows, (x, i) => times(x, complex(i + 1))))]) {
      expect([solver.factorize(sparse(A)).info(), solver.lastErrorMessage()]).toEqual(['Success', '']);
      const B = source('complex', 2).rows(25, 2), r = [...solver.rowsPermutation()], c = [...solver.colsPermutation()];
      for (const [trans, view] of [['N', solver], ['T', solver.transpose()], ['C', solver.adjoint()]]) expectProduct(op(trans, A), rowsOf(view.solve(B)), B);
      expectFactors({ L: solver.matrixL(), U: solver.matrixU() }, build(25, 25, (i, j) => A[r.indexOf(i)][c.indexOf(j)]));
      expect(solver.rcond() * norm('1', A) * norm('1', inverse(A))).toBeLessThan(4);
      solver.isSymmetric(true).setPivotThreshold(0.5);
    }
    expectClose(rowsOf(new SparseLU(sparse(rows)).solve(sparse(rows))), identity(25), 1e5);
  });

  test('the determinants of SparseLU', () => {
    for (let seed = 1; seed < 5; seed++) {
      const A = source(field, seed).scattered(6, 6, 0.4), solver = new SparseLU(sparse(A)), wanted = cofactors(A), size = modulus(wanted);
      expectClose([[solver.determinant(), solver.absDeterminant(), times(complex(solver.signDeterminant()), complex(size))]], [[wanted, size, wanted]], 1e4);
      expect(solver.logAbsDeterminant()).toBeCloseTo(Math.log(size), 11);
    }
  });
});

test('thresholds steer the pivots of a sparse lu', () => {
  const A = grid([6, 6], 0.01, -1, 0.7), largest = (thresh) => norm('M', rowsOf(lu(A, { form: 'LUPQ', thresh }).L));
  expect(largest(1)).toBeLessThan(1.001);
  expect(largest([1, 1e-4])).toBeGreaterThan(10);
  expect(() => lu(A, { thresh: 2 })).toThrow(/thresh must be one or two numbers from 0 to 1/);
  expect(() => lu(full(A), { thresh: 1 })).toThrow(/thresh is for a sparse matrix/);
  expect(() => lu(full(A), { form: 'LUPQ' })).toThrow(/'LUPQ' is for a sparse matrix/);
});

describe('luupdate', () => {
  test('a zero pivot is exchanged, or named', () => {
    const { L, U, P } = luupdate(eye(2), eye(2), eye(2), [1, -1], [-1, 1]);
    expectFactors({ L, U }, product(rowsOf(P), [[0, 1], [1, 0]]));
    expect(() => luupdate(eye(2), eye(2), [1, -1], [-1, 1])).toThrow(/the pivot U\(0, 0\) becomes zero/);
  });

  test('a tall matrix takes its pivot from below the square', () => {
    const { L, U, P } = luupdate([1, 0, 0], [[1]], [0, 1, 2], [-1, 0, 5], [1]);
    expect([P[0], U.get(0, 0), ...L.values.map(Math.abs)]).toEqual([2, 5, 1, 0, 0]);
  });

  test('bad input leaves the factors unchanged', () => {
    const L = eye(2), U = eye(2);
    expect(() => luupdate(L, U, [NaN, 1], [1, 1])).toThrow(/x must be finite/);
    expect(() => luupdate(L, U, [0, 1], [NaN, 1], [1, 1])).toThrow(/x must be finite/);
    expect(() => luupdate(L, U, [0, 0], [1, 1], [1, 1])).toThrow(/repeats 0/);
    expect(() => luupdate(L, U, [[1, 1], [0, 1]], [1, 1], [1, 1])).toThrow(/permutation matrix/);
    expect(() => luupdate([[0, 1], [1, 0]], U, [1, 1], [1, 1])).toThrow(/unit lower trapezoidal/);
    expect(() => luupdate(L, U, [1, 1, 1], [1, 1])).toThrow(/are 2×2, 2×2, 3×1, 2×1/);
    expect([L, U]).toEqual([eye(2), eye(2)]);
  });
});

describe('umfpack', () => {
  test('the symbolic form accounts for every column and front', () => {
    const { P1, Q1, Fr, Ch, singletons } = umfpack(grid([7, 7], 4), 'symbolic'), fronts = Fr.parent.length - 1;
    expect(Fr.pivotColumns.reduce((x, y) => x + y, singletons)).toBe(49);
    expect(Fr.parent.every((parent, k) => parent === -1 || parent > k)).toBe(true);
    expect([Ch.start[0], Ch.start.at(-1), Ch.maxRows.length]).toEqual([0, fronts, Ch.start.length - 1]);
    expectClose(product(rowsOf(P1), rowsOf(Q1)), identity(49));
  });

  test('defaults, flags and errors', () => {
    expect(umfpack()[UMFPACK_PIVOT_TOLERANCE]).toBe(0.1);
    expect(umfpack(sparse([[1, 2, 3], [4, 5, 6], [7, 8, 9]]), '\\', [1, 1, 1]).singular).toBe(true);
    expect(umfpack(sparse([0, 1], [0, 1], 2e200), 'det')).toMatchObject({ det: Infinity, exponent: 400 });
    expect(() => umfpack(speye(2), { Qinit: [0, 2] })).toThrow(/Qinit must be a permutation/);
    expect(() => umfpack(speye(2), 'numeric')).toThrow(/the form must be/);
  });
});

describe('SparseLU', () => {
  test('failures are reported, and solving then throws', () => {
    const solver = new SparseLU();
    expect(() => solver.solve([1])).toThrow(/no factors/);
    expect(() => solver.factorize(speye(2))).toThrow(/needs a successful analyzePattern/);
    expect([solver.compute(speye(2, 3)).info(), solver.lastErrorMessage()]).toEqual(['InvalidInput', 'A must be square, but is 2×3']);
    expect(solver.compute(sparse([[NaN]])).info()).toBe('InvalidInput');
    for (const A of [[[1, 0, 0], [1, 0, 0], [0, 1, 1]], [[1, 1, 1], [0, 0, 0], [0, 0, 0]], full(sparse(3, 3))]) {
      expect([solver.compute(sparse(A)).info(), solver.determinant(), solver.logAbsDeterminant()]).toEqual(['NumericalIssue', 0, -Infinity]);
      for (const places of [solver.rowsPermutation(), solver.colsPermutation()]) expect([...places].sort()).toEqual([0, 1, 2]);
      expect(() => solver.solve([1, 1, 1])).toThrow(/singular/);
    }
    expect(solver.compute(sparse(0, 0)).determinant()).toBe(1);
  });

  test('a second factorization pivots again', () => {
    const solver = new SparseLU(sparse([[2, 1], [1, 1]])).factorize(sparse([[1e-17, 1], [1, 1]]));
    expect(farthest(solver.solve([1, 2]), [1, 1])).toBeLessThan(3e-16);
  });

  test('the threshold keeps a small diagonal pivot', () => {
    const A = new SparseMatrix(2, 2, [0, 2, 4], [1, 0, 1, 0], [1, 0.1, 3, 1]), solver = new SparseLU({ ordering: 'natural' });
    expect([...solver.compute(A).rowsPermutation()]).toEqual([1, 0]);
    expect([...solver.setPivotThreshold(0.01).compute(A).rowsPermutation()]).toEqual([0, 1]);
  });

  test('the logarithm of the determinant does not overflow', () => {
    expect(new SparseLU(grid([2000], 10, 0)).logAbsDeterminant()).toBeCloseTo(2000 * Math.LN10, 9);
  });
});
