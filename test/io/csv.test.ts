import { readMatrix } from 'lapack-ts/io';
import { expect, test } from 'vitest';
import { c, file, rowsOf } from './support.js';

test.each([
  '1.5,-2 / 3,40.25', '1.5\t-2 / 3\t40.25', '1.5|-2 / 3|40.25', '1.5;-2 / 3;40.25', '1.5, -2 / 3, 40.25', '  1.5    -2  / \t3 \t 40.25',
  '1,5;-2 / 3;40,25', '1,5\t-2 / 3\t40,25', '1,5 -2 / 3 40,25', '"1,5",-2 / 3,"40,25"', '"1.5","-2" / "3", "40.25"', '"1.5" "-2" / "3" "40.25"',
  '+1.5,−2 / 3.,4.025E+01', '15D-1,-2 / .3e1,4.025+001', '1.5,-2, / 3,40.25,', ',1.5,-2 / ,3,40.25', ' / 1.5,-2 / , /  / 3,40.25 / ,',
  'sep=; / 1,5;-2 / 3;40,25', '# a remark / 1.5 -2 / % 7 8 / 3 40.25', '\u00a01.5,-2\u00a0 / 3,40.25',
  'a,b / 1.5,-2 / 3,40.25', 'Stiffness; run 7, final /  / x1;x2 / 1,5;-2 / 3;40,25', 'Matrix 3 of 5 / 1.5 -2 / 3 40.25', '3x3 block, / 1.5,-2 / 3,40.25',
  'A 12" beam / 1.5,-2 / 3,40.25', '"two\nlines",b / 1.5,-2 / 3,40.25', '1.5,-2 / 3,40.25 /  / Source: the lab',
  'r1,1.5,-2 / r2,3,40.25', ',a,b / r1,1.5,-2 / r2,3,40.25', '"","V1","V2" / "1",1.5,-2 / "2",3,40.25', ',0,1 / 0,1.5,-2 / 1,3,40.25',
  '"V1" "V2" / "row one" 1.5 -2 / "row two" 3 40.25', 'id,a,b / 1,1.5,-2 / 2,3,40.25', '#,a,b / 1,1.5,-2 / 2,3,40.25',
  '1.5,-2,checked / 3,40.25,to do', '```csv / 1.5,-2 / 3,40.25 / ```', '１．５,－２ / 3,40.25',
  'day,a,b / 2024-01-01,1.5,-2 / 2024-01-02,3,40.25', 'x,left,1.5,-2 / y,right,3,40.25', ',2020,2021 / north,1.5,-2 / south,3,40.25',
])('reads the same matrix from %j', (text) => {
  expect(rowsOf(file(text))).toEqual([[1.5, -2], [3, 40.25]]);
});

test.each([
  ['\ufeff1,2 / 3,4', [[1, 2], [3, 4]]],
  ['7', [[7]]],
  ['"a,""b",1,"2" / "c,",3,"4"', [[1, 2], [3, 4]]],
  ['b / 1 / 2', [[1], [2]]],
  ['100 200 / 300 400', [[100, 200], [300, 400]]],
  ['1.234,2.500 / 1,2', [[1.234, 2.5], [1, 2]]],
  ['1.234;0,5', [[1234, 0.5]]],
  ['1,234\t0.5', [[1234, 0.5]]],
  ['1,234;0,5', [[1.234, 0.5]]],
  ['"1,234.5",2', [[1234.5, 2]]],
  ["1 234,5;1'000;1.000.000", [[1234.5, 1000, 1e6]]],
  ['1.5D-02,1.5-120,.5', [[0.015, 1.5e-120, 0.5]]],
  ['NaN,-Inf', [[NaN, -Infinity]]],
  ['3,1+2i,1-2j,2i,-i', [[c(3, 0), c(1, 2), c(1, -2), c(0, 2), c(0, -1)]]],
  ['(1e-3+2E+2j), 1 - 2i,1+i', [[c(0.001, 200), c(1, -2), c(1, 1)]]],
  ['  1 + 2i   3 -  4i', [[c(1, 2), c(3, -4)]]],
  ['1,5+2,25i;-1e-2i', [[c(1.5, 2.25), c(0, -0.01)]]],
])('reads %j', (text, rows) => {
  expect(rowsOf(file(text))).toEqual(rows);
});

test.each([
  ['1,,3', 'line 1: row 1, column 2 is empty'],
  ['a,b,c /  / 1,2,3 / 4,,6', 'line 4: row 2, column 2 is empty'],
  ['1\t\t3 / 4\t5\t6', 'line 1: row 1, column 2 is empty'],
  ['1\t2\t3 / \t5\t6', 'line 2: row 2, column 1 is empty'],
  [',2,3 / 4,5,6', 'line 1: row 1, column 1 is empty'],
  ['1,2,3 / 4,5,', 'line 2: row 2 has 2 numbers, but row 1 has 3, so row 2, column 3 is missing'],
  ['1,2, / 4,5,6', 'line 2: row 2 has 3 numbers, but row 1 has 2, so row 1, column 3 is missing'],
  ['1,two / 3,4', 'line 1: row 1, column 2: "two" is not a number'],
  ['one,2 / 3,4', 'line 1: row 1, column 1: "one" is not a number'],
  ['1,2 / #N/A,4', 'line 2: row 2, column 1: "#N/A" is not a number'],
  ['NA,NA / 3,4', 'line 1: row 1, column 1: "NA" is not a number'],
  ['1.5x / 2', 'line 1: row 1, column 1: "1.5x" is not a number'],
  ['5%,1 / 6%,2', 'line 1: row 1, column 1: "5%" is not a number'],
  ['about 1.5\t2 / 3\t4 / 5\t6', 'line 1: row 1, column 1: "about'],
  ['a,b,c / 1,2, / 3,4,', 'line 2: row 1, column 3, under "c", is empty'],
  ['1,2,ok / 3,4,ok / 5,6,7', 'line 3: row 3 has 3 numbers'],
  ['1,0x10', '"0x10" is not a number'],
  ['1,2,1e999', '"1e999" is too large'],
  ['r1,1 / r2,3,4', 'line 2: row 2 has 2 numbers'],
  ['1,2 / second / 3,4', 'line 2: the text "second" stands between rows of numbers'],
  ['a,1,5 / b,3,4 / Total,4,9', 'line 3: the row "Total" looks like sums'],
  ['1,2 / "3,4', 'line 2: a quotation mark is never closed'],
  ['1,5;2 / 2.5;3', 'line 2: "2.5" has a decimal point, but "1,5" on line 1 has a decimal comma'],
  ['row,col,value / 1,1,5', 'line 1: this is a list of entries'],
  ['hello / world', 'line 1: there is no table of numbers'],
  ['', 'the file is empty'],
])('refuses %j', (text, message) => {
  expect(() => readMatrix(file(text))).toThrow(message);
});

test.each([
  ['1,234;2', 'decimal', ',', [[1.234, 2]], '.', [[1234, 2]]],
  ['1.234;2', 'decimal', ',', [[1234, 2]], '.', [[1.234, 2]]],
  ['1,05 / 2,5', 'decimal', ',', [[1.05], [2.5]], '.', [[1, 5], [2, 5]]],
  ['x,1,2 / a,4,5 / b,6,7', 'header', true, [[4, 5], [6, 7]], false, [[1, 2], [4, 5], [6, 7]]],
  ['0,1,2 / 4,0,0 / 0,5,0 / 0,0,6', 'header', true, [[4, 0, 0], [0, 5, 0], [0, 0, 6]], false, [[0, 1, 2], [4, 0, 0], [0, 5, 0], [0, 0, 6]]],
  ['t,a,b / 1,4,5 / 2,6,7', 'rowLabels', true, [[4, 5], [6, 7]], false, [[1, 4, 5], [2, 6, 7]]],
])('asks about %j, and takes either answer', (text, option, first, firstRows, second, secondRows) => {
  expect(() => readMatrix(file(text))).toThrow(expect.objectContaining({ option }));
  expect(rowsOf(file(text), { [option]: first })).toEqual(firstRows);
  expect(rowsOf(file(text), { [option]: second })).toEqual(secondRows);
});

test('says what it left out and what it decided', () => {
  expect(readMatrix(file(';a;b / r1;1,5;2 / r2;3;4 / '))).toMatchObject({
    delimiter: ';', decimal: ',',
    notes: ['left out the title or header on line 1, ";a;b"', 'left out 1 column of row labels, from "r1" on', 'read commas as decimal marks'],
  });
  expect(readMatrix(file('1 /  / 3')).notes).toEqual(['left out the lines without a number between its entries']);
  expect(readMatrix(file('a,1,2 / % gain,5,6 / b,3,4')).notes[1]).toContain('left out line 2, "% gain,5,6"');
  expect(readMatrix(file('1,2 / 3,4')).notes).toEqual([]);
});

test('takes a delimiter, and holds to the limits', () => {
  expect(rowsOf('1:2', { delimiter: ':' })).toEqual([[1, 2]]);
  expect(() => readMatrix('1,2', { delimiter: '12' })).toThrow(RangeError);
  expect(() => readMatrix(file('1,2 / 3,4'), { limits: { entries: 3 } })).toThrow('line 2: 4 entries are past the limit of 3');
});

test('counts lines and weighs decimal marks across a long file', () => {
  const body = '1.234;2\r\n'.repeat(40000), { matrix } = readMatrix(`${body}"0,5";1+i\r\n`);
  expect([matrix.rows, matrix.get(0, 0), matrix.get(40000, 0), matrix.get(40000, 1)]).toEqual([40001, c(1234, 0), c(0.5, 0), c(1, 1)]);
  expect(() => readMatrix(`${body}1;x\r\n`)).toThrow('line 40001: row 40001, column 2');
});
