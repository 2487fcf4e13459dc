import { readMatrix } from 'lapack-ts/io';
import { expect, test } from 'vitest';
import { c, rowsOf } from './support.js';

function boeing(type, sizes, formats, body, rightHandSides = undefined) {
  const integers = (list) => list.map((integer) => String(integer).padStart(14)).join('');
  return [
    `${'A title'.padEnd(72)}KEY`, integers([body.length, 1, 1, 1, rightHandSides ? 1 : 0]), type.padEnd(14) + integers([...sizes, 0]),
    formats.map((format, k) => format.padEnd(k < 2 ? 16 : 20)).join(''), ...(rightHandSides ? [rightHandSides] : []), ...body, '',
  ].join('\n');
}

const INTEGERS = ['(3I2)', '(3I2)'], LOWER = [' 1 3 4', ' 1 2 2'];

test.each([
  ['RSA', [2, 2, 3], [...INTEGERS, '(3F4.1)'], [...LOWER, ' 4.0 1.0 3.0'], [[4, 1], [1, 3]]],
  ['RUA', [2, 2, 3], ['(3I1)', '(3I1)', '(3F4.1)'], ['134', '122', ' 4.0 1.0 3.0'], [[4, 0], [1, 3]]],
  ['isa', [2, 2, 3], [...INTEGERS, '(2i3)'], [...LOWER, '  4 -1', '  3'], [[4, -1], [-1, 3]]],
  ['PSA', [2, 2, 3], INTEGERS, LOWER, [[1, 1], [1, 1]]],
  ['RZA', [2, 2, 1], [...INTEGERS, '(3F4.1)'], [' 1 2 2', ' 2', ' 3.0'], [[0, -3], [3, 0]]],
  ['CHA', [2, 2, 3], [...INTEGERS, '(3F3.0)'], [...LOWER, ' 4. 0. 1.', ' 2. 3. 0.'], [[c(4, 0), c(1, -2)], [c(1, 2), c(3, 0)]]],
  ['RRA', [3, 1, 2], [...INTEGERS, '(3F4.1)'], [' 1 3', ' 3 1', ' 5.0 6.0'], [[6], [0], [5]]],
])('reads type %s', (type, sizes, formats, body, rows) => {
  expect(rowsOf(boeing(type, sizes, formats, body))).toEqual(rows);
});

const column = (format, lines, count) => {
  const indices = Array.from({ length: count }, (_, k) => k + 1).join('');
  return rowsOf(boeing('RRA', [count, 1, count], ['(2I1)', '(9I1)', format], [`1${count + 1}`, indices, ...lines])).flat();
};

// The values are those that gfortran reads.
test.each([
  ['(1P,3E10.3)', [' 4.000E+00     4.000      4000'], [4, 0.4, 0.4]],
  ['(1P3D10.3)', [' 4.000D+004.000     4000      '], [4, 0.4, 0.4]],
  ['(3E10.3)', [' 4.000E+00-1.000E+00'], [4, -1]],
  ['(3E10.3)', ['   1.5D-02   1.5-120        .5'], [0.015, 1.5e-120, 0.5]],
  ['(3E10.3)', [' 4.000E 01             1500E+1'], [40, 0, 15]],
  ['(-1P,2F5.1)', ['  1.5   15', '  2.0'], [15, 15, 20]],
  ['(2(1X,ES8.1))', ['x 1.0E+01y-2.0E-01', 'z 3.0E+00'], [10, -0.2, 3]],
  ['(F4.1,2(F3.0))', [' 1.5 2. 3.', ' 4. 5.'], [1.5, 2, 3, 4, 5]],
  ['(10P,12F2.0)', [' 1 2'], [1e-10, 2e-10]],
  ['(2G9.2E3)', ['1.00E+1002.00E-100CARD0007'], [1e100, 2e-100]],
])('reads %s as Fortran does: %j', (format, lines, values) => {
  expect(column(format, lines, values.length)).toEqual(values);
});

test('reads separate numbers that are narrower than their format says', () => {
  expect(column('(3E10.2)', [' 1.00E+00 2.00E+00 3.00E+00'], 3)).toEqual([1, 2, 3]);
});

test('reads full and sparse right-hand sides', () => {
  const formats = [...INTEGERS, '(3F4.1)', '(3F3.0)'], body = [...LOWER, ' 4.0 1.0 3.0'];
  const full = readMatrix(boeing('RSA', [2, 2, 3], formats, [...body, ' 1. 2. 3.', ' 4.', ' 9. 9. 9.', ' 9.'], 'FNX           2    0'));
  expect(full.rightHandSides.toRows()).toEqual([[1, 3], [2, 4]]);
  expect(full).toMatchObject({ format: 'harwell-boeing', title: 'A title', field: 'real', symmetry: 'symmetric' });
  const sparse = readMatrix(boeing('RSA', [2, 2, 3], formats, [...body, ' 1 2 3', ' 2 1', ' 7. 8.'], 'M             2    2'));
  expect(sparse.rightHandSides.toRows()).toEqual([[0, 8], [7, 0]]);
});

test.each([
  ['RSE', [2, 2, 3], '(3F4.1)', LOWER, 'line 3: the matrix is elemental (type RSE)'],
  ['RUA', [2, 2, 3], '(3A4)', [...LOWER, ' 4.0 1.0 3.0'], 'line 4: "(3A4)" is not a Fortran format for numbers'],
  ['RUA', [2, 2, 3], '(999(999(9F4.1)))', [...LOWER, ' 4.0 1.0 3.0'], 'line 4: "(999(999(9F4.1)))" is not a Fortran format'],
  ['RUA', [2, 2, 3], '(3F4.1)', [' 0 2 3', ' 1 2 2'], 'line 5: column pointer 1 is 0, but must be 1'],
  ['RUA', [2, 2, 3], '(3F4.1)', [' 1 3 3', ' 1 2 2'], 'line 5: column pointer 3 is 3, but must be 4'],
  ['RUA', [2, 2, 3], '(3F4.1)', [' 1 3 4', ' 1 3 2'], 'line 6: row number 2 is 3, but must be in 1…2'],
  ['RUA', [2, 2, 3], '(3F4.1)', [...LOWER, ' 4.0 1.0'], 'line 7: the line ends before columns 9-12'],
  ['RUA', [2, 2, 3], '(2F4.1)', [...LOWER, ' 4.0 1.0'], 'line 7: 3 values declared, 2 found'],
  ['RUA', [2, 2, 3], '(3F4.1)', [...LOWER, ' 4.0**** 3.0'], 'line 7: "****" is not a number'],
  ['RUA', [2, 4e7, 3], '(3F4.1)', LOWER, 'the file is too short for the 40000001 column pointers'],
  ['RUA', [2, 2, 3e9], '(3F4.1)', LOWER, 'line 3: 3,000,000,000 entries are past the limit'],
])('refuses %s %j %s %j', (type, sizes, format, body, message) => {
  expect(() => readMatrix(boeing(type, sizes, [...INTEGERS, format], body))).toThrow(message);
});
