import * as U from 'lapack-ts/umfpack';
import { native } from '../../../bench/support/native-umfpack.mjs';
import { input, makeCase, returned } from '../support/arguments.mjs';

export const source = "UMFPACK 5.7.9, Debian's libumfpack5";

const STATISTICS = ['STRATEGY_USED', 'COL_SINGLETONS', 'ROW_SINGLETONS', 'NEMPTY_ROW', 'NEMPTY_COL',
  'PATTERN_SYMMETRY', 'NZ_A_PLUS_AT', 'NZDIAG'];

/** Row by row: `x` is a digit, `D` a large entry that keeps the matrix well conditioned, `0` a stored zero, and `.` no entry. */
const PATTERNS = {
  'order 1': 'D',
  diagonal: 'D.. .D. ..D',
  'a permuted diagonal': '.D. ..D D..',
  'lower triangular': 'D... xD.. .xD. x.xD',
  tridiagonal: 'Dx... xDx.. .xDx. ..xDx ...xD',
  dense: 'Dxxx xDxx xxDx xxxD',
  arrow: 'Dxxxx xD... x.D.. x..D. x...D',
  'tridiagonal with a full last row': 'Dx.... xDx... .xDx.. ..xDx. ...xDx xxxxxD',
  cyclic: 'Dx... .Dx.. ..Dx. ...Dx x...D',
  'half symmetric': 'Dx.x xDx. ..D. .x.D',
  'singletons of both kinds': 'Dx.xx .Dx.. .xDx. ...D. ..x.D',
  'singletons off the diagonal': '.Dxx .xD. Dxxx .x.D',
  'no diagonal': '.D.x D.x. .x.D x.D.',
  'a stored zero on the diagonal': '0D. Dxx .xD',
  'singular, with an empty row': 'Dx. xD. ...',
  'singular, with two rows alike in pattern': 'x.. x.. .xx',
  'singular, with one row': 'xxx ... ...',
  'singular, with a stored zero': 'Dx. xD. ..0',
  'no entries': '.. ..',
  tall: 'Dx. xDx .xD x.x ..x',
  wide: 'Dx.x. xDx.x .xDxx',
};

const SETTINGS = [
  { STRATEGY: U.UMFPACK_STRATEGY_UNSYMMETRIC, SCALE: U.UMFPACK_SCALE_MAX },
  { STRATEGY: U.UMFPACK_STRATEGY_SYMMETRIC, SCALE: U.UMFPACK_SCALE_NONE },
  { SINGLETONS: 0, IRSTEP: 0, PIVOT_TOLERANCE: 1 },
];

const INVALID = {
  'a repeated row': [2, [0, 2, 3], [0, 0, 1]], 'unsorted rows': [2, [0, 2, 4], [1, 0, 1, 0]], 'a row out of range': [2, [0, 1, 2], [0, 2]],
  'falling pointers': [2, [0, 2, 1], [0, 1]], 'no rows': [0, [0, 0, 0], [0]],
};

function matrixOf(p, pattern) {
  const rows = pattern.split(' '), Ap = [0], Ai = [], Ax = [];
  for (let j = 0; j < rows[0].length; Ap[++j] = Ai.length) {
    rows.forEach((row, i) => {
      if (row[j] === '.') return;
      const { re, im } = row[j] === '0' ? { re: 0, im: 0 } : p.number();
      Ai.push(i);
      Ax.push({ re: row[j] === 'D' ? re + 60 * Math.sign(re) : re, im });
    });
  }
  return { n_row: rows.length, Ap, Ai, Ax };
}

function record(p, title, { n_row, Ap, Ai, Ax }, settings, sys) {
  const prefix = `umfpack_${p.letter}i_`, n_col = Ap.length - 1, B = p.vector(n_row), Symbolic = { value: null }, Numeric = { value: null };
  // One more cell keeps an empty array from passing as NULL.
  const cells = (list) => Float64Array.from([...list.flatMap(({ re, im }) => (p.isComplex ? [re, im] : [re])), 0]);
  const packed = (array) => (p.isComplex ? [array, null] : [array]);
  const valueAt = (array, k) => (p.isComplex ? { re: array[2 * k], im: array[2 * k + 1] } : array[k]);
  const A = [Int32Array.from(Ap), Int32Array.from([...Ai, 0]), ...packed(cells(Ax))];
  const Control = new Float64Array(U.UMFPACK_CONTROL).fill(NaN), Info = new Float64Array(U.UMFPACK_INFO);
  for (const [name, value] of Object.entries(settings)) Control[U[`UMFPACK_${name}`]] = value;
  const rows = { n_row, n_col, Ap: input('int', Ap), Ai: input('int', Ai), Ax: input(p.type, Ax) };
  if (Object.keys(settings).length > 0) rows.Control = input('float64', [...Control]);
  const run = (name, ...args) => {
    const status = native[prefix + name](...args);
    rows[name] = returned('int', status);
    return status;
  };

  if (run('symbolic', n_row, n_col, ...A, Symbolic, Control, Info) === U.UMFPACK_OK) {
    for (const name of STATISTICS) {
      rows[`Info.${name}`] = returned(name === 'PATTERN_SYMMETRY' ? 'float64' : 'int', Info[U[`UMFPACK_${name}`]]);
    }
    // Against its manual, the reference calls a zero determinant a success, so it is no oracle there.
    const isRegular = run('numeric', ...A, Symbolic.value, Numeric, Control, Info) === U.UMFPACK_OK;
    const mantissa = new Float64Array(2), exponent = new Float64Array(1), X = cells(B);
    if (isRegular && run('get_determinant', ...packed(mantissa), exponent, Numeric.value, null) === U.UMFPACK_OK) {
      Object.assign(rows, { Mx: returned(p.type, valueAt(mantissa, 0)), Ex: returned('int', exponent[0]) });
    }
    Object.assign(rows, { sys, B: input(p.type, B) });
    if (run('solve', sys, ...A, ...packed(X), ...packed(cells(B)), Numeric.value, Control, Info) === U.UMFPACK_OK) {
      rows.X = returned(p.type, B.map((_, k) => valueAt(X, k)));
    }
  }
  return makeCase(`${prefix}solve`, p.letter, [title, ...Object.entries(settings).map((pair) => pair.join('='))].join(' '), rows);
}

function casesFor(letter) {
  return function* cases(p) {
    if (p.letter !== letter) return;
    for (const [k, [title, pattern]] of Object.entries(PATTERNS).entries()) {
      yield record(p, title, matrixOf(p, pattern), {}, k % 3);
      yield record(p, `${title},`, matrixOf(p, pattern), SETTINGS[(k + Number(p.isComplex)) % 3], (k + 1) % 3);
    }
    yield record(p, 'an unknown system', matrixOf(p, 'D'), {}, 15);
    for (const [title, [n_row, Ap, Ai]] of Object.entries(INVALID)) yield record(p, title, { n_row, Ap, Ai, Ax: p.vector(Ai.length) }, {});
  };
}

export default { umfpack_di_solve: casesFor('d'), umfpack_zi_solve: casesFor('z') };
