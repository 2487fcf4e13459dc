import { gzipSync } from 'node:zlib';
import { readMatrix } from 'lapack-ts/io';
import { describe, expect, test } from 'vitest';
import { rowsOf, sample } from './support.js';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVED_AS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  'CR LF': (text) => text.replaceAll('\n', '\r\n'),
  'CR': (text) => text.replaceAll('\n', '\r'),
  'CR CR LF': (text) => text.replaceAll('\n', '\r\r\n'),
  'no last line end': (text) => text.trimEnd(),
  'DOS': (text) => `${text}\x1a`,
  'an ArrayBuffer': (text) => new TextEncoder().encode(text).buffer,
  'gzip': (text) => gzipSync(text),
  'gzipped UTF-16': (text) => gzipSync(utf16(`\ufeff${text}`)),
  'joined gzip files': (text) => Buffer.concat([gzipSync(text.slice(0, 50)), gzipSync(''), gzipSync(text.slice(50))]),
};

describe.each(['circuit.mtx', 'springs.rsa', 'mixture.csv'])('%s', (name) => {
  test.each(Object.keys(SAVED_AS))('is the same as %s', (form) => {
    expect(rowsOf(SAVED_AS[form](String(sample(name))))).toEqual(rowsOf(sample(name)));
  });
});

test('a code page changes no number', () => {
  expect(rowsOf(Buffer.from('Größe;Maß\n1\u00a0234,5;2\n', 'latin1'))).toEqual([[1234.5, 2]]);
});

test('a gzip file that is cut anywhere, or has any byte of its data changed, is refused', () => {
  const packed = gzipSync(sample('circuit.mtx'));
  for (let length = 2; length < packed.length; length++) expect(() => readMatrix(packed.subarray(0, length))).toThrow('cut short or corrupt');
  for (let at = 10; at < packed.length; at++) expect(() => readMatrix(packed.map((byte, k) => (k === at ? byte ^ 1 : byte)))).toThrow('cut short or corrupt');
});

test('a gzip file may expand to the limit, and no further', () => {
  const packed = gzipSync(`1${' '.repeat(99_999)}`);
  expect(rowsOf(packed, { limits: { bytes: 100_000 } })).toEqual([[1]]);
  expect(() => readMatrix(packed, { name: 'a.gz', limits: { bytes: 99_999 } })).toThrow('a.gz: the gzip data expand past the limit of 99,999 bytes');
});

test.each([
  ['PK\x03\x04\x14\0', 'save the sheet as CSV'], ['MATLAB 5.0 MAT-file', 'a MATLAB file'], [`${'a.mtx'.padEnd(257, '\0')}ustar`, 'a tar archive'],
  ['1,2\n3,4\n5,6\0\n', 'not text'],
])('names a foreign file: %#', (text, message) => {
  expect(() => readMatrix(Buffer.from(text, 'latin1'))).toThrow(message);
});

test('refuses arguments of the wrong kind', () => {
  expect(() => readMatrix(7)).toThrow('input must be a string, a Uint8Array or an ArrayBuffer');
  expect(() => readMatrix('1', { format: 'xlsx' })).toThrow("but is 'xlsx'");
});
