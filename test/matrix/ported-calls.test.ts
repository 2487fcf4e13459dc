// Calls as they come from Octave, MATLAB and Eigen code: each works, or says what is wrong.
import {
  colamd, compose, full, lu, luupdate, map, mldivide, mtimes, norm, sparse, SparseLU, speye, spparms, symamd, umfpack,
} from 'lapack-ts/matrix';
import { afterEach, expect, test, vi } from 'vitest';
import { op, product, sum } from '../support/matrix.js';
import { expectProduct, FIELDS, grid, rowsOf, source } from './support.js';

const S = sparse([[1, 2], [3, 4]]);
afterEach(() => spparms('default'));

test.each([
  [() => lu(S, { vector: 'no' }), /vector must be true or false/],
  [() => mldivide(S, [1, 2], { errorBounds: 0 }), /errorBounds must be true or false/],
  [() => compose(S, S, { diagonalOnly: 'no' }), /diagonalOnly must be true or false/],
  [() => umfpack(S, { scale: 'none' }), /scale must be true or false/],
  [() => lu(S, [0.1, 0.01]), /must be an object \{ form, thresh, vector \}, but are an Array/],
  [() => umfpack(S, umfpack()), /must be an object \{ Qinit, Control, scale \}/],
  [() => mldivide(S, [1, 2], new Map([['solver', 'qr']])), /must be an object/],
  [() => lu(S, {}, 'vector'), /'vector' follows them/],
  [() => umfpack(S, { Qinit: [1, 0] }, { Control: [] }), /follows them/],
  [() => umfpack(undefined, 'det'), /A must be a matrix/],
  [() => mtimes(S, S, S), /the arguments are A and B/],
  [() => norm(S, 1, 'rows'), /'rows' follows them/],
  [() => new SparseLU(undefined, { ordering: 'amd' }), /the options alone/],
  [() => spparms('bandden', 1, 'piv_tol', 1), /'piv_tol' follows them/],
  [() => spparms('tight', 1), /1 follows them/],
  [() => spparms('bandden', undefined), /bandden must be a number/],
  [() => spparms(new Map([['bandden', 1]])), /but got a Map/],
  [() => sparse([0, 1], [0, 1]), /need the values/],
  [() => sparse(2, 2, undefined, 4, 4), /need the values/],
])('%s is refused', (call, message) => {
  const before = spparms();
  expect(call).toThrow(message);
  expect(spparms()).toEqual(before);
});

test('one knob may be a number', () => {
  const A = grid([5, 5], 4);
  expect([colamd(A, -1), symamd(A, -1)]).toEqual([colamd(A, [-1]), symamd(A, [-1])]);
});

test('spumoni reaches lu', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  spparms('spumoni', 2);
  lu(S);
  expect(log.mock.calls).toEqual([["lu: UMFPACK's L and U have 6 entries"]]);
  log.mockRestore();
});

test('f(0) makes a sparse matrix complex only if it has a zero', () => {
  const f = (x) => (x === 0 ? { re: 0, im: 1 } : x);
  expect([map(S, f).field, map(speye(2), f).field]).toEqual(['real', 'complex']);
});

test('rcond is at most 1', () => {
  expect(mldivide([[1e-300]], [1]).rcond).toBe(1);
});

test.each(FIELDS)('the pivoted luupdate is accurate for a %s L of condition 2⁶⁰', (field) => {
  for (const [m, n] of [[60, 60], [70, 60], [60, 70]]) {
    const random = source(field), x = random.rows(m, 2), y = random.rows(n, 2);
    const L = full(Array.from({ length: m }, (_, i) => Array.from({ length: 60 }, (_, j) => (i === j ? 1 : i > j ? -1 : 0))));
    const U = full(random.rows(60, n, (i, j) => i <= j)), updated = luupdate(L, U, speye(m), x, y);
    const wanted = sum(product(rowsOf(L), rowsOf(U)), product(rowsOf(full(x)), op('T', rowsOf(full(y)))));
    expectProduct(rowsOf(updated.L), rowsOf(updated.U), product(rowsOf(updated.P), wanted));
  }
});
