import fc from 'fast-check';
import * as library from 'lapack-ts';
import { expect, test } from 'vitest';
import { complex, modulus, norm, op, product, ratio, scaled, sum } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const length = fc.integer({ min: 1, max: 70 }), increment = fc.constantFrom(-2, -1, 1, 3);

inEachPrecision('BLAS level 1', (p) => {
  const real = p.isSingle ? 's' : 'd', summary = (name) => library[(p.isComplex ? real : '') + p.prefix + name];

  test('axpy, copy, swap and dot take any increments', () => {
    fc.assert(fc.property(length, increment, increment, fc.nat(), (n, incx, incy, seed) => {
      const X = p.random(n, 1, seed), Y = p.random(n, 1, seed + 1), [[alpha]] = p.random(1, 1, seed + 2);
      const x = p.strided(X, incx), y = p.strided(Y, incy);
      for (const [name, how] of p.isComplex ? [['dotu', 'T'], ['dotc', 'C']] : [['dot', 'T']]) {
        expect(ratio([[p.lib[name](n, x, incx, y, incy)]], product(op(how, X), Y), p.eps, n)).toBeLessThan(30);
      }
      p.lib.swap(n, x, incx, y, incy);
      expect([p.loadStrided(x, n, incx), p.loadStrided(y, n, incy)]).toEqual([Y, X]);
      p.lib.axpy(n, p.scalar(alpha), x, incx, y, incy);
      expect(ratio(p.loadStrided(y, n, incy), sum(X, scaled(alpha, Y)), p.eps, n)).toBeLessThan(30);
      p.lib.copy(n, x, incx, y, incy);
      expect(p.loadStrided(y, n, incy)).toEqual(Y);
    }));
  });

  test('errors use the original names of the arguments', () => {
    expect(() => p.lib.axpy(2, p.scalar(1), p.elements(2), 1, p.elements(1), 1)).toThrow(`${p.prefix}axpy: ${p.prefix}y must`);
    expect(() => p.lib.scal(1, '2', p.elements(1), 1)).toThrow(`${p.prefix}scal: ${p.prefix}a must`);
    expect(() => p.lib.swap(1, p.elements(1), 1, p.elements(1), 0.5)).toThrow(`${p.prefix}swap: incy must`);
  });

  test('scal, asum, nrm2 and iamax', () => {
    fc.assert(fc.property(length, fc.integer({ min: 1, max: 3 }), fc.nat(), (n, inc, seed) => {
      const X = p.random(n, 1, seed), x = p.strided(X, inc), sizes = X.map(([{ re, im }]) => Math.abs(re) + Math.abs(im));
      expect(summary('asum')(n, x, inc) / sizes.reduce((a, b) => a + b)).toBeCloseTo(1, 5);
      expect(summary('nrm2')(n, x, -inc) / norm('F', X)).toBeCloseTo(1, 5);
      expect(library[`i${p.prefix}amax`](n, x, inc)).toBe(sizes.indexOf(Math.max(...sizes)) + 1);
      p.lib.scal(n, p.scalar(X[0][0]), x, inc);
      expect(ratio(p.loadStrided(x, n, inc), scaled(X[0][0], X), p.eps)).toBeLessThan(30);
    }));
  });

  test('nrm2 neither overflows nor underflows', () => {
    for (const s of p.isSingle ? [2 ** 125, 2 ** -149] : [2 ** 1021, 2 ** -1074]) expect(summary('nrm2')(2, p.vector([3 * s, 4 * s]), 1)).toBe(5 * s);
    expect(summary('nrm2')(2, p.vector([Infinity, 1]), 1)).toBe(Infinity);
    expect(summary('nrm2')(2, p.vector([Infinity, NaN]), 1)).toBeNaN();
  });

  test('scalar results are rounded to the precision', () => {
    const x = p.vector([1, 2 ** -30]), ones = p.vector([1, 1]);
    expect(modulus(complex(p.lib[p.isComplex ? 'dotu' : 'dot'](2, x, 1, ones, 1)))).toBe(p.isSingle ? 1 : 1 + 2 ** -30);
  });
}, { backends: ['js'] });

inEachPrecision('BLAS level 1 on vectors longer than a window', (p) => {
  const n = 20_011, X = p.random(n, 1, 1), Y = p.random(n, 1, 2), [[alpha]] = p.random(1, 1, 3);
  const summary = (name) => library[(p.isComplex ? (p.isSingle ? 's' : 'd') : '') + p.prefix + name];

  test('gives what short loops would', () => {
    const x = p.store(X), y = p.store(Y), sizes = X.map(([{ re, im }]) => Math.abs(re) + Math.abs(im));
    const dot = p.lib[p.isComplex ? 'dotc' : 'dot'](n, x, 1, y, 1);
    expect(ratio([[dot]], product(op('C', X), Y), p.eps, n)).toBeLessThan(30);
    expect(summary('nrm2')(n, x, 1) / norm('F', X)).toBeCloseTo(1, 5);
    expect(library[`i${p.prefix}amax`](n, x, 1)).toBe(sizes.indexOf(Math.max(...sizes)) + 1);
    p.lib.axpy(n, p.scalar(alpha), x, 1, y, 1);
    p.lib.scal(n, p.scalar(alpha), x, 1);
    expect(ratio(p.load(y, n, 1), sum(Y, scaled(alpha, X)), p.eps)).toBeLessThan(30);
    expect(ratio(p.load(x, n, 1), scaled(alpha, X), p.eps)).toBeLessThan(30);
  });
});

test('dsdot and sdsdot add singles in double precision', () => {
  const x = Float32Array.of(2 ** 30, 1, -(2 ** 30)), ones = Float32Array.of(1, 1, 1);
  expect([library.dsdot(2, x, 1, ones, 1), library.sdsdot(3, 0.5, x, 1, ones, -1)]).toEqual([2 ** 30 + 1, 1.5]);
  expect(library.sdsdot(0, 0.5, x, 1, ones, 1)).toBe(0.5);
});

test('cabs1 adds the sizes of the parts', () => {
  expect([library.dcabs1({ re: -1, im: 2 ** -30 }), library.scabs1({ re: -1, im: 2 ** -30 })]).toEqual([1 + 2 ** -30, 1]);
});
