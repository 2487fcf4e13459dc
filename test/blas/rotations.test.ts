import fc from 'fast-check';
import * as library from 'lapack-ts';
import { expect, test } from 'vitest';
import { complex, conjugate, modulus, product, ratio, scaled, times } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const { ref } = library;
const length = fc.integer({ min: 1, max: 700 }), increment = fc.constantFrom(1, 1, -1, 2);
const rotation = (c, s) => [[c, s], [times(complex(-1), conjugate(complex(s))), c]];

inEachPrecision('plane rotations', (p) => {
  const limit = p.isSingle ? 120 : 1000, exponent = fc.oneof(fc.constant(0), fc.integer({ min: -limit, max: limit }));

  /** Calls `apply` on two vectors, and compares with H·[x; y]. */
  function expectApplied(H, apply) {
    fc.assert(fc.property(length, increment, increment, fc.nat(), (n, incx, incy, seed) => {
      const X = p.random(n, 1, seed), Y = p.random(n, 1, seed + 1), x = p.strided(X, incx), y = p.strided(Y, incy);
      apply(n, x, incx, y, incy);
      const rows = [p.loadStrided(x, n, incx).flat(), p.loadStrided(y, n, incy).flat()];
      expect(ratio(rows, product(H, [X.flat(), Y.flat()]), p.eps)).toBeLessThan(30);
    }), { numRuns: 10 });
  }

  test('rot, with a real sine and with a complex one', () => {
    const withRealSine = library[{ c: 'csrot', z: 'zdrot' }[p.prefix]] ?? p.lib.rot;
    const s = p.isComplex ? { re: 0.5, im: -0.25 } : 0.5;
    expectApplied(rotation(0.75, 0.5), (...vectors) => withRealSine(...vectors, 0.75, 0.5));
    expectApplied(rotation(0.75, s), (...vectors) => p.lib.rot(...vectors, 0.75, s));
  });

  test('rotg and lartg annihilate an element of any size', () => {
    fc.assert(fc.property(exponent, exponent, fc.nat(), (first, second, seed) => {
      const [[f]] = scaled(2 ** first, p.random(1, 1, seed)), [[g]] = scaled(2 ** second, p.random(1, 1, seed + 1));
      const [c, s, r] = [ref(0), ref(0), ref(p.scalar(f))], expectAnnihilated = () => {
        expect(ratio(product(rotation(c.value, s.value), [[f], [g]]), [[r.value], [0]], p.eps)).toBeLessThan(30);
        expect(Math.abs(Math.hypot(c.value, modulus(complex(s.value))) - 1)).toBeLessThan(4 * p.eps);
      };
      p.lib.rotg(r, p.isComplex ? g : ref(g.re), c, s);
      expectAnnihilated();
      p.lib.lartg(p.scalar(f), p.scalar(g), c, s, r);
      expectAnnihilated();
      expect(c.value).toBeGreaterThanOrEqual(0);
    }));
  });

  test('lartg keeps its conventions for zeros, and spreads NaN', () => {
    const found = (f, g) => {
      const results = [ref(0), ref(0), ref(0)];
      p.lib.lartg(p.scalar(f), p.scalar(g), ...results);
      return results.map(({ value }) => complex(value).re + 0);
    };
    expect([found(-2, 0), found(0, -2), found(0, 0)]).toEqual([[1, 0, -2], [0, -1, 2], [1, 0, 0]]);
    expect([found(NaN, 1)[2], found(1, NaN)[2]]).toEqual([NaN, NaN]);
  });

  test.runIf(!p.isComplex)('rotg leaves the number from which the rotation follows', () => {
    const found = (a, b) => {
      const results = [ref(a), ref(b), ref(0), ref(0)];
      p.lib.rotg(...results);
      return results.map(({ value }) => value);
    };
    expect(found(4, -3)).toEqual([5, -0.6, 0.8, -0.6].map((x) => expect.closeTo(x, 6)));
    expect(found(3, -4)).toEqual([-5, -1 / 0.6, -0.6, 0.8].map((x) => expect.closeTo(x, 6)));
    expect(found(0, 2)).toEqual([2, 1, 0, 1]);
  });

  test.runIf(!p.isComplex)('rotmg finds a scaled rotation, which rotm applies', () => {
    fc.assert(fc.property(fc.integer({ min: -40, max: 40 }), fc.integer({ min: -40, max: 40 }), fc.nat(), (e1, e2, seed) => {
      const [[{ re: x }, { re: y }]] = p.random(1, 2, seed), [d1, d2, r] = [ref(2 ** e1), ref(2 ** e2), ref(x)];
      const h = p.reals(5);
      p.lib.rotmg(d1, d2, r, y, h);
      const top = p.vector([1, 0]), bottom = p.vector([0, 1]);
      p.lib.rotm(2, top, 1, bottom, 1, h);
      expect(Math.abs(top[0] * x + top[1] * y - r.value)).toBeLessThan(8 * p.eps * Math.abs(r.value));
      expect(Math.abs(bottom[0] * x + bottom[1] * y)).toBeLessThan(8 * p.eps * Math.abs(bottom[0] * x));
      const unscaled = (row, weight) => [row[0] * Math.sqrt(weight / 2 ** e1), row[1] * Math.sqrt(weight / 2 ** e2)];
      const G = [unscaled(top, d1.value), unscaled(bottom, d2.value)];
      expect(ratio(product(G, [[G[0][0], G[1][0]], [G[0][1], G[1][1]]]), [[1, 0], [0, 1]], p.eps)).toBeLessThan(30);
    }));
    expectApplied([[2, 4], [3, 5]], (...vectors) => p.lib.rotm(...vectors, p.vector([-1, 2, 3, 4, 5])));
    expectApplied([[1, 0], [0, 1]], (...vectors) => p.lib.rotm(...vectors, p.vector([-2, 2, 3, 4, 5])));
  });
});
