import { ref } from 'lapack-ts';
import * as U from 'lapack-ts/umfpack';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { build, conjugate } from '../support/matrix.js';
import { call, controlOf, factor, factorsOf, fromRows, grid, packed, randomMatrix, rightHandSide, solve, toRows } from './support.js';

const ints = (...values) => Int32Array.from(values), reals = (...values) => Float64Array.from(values);
const big = (array) => BigInt64Array.from(array, BigInt);
const newInfo = () => new Float64Array(U.UMFPACK_INFO).fill(7);

test('every routine exists for di, dl, zi and zl', () => {
  const [di, ...others] = ['di', 'dl', 'zi', 'zl'].map((variant) => (
    Object.keys(U).filter((name) => name.startsWith(`umfpack_${variant}_`)).map((name) => name.slice(11))));
  expect(di).toHaveLength(30);
  for (const names of others) expect(names).toEqual(di);
});

describe('statuses', () => {
  const { Ap, Ai, Ax } = fromRows([[2, 1], [1, 3]]), square = factor(fromRows([[2, 1], [1, 3]])), x = new Float64Array(2), b = reals(1, 2);

  test.each([
    ['n_nonpositive', 0, Ap, Ai], ['argument_missing', 2, null, Ai], ['out_of_memory', 2 ** 40, Ap, Ai],
    ['invalid_matrix', 2, ints(0, 2, 3), ints(0, 0, 1)], ['invalid_matrix', 2, Ap, ints(1, 0, 1, 0)],
    ['invalid_matrix', 2, Ap, ints(0, 2, 0, 1)],
    ['invalid_matrix', 2, Ap, ints(-1, 0, 0, 1)], ['invalid_matrix', 2, ints(0, 9, 2), Ai], ['invalid_matrix', 2, ints(1, 2, 4), Ai],
  ])('symbolic: %s', (name, rows, colptr, rowind) => {
    const Symbolic = ref(square.Symbolic), Info = newInfo(), status = U[`UMFPACK_ERROR_${name}`];
    expect(U.umfpack_dl_symbolic(rows, 2, colptr, rowind, null, Symbolic, null, Info)).toBe(status);
    expect([Symbolic.value, Info[U.UMFPACK_STATUS], Info[U.UMFPACK_NROW], Info[U.UMFPACK_LNZ]]).toEqual([null, status, rows, -1]);
  });

  test('a bad permutation', () => {
    for (const order of [ints(0, 0), ints(0, 2), ints(-1, 0)]) {
      expect(U.umfpack_di_qsymbolic(2, 2, Ap, Ai, Ax, order, ref(null), null, null)).toBe(U.UMFPACK_ERROR_invalid_permutation);
      expect(U.umfpack_di_transpose(2, 2, Ap, Ai, Ax, null, order, new Int32Array(3), new Int32Array(4), null))
        .toBe(U.UMFPACK_ERROR_invalid_permutation);
    }
  });

  test('any change of pattern is noticed', () => {
    const A = randomMatrix({ m: 12 }), { Symbolic } = factor(A), Numeric = ref(square.Numeric);
    const changed = [...[...A.Ai].map((i, p) => [A.Ap, A.Ai.with(p, i + 1)]), ...[...A.Ap].map((p, j) => [A.Ap.with(j, p + 1), A.Ai])];
    const statuses = new Set(changed.map(([colptr, rowind]) => U.umfpack_di_numeric(colptr, rowind, A.Ax, Symbolic, Numeric, null, null)));
    expect([[...statuses], Numeric.value]).toEqual([[U.UMFPACK_ERROR_different_pattern], null]);
  });

  test('handles of the wrong kind or field', () => {
    const complex = factor(fromRows([[1]], 2)), outputs = Array(15).fill(null);
    for (const handle of [null, {}, square.Numeric, complex.Symbolic]) {
      expect([U.umfpack_di_numeric(Ap, Ai, Ax, handle, ref(null), null, null), U.umfpack_di_get_symbolic(...outputs, handle),
        U.umfpack_di_save_symbolic(handle, ref(null))])
        .toEqual(Array(3).fill(U.UMFPACK_ERROR_invalid_Symbolic_object));
    }
    for (const handle of [null, {}, square.Symbolic, complex.Numeric]) {
      expect([
        U.umfpack_di_solve(0, Ap, Ai, Ax, x, b, handle, null, null), U.umfpack_di_scale(x, b, handle),
        U.umfpack_di_get_lunz(...outputs.slice(10), handle),
        U.umfpack_di_get_numeric(...outputs.slice(4), handle), U.umfpack_di_get_determinant(x, null, handle, null),
        U.umfpack_di_save_numeric(handle, ref(null)),
      ]).toEqual(Array(6).fill(U.UMFPACK_ERROR_invalid_Numeric_object));
    }
  });

  test('systems and missing arguments', () => {
    const { Numeric } = square, wide = factor(fromRows([[1, 2]])).Numeric;
    expect([
      U.umfpack_di_solve(15, Ap, Ai, Ax, x, b, Numeric, null, null), U.umfpack_di_solve(-1, Ap, Ai, Ax, x, b, Numeric, null, null),
      U.umfpack_di_solve(0, Ap, Ai, Ax, x, b, wide, null, null), U.umfpack_di_get_determinant(x, null, wide, null),
    ]).toEqual(Array(4).fill(U.UMFPACK_ERROR_invalid_system));
    expect([
      U.umfpack_di_solve(0, null, null, null, x, b, Numeric, null, null), U.umfpack_di_solve(0, Ap, Ai, Ax, null, b, Numeric, null, null),
      U.umfpack_di_wsolve(0, Ap, Ai, Ax, x, b, Numeric, null, null, null, null),
      U.umfpack_di_numeric(Ap, Ai, null, square.Symbolic, ref(null), null, null),
      U.umfpack_di_get_lunz(null, ref(0), ref(0), ref(0), ref(0), Numeric), U.umfpack_di_get_determinant(null, null, Numeric, null),
      U.umfpack_di_scale(x, null, Numeric),
    ]).toEqual(Array(7).fill(U.UMFPACK_ERROR_argument_missing));
    expect(U.umfpack_di_solve(0, null, null, null, x, b, Numeric, controlOf({ IRSTEP: 0 }), null)).toBe(U.UMFPACK_OK);
    expect(U.umfpack_di_solve(0, Ap, ints(0, 1, 0, 99), Ax, x, b, Numeric, null, null)).toBe(U.UMFPACK_ERROR_invalid_matrix);
  });

  test.each([
    [() => U.umfpack_di_symbolic(2, 2, [0, 2, 4], Ai, Ax, ref(null), null, null), TypeError, /umfpack_di_symbolic: Ap must be an Int32Array/],
    [() => U.umfpack_di_symbolic(2, 2, big(Ap), Ai, Ax, ref(null), null, null), TypeError, /Ap must be an Int32Array/],
    [() => U.umfpack_di_symbolic(2.5, 2, Ap, Ai, Ax, ref(null), null, null), RangeError, /n_row/],
    [() => U.umfpack_dl_symbolic(2, 2, Ap, ints(0), Ax, ref(null), null, null), RangeError,
      /umfpack_dl_symbolic: Ai must have a length of at least 4/],
    [() => U.umfpack_di_symbolic(2, 2, Ap, Ai, Ax, {}, null, null), TypeError, /Symbolic must be a Ref/],
    [() => U.umfpack_di_symbolic(2, 2, Ap, Ai, Ax, ref(null), null, reals(0)), RangeError, /Info must have a length of at least 90/],
    [() => U.umfpack_zi_symbolic(2, 2, Ap, Ai, Ax, null, ref(null), null, null), RangeError, /Ax must have a length of at least 8/],
    [() => U.umfpack_di_solve(0, Ap, Ai, Ax, b, b, square.Numeric, null, null), RangeError, /X and B share memory/],
    [() => U.umfpack_di_wsolve(0, Ap, Ai, Ax, x, b, square.Numeric, null, null, ints(0, 0), new Float64Array(9)),
      RangeError, /W must have a length of at least 10/],
  ])('what C cannot see is thrown, %#', (mistake, type, message) => {
    expect(mistake).toThrow(type);
    expect(mistake).toThrow(message);
  });

  test('Info, and long indices, may not overlap another argument', () => {
    const { A: { n, Ap, Ai, Ax }, Symbolic, Numeric } = factor(grid(3)), shared = new Float64Array(U.UMFPACK_INFO), order = new BigInt64Array(n);
    expect(() => U.umfpack_di_symbolic(n, n, Ap, Ai, Ax, ref(null), shared, shared)).toThrow('Control and Info share memory');
    expect(() => U.umfpack_di_numeric(Ap, Ai, shared, Symbolic, ref(null), null, shared)).toThrow('Ax and Info share memory');
    expect(() => U.umfpack_di_solve(U.UMFPACK_A, Ap, Ai, Ax, shared, Ax, Numeric, null, shared)).toThrow('X and Info share memory');
    expect(() => U.umfpack_dl_get_numeric(...Array(6).fill(null), order, order, null, null, null, Numeric)).toThrow('P and Q share memory');
    expect(shared.some((x) => x !== 0)).toBe(false);
  });

  test('each phase fills its own part of Info', () => {
    const A = grid(4), Info = newInfo(), Symbolic = ref(null), Numeric = ref(null);
    const unset = () => [...Info.keys()].filter((at) => Info[at] === -1);
    const span = (first, last) => Array.from({ length: last - first + 1 }, (_, k) => first + k);
    U.umfpack_di_symbolic(16, 16, A.Ap, A.Ai, A.Ax, Symbolic, null, Info);
    expect(unset()).toEqual([...span(40, 55), ...span(60, 89)]);
    U.umfpack_di_numeric(A.Ap, A.Ai, A.Ax, Symbolic.value, Numeric, null, Info);
    expect(unset()).toEqual([...span(51, 55), ...span(80, 89)]);
    solve({ A, Numeric: Numeric.value, Control: null, Info }, rightHandSide(A));
    expect(unset()).toEqual([...span(51, 55), ...span(87, 89)]);
    U.umfpack_di_free_symbolic(Symbolic);
    U.umfpack_di_free_numeric(Numeric);
    expect([Symbolic.value, Numeric.value]).toEqual([null, null]);
  });
});

test('split values and long indices give what packed values and short indices do', () => {
  const A = randomMatrix({ m: 9, width: 2 }), factored = factor(A), b = rightHandSide(A), expected = factorsOf(factored);
  const split = (array) => [0, 1].map((part) => array.filter((_, i) => i % 2 === part));
  const blank = (array) => split(array).map((part) => part.fill(0));
  const Ap = big(A.Ap), Ai = big(A.Ai), Symbolic = ref(null), Numeric = ref(null), x = blank(b), scaled = blank(b);
  expect(U.umfpack_zl_symbolic(9, 9, Ap, Ai, ...split(A.Ax), Symbolic, null, null)).toBe(0);
  expect(U.umfpack_zl_numeric(Ap, Ai, ...split(A.Ax), Symbolic.value, Numeric, null, null)).toBe(0);
  expect(U.umfpack_zl_solve(U.UMFPACK_At, Ap, Ai, ...split(A.Ax), ...x, ...split(b), Numeric.value, null, null)).toBe(0);
  expect(x).toEqual(split(solve(factored, b, U.UMFPACK_At).x));

  const Up = new BigInt64Array(10), Ui = new BigInt64Array(expected.U.Ai.length);
  const P = new BigInt64Array(9), Ux = blank(expected.U.Ax), D = blank(expected.D);
  expect(U.umfpack_zl_get_numeric(null, null, null, null, Up, Ui, ...Ux, P, null, ...D, null, null, Numeric.value)).toBe(0);
  expect([Up, Ui, Ux, P, D]).toEqual([big(expected.U.Ap), big(expected.U.Ai), split(expected.U.Ax), big(expected.P), split(expected.D)]);
  expect(U.umfpack_zl_scale(...scaled, ...split(b), Numeric.value)).toBe(0);
  expect(scaled).toEqual(split(b.map((y, i) => y / expected.Rs[i >> 1])));

  const both = new Float64Array(2), re = ref(0), im = ref(0);
  U.umfpack_zi_get_determinant(both, null, null, Numeric.value, null);
  U.umfpack_zl_get_determinant(re, im, null, Numeric.value, null);
  expect([re.value, im.value]).toEqual([...both]);
  expect(U.umfpack_zl_symbolic(9, 9, Ap, Ai.with(0, 2n ** 32n), null, null, Symbolic, null, null)).toBe(U.UMFPACK_ERROR_invalid_matrix);
});

describe('conversions', () => {
  test('triplets are sorted and summed, and come back', () => {
    const Ti = ints(2, 0, 2, 1, 0), Tj = ints(2, 0, 2, 0, 2), Ap = new Int32Array(4);
    const Ai = new Int32Array(5), Ax = new Float64Array(5), Map = new Int32Array(5);
    expect(U.umfpack_di_triplet_to_col(3, 3, 5, Ti, Tj, reals(1, 2, 3, 0, 5), Ap, Ai, Ax, Map)).toBe(0);
    expect([Ap, Ai.slice(0, 4), Ax.slice(0, 4), Map]).toEqual([ints(0, 2, 2, 4), ints(0, 1, 0, 2), reals(2, 0, 5, 4), ints(3, 0, 3, 1, 2)]);
    const Az = new Float64Array(5), columns = new BigInt64Array(4);
    expect(U.umfpack_zi_triplet_to_col(3, 3, 5, Ti, Tj, reals(1, 2, 3, 0, 5), reals(9, 8, 7, 6, 5), Ap, Ai, Ax, Az, null)).toBe(0);
    expect([U.umfpack_dl_col_to_triplet(3, Ap, columns), columns, Az.slice(0, 4)]).toEqual([0, big([0, 0, 2, 2]), reals(8, 6, 5, 16)]);
    expect([[2, 5], [3, -1], [0, 5]].map(([rows, nz]) => U.umfpack_di_triplet_to_col(rows, 3, nz, Ti, Tj, null, Ap, Ai, null, null)))
      .toEqual([-8, -8, -6]);
    expect([U.umfpack_di_col_to_triplet(2, ints(0, 2, 1), Ai), U.umfpack_di_col_to_triplet(2, Ap, null)]).toEqual([-8, -5]);
  });

  test.each([[1, 0], [2, 0], [2, 1]])('the transpose, %i cells a value, conjugated %i', (width, conjugated) => {
    const A = randomMatrix({ m: 4, n: 3, width, perColumn: 1 }), rows = toRows(A), P = ints(2, 0, 3, 1), Q = ints(1, 2, 0);
    const R = { m: 3, n: 4, width, Ap: new Int32Array(5), Ai: A.Ai.slice(), Ax: A.Ax.slice() };
    expect(call(width, 'transpose', 4, 3, A.Ap, A.Ai, packed(A.Ax), P, Q, R.Ap, R.Ai, packed(R.Ax), conjugated)).toBe(0);
    expect(toRows(R)).toEqual(build(3, 4, (j, i) => (conjugated && rows[P[i]][Q[j]].re ? conjugate(rows[P[i]][Q[j]]) : rows[P[i]][Q[j]])));
    expect(factor(R).status).toBe(0); // which needs sorted rows
  });
});

describe('reports', () => {
  const A = grid(4, 2, 2), { Symbolic, Numeric, Info } = factor(A), Tj = new Int32Array(A.Ai.length);
  afterEach(() => vi.restoreAllMocks());

  function printed(PRL, report) {
    const log = vi.spyOn(console, 'log').mockImplementation(() => undefined), status = report(controlOf({ PRL }));
    const text = log.mock.calls.join('\n');
    log.mockRestore();
    return { status, text, lines: text ? text.split('\n').length : 0 };
  }

  test.each([
    ['matrix', (C) => U.umfpack_zi_report_matrix(16, 16, A.Ap, A.Ai, A.Ax, null, 1, C), '(0, 0) 4 + 0.5i'],
    ['triplet', (C) => U.umfpack_zi_report_triplet(16, 16, Tj.length, A.Ai, Tj, A.Ax, null, C), '(1, 0) -1.3 + 0i'],
    ['vector', (C) => U.umfpack_di_report_vector(16, A.Ax, C), '1: 0.5'],
    ['perm', (C) => U.umfpack_di_report_perm(16, null, C), '9: 9'],
    ['symbolic', (C) => U.umfpack_zi_report_symbolic(Symbolic, C), 'pivot columns'],
    ['numeric', (C) => U.umfpack_zi_report_numeric(Numeric, C), '(0, 0) 1 + 0i'],
  ])('report_%s says more at each level', (_name, report, sample) => {
    const [silent, summary, some, all] = [2, 3, 4, 5].map((level) => printed(level, report));
    expect([silent.lines, summary.lines, all.lines > some.lines, all.status]).toEqual([0, 1, true, 0]);
    expect(some.text).toContain(sample);
  });

  test('faults are found from level 3', () => {
    const reports = [
      (C) => U.umfpack_di_report_matrix(1, 2, ints(0, 2), ints(1, 0), null, 0, C),
      (C) => U.umfpack_di_report_triplet(1, 1, 1, ints(1), ints(0), null, C),
      (C) => U.umfpack_di_report_vector(0, A.Ax, C), (C) => U.umfpack_di_report_perm(2, ints(1, 1), C),
      (C) => U.umfpack_di_report_symbolic(null, C), (C) => U.umfpack_di_report_numeric(Numeric, C),
    ];
    expect([2, 3].map((level) => reports.map((report) => printed(level, report).status)))
      .toEqual([[0, 0, 0, 0, 0, 0], [-8, -8, -6, -15, -4, -3]]);
  });

  test('status, Control and Info', () => {
    const status = (level, code) => printed(level, (C) => U.umfpack_di_report_status(C, code)).text;
    expect([status(0, -1), status(1, 0), status(1, -1), status(2, 0)]).toEqual(['', '', 'UMFPACK: ERROR: out of memory', 'UMFPACK: OK']);
    expect([1, 2].map((level) => printed(level, U.umfpack_di_report_control).lines)).toEqual([0, 20]);
    expect(printed(1, (C) => U.umfpack_zi_report_info(C, Info)).lines).toBe(0);
    const numbered = printed(2, (C) => U.umfpack_zi_report_info(C, Info.map((_, at) => at))).text;
    for (const line of ['columns: 16', 'Q is fixed: 31', 'nonzeros in L: 43', 'column singletons: 56',
      'least pivot: 71', 'clock seconds of the solve: 86']) {
      expect(numbered).toContain(line);
    }
  });
});

test('the stopwatch measures the time between two readings of the clock', () => {
  const stats = new Float64Array(2), clock = vi.spyOn(performance, 'now').mockReturnValueOnce(1000).mockReturnValueOnce(3500);
  U.umfpack_tic(stats);
  U.umfpack_toc(stats);
  clock.mockRestore();
  expect([...stats]).toEqual([2.5, 2.5]);
});
