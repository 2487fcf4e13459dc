import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { formatVectors, moduleImplementation, parseVectors, runVectors } from 'lapack-ts/conformance';
import { MatrixFileError } from 'lapack-ts/io';
import { expect, test } from 'vitest';
import { casesIn, fileOf, library, textOf } from './support.js';

const withoutPlaces = (cases) => cases.map((vector) => ({ ...vector, source: undefined }));
const real = (re) => ({ re, im: 0 });

// This text stands for the files that users have: it must read the same for ever.
test('version 1 reads as it is defined', () => {
  const [vector] = parseVectors(fileOf(
    'note,,,,anything', 'case,my.routine_1,c,,"a title, with a comma"', 'in,flag,text,,No transpose', 'in,yes,bool,,1',
    'inout,a,complex64,2x2/3,1+2i 0.1; * -0-Infi,1e-3+1E+2i ?; * NaN', 'inout,b,int,2,1 -2,=', 'out,c,float64,0x2', 'out,d,text,,,?',
    'work,w,float32,2,? *', 'return,value,float64,,,5e-324',
  ), 'mine.csv');
  const scalar = { kind: 'scalar', rows: 1, columns: 1, ld: 1 }, pair = { kind: 'vector', rows: 2, columns: 1, ld: 2 };
  expect(vector).toEqual({
    routine: 'my.routine_1', precision: 'c', title: 'a title, with a comma', source: { file: 'mine.csv', line: 4 },
    arguments: [
      { name: 'flag', direction: 'in', type: 'text', shape: scalar, entry: 'No transpose' },
      { name: 'yes', direction: 'in', type: 'bool', shape: scalar, entry: [real(1)] },
      {
        name: 'a', direction: 'inout', type: 'complex64', shape: { kind: 'matrix', rows: 2, columns: 2, ld: 3 },
        entry: [{ re: 1, im: 2 }, '*', real(Math.fround(0.1)), { re: -0, im: -Infinity }],
        exit: [{ re: Math.fround(1e-3), im: 100 }, '*', '?', real(NaN)],
      },
      { name: 'b', direction: 'inout', type: 'int', shape: pair, entry: [real(1), real(-2)], exit: [real(1), real(-2)] },
      { name: 'c', direction: 'out', type: 'float64', shape: { kind: 'matrix', rows: 0, columns: 2, ld: 0 }, exit: [] },
      { name: 'd', direction: 'out', type: 'text', shape: scalar },
      { name: 'w', direction: 'work', type: 'float32', shape: pair, entry: ['?', '*'] },
      { name: 'value', direction: 'return', type: 'float64', shape: scalar, exit: [real(5e-324)] },
    ],
  });
  expect(withoutPlaces(parseVectors(formatVectors([vector])))).toEqual(withoutPlaces([vector]));
});

test.each([['complex64', fc.float()], ['complex128', fc.double()]])('every %s reads back exactly', (type, part) => {
  const special = fc.constantFrom(0, -0, NaN, Infinity, -Infinity), number = fc.oneof(part, part, special);
  fc.assert(fc.property(fc.array(fc.record({ re: number, im: number }, { noNullPrototype: true }), { minLength: 50, maxLength: 50 }), (entry) => {
    const x = { name: 'x', direction: 'in', type, shape: { kind: 'matrix', rows: 5, columns: 10, ld: 7 }, entry };
    expect(parseVectors(formatVectors([{ routine: 'f', precision: 'z', title: '', arguments: [x] }]))[0].arguments).toEqual([x]);
  }));
});

test.each([
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['CR LF', (text) => text.replaceAll('\n', '\r\n')],
  ['CR', (text) => text.replaceAll('\n', '\r')],
  ['tabs', (text) => text.replaceAll(',', '\t')],
  ['quotes and semicolons', (text) => text.replace(/[^,\n]+/g, '"$&"').replaceAll(',', ';')],
  ['spaces around fields', (text) => text.replaceAll(',', ' , ')],
  ['no empty fields at the ends', (text) => text.replace(/,+$/gm, '')],
  ['commas in empty rows', (text) => text.replaceAll('\n\n', '\n,,,,,\n')],
])('a file saved with %s reads the same', (_, save) => {
  expect(parseVectors(save(textOf('getrf.csv')), 'getrf.csv')).toEqual(casesIn('getrf.csv'));
});

const argument = (row) => fileOf('case,dgesv,d', row);

test.each([
  ['', 1, 'this is not a file of test vectors'],
  ['1,2\n3,4\n', 1, 'this is not a file of test vectors'],
  ['lapack-ts-vectors,2\n"a new syntax', 1, 'format version 2, and this lapack-ts reads up to 1; upgrade'],
  ['lapack-ts-vectors,one\n', 1, 'the version "one"'],
  ['lapack-ts-vectors,1\nname,kind\n', 2, 'the second row must be'],
  [fileOf('case,dgesv,d').replace('end\n', ''), 3, 'cut short'],
  [`${fileOf()}case,dgesv,d\n`, 4, 'follows the "end" row'],
  [fileOf('in,n,int,,1'), 3, 'before the first "case"'],
  [fileOf('case,dgesv,q'), 3, 'the precision "q"'],
  [fileOf('case,dgesv,d,title'), 3, 'title under "entry"'],
  [fileOf('case,dgesv,d', 'in,n,int,,1', 'in,n,int,,1'), 5, 'two arguments named n'],
  [argument('input,n,int,,1'), 4, 'the kind "input"'],
  [argument('in,a b,int,,1'), 4, '"a b" is not a name'],
  [argument('in,n,integer,,1'), 4, 'the type "integer"'],
  [argument('in,n,int,,1.5'), 4, 'n: "1.5" is not a 32-bit integer'],
  [argument('in,n,int'), 4, 'n: it has 0 values, but the shape needs 1'],
  [argument('in,x,float64,,1,5'), 4, 'has no exit value'],
  [argument('out,x,float64,,,1,5'), 4, 'more than 6 fields'],
  [argument('in,x,float64,,"1,5"'), 4, '"1,5" is not a number'],
  [argument('in,x,float64,,0x10'), 4, 'is not a number'],
  [argument('in,x,float64,,1+2i'), 4, 'is not a number'],
  [argument('in,x,complex64,,2i'), 4, 'not a complex number'],
  [argument('in,x,float32,,1e39'), 4, 'too large for float32'],
  [argument('in,a,float64,2x2,1 2; 3'), 4, 'a: row 2 has 1 value, but the shape needs 2'],
  [argument('in,a,float64,2x2,1 2 3 4'), 4, 'the shape has 2 rows'],
  [argument('in,a,float64,2x1/1,1; 2'), 4, 'leading dimension below its rows'],
  [argument('work,w,float64,99999999999'), 4, 'more than 4000000 elements'],
  [argument('out,x,float64,,1,1'), 4, 'has no entry value'],
  [argument('out,x,float64,,,='), 4, 'only an "inout"'],
  [argument('inout,x,float64,2,1 *,1 2'), 4, 'the same places'],
  [argument('in,x,text,,a"b'), 4, 'Quote'],
])('a malformed file gets its line and cause: %#', (text, line, reason) => {
  expect(() => parseVectors(text, 'mine.csv'))
    .toThrow(expect.objectContaining({ file: 'mine.csv', line, reason: expect.stringContaining(reason) }));
});

test('a damaged file gives cases or a clear error', () => {
  const text = textOf('laswp.csv'), damage = fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom('', ...',;"\n *?=x/-e9i'));
  fc.assert(fc.property(damage, ([at, removed, inserted]) => {
    try {
      expect(parseVectors(text.slice(0, at) + inserted + text.slice(at + removed)).length).toBeGreaterThan(0);
    } catch (error) {
      expect(error).toBeInstanceOf(MatrixFileError);
    }
  }), { numRuns: 300 });
});

test('the example in the manual passes', async () => {
  const [, example] = /```csv\n(.*?)```/s.exec(readFileSync(new URL('../../docs/conformance.md', import.meta.url), 'utf8'));
  expect((await runVectors(parseVectors(example), moduleImplementation(library))).results).toMatchObject([{ status: 'passed' }]);
});
