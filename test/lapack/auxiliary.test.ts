import fc from 'fast-check';
import * as library from 'lapack-ts';
import { expect, test } from 'vitest';
import { build, complex, map, norm, op, product, scaled } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const { dladiv, dlamch, ilaenv, lsame, ref, slamch, xlaenv, zladiv } = library;
const size = fc.integer({ min: 1, max: 7 });

inEachPrecision('auxiliary', (p) => {
  const range = p.isSingle ? 120 : 1000;

  test('lacpy and laset touch only the part that they are given', () => {
    fc.assert(fc.property(fc.constantFrom('U', 'L', 'All'), size, size, fc.nat(), (uplo, m, n, seed) => {
      const inside = (i, j) => (uplo === 'U' ? i <= j : uplo === 'L' ? i >= j : true), A = p.random(m, n, seed), B = p.random(m, n, seed + 1), b = p.store(B, m + 1);
      p.lib.lacpy(uplo, m, n, p.store(A), m, b, m + 1);
      expect(p.load(b, m, n, m + 1)).toEqual(map(B, (x, i, j) => (inside(i, j) ? A[i][j] : x)));
      p.lib.laset(uplo, m, n, p.scalar(2), p.scalar(3), b, m + 1);
      expect(p.load(b, m, n, m + 1)).toEqual(map(B, (x, i, j) => (i === j ? 3 : inside(i, j) ? 2 : x)));
    }));
  });

  test.each([
    ['G', 0, 0, ['xxx', 'xxx', 'xxx']], ['L', 0, 0, ['x..', 'xx.', 'xxx']], ['U', 0, 0, ['xxx', '.xx', '..x']], ['H', 0, 0, ['xxx', 'xxx', '.xx']],
    ['B', 1, 1, ['xxx', 'xx.']], ['Q', 1, 1, ['.xx', 'xxx']], ['Z', 1, 1, ['...', '.xx', 'xxx', 'xx.']],
  ])('lascl scales type %s by a ratio that is itself out of range', (type, kl, ku, picture) => {
    const rows = picture.length, a = p.store(build(rows, 3, () => 2 ** -range));
    expect(p.lib.lascl(type, kl, ku, 2 ** -range, 2 ** range, 3, 3, a, rows)).toBe(0);
    expect(p.load(a, rows, 3)).toEqual(build(rows, 3, (i, j) => 2 ** (picture[i][j] === 'x' ? range : -range)));
  });

  test('lascl checks in the order of the original', () => {
    const call = (type, kl, ku, cfrom, cto, lda) => p.lib.lascl(type, kl, ku, cfrom, cto, 3, 3, p.elements(12), lda);
    expect([call('X', 0, 0, 1, 1, 3), call('Z', -1, 0, 0, 1, 3), call('G', 0, 0, 1, NaN, 3), call('Z', 3, 0, 1, 1, 3), call('B', 1, 2, 1, 1, 3), call('Z', 1, 1, 1, 1, 3)])
      .toEqual([-1, -4, -5, -2, -3, -9]);
  });

  test('lassq continues a sum at any scale', () => {
    for (const s of [2 ** -range, 1, 2 ** range]) {
      const scale = ref(s), sumsq = ref(9);
      p.lib.lassq(2, p.vector([4 * s, 99, 12 * s]), -2, scale, sumsq);
      expect(scale.value * Math.sqrt(sumsq.value)).toBe(13 * s);
    }
  });

  test('rscl divides by a subnormal number', () => {
    const tiny = 2 ** (p.isSingle ? -140 : -1060), x = p.vector([3 * tiny]), name = { s: 'srscl', d: 'drscl', c: 'csrscl', z: 'zdrscl' }[p.prefix];
    library[name](1, tiny, x, 1);
    p.lib.rscl(1, p.scalar(2), x, 1);
    expect(p.load(x, 1, 1)).toEqual([[complex(1.5)]]);
  });

  test('lacn2 gives a lower bound, which is exact for a positive matrix', () => {
    const estimate = (A) => {
      const n = A.length, v = p.elements(n), x = p.elements(n), signs = p.isComplex ? [] : [p.integers(n)], est = ref(0), kase = ref(0), isave = p.integers(3);
      for (p.lib.lacn2(n, v, x, ...signs, est, kase, isave); kase.value !== 0; p.lib.lacn2(n, v, x, ...signs, est, kase, isave)) {
        x.set(p.store(product(op(kase.value === 1 ? 'N' : 'C', A), p.load(x, n, 1))));
      }
      return est.value / norm('1', A);
    };
    fc.assert(fc.property(size, fc.nat(), (n, seed) => {
      expect(estimate(p.random(n, n, seed))).toSatisfy((quotient) => quotient > 0.3 && quotient < 1.0001);
      expect(estimate(scaled(3, map(p.random(n, n, seed), ({ re }) => Math.abs(re))))).toBeCloseTo(1, 5);
    }));
  });

  test('lacn2 gives zero a positive sign, as the reference does', () => {
    const x = p.elements(3), signs = p.isComplex ? [] : [p.integers(3)], args = [3, p.elements(3), x, ...signs, ref(0), ref(0), p.integers(3)];
    p.lib.lacn2(...args);
    x.set(p.vector([-2, 0, -0]));
    p.lib.lacn2(...args);
    expect(p.load(x, 3, 1)).toEqual([[-1], [1], [1]].map((row) => row.map(complex)));
  });

  test.each([['L', 3, 5], ['U', 5, 3]])('a trapezoid %s, %i×%i, needs no room for the lines that it leaves empty', (uplo, m, n) => {
    const a = p.store(build(3, 3, () => 0), 5), b = p.store(build(3, 3, () => 0), 5);
    p.lib.laset(uplo, m, n, p.scalar(2), p.scalar(3), a, 5);
    p.lib.lacpy(uplo, m, n, a, 5, b, 5);
    expect(p.load(b, 3, 3, 5)).toEqual(build(3, 3, (i, j) => (i === j ? 3 : 2 * Number((i < j) === (uplo === 'U')))));
    expect(p.lib.lantr('I', uplo, 'N', m, n, b, 5, p.reals(m))).toBe(7);
  });
}, { backends: ['js'] });

test('an error names the increment of rscl', () => {
  expect(() => library.drscl(1, 2, new Float64Array(2), 0.5)).toThrow('drscl: incx must be');
});

// Exponents of two, from the hard cases of Baudin and Smith, "A robust complex division in Scilab".
test.each([
  [[0, 0, 0, 1023], [2 ** -1023, -(2 ** -1023)]],
  [[0, 0, -1023, -1023], [2 ** 1023, 0]],
  [[1023, -1023, 677, -677], [2 ** 346, -(2 ** -1008)]],
  [[1023, 1023, 0, 0], [2 ** 1023, 0]],
  [[1020, -844, 656, -780], [2 ** 364, -(2 ** -1072)]],
  [[-71, 1021, 1001, -323], [2 ** -1072, 2 ** 20]],
  [[-1074, -1074, -1073, -1074], [0.6, 0.2]],
])('ladiv divides %j', (exponents, [re, im]) => {
  const [a, b, c, d] = exponents.map((e) => 2 ** e), p = ref(0), q = ref(0), quotient = zladiv({ re: a, im: b }, { re: c, im: d });
  dladiv(a, b, c, d, p, q);
  expect([p.value, q.value + 0]).toEqual([re, im]);
  expect(quotient).toEqual({ re: p.value, im: q.value });
});

test('lamch describes IEEE 754', () => {
  expect([...'ESBPNRMULO'].map(dlamch)).toEqual([Number.EPSILON / 2, 2 ** -1022, 2, Number.EPSILON, 53, 1, -1021, 2 ** -1022, 1024, Number.MAX_VALUE]);
  expect([...'esbpnrmulo'].map(slamch)).toEqual([2 ** -24, 2 ** -126, 2, 2 ** -23, 24, 1, -125, 2 ** -126, 128, 2 ** 128 - 2 ** 104]);
});

test('xlaenv overrides ilaenv until it is given a negative value', () => {
  const ask = () => ilaenv(1, 'zgetri', ' ', 100, -1, -1, -1), usual = ask();
  xlaenv(1, 7);
  expect(ask()).toBe(7);
  xlaenv(1, -1);
  expect([ask(), ilaenv(0, 'DGETRF', ' ', 1, 1, 1, 1)]).toEqual([usual, -1]);
  expect(() => xlaenv(4, 1)).toThrow('ispec must be 1, 2 or 3');
});

test('lsame', () => {
  expect([lsame('upper', 'U'), lsame('1', '1'), lsame('L', 'U')]).toEqual([true, true, false]);
});
