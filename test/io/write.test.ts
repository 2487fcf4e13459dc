import fc from 'fast-check';
import { readMatrix, spy, writeMatrix, writeMatrixInParts } from 'lapack-ts/io';
import { DenseMatrix, sparse, speye } from 'lapack-ts/matrix';
import { describe, expect, test } from 'vitest';
import { c, rowsOf } from './support.js';

const matrices = fc.tuple(fc.nat(5), fc.nat(5), fc.constantFrom('real', 'complex')).chain(([m, n, field]) => {
  const length = m * n * (field === 'real' ? 1 : 2);
  return fc.array(fc.oneof(fc.double(), fc.constant(0), fc.integer()), { minLength: length, maxLength: length }).map((values) => new DenseMatrix(m, n, values, field));
});

describe.each(['matrix-market', 'harwell-boeing', 'csv'])('%s', (format) => {
  test('reads back exactly what it wrote', () => {
    fc.assert(fc.property(matrices, fc.boolean(), (dense, asSparse) => {
      const A = asSparse || format === 'harwell-boeing' ? sparse(dense) : dense, file = readMatrix(writeMatrix(A, format));
      expect([file.format, file.matrix.rows, file.matrix.columns, file.matrix.toRows()]).toEqual([format, A.rows, A.columns, A.toRows()]);
    }), { numRuns: 200 });
  });

  test.each([[0, 0], [0, 3], [3, 0], [2, 3]])('keeps the shape of a %i × %i matrix with no entries', (m, n) => {
    const { matrix } = readMatrix(writeMatrix(sparse(m, n), format));
    expect([matrix.rows, matrix.columns, matrix.values.some(Boolean)]).toEqual([m, n, false]);
  });
});

test('writes the documented text', () => {
  expect(writeMatrix([[1, 0.1], [-0, 1e-300]], 'csv')).toBe('1,0.1\n-0,1e-300\n');
  expect(writeMatrix([[c(1, -2), 3]], 'csv', { delimiter: '\t' })).toBe('1-2i\t3+0i\n');
  expect(writeMatrix([[1, 2]], 'matrix-market')).toBe('%%MatrixMarket matrix array real general\n1 2\n1\n2\n');
  expect(writeMatrix(sparse([[0, c(1, 2)]]), 'matrix-market')).toBe('%%MatrixMarket matrix coordinate complex general\n1 2 1\n1 2 1 2\n');
  expect(() => writeMatrix([1], 'xlsx')).toThrow(RangeError);
});

test('gives a long text in parts', () => {
  const parts = [...writeMatrixInParts(speye(20000), 'matrix-market')];
  expect(Math.max(...parts.map((part) => part.length))).toBeLessThan(70000);
  expect(readMatrix(parts.join('')).matrix.nnz).toBe(20000);
});

describe('numbers are the nearest double, as the host parses them', () => {
  const check = (texts) => expect(rowsOf(`%%MatrixMarket matrix array real general\n${texts.length} 1\n${texts.join('\n')}`).flat()).toEqual(texts.map(Number));

  test('for random digits', () => {
    const spelled = fc.tuple(fc.stringMatching(/^-?\d{1,9}\.\d{0,25}$/), fc.integer({ min: -340, max: 295 })).map(([digits, power]) => `${digits}e${power}`);
    check(fc.sample(spelled, 3000));
    check(fc.sample(fc.double({ noNaN: true, noDefaultInfinity: true }), 3000).flatMap((x) => [String(x), x.toExponential(16), x.toExponential(20)]));
  });

  test('at and beside the midpoints of doubles', () => {
    const midpoints = fc.sample(fc.tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), fc.bigInt(0n, 40n)), 1000).map(([m, shift]) => (2n * m + 1n) << shift);
    check(midpoints.flatMap((mid) => [`${mid - 1n}`, `${mid}`, `${mid + 1n}`, `${mid}0e-1`]));
    check(['2.2250738585072011e-308', '4.9e-324', '2e-324', '1.7976931348623157e308', '1e23', '-0.0', '0e999', `0.${'0'.repeat(400)}1e401`]);
  });
});

describe('spy', () => {
  const paths = (svg) => [...svg.matchAll(/<path fill=[^>]* d="([^"]*)"/g)].map((match) => match[1]);

  test('draws each run of nonzero entries, and each matrix in its own path', () => {
    const svg = spy([{ matrices: [[[1, 1, 0], [0, 0, c(0, 1)]], sparse([[0, 0, 0], [2, 0, 0]])] }]);
    expect(paths(svg)).toEqual(['M0 0h2v1H0zM2 1h1v1H2z', 'M0 1h1v1H0z']);
    expect(svg).toContain('2 × 3, 4 nonzero');
  });

  test('stays small for a large matrix, and shows a lone entry', () => {
    expect(spy([{ matrices: [speye(200000)] }]).length).toBeLessThan(20000);
    expect(paths(spy([{ matrices: [sparse(199999, 0, 1, 200000, 200000)] }]))).toEqual(['M0 479h1v1H0z']);
  });

  test('keeps a title as text', () => {
    const svg = spy([{ title: '</text><script>alert("&")</script>\0\ud800', matrices: [sparse(0, 0)] }]);
    expect(svg).toContain('&#60;/text&#62;&#60;script&#62;alert(&#34;&#38;&#34;)&#60;/script&#62;\ufffd\ufffd');
    expect(svg).not.toMatch(/<script|NaN/);
  });
});
