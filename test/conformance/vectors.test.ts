import { setBackend } from 'lapack-ts';
import { formatReport, formatVectors, moduleImplementation, recordCase, referenceVectorUrls, runVectors } from 'lapack-ts/conformance';
import { describe, expect, test } from 'vitest';
import { casesIn, library, vectorFiles } from './support.js';

describe.each(['js', 'wasm'])('the reference vectors, %s', (backend) => {
  test.each(vectorFiles)('%s', async (file) => {
    setBackend(backend);
    const report = await runVectors(casesIn(file), moduleImplementation(library));
    expect(formatReport(report)).toMatch(/^([1-9]\d*) cases?: \1 passed\n$/);
  });

  test.each(['gttrf', 'gttrs', 'gtsv'])('d%s equals reference LAPACK bit for bit', (name) => {
    setBackend(backend);
    const cases = casesIn(`${name}.csv`).filter(({ precision }) => precision === 'd');
    expect(cases.length).toBeGreaterThan(5);
    const ours = cases.map((vector) => recordCase(vector, moduleImplementation(library)));
    expect(formatVectors(ours)).toBe(formatVectors(cases)); // the text tells every two doubles apart, 0 and -0 too
  });
});

test('each rule has a file of vectors, and each file a rule', () => {
  expect(referenceVectorUrls().map((url) => url.pathname.split('/').at(-1)).sort()).toEqual(vectorFiles);
});
