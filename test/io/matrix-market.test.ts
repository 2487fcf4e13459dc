import { MatrixFileError, readMatrix } from 'lapack-ts/io';
import { expect, test } from 'vitest';
import { c, file, rowsOf } from './support.js';

const market = (kind, body) => file(`%%MatrixMarket matrix ${kind} / ${body}`);

test.each([
  ['coordinate real general', '2 3 3 / 2 3 -1.5 / 1 1 2 / 2 1 4', [[2, 0, 0], [4, 0, -1.5]]],
  ['coordinate integer general', '1 2 3 / 1 2 7 / 1 1 1 / 1 2 -2', [[1, 5]]],
  ['coordinate real general', '1.0 2.0 1.0 / 1.000e+00 2.000e+00 7 % a remark', [[0, 7]]],
  ['coordinate real symmetric', '2 2 2 / 1 1 4 / 2 1 3', [[4, 3], [3, 0]]],
  ['coordinate real symmetric', '2 2 2 / 1 1 4 / 1 2 3', [[4, 3], [3, 0]]],
  ['coordinate real skew-symmetric', '2 2 1 / 2 1 3', [[0, -3], [3, 0]]],
  ['coordinate complex hermitian', '2 2 1 / 2 1 1 2', [[c(0, 0), c(1, -2)], [c(1, 2), c(0, 0)]]],
  ['coordinate complex symmetric', '2 2 1 / 2 1 1 2', [[c(0, 0), c(1, 2)], [c(1, 2), c(0, 0)]]],
  ['coordinate complex skew-symmetric', '2 2 1 / 2 1 1 2', [[c(0, 0), c(-1, -2)], [c(1, 2), c(0, 0)]]],
  ['coordinate pattern symmetric', '2 2 2 / 1 1 / 2 1', [[1, 1], [1, 0]]],
  ['coordinate pattern general', '1 2 2 / 1 2 / 1 2', [[0, 1]]],
  ['coordinate real general', '2 1 0', [[0], [0]]],
  ['array real general', '2 3 / 1 / 2 / 3 / 4 / 5 / 6', [[1, 3, 5], [2, 4, 6]]],
  ['array real general', '3 1 / 1.5D-02 / 1.5-120 / .5', [[0.015], [1.5e-120], [0.5]]],
  ['array real general', '3 1 / NaN / -inf / Infinity', [[NaN], [-Infinity], [Infinity]]],
  ['array real symmetric', '3 3 / 1 / 2 / 3 / 4 / 5 / 6', [[1, 2, 3], [2, 4, 5], [3, 5, 6]]],
  ['array real skew-symmetric', '2 2 / 3', [[0, -3], [3, 0]]],
  ['array integer skew-symmetric', '3 3 / 1 / 2 / 3', [[0, -1, -2], [1, 0, -3], [2, 3, 0]]],
  ['array complex hermitian', '2 2 / 5 0 / 1 2 / 6 0', [[c(5, 0), c(1, -2)], [c(1, 2), c(6, 0)]]],
])('reads %s: %s', (kind, body, rows) => {
  expect(rowsOf(market(kind, body))).toEqual(rows);
});

test.each([
  '%%matrixmarket MATRIX Coordinate REAL General\n1 1 1\n1 1 5',
  ' %%MatrixMarket matrix coordinate real general\n1 1 1\n1 1 5\n',
  '%MatrixMarket matrix coordinate real general\n1 1 1\n1 1 5\n',
  '\n\n%%MatrixMarket matrix coordinate real general\n\n% remark\n \n\t1\t1  1 \n\n% remark\n1 1 5\n\n',
])('reads a loosely written file: %j', (text) => {
  expect(rowsOf(text)).toEqual([[5]]);
});

test('keeps stored zeros, and reports what is declared', () => {
  const { matrix, ...rest } = readMatrix(market('coordinate integer symmetric', '2 2 2 / 1 1 0 / 2 1 3'));
  expect([...matrix.colptr, ...matrix.rowind, ...matrix.values]).toEqual([0, 2, 3, 0, 1, 0, 0, 3, 3]);
  expect(rest).toEqual({ format: 'matrix-market', field: 'integer', symmetry: 'symmetric', notes: [] });
});

test.each([
  ['coordinate real general', '2 2 2 / 1 1 5', 'line 2: 2 entries declared, 1 found'],
  ['coordinate real general', '2 2 2 / 1 1 5.000000000', 'line 2: 2 entries declared, 1 found'],
  ['coordinate real general', '2 2 1 / 1 1 5 / 2 2 5', 'line 2: 1 entry declared, 2 found'],
  ['coordinate real general', '2 2 1 / 0 1 5', 'line 3: the row index 0 is outside 1…2; indices count from 1'],
  ['coordinate real general', '2 2 1 / 1 3 5', 'line 3: the column index 3 is outside 1…2'],
  ['coordinate real general', '2 2 1 / 1.5 1 5', 'line 3: the row index "1.5" is not a whole number'],
  ['coordinate real general', '2 2 1 / 1 1', 'line 3: the entry "1 1" has no value'],
  ['coordinate real general', '2 2 1 / 1 1 5 6', 'line 3: "6" follows a whole entry'],
  ['coordinate real general', '2 2 1 / 1 1 1,5', 'line 3: "1,5" is not a number; this format has decimal points'],
  ['coordinate real general', '2 2 1 / 1 1 1.5x', 'line 3: "1.5x" is not a number'],
  ['coordinate real general', '2 2 1 / 1 1 1e999', 'line 3: "1e999" is too large'],
  ['coordinate real general', '2 2 1 / 1 1 \x1b[2J', 'line 3: "\ufffd[2J" is not a number'],
  ['coordinate real general', '2 2', 'line 2: the size line is "2 2", but must be three whole numbers'],
  ['coordinate integer general', '2 2 1 / 1 1 1.5', 'line 3: "1.5" is not an integer'],
  ['coordinate complex general', '2 2 1 / 1 1 5', 'line 3: the entry "1 1 5" has no imaginary part'],
  ['coordinate real symmetric', '2 3 0', 'line 2: a symmetric matrix must be square'],
  ['coordinate real symmetric', '2 2 2 / 2 1 3 / 1 2 3', 'line 4: entry (1, 2) is above the diagonal and earlier ones are below it'],
  ['coordinate real skew-symmetric', '2 2 1 / 1 1 3', 'line 3: the diagonal of a skew-symmetric matrix is zero'],
  ['coordinate complex hermitian', '2 2 1 / 2 2 3 1', 'line 3: the diagonal of a hermitian matrix is real'],
  ['coordinate quaternion general', '1 1 0', 'line 1: the banner\'s field is "quaternion"'],
  ['coordinate real', '1 1 0', "line 1: the banner's symmetry is missing"],
  ['array pattern general', '1 1', 'line 1: a pattern must be in coordinate format'],
  ['array real general', '2 2 / 1 2 / 3 4', 'line 3: "2" follows a whole entry'],
  ['coordinate real general', '2000000000 2 0', 'line 2: the size 2000000000 × 2 is past the limit of 50,000,000'],
  ['coordinate real general', '9 9 4000000000', 'line 2: 4,000,000,000 entries are past the limit of 250,000,000'],
  ['array real general', '46341 46341 / 1', 'line 2: 2,147,488,281 entries are past the limit'],
  ['array complex general', '15000 15000 / 1 1', 'line 2: 225000000 entries declared, 1 found'],
])('refuses %s: %s', (kind, body, message) => {
  expect(() => readMatrix(market(kind, body), { name: 'a.mtx' })).toThrow(`a.mtx, ${message}`);
});

test('does not take a file that has lost its banner for a table', () => {
  expect(() => readMatrix(file('2 2 1 / 1 1 5'), { name: 'a.mtx' })).toThrow('the banner is missing');
});

test('an error has its place in fields, and the limits can be moved', () => {
  const read = () => readMatrix(market('coordinate real general', '3 3 0'), { name: 'a', limits: { dimension: 2 } });
  expect(read).toThrow(MatrixFileError);
  expect(read).toThrow(expect.objectContaining({ file: 'a', line: 2, reason: expect.stringContaining('limit of 2 rows') }));
  expect(readMatrix(market('coordinate real general', '60000000 1 0'), { limits: { dimension: 1e8 } }).matrix.rows).toBe(6e7);
});

test('reports its progress through a long file', () => {
  const seen = [];
  readMatrix(market('array real general', `140000 1${'\n1'.repeat(140000)}`), { onProgress: (fraction) => seen.push(fraction.toFixed(2)) });
  expect(seen).toEqual(['0.47', '0.94']);
});
