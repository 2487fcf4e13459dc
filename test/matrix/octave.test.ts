// Against Octave's and NumPy's results, which scripts/fixtures records, and against the defining equations.
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import * as M from 'lapack-ts/matrix';
import { describe, expect, test } from 'vitest';
import { FIELDS, hermitian, source, STORAGES } from './support.js';

const recorded = (name) => JSON.parse(readFileSync(`${import.meta.dirname}/../../testdata/foreign/${name}.json`, 'utf8'));
const OCTAVE = recorded('octave-results'), NUMPY = recorded('numpy-functions'), c = (re, im) => ({ re, im });
const A = [[1, 2.5, -3], [4, 0, 6]], B = [[0, 1, 2], [-4, 0, 0.5]], Z = [[c(2, -1), 0.5], [1, c(3, 4)]];
const G = [[1, 2, 0], [-3, 1, 4], [2, 0, 5]], K = [[2, 1, 0], [1, 3, 1], [0, 1, 4]], T = [[1, 2], [2, 4], [3, 6]];
const H = [[4, c(1, -2), 0], [c(1, 2), 6, c(0, 1)], [0, c(0, -1), 3]];

function expectAsOctave(name, found) {
  const { rows, columns, re, im } = OCTAVE[name], X = M.full(found), width = X.field === 'real' ? 1 : 2;
  expect([X.rows, X.columns], name).toEqual([rows, columns]);
  re.forEach((x, k) => expect(Math.hypot(X.values[k * width] - x, (width - 1) * X.values[k * width + width - 1] - im[k]), name).toBeLessThan(1e-13));
}

const expectEqual = (X, Y) => expect(M.norm(M.minus(X, Y), 'fro')).toBeLessThan(1e-12);
const sorted = ({ lambda }) => lambda.toRows().flat().sort((x, y) => Math.round(1e9 * (x.re - y.re)) || x.im - y.im);

describe.each(STORAGES)('%s', (storage, make) => {
  test.each(STORAGES)('arithmetic, parts and joins, with a %s second operand', (otherStorage, other) => {
    const isSparse = storage === 'sparse', both = isSparse && otherStorage === 'sparse', either = isSparse || otherStorage === 'sparse';
    for (const [name, found, sparse] of [
      ['plus', M.plus(make(A), other(B)), both], ['minus', M.minus(make(A), other(B)), both], ['minus', M.plus(M.uminus(other(B)), make(A)), both],
      ['times', M.times(make(A), other(B)), either], ['scaled', M.times(c(2, -1), make(A)), isSparse], ['scaled', M.mtimes(make(A), c(2, -1)), isSparse],
      ['scaled', M.rdivide(make(A), c(0.4, 0.2)), isSparse], ['row', M.plus(make(A), other([[1, 2, 3]])), both],
      ['outer', M.times(make([1, 2]), other([[3, 4, 5]])), either], ['rdivide', M.rdivide(make(Z), other([[2, c(0, 1)]])), false],
      ['part', M.subsref(make(A), [1, 0, 1], M.colon(1, 2)), isSparse], ['part', M.subsref(make(A), [1, 0, 1], [false, true, true]), isSparse],
      ['assigned', M.subsasgn(make(A), [1, 0], [2, 0], other(Z)), isSparse], ['repeated', M.subsasgn(make(A), ':', [1, 1], other([[7, 8], [9, 0]])), isSparse],
      ['horzcat', M.horzcat(make(A), [], other(Z)), either], ['vertcat', M.vertcat(make(A), other(B), M.horzcat(1, 2, 3)), either],
      ['diag', M.diag(make(A), 1), isSparse], ['spread', M.diag(make([1, c(0, 2)]), -1), isSparse],
    ]) {
      expectAsOctave(name, found);
      expect(found.isSparse, name).toBe(sparse);
    }
  });

  test('inputs stay as they are, and share nothing with results', () => {
    const X = make(A);
    for (const Y of [M.subsasgn(X, 0, ':', 9), M.uminus(X), M.times(X, 1), M.subsref(X, ':', ':'), M.horzcat(X), M.vertcat(X)]) {
      for (const array of [Y.values, Y.rowind, Y.colptr]) array?.fill(0);
    }
    expect(X.toRows()).toEqual(A);
  });

  test('map with indices, spfun, and find with linear indices', () => {
    expect(M.map(make(A), (x, i, j) => x + 10 * i + j).toRows()).toEqual([[1, 3.5, -1], [14, 11, 18]]);
    expect(M.spfun((_, i, j) => 1 + i + j, make(A)).toRows()).toEqual([[1, 2, 3], [2, 0, 4]]);
    expect(M.map(make(A), Math.hypot).toRows()).toEqual([[1, 2.5, 3], [4, 0, 6]]);
    expect([...M.find(make(A)).indices]).toEqual([0, 1, 2, 4, 5]);
    for (const f of [Math.sin, (x) => 2 * x, (x) => (x > 0 ? 1 : 0)]) expect(() => M.map(make(Z), f)).toThrow('A is complex');
  });

  test('a matrix survives JSON and structuredClone', () => {
    for (const X of [make([[NaN, -0, 0.1], [Infinity, -Infinity, 5e-324]]), make(Z)]) {
      for (const copy of [JSON.stringify(X), JSON.parse(JSON.stringify(X)), structuredClone(X)]) expect(M.fromJSON(copy)).toStrictEqual(X);
    }
    expect(M.fromJSON(JSON.stringify({ ...make(A) })).toRows()).toEqual(A);
    expect(() => M.fromJSON({ ...make(A).toJSON(), version: 2 })).toThrow('reads version 1');
  });
});

test('version 1 of the JSON form', () => {
  const text = '{"version":1,"isSparse":true,"rows":2,"columns":1,"field":"complex","colptr":[0,1],"rowind":[1],"values":["NaN",2]}';
  expect(M.fromJSON(text).toRows()).toEqual([[c(0, 0)], [c(NaN, 2)]]);
});

test('a matrix prints as rows', () => {
  expect(`${M.full(A)}`).toBe('2×3 matrix\n  1  2.5  -3\n  4    0   6');
  expect(inspect(M.sparse([[c(1, -1 / 3), 0]]))).toBe('1×2 complex sparse matrix, 1 stored\n  1-0.333333i  0+0i');
  expect(`${M.speye(1e6)}`.split('\n')).toHaveLength(14);
});

test('booleans, summation, ranges and the vector of spparms', () => {
  expect(M.full([[true, false]]).toRows()).toEqual([[1, 0]]);
  expect([M.sparse([0, 0], [0, 0], true, 1, 1, 'summation').get(0, 0), M.sparse([0, 0], [0, 0], [2, 3], 'unique').get(0, 0)]).toEqual([2, 3]);
  expect([M.colon(0, 0.1, 0.3), M.colon(5, -2, 0), M.colon(1, 0)].map((range) => [...range])).toEqual([[0, 0.1, 0.2, 0.3], [5, 3, 1], []]);
  expect([...M.spparms('values')].slice(0, 11)).toEqual([0, 1.1, 1, 0, 3, 3, 0.5, 1, 1, 0.1, 0.5]);
});

// Annex G leaves open the sign of a zero or an infinity beside NaN, and at an infinite argument.
test.each(['abs', 'sqrt', 'log', 'exp', 'sin', 'cos', 'tan'])("%s of complex numbers is C's", (name) => {
  const parts = (text) => text.split(' ').map(Number), found = M[name](NUMPY.points.map((text) => c(...parts(text))));
  const wrong = NUMPY.points.filter((point, k) => {
    const x = found.get(k, 0), signed = parts(point).every(Number.isFinite) || /sqrt|log/.test(name) && !point.includes('NaN');
    return parts(NUMPY[name][k]).some((wanted, part) => {
      const value = typeof x === 'number' ? [x, 0][part] : [x.re, x.im][part];
      if (Number.isFinite(wanted) && wanted !== 0) return !(Math.abs(value - wanted) <= 1e-15 * Math.abs(wanted) + 1e-320);
      return signed ? !Object.is(value, wanted) : !Object.is(Math.abs(value), Math.abs(wanted));
    });
  });
  expect(wrong).toEqual([]);
});

test("the dense factorizations give Octave's values", () => {
  expectAsOctave('chol', M.chol(H));
  expectAsOctave('chol', M.ctranspose(M.chol(H, 'lower')));
  expectAsOctave('pinv', M.pinv(T));
  expectAsOctave('pinv_complex', M.pinv(M.vertcat(A, M.times(c(0, 1), B))));
  expectAsOctave('svd', M.svd(M.horzcat(A, Z), { vectors: false }).s);
  expectAsOctave('cond', [[M.cond(G), M.cond(G, 1), M.cond(H, Infinity), M.cond(G, 'fro')]]);
  expectAsOctave('norm', [[M.norm(G), M.norm(M.horzcat(A, Z))]]);
  expectAsOctave('rank', [M.rank(T)]);
  expectAsOctave('eig_hermitian', M.eig(H).lambda);
  expectAsOctave('eig_general', sorted(M.eig(G, { vectors: false })));
  expectAsOctave('eig_definite', M.eig(H, K, { vectors: false }).lambda);
  expectAsOctave('eig_pencil', sorted(M.eig(G, K)));
  expectAsOctave('qr', M.abs(M.qr(M.ctranspose(M.horzcat(A, Z))).R));
  expect([M.rank([[1, 0], [0, 1e-8]], 1e-6), M.cond([[1, 1], [1, 1]], 1), M.cond(M.zeros(2))]).toEqual([1, Infinity, Infinity]);
  expect([...M.eig([[1, 2], [0, 3]], [[1, 0], [0, 0]]).lambda.values]).toEqual([1, Infinity]);
});

describe.each(FIELDS)('%s factors multiply out', (field) => {
  const random = (m, n) => (m * n > 0 ? M.full(source(field, m + n).rows(m, n)) : new M.DenseMatrix(m, n, undefined, field));
  const expectUnitary = (Q) => expectEqual(M.mtimes(M.ctranspose(Q), Q), M.eye(Q.columns));

  test.each([[0, 3], [3, 0], [1, 1], [7, 4], [4, 7], [70, 30]])('qr and svd of %d×%d', (m, n) => {
    for (const econ of [false, true]) {
      const X = random(m, n), { Q, R, p } = M.qr(X, { econ, pivot: !econ }), { U, S, V } = M.svd(X, { econ }), k = Math.min(m, n);
      expectEqual(M.mtimes(Q, R), M.subsref(X, ':', p));
      expectEqual(M.mtimes(M.mtimes(U, S), M.ctranspose(V)), X);
      [Q, U, V].forEach(expectUnitary);
      expect([Q.columns, U.columns, V.columns, M.matrixType(R).lowerBandwidth]).toEqual(econ ? [k, k, k, 0] : [m, m, n, 0]);
    }
  });

  test.each([0, 1, 6, 30])('eig and schur of order %d', (n) => {
    const X = random(n, n), [definite, indefinite] = [n, 0].map((diagonal) => M.full(hermitian(field, X.toRows(), diagonal)));
    for (const pencil of [[X], [indefinite], [X, definite], [indefinite, definite], [definite, M.uminus(definite)]]) {
      const { V, D } = M.eig(...pencil);
      expectEqual(M.mtimes(pencil[0], V), M.mtimes(pencil[1] ?? M.eye(n), M.mtimes(V, D)));
      expect(M.rank(V)).toBe(n);
    }
    for (const { U, S } of [M.schur(X), M.schur(X, 'complex')]) {
      expectEqual(M.mtimes(U, S), M.mtimes(X, U));
      expectUnitary(U);
      expect(M.matrixType(S).lowerBandwidth).toBeLessThanOrEqual(Number(S.field === 'real'));
    }
  });
});

test.each([
  [() => M.plus(A, Z), 'as many columns'], [() => M.subsref(A, 2, 0), 'rows[0] must be'], [() => M.subsref(A, [true], 0), 'must be 2 booleans'],
  [() => M.subsasgn(A, ':', ':', Z), 'the part is 2×3, but B is 2×2'], [() => M.vertcat(A, Z), 'as many columns'], [() => M.colon(0, NaN), 'finite'],
  [() => M.chol(G), 'leading block of order 2'], [() => M.eig(A), 'must be square'], [() => M.svd([[NaN]]), 'must be finite'],
  [() => M.qr(M.sparse(A)), 'must be dense'], [() => M.eig(G, Z), 'one size'], [() => M.svd(A, { economy: true }), 'an option'],
  [() => M.pinv(A, -1), 'tolerance'], [() => M.diag(A, 0.5), 'k must be an integer'],
])('bad input %# names its cause', (call, message) => expect(call).toThrow(message));
