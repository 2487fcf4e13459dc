import fc from 'fast-check';
import { ref, xlaenv } from 'lapack-ts';
import { expect, test } from 'vitest';
import { build, difference, identity, inverse, map, norm, op, product, residualRatio, scaled, sum, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

const trans = fc.constantFrom('N', 'T', 'C'), uplo = fc.constantFrom('U', 'L'), diag = fc.constantFrom('N', 'U'), size = fc.integer({ min: 1, max: 16 });

inEachPrecision('triangular', (p) => {
  const dominant = (n, seed) => p.load(p.store(sum(p.random(n, n, seed), scaled(2, identity(n)))), n, n);

  test('trtrs solves, trrfs bounds the error and trcon the condition', () => {
    fc.assert(fc.property(uplo, trans, diag, size, fc.nat(), (half, how, unit, n, seed) => {
      const A = dominant(n, seed), T = triangle(half, unit, A), B = p.random(n, 1, seed + 1), a = p.store(A, n + 1), x = p.store(B);
      const ferr = p.reals(1), berr = p.reals(1), rcond = ref(0);
      expect(p.lib.trtrs(half, how, unit, n, 1, a, n + 1, x, n)).toBe(0);
      p.lib.trrfs(half, how, unit, n, 1, a, n + 1, p.store(B), n, x, n, ferr, berr, ...p.estimatorWork(n, n));
      p.lib.trcon('I', half, unit, n, a, n + 1, rcond, ...p.estimatorWork(n, n));
      const X = p.load(x, n, 1);
      expect(berr[0]).toBeLessThan(8 * p.eps);
      expect(norm('M', difference(X, product(inverse(op(how, T)), B))) / norm('M', X)).toBeLessThan(4 * ferr[0]);
      expect(rcond.value * norm('I', T) * norm('I', inverse(T))).toSatisfy((quotient) => quotient > 0.99 && quotient < 10);
    }), { numRuns: 20 });
  });

  test('trtri and trti2 invert one triangle and leave the other', () => {
    fc.assert(fc.property(fc.constantFrom('trtri', 'trti2'), uplo, diag, size, fc.constantFrom(-1, 1, 5), fc.nat(), (name, half, unit, n, nb, seed) => {
      const A = dominant(n, seed), a = p.store(A, n + 1), other = half === 'U' ? 'L' : 'U';
      xlaenv(1, nb);
      expect(p.lib[name](half, unit, n, a, n + 1)).toBe(0);
      const result = p.load(a, n, n, n + 1);
      expect(residualRatio(triangle(half, unit, result), triangle(half, unit, A), identity(n), p.eps)).toBeLessThan(30);
      expect(triangle(other, unit === 'U' ? 'N' : 'U', result)).toEqual(triangle(other, unit === 'U' ? 'N' : 'U', A));
    }));
  });

  test('lantr, on trapezoids', () => {
    fc.assert(fc.property(fc.constantFrom(...'M1IF'), uplo, diag, size, size, fc.nat(), (kind, half, unit, m, n, seed) => {
      const A = p.random(m, n, seed);
      expect(p.lib.lantr(kind, half, unit, m, n, p.store(A, m + 1), m + 1, p.reals(m)) / norm(kind, triangle(half, unit, A))).toBeCloseTo(1, 5);
    }));
  });

  test('a zero on the diagonal is reported', () => {
    const singular = () => p.store([[1, 1], [0, 0]]);
    expect([p.lib.trtrs('U', 'N', 'N', 2, 1, singular(), 2, p.vector([1, 1]), 2), p.lib.trtri('U', 'N', 2, singular(), 2)]).toEqual([2, 2]);
  });

  test('latrs and latrs3 scale a solution that would overflow, and no other', () => {
    fc.assert(fc.property(uplo, trans, fc.nat(), (half, how, seed) => {
      const n = 6, small = p.isSingle ? 2 ** -30 : 2 ** -200, A = triangle(half, 'N', map(p.random(n, n, seed), (x, i, j) => (i === j ? small : x)));
      const easyRow = (half === 'U') === (how === 'N') ? 0 : n - 1, B = build(n, 2, (i, j) => Number(j === 0 || i === easyRow));
      const many = p.store(B), scales = p.reals(2), one = p.store(B.map(([b]) => [b])), scale = ref(1), cnorm = p.reals(n);
      expect(p.lib.latrs3(half, how, 'N', 'N', n, 2, p.store(A), n, many, n, scales, cnorm, p.reals(3), 3)).toBe(0);
      expect(p.lib.latrs(half, how, 'N', 'Y', n, p.store(A), n, one, scale, cnorm)).toBe(0);
      expect([scales[0], scales[1], p.load(many, n, 1)]).toEqual([scale.value, 1, p.load(one, n, 1)]);
      expect(scale.value).toSatisfy((s) => s > 0 && s < 1);
      expect(residualRatio(op(how, A), p.load(one, n, 1), build(n, 1, () => scale.value), p.eps)).toBeLessThan(30);
    }), { numRuns: 12 });
  });

  test('latrs finds a null vector of a singular matrix, and returns on NaN', () => {
    const x = p.vector([1, 1]), scale = ref(1);
    p.lib.latrs('U', 'N', 'N', 'N', 2, p.store([[1, 2], [0, 0]]), 2, x, scale, p.reals(2));
    expect([scale.value, p.load(x, 2, 1).map(([{ re }]) => re)]).toEqual([0, [-2, 1]]);
    p.lib.latrs('U', 'N', 'N', 'N', 2, p.store([[1, NaN], [0, 1]]), 2, x, scale, p.reals(2));
    expect(x[0]).toBeNaN();
  });
});
