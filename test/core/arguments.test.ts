import { runInNewContext } from 'node:vm';
import { dgemm, dgemv, dgesv, dgesvx, dgetri, dgetrs, dlange, dlaswp, ref, setXerbla, xerbla, zgemv, zgesv } from 'lapack-ts';
import * as blas from 'lapack-ts/blas';
import { dgesv as alone } from 'lapack-ts/lapack/dgesv';
import { expect, test } from 'vitest';

const reals = (...values) => Float64Array.from(values), zeros = (length) => new Float64Array(length), integers = (length) => new Int32Array(length);

test('the first illegal argument gives INFO, before any array is looked at', () => {
  const info = ref(7);
  expect(dgetrs('X', -1, 1, zeros(0), 0, integers(0), zeros(0), 0, info)).toBe(-1);
  expect(info.value).toBe(-1);
  expect(dgesv(2, 1, zeros(0), 2, [], zeros(0), 1)).toBe(-7);
});

test('a routine without INFO throws', () => {
  expect(() => dgemm('N', 'N', 2, 2, 2, 1, zeros(4), 1, zeros(4), 2, 0, zeros(4), 2)).toThrow('dgemm: argument 8, lda, must be at least 2, but is 1');
  expect(() => dgemv('N', 1, 1, 1, zeros(1), 1, zeros(1), 0, 0, zeros(1), 1)).toThrow('dgemv: argument 8, incx, must not be 0');
  expect(() => xerbla('MINE  ', 3)).toThrow('MINE: argument 3');
});

test('a handler hears of both kinds, which then return', () => {
  const heard = [];
  setXerbla((name, position) => heard.push([name, position]));
  dgemm('Q', 'N', 1, 1, 1, 1, zeros(1), 1, zeros(1), 1, 0, zeros(1), 1);
  expect(zgesv(1, -1, zeros(2), 1, integers(1), zeros(2), 1)).toBe(-2);
  expect(heard).toEqual([['DGEMM', 1], ['ZGESV', 2]]);
});

test.each([
  [RangeError, 'dgesv: b must have a length of at least 2, but has 1', (a, info) => dgesv(2, 1, a, 2, integers(2), zeros(1), 2, info)],
  [RangeError, 'zgesv: a must have a length of at least 8, but has 4', (a, info) => zgesv(2, 1, a, 2, integers(2), zeros(4), 2, info)],
  [TypeError, 'dgesv: ipiv must be an Int32Array, but is an Array', (a, info) => dgesv(2, 1, a, 2, [0, 0], zeros(2), 2, info)],
  [TypeError, 'dgesv: b must be a Float64Array, but is a Float32Array', (a, info) => dgesv(2, 1, a, 2, integers(2), new Float32Array(2), 2, info)],
  [RangeError, 'dgesv: n must be a 32-bit integer, but is 1.5', (a, info) => dgesv(1.5, 1, a, 2, integers(2), zeros(2), 2, info)],
  [RangeError, 'dgesv: ldb must be a 32-bit integer, but is NaN', (a, info) => dgesv(2, 1, a, 2, integers(2), zeros(2), NaN, info)],
  [TypeError, 'dgesv: info must be a Ref', (a) => dgesv(2, 1, a, 2, integers(2), zeros(2), 2, 0)],
  [TypeError, 'zgemv: alpha must be a complex number', (a) => zgemv('N', 1, 1, 1, zeros(2), 1, zeros(2), 1, { re: 0, im: 0 }, a, 1)],
  [RangeError, 'dgetrs: ipiv must hold row numbers from 1 to 2, but ipiv[0] is 0', (a, info) => dgetrs('N', 2, 1, zeros(4), 2, integers(2), a, 2, info)],
  [RangeError, 'dgesv: a and b share memory', (a, info) => dgesv(2, 1, a, 2, integers(2), a, 2, info)],
  [RangeError, 'dlaswp: a must have a length of at least 9', (a) => dlaswp(1, a, 9, 1, 1, Int32Array.of(9), 1)],
  [RangeError, 'dlange: lda must be at least 2', (a) => dlange('M', 2, 2, a, 1, zeros(0))],
  [TypeError, 'dgesvx: rcond must be a Ref', (a, info) => dgesvx(
    'E', 'N', 2, 1, a, 2, zeros(4), 2, integers(2), ref('N'), zeros(2), zeros(2), zeros(2), 2, zeros(2), 2, 0, zeros(1), zeros(1), zeros(8), integers(2), info)],
])('what Fortran cannot see is thrown, and nothing is written: %#', (type, message, call) => {
  const a = reals(1, 2, 3, 4), info = ref(7);
  expect(() => call(a, info)).toThrow(type);
  expect(() => call(a, info)).toThrow(message);
  expect([a, info.value]).toEqual([reals(1, 2, 3, 4), 7]);
});

test('the first letter of a flag decides, in either case', () => {
  for (const flag of ['T', 't', 'Transpose', 'conjugate transpose']) {
    const y = zeros(2);
    dgemv(flag, 2, 2, 1, reals(1, 2, 3, 4), 2, reals(1, 0), 1, 0, y, 1);
    expect(y).toEqual(reals(1, 3));
  }
});

test('blocks of one array, and arrays of another realm, are accepted', () => {
  const augmented = runInNewContext('Float64Array.of(2, 0, 0, 4, 2, 2)');
  expect(dgesv(2, 1, augmented, 2, integers(2), augmented.subarray(4), 2)).toBe(0);
  expect([...augmented.subarray(4)]).toEqual([1, 0.5]);
});

test('a query, or a call with nothing to do, needs no arrays', () => {
  const work = zeros(1);
  expect(dgetri(100, zeros(0), 100, integers(0), work, -1)).toBe(0);
  expect(work[0]).toBeGreaterThanOrEqual(100);
  expect(dgetrs('N', 5, 0, zeros(0), 5, integers(0), zeros(0), 5)).toBe(0);
});

test('all import paths share one copy', () => {
  expect([alone, blas.dgemm]).toEqual([dgesv, dgemm]);
});
