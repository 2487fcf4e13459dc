// The auxiliaries that programs call for themselves.
import fc from 'fast-check';
import * as library from 'lapack-ts';
import { expect, test } from 'vitest';
import {
  build, complex, conjugate, difference, identity, map, modulus, norm, op, product, ratio, scaled, triangle,
} from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const { ref } = library, sizes = fc.integer({ min: 1, max: 14 }), sides = fc.constantFrom('L', 'R');

/** The values that a routine writes to its last `count` arguments. */
function results(routine, count, ...args) {
  const refs = Array.from({ length: count }, () => ref(0));
  routine(...args, ...refs);
  return refs.map(({ value }) => value);
}

inEachPrecision('auxiliaries', (p) => {
  const expectClose = (A, B, size = norm('1', B)) => expect(ratio(A, B, p.eps, size)).toBeLessThan(30);

  test('lapmt and lapmr permute in both directions, and restore their list', () => {
    fc.assert(fc.property(fc.shuffledSubarray([1, 2, 3, 4, 5, 6], { minLength: 6 }), (order) => {
      const X = p.random(6, 6, 1), k = Int32Array.from(order);
      for (const [name, entry] of [['lapmt', (i, j) => X[i][k[j] - 1]], ['lapmr', (i, j) => X[k[i] - 1][j]]]) {
        const x = p.store(X, 8);
        p.lib[name](true, 6, 6, x, 8, k);
        expect([p.load(x, 6, 6, 8), [...k]]).toEqual([build(6, 6, entry), order]);
        p.lib[name](false, 6, 6, x, 8, k);
        expect(p.load(x, 6, 6, 8)).toEqual(X);
      }
    }));
    const repeated = Int32Array.of(2, 3, 2);
    expect(() => p.lib.lapmt(true, 1, 3, p.elements(3), 1, repeated)).toThrow('k must hold each of 1 to 3 once, but k[2] is 2');
    expect([...repeated]).toEqual([2, 3, 2]);
  });

  test('lasr applies its rotations in their planes and order', () => {
    fc.assert(fc.property(sides, fc.constantFrom(...'VTB'), fc.constantFrom(...'FB'), sizes, fc.constantFrom(1, 70),
      (side, pivot, direct, z, count) => {
      const [c, s] = [Math.cos, Math.sin].map((f) => p.Real.from({ length: z - 1 }, (_, k) => f(k)));
      const rotations = [...c].map((cosine, k) => {
        const [i, j] = { V: [k, k + 1], T: [0, k + 1], B: [k, z - 1] }[pivot], R = identity(z);
        [R[i][i], R[i][j], R[j][i], R[j][j]] = [cosine, s[k], -s[k], cosine].map(complex);
        return R;
      });
      const P = (direct === 'F' ? rotations : rotations.toReversed()).reduce((done, R) => product(R, done), identity(z));
      const [m, n] = side === 'L' ? [z, count] : [count, z], A = p.random(m, n, 1), a = p.store(A, m + 1);
      p.lib.lasr(side, pivot, direct, m, n, c, s, a, m + 1);
      expectClose(p.load(a, m, n, m + 1), side === 'L' ? product(P, A) : product(A, op('T', P)));
    }));
  });

  test('larfx and latzm reflect', () => {
    fc.assert(fc.property(sides, sizes, sizes, fc.constantFrom(1, -2), (side, m, n, incv) => {
      const order = side === 'L' ? m : n, count = m + n - order, [[tau]] = p.random(1, 1, 1);
      const V = p.random(order - 1, 1, 2), U = [[1], ...V];
      const H = difference(identity(order), scaled(tau, product(U, op('C', U)))), C = p.random(m, n, 3);
      const [c, d] = [0, 1].map(() => p.store(C, m + 1));
      p.lib.larfx(side, m, n, p.store(U), p.scalar(tau), c, m + 1, p.elements(order > 10 ? count : 0));
      p.lib.latzm(side, m, n, p.strided(V, incv), incv, p.scalar(tau), d,
        d.subarray(p.width * (side === 'L' ? 1 : m + 1)), m + 1, p.elements(count));
      for (const x of [c, d]) expectClose(p.load(x, m, n, m + 1), side === 'L' ? product(H, C) : product(C, H), m * n);
    }));
  });

  test('lanhs ignores what lies below the subdiagonal', () => {
    const A = p.random(5, 5, 1), hessenberg = (below) => map(A, (x, i, j) => (i - j > 1 ? below : x));
    for (const kind of 'M1IF') {
      expect(p.lib.lanhs(kind, 5, p.store(hessenberg(NaN)), 5, p.reals(5)) / norm(kind, hessenberg(0))).toBeCloseTo(1, 5);
    }
  });

  test('lacon finds the norm of a positive matrix', () => {
    const A = build(4, 4, (i, j) => 1 + i * j), x = p.elements(4), [est, kase] = [ref(0), ref(0)];
    const args = [4, p.elements(4), x, ...p.isComplex ? [] : [p.integers(4)], est, kase];
    for (p.lib.lacon(...args); kase.value !== 0; p.lib.lacon(...args)) {
      x.set(p.store(product(op(' NC'[kase.value], A), p.load(x, 4, 1))));
    }
    expect(est.value).toBe(22);
  });

  test('laic1 is exact for a triangle of order 2', () => {
    fc.assert(fc.property(fc.nat(), (seed) => {
      const R = triangle('U', 'N', p.random(2, 2, seed)), [high, low] = [1, 2].map((job) => {
        const [sigma, s, c] = results(p.lib.laic1, 3, job, 1, p.vector([1]), modulus(R[0][0]), p.vector([R[0][1]]),
          p.scalar(R[1][1]));
        expectClose([[norm('F', product(op('C', R), [[s], [c]])), norm('F', [[s, c]])]], [[sigma, 1]]);
        return sigma;
      });
      expectClose([[high * low, Math.hypot(high, low)]], [[modulus(R[0][0]) * modulus(R[1][1]), norm('F', R)]]);
      expect(high).toBeGreaterThanOrEqual(low);
    }));
    expect(results(p.lib.laic1, 3, 2, 0, p.elements(0), 0, p.elements(0), p.scalar(0))[0]).toBe(0);
  });

  test('laev2 diagonalizes, at any scale', () => {
    const limit = p.isSingle ? 126 : 1022;
    fc.assert(fc.property(fc.nat(), fc.constantFrom(0, limit, 20 - limit), (seed, exponent) => {
      const [[{ re: a }, b, { re: c }]] = p.random(1, 3, seed), given = scaled(2 ** exponent, [[a, b, c]])[0].map(p.scalar);
      const [rt1, rt2, cs, sn] = results(p.lib.laev2, 4, ...given), V = [[cs, scaled(-1, op('C', [[sn]]))[0][0]], [sn, cs]];
      expectClose(product(op('C', V), product([[a, b], [conjugate(b), c]], V)), scaled(2 ** -exponent, [[rt1, 0], [0, rt2]]));
      expect(Math.abs(rt1)).toBeGreaterThanOrEqual(Math.abs(rt2));
      if (!p.isComplex) expect(results(p.lib.lae2, 2, ...given)).toEqual([rt1, rt2]);
    }));
  });

  test.runIf(!p.isComplex)('lasv2 and las2 find even the small singular value to full accuracy', () => {
    const entries = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -30, max: 30 })).map(([x, exponent]) =>
      x * 2 ** exponent);
    fc.assert(fc.property(entries, entries, entries, (f, g, h) => {
      const [low, high, snr, csr, snl, csl] = results(p.lib.lasv2, 6, f, g, h);
      expectClose(product([[csl, snl], [-snl, csl]], product([[f, g], [0, h]], [[csr, -snr], [snr, csr]])),
        [[high, 0], [0, low]]);
      expectClose([[low * high]], [[f * h]]);
      expectClose([[Math.hypot(snl, csl), Math.hypot(snr, csr)]], [[1, 1]]);
      expect(results(p.lib.las2, 2, f, g, h)).toEqual([Math.abs(low), Math.abs(high)]);
    }), { numRuns: 300 });
    const huge = p.isSingle ? 2 ** 127 : 2 ** 1023;
    expect([results(p.lib.las2, 2, huge, 0, huge), results(p.lib.las2, 2, Infinity, 1, 2)]).toEqual([[huge, huge],
      [2, Infinity]]);
    expect(results(p.lib.las2, 2, 1, NaN, 1)).toEqual([NaN, NaN]);
  });

  test.runIf(!p.isComplex)('lasrt, and the functions of a few numbers', () => {
    const d = p.vector([2, -Infinity, 10, -1, 7]), range = [ref(1e-30), ref(1e30)];
    expect([p.lib.lasrt('I', 4, d), ...d, p.lib.lasrt('d', 5, d), ...d]).toEqual([0, -Infinity, -1, 2, 10, 7, 0, 10, 7,
      2, -1, -Infinity]);
    expect(p.lib.lasrt('X', 4, d)).toBe(-1);
    for (const s of p.isSingle ? [2 ** 124, 2 ** -140] : [2 ** 1020, 2 ** -1060]) {
      expectClose([[p.lib.lapy2(3 * s, -4 * s) / s, p.lib.lapy3(3 * s, 4 * s, -12 * s) / s]], [[5, 13]]);
    }
    expect([p.lib.lapy2(Infinity, NaN), p.lib.lapy3(Infinity, 1, -Infinity), p.lib.lamc3(1, 2 ** -30)])
      .toEqual([NaN, Infinity, p.isSingle ? 1 : 1 + 2 ** -30]);
    p.lib.labad(...range);
    expect([p.lib.isnan(NaN), p.lib.isnan(Infinity), range]).toEqual([true, false, [ref(1e-30), ref(1e30)]]);
  });

  test.runIf(p.isComplex)('lacgv and lacp2', () => {
    const X = p.random(3, 1, 1), x = p.strided(X, -2), b = p.store([[9, 9], [9, 9]], 3);
    p.lib.lacgv(3, x, -2);
    p.lib.lacp2('L', 2, 2, p.Real.of(1, 2, 3, 4), 2, b, 3);
    expect([p.loadStrided(x, 3, -2), p.load(b, 2, 2, 3)]).toEqual([map(X, conjugate), map([[1, 9], [2, 4]], (entry) => entry)]);
  });

  test('larnv follows the published generator', () => {
    const digitsOf = (state) => [36n, 24n, 12n, 0n].map((shift) => Number((state >> shift) & 4095n));
    let state = ((1n * 4096n + 3n) * 4096n + 5n) * 4096n + 7n;
    const iseed = Int32Array.from(digitsOf(state));
    const next = () => Number(state = (state * 33952834046453n) % 2n ** 48n) / 2 ** 48;
    const polar = (radius) => [next()].map((v) =>
      ({ re: radius * Math.cos(2 * Math.PI * v), im: p.isComplex ? radius * Math.sin(2 * Math.PI * v) : 0 }))[0];
    const draws = [
      () => ({ re: next(), im: p.isComplex ? next() : 0 }), () => ({ re: 2 * next() - 1, im: p.isComplex ? 2 * next() - 1 : 0 }),
      () => polar(Math.sqrt(-2 * Math.log(next()))), () => polar(Math.sqrt(next())), () => polar(next() ** 0),
    ];
    draws.slice(0, p.isComplex ? 5 : 3).forEach((draw, i) => {
      const x = p.elements(150);
      p.lib.larnv(i + 1, iseed, 150, x);
      expectClose(p.load(x, 150, 1), build(150, 1, draw));
      expect([...iseed]).toEqual(digitsOf(state));
    });
    expect(() => p.lib.larnv(6, iseed, 1, p.elements(1))).toThrow('idist must be from 1 to');
    expect(() => p.lib.larnv(1, Int32Array.of(1, 4096, 0, 1), 1, p.elements(1))).toThrow('iseed[1] is 4096');
  });
}, { backends: ['auto'] });

test('slaruv never gives 1', () => {
  const iseed = Int32Array.of(878, 4074, 2519, 2615), x = new Float32Array(3); // its second state is 2⁴⁸ − 1
  library.slaruv(iseed, 3, x);
  // The numbers of reference LAPACK 3.11.
  expect([...x, ...iseed]).toEqual([0.37745410203933716, 0.06561961024999619, 0.6700652241706848, 2744, 2405, 1434, 1957]);
  expect(() => library.dlaruv(iseed, 129, new Float64Array(129))).toThrow('n must be at most 128');
});

test('ilaver names the version that the library follows', () => {
  expect(results(library.ilaver, 3)).toEqual([3, 12, 1]);
});

test('the vectors of a 2×2 problem have unit length although its coupling is subnormal', () => {
  const [cs, sn, snr, csr, snl, csl] = Array.from({ length: 6 }, () => ref(0));
  library.dlaev2(1, 1e-320, 1, ref(0), ref(0), cs, sn);
  library.dlasv2(1, 1e-320, 1, ref(0), ref(0), snr, csr, snl, csl);
  for (const { value } of [cs, sn, snr, csr, snl, csl]) expect(Math.abs(value)).toBeCloseTo(Math.SQRT1_2, 15);
});
