import {
  formatReport, formatVectors, generateCases, isIllegalCase, listCoverage, moduleImplementation, parseVectors, runVectors,
} from 'lapack-ts/conformance';
import { expect, test } from 'vitest';
import { library } from './support.js';

const PASSED = /^(\d+) cases: \1 passed\n$/, ours = moduleImplementation(library);
const inputOf = (vector, name) => ((entry) => entry[0].re ?? entry)(vector.arguments.find((row) => row.name === name).entry);

test('the library passes the quick cases of every routine', async () => {
  const report = await runVectors(generateCases({ quick: true }), ours);
  expect(formatReport(report)).toMatch(PASSED);
  expect(new Set(report.results.map(({ routine }) => routine)).size).toBe(listCoverage().filter(({ reason }) => !reason).length);
}, 120000);

test('every routine has cases, or a reason of its own to have none', () => {
  expect(listCoverage().filter(({ reason }) => reason === 'it has no rule yet')).toEqual([]);
  expect(listCoverage({ routines: ['dlamch'] })).toEqual([{ routine: 'dlamch', precision: 'd', reason: expect.any(String) }]);
});

test('the cases of zgemv have each flag in both letter cases, each kind of size, and each illegal argument', () => {
  const cases = [...generateCases({ routines: ['zgemv'] })], legal = cases.filter((vector) => !isIllegalCase(vector));
  const valuesOf = (name) => legal.map((vector) => inputOf(vector, name));
  expect(new Set(valuesOf('trans'))).toEqual(new Set('NTCntc'));
  expect(valuesOf('n')).toEqual(expect.arrayContaining([0, 1, 67]));
  expect(valuesOf('incx')).toEqual(expect.arrayContaining([1, 2, -3]));
  expect(legal.some((vector) => inputOf(vector, 'lda') > Math.max(1, inputOf(vector, 'm')))).toBe(true);
  expect(cases.filter(isIllegalCase).map(({ title }) => title.split(/[ =]/)[1])).toEqual(['trans', 'm', 'n', 'lda', 'incx', 'incy']);
});

test.each(['cgesvx', 'dgees', 'ztrmv', 'sormqr', 'dgssvx', 'colamd'])('the cases of %s are the same each time, and survive a file', async (name) => {
  const write = () => formatVectors([...generateCases({ routines: [name] })]), text = write();
  expect(write() === text).toBe(true);
  expect(formatReport(await runVectors(parseVectors(text), ours))).toMatch(PASSED);
}, 60000);
