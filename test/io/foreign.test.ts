// Files that other programs write. scripts/fixtures has the real Octave, NumPy and SciPy write those in testdata/foreign.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { MatrixFileError, readMatrix, writeMatrix, writeNpy } from 'lapack-ts/io';
import { full, sparse } from 'lapack-ts/matrix';
import { describe, expect, test } from 'vitest';
import { c, file, rowsOf } from './support.js';

const foreign = (name) => readFileSync(`${import.meta.dirname}/../../testdata/foreign/${name}`);
const A = [[1, 2.5, -3], [4, 0, 6]], MASK = [[0, 1, 0], [1, 0, 1]], Z = [[c(2, -1), c(0.5, 0)], [c(1, 0), c(3, 4)]];

/** Any damage gives a matrix or a MatrixFileError, and nothing else. */
function expectRobust(bytes, options = {}) {
  for (let k = 0; k < bytes.length; k += 1 + (bytes.length >> 8)) {
    for (const damaged of [bytes.subarray(0, k), Uint8Array.from(bytes).with(k, 0x39), Uint8Array.from(bytes).with(k, 0x20)]) {
      try {
        readMatrix(damaged, options);
      } catch (error) {
        expect(error).toBeInstanceOf(MatrixFileError);
      }
    }
  }
}

describe("Octave's text format", () => {
  const all = foreign('octave-all.txt');

  test.each(Object.entries({
    range: [[2, 4, 6, 8]], tenths: [[0, 0.1, 0.2, 0.3]], diagonal: [[5, 0, 0], [0, 5, 0]], complex_diagonal: [[c(0, 1), c(0, 0)], [c(0, 0), c(2, 0)]],
    columns: [[0, 0, 1], [1, 0, 0], [0, 1, 0]], rows: [[0, 1, 0], [0, 0, 1], [1, 0, 0]], integer: [[1, 2, 3], [4, 5, 6]], sparse: A,
    complex_sparse: Z, complex: Z, matrix: A, scalar: [[7]], complex_scalar: [[c(1, -2)]], byte: [[200]], truth: [[1]], mask: MASK,
    sparse_mask: MASK, single: [[Math.fround(0.1), 2]], special: [[Infinity, NaN], [NaN, -Infinity]], empty: [], last: [[9]],
  }))('%s', (variable, rows) => expect(rowsOf(all, { variable })).toEqual(rows));

  test('a lone variable needs no option, whatever the name of the file', () => {
    expect(rowsOf(foreign('octave-range.txt'), { name: 'x.txt' })).toEqual([[2, 4, 6, 8]]);
    expect(rowsOf(`a title\n${foreign('octave-range.txt')}`)).toEqual([[2, 4, 6, 8]]);
    expect(readMatrix(gzipSync(foreign('octave-diagonal.txt')))).toMatchObject({ format: 'octave', title: 'x', matrix: { rows: 2, columns: 3 } });
  });

  test.each([
    [undefined, /holds the variables "\w+", .* and 15 more \(see the option variable\)/], ['field', /no variable "field"/], ['inner', /no variable/],
    ['text', /type "string"/], ['cell', /type "cell"/], ['record', /type "scalar struct"/], ['cube', /3 dimensions/],
  ])('refuses the variable %s', (variable, message) => expect(() => readMatrix(all, { variable })).toThrow(message));

  test.each([
    ['matrix / # rows: 2 / # columns: 2 / 1 2 / 3      ', 'ends after 3 numbers'], ['scalar / 1 2', 'more numbers than'],
    ['matrix / # rows: 9000 / # columns: 9000 / 1', 'too short'], ['range / 1 1e12 1', 'past the limit'],
    ['sparse matrix / # nnz: 1 / # rows: 1 / # columns: 1 / 2 1 5', 'index 2 is not in 1…1'],
    ['permutation matrix / # size: 2 / # orient: c / 1 / 1', 'repeats'],
  ])('refuses %s', (text, message) => expect(() => readMatrix(file(`# name: A / # type: ${text}`))).toThrow(message));

  test('what we write, we read', () => {
    for (const M of [full(A), sparse(A), full(Z), sparse(Z)]) expect(readMatrix(writeMatrix(M, 'octave')).matrix).toEqual(M);
  });

  test('survives damage', () => ['sparse', 'range', 'columns', 'complex'].forEach((variable) => expectRobust(all, { variable })));
});

describe("NumPy's .npy", () => {
  const complex = A.map((row, i) => row.map((x, j) => c(x, A[1 - i][j]))), doubled = A.map((row) => row.map((x) => 2 * x));

  test.each(Object.entries({
    'f8': A, 'f8-fortran': A, 'f8-big': A, 'f4': A, 'f2': A, 'version3': A, 'c16': complex, 'c8-big-fortran': complex, 'i8': doubled,
    'i2-big': doubled, 'bool': MASK, 'vector': [[1], [2.5], [-3]], 'scalar': [[7]], 'empty': [],
  }))('%s', (name, rows) => expect(rowsOf(foreign(`numpy-${name}.npy`))).toEqual(rows));

  test.each([['object', 'pickled'], ['record', 'named fields'], ['text', 'not a number'], ['cube', '3 dimensions']])('refuses %s', (name, message) => {
    expect(() => readMatrix(foreign(`numpy-${name}.npy`))).toThrow(message);
  });

  test('keeps to the limits, and to the declared size', () => {
    const bytes = foreign('numpy-f8.npy');
    expect(() => readMatrix(bytes, { limits: { entries: 5 } })).toThrow('past the limit');
    expect(() => readMatrix(bytes.subarray(0, -1))).toThrow('take 48 bytes, but the file has 47');
    expect(() => readMatrix(Buffer.concat([bytes, bytes]))).toThrow('a second array follows');
    expectRobust(bytes);
  });

  test("writes NumPy's own bytes", () => {
    expect(Buffer.from(writeNpy(A))).toEqual(foreign('numpy-f8-fortran.npy'));
    expect(rowsOf(gzipSync(writeNpy(sparse(complex))))).toEqual(complex);
    expect(() => writeMatrix(A, 'npy')).toThrow('writeNpy');
  });
});

test("SciPy's hb_write of float32, whose numbers touch", () => {
  expect(rowsOf(foreign('scipy-float32.rua'))).toEqual([[2, -1, 0], [-3.5, 4, -8], [0, -0.25, 5]]);
});

test('an ArrayBuffer of another realm', () => expect(rowsOf(runInNewContext('Uint8Array.of(0x37).buffer'))).toEqual([[7]]));

describe('tables', () => {
  test.each([
    ['"a" "b" / "1" 2 0.5 / "2" 1 4 / "3" 6 3', [[2, 0.5], [1, 4], [6, 3]]], ['a b / 1 2 0.5 / 2 1 4 / 3 6 3', [[2, 0.5], [1, 4], [6, 3]]],
    ['"x" / "4" 2 / "9" 1', [[2], [1]]], ['"a","b" / "1",2,3', [[2, 3]]],
    ['(2,-1) (0.5,0) / (1,0) (3,4)', Z], [' (  2.0D0 , -1.0D0 )(.5,0.) /  (1,0)(3E0,+4)', Z], ['(2,-1),(0.5,0) / "(1,0)","(3,4)"', Z],
  ])('reads %s', (text, rows) => expect(rowsOf(file(text))).toEqual(rows));

  test("Octave's dlmwrite of a complex matrix", () => expect(rowsOf(foreign('octave-complex.csv'))).toEqual(Z));

  test.each([
    ['0,1,2 / 0.5,1.5,2.5', 'header'], ['0,1,2 / 0.5,1.5,2.5 / 1.5,2.5,0.5', 'header'], ['0,1 / .5,1 / 2,3 / 4,5 / 6,7', 'header'], ['0 / 0.5', 'header'],
    ['1 1 2.5 / 2 1 1.5 / 2 2 4.5 / 3 3 1.5', 'triplets'], ['1 1 2 / 2 2 4 / 3 3 1', 'triplets'], ['2 2 / 1 2 / 3 4', 'header'], ['3 / 1 / 5 / 2', 'header'],
    ['a b / 4 2 1 / 9 1 4', 'rowLabels'],
  ])('doubts %s, until the option %s settles it', (text, option) => {
    const doubts = (options) => readMatrix(file(text), options).notes.filter((note) => note.includes(`option ${option}`));
    expect([doubts({}).length, doubts({ [option]: false }).length, doubts({ [option]: true }).length]).toEqual([1, 0, 0]);
  });

  test('a size line of another width is refused, until it is called a header', () => {
    const text = file('2 3 / 1 2 3 / 4 5 6');
    expect(() => readMatrix(text)).toThrow('unless row 1 gives the sizes (see the option header)');
    expect(rowsOf(text, { header: true })).toEqual([[1, 2, 3], [4, 5, 6]]);
  });

  test('a row of empty cells between rows gets a note, and one around them none', () => {
    expect(readMatrix(file('2,0 / , / 0,2')).notes).toEqual([expect.stringMatching(/line 2 .* missing values/)]);
    expect(readMatrix(file(', / 2,0 / 0,2 / ,')).notes).toEqual([]);
  });

  test("a spreadsheet's negative thousand is no complex number", () => expect(() => readMatrix(file('1,"(1,234)" / 2,3'))).toThrow('not a number'));

  test.each([
    ['1 1 2.5 / 2 1 1 / 2 1 0.5 / 1 2 4', {}, [[2.5, 4], [1.5, 0]]], ['row,col,value / 0,1,2 / 1,0,3', {}, [[0, 2], [3, 0]]],
    ['1 2 3 -4', {}, [[c(0, 0), c(3, -4)]]], ['1;1;2i', {}, [[c(0, 2)]]], ['2 3 1 / 1 2 5', { header: true }, [[0, 5, 0], [0, 0, 0]]],
    ['2 2 1 / 1 2 5', { header: false }, [[0, 5], [0, 1]]],
  ])('reads the list %s', (text, options, rows) => expect(rowsOf(file(text), { triplets: true, ...options })).toEqual(rows));

  test.each([['2 2 1 / 1 2 5', 'option header'], ['1 1.5 2', 'not both indices'], ['1 2', '2 columns'], ['1 99999999 1', 'past the limit']])(
    'refuses the list %s', (text, message) => expect(() => readMatrix(file(text), { triplets: true })).toThrow(message));

  test.each([',', ' ', '\t', ' ; '])('very wide rows, parted by "%s", are read whole', (delimiter) => {
    const row = (first) => Array.from({ length: 30_001 }, (_, k) => first + k / 4), line = (first) => `"name"${delimiter}${row(first).join(delimiter)}`;
    expect(rowsOf(`${line(0.5)}\r\n${line(7)}`)).toEqual([row(0.5), row(7)]);
    expect(() => readMatrix(`${line(0.5)}\n${line(7).replace('1007.25', 'x')}`)).toThrow('row 2, column 4002: "x" is not a number');
    expect(() => readMatrix(`${line(0.5)}\n${['name', ...row(7).slice(0, 9000)].join(delimiter)}`)).toThrow('row 1 has 30001');
  });

  test('a long row, and a quote that never closes, fit in a small heap', () => {
    const program = `import { readMatrix } from 'lapack-ts/io';
      const bytes = Buffer.alloc(24e6, '1.234567891,');
      console.log(readMatrix(bytes).matrix.columns);
      try { readMatrix(bytes.fill('"', 0, 1)); } catch (error) { console.log(error.message); }`;
    const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=40', '--input-type=module', '-e', program], { encoding: 'utf8' });
    expect(stdout).toBe('2000000\nline 1: a quotation mark is never closed\n');
  }, 60000);
});
