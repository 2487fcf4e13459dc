import fc from 'fast-check';
import { ref, xlaenv } from 'lapack-ts';
import { describe, expect, test } from 'vitest';
import { build, conjugate, difference, identity, inverse, map, norm, op, product, ratio, residualRatio, scaled, times, triangle } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { banded, bandResidualRatio, fromBand, loadAroundHoles, mirrored, toHalf, toHalfBand } from './storage.js';

const uplos = fc.constantFrom('U', 'L'), upTo = (max) => fc.integer({ min: 1, max }), few = { numRuns: 10 };

/** How full and band storage hold a matrix with kd diagonals beside the main one, and the sizes that their routines take. */
const STORAGES = [
  { type: 'po', sizes: (n) => [n], pack: toHalf, unpack: (uplo, stored) => triangle(uplo, 'N', stored) },
  { type: 'pb', sizes: (n, kd) => [n, kd], pack: toHalfBand, unpack: (uplo, stored, kd) => fromBand(stored, stored[0].length, uplo === 'U' ? kd : 0) },
];

const definite = (p, n, kd, seed) => map(mirrored(banded(p.random(n, n, seed), kd, kd)), (x, i, j) => (i === j ? 1 + 2 * Math.min(kd, n) : x));
const bothSides = (A, s) => map(A, (x, i, j) => times(x, { re: s[i] * s[j], im: 0 }));
const subnormal = (p) => (p.isSingle ? 2 ** -134 : 2 ** -1030), huge = (p) => (p.isSingle ? 2 ** 127 : 2 ** 1023);

function expectTrueBounds(p, A, B, { info, X, ferr, berr }) {
  expect(info).toBe(0);
  expect(berr[0]).toBeLessThan(8 * p.eps);
  expect(norm('M', difference(X, product(inverse(A), B))) / norm('M', X)).toBeLessThan(4 * ferr[0]);
}

inEachPrecision('positive definite', (p) => {
  describe.each(STORAGES)('$type', ({ type, sizes, pack, unpack }) => {
    const call = (name, ...args) => p.lib[type + name](...args);

    function expertSolve(fact, uplo, A, kd, B, given) {
      const n = A.length, stored = pack(uplo, A, kd), ld = stored.length + 1, x = p.elements(n), rcond = ref(NaN), ferr = p.reals(1), berr = p.reals(1);
      const kept = given ?? { a: p.store(stored, ld), af: p.store(stored, ld + 1), equed: ref(''), s: p.reals(n) };
      const info = call('svx', fact, uplo, ...sizes(n, kd), 1, kept.a, ld, kept.af, ld + 1, kept.equed, kept.s, p.store(B), n + 1, x, n + 1,
        rcond, ferr, berr, ...p.estimatorWork(n, n));
      loadAroundHoles(p, kept.af, stored, ld + 1);
      return { info, X: p.load(x, n, 1), rcond: rcond.value, ferr, berr, kept };
    }

    test('the factor multiplies to A, or the first bad minor is named', () => {
      const how = fc.constantFrom(['tf2', 1], [type === 'po' ? 'trf2' : 'trf', 1], ['trf', -1], ['trf', 1], ['trf', 2], ['trf', 5]);
      fc.assert(fc.property(how, uplos, upTo(36), fc.nat(20), fc.nat(), fc.constantFrom(-1, 0, NaN), ([name, width], uplo, n, kd, seed, bad) => {
        const A = definite(p, n, kd, seed), stored = pack(uplo, map(A, (x, i, j) => (i === j ? { re: x.re, im: 3 } : x)), kd);
        const ld = stored.length + seed % 2, a = p.store(stored, ld);
        xlaenv(1, width);
        expect(call(name, uplo, ...sizes(n, kd), a, ld)).toBe(0);
        const F = unpack(uplo, loadAroundHoles(p, a, stored, ld), kd);
        expect(ratio(uplo === 'U' ? product(op('C', F), F) : product(F, op('C', F)), A, p.eps)).toBeLessThan(30);
        A[seed % n][seed % n] = { re: bad, im: 0 };
        expect(call(name, uplo, ...sizes(n, kd), p.store(pack(uplo, A, kd), ld), ld)).toBe(seed % n + 1);
      }), { numRuns: 20 });
    });

    test('the simple driver leaves a small residual', () => {
      fc.assert(fc.property(uplos, upTo(20), fc.nat(8), fc.nat(), (uplo, n, kd, seed) => {
        const A = definite(p, n, kd, seed), stored = pack(uplo, A, kd), B = p.random(n, 3, seed), b = p.store(B, n + 1);
        expect(call('sv', uplo, ...sizes(n, kd), 3, p.store(stored), stored.length, b, n + 1)).toBe(0);
        expect(residualRatio(A, p.load(b, n, 3, n + 1), B, p.eps)).toBeLessThan(30);
      }), few);
    });

    test('the expert driver gives true bounds, and the same results from a given factor', () => {
      fc.assert(fc.property(uplos, fc.boolean(), fc.integer({ min: 2, max: 10 }), fc.nat(4), fc.nat(), (uplo, scales, n, kd, seed) => {
        const balanced = definite(p, n, kd, seed), A = bothSides(balanced, balanced.map((_, i) => (scales ? 2 ** (9 * (i % 2)) : 1)));
        const B = p.random(n, 1, seed + 1), result = expertSolve('E', uplo, A, kd, B), product = result.rcond * norm('1', balanced) * norm('1', inverse(balanced));
        expectTrueBounds(p, A, B, result);
        expect(result.kept.equed.value).toBe(scales ? 'Y' : 'N');
        expect(product).toSatisfy((x) => x > 0.99 && x < 10);
        expect(expertSolve('F', uplo, A, kd, B, result.kept)).toEqual(result);
      }), few);
    });

    test.each(['U', 'L'])('edge cases, %s', (uplo) => {
      const s = subnormal(p), h = huge(p), tiny = expertSolve('N', uplo, scaled(s, [[2, 1], [1, 2]]), 1, [[3 * s], [3 * s]]);
      expect(norm('M', difference(tiny.X, [[1], [1]]))).toBeLessThan(p.isSingle ? 1e-4 : 1e-12); // A has only so many digits
      expect(tiny.rcond).toBeCloseTo(1 / 3, 3);
      expect(expertSolve('N', uplo, [[h]], 0, [[h]]).rcond).toBeCloseTo(1, 5);
      const off = { re: h / 4, im: p.isComplex ? h / 4 : 0 }, large = expertSolve('E', uplo, [[h, off], [conjugate(off), h]], 1, [[h], [conjugate(off)]]);
      expect(norm('M', difference(large.X, [[1], [0]]))).toBeLessThan(8 * p.eps);
      for (const fact of 'NE') expect(expertSolve(fact, uplo, [[4, 1], [1, NaN]], 1, [[1], [1]])).toMatchObject({ info: 2, rcond: 0 });
      expect(expertSolve('N', uplo, [[1, 0], [0, 1e-20]], 1, [[1], [1]]).info).toBe(3);
      expect(expertSolve('N', uplo, [[4, 0], [0, Infinity]], 1, [[1], [1]]).info).toBe(3);
      expect(expertSolve('E', uplo, [], 0, [])).toMatchObject({ info: 0, rcond: 1 });
      expect(expertSolve('N', uplo, [[4, 0], [0, 16]], 0, [[2], [8]])).toMatchObject({ info: 0, rcond: 0.25, X: build(2, 1, () => 0.5) });
      const a = p.vector([4, 4]);
      expect(() => call('sv', uplo, ...sizes(1, 0), 1, a, 1, a, 1)).toThrow(/and b share memory/);
    });

    test('norms and scaling agree with the full matrix', () => {
      const kinds = fc.constantFrom(...(p.isComplex ? [true, false] : [false]));
      fc.assert(fc.property(kinds, uplos, upTo(7), fc.nat(8), fc.nat(), (hermitian, uplo, n, kd, seed) => {
        const A = mirrored(banded(p.random(n, n, seed), kd, kd), hermitian), name = type === 'po' ? (hermitian ? 'he' : 'sy') : hermitian ? 'hb' : 'sb';
        const stored = pack(uplo, map(A, (x, i, j) => (i === j && hermitian ? { re: x.re, im: 9 } : x)), kd), a = p.store(stored), ld = stored.length;
        for (const kind of 'M1IF') {
          expect(p.lib[`lan${name}`](kind, uplo, ...sizes(n, kd), a, ld, p.reals('1I'.includes(kind) ? n : 0)) / norm(kind, A)).toBeCloseTo(1, 5);
          expect(p.lib[`lan${name}`](kind, uplo, ...sizes(1, 0), p.vector([NaN]), 1, p.reals(1))).toBeNaN();
        }
        const s = p.reals(n).map((_, i) => 2 ** i), equed = ref('');
        p.lib[`laq${name}`](uplo, ...sizes(n, kd), a, ld, p.reals(0), 0.5, 1, equed);
        expect(equed.value).toBe('N');
        p.lib[`laq${name}`](uplo, ...sizes(n, kd), a, ld, s, 0.05, 1, equed);
        expect([equed.value, ratio(p.load(a, ld, n), pack(uplo, bothSides(A, s), kd), p.eps)]).toEqual(['Y', 0]);
      }), few);
    });
  });

  test.each([['U', 700, 6, -1], ['L', 700, 9, -1], ['U', 600, 7, 2], ['L', 600, 7, 2], ['U', 230, 100, -1], ['L', 230, 100, -1]])(
    'pbsv solves a long band, and names a late bad minor: %s, n = %i, kd = %i', (uplo, n, kd, width) => {
      const stored = p.random(kd + 1, n, n), diagonal = uplo === 'U' ? kd : 0, B = p.random(n, 1, 1), b = p.store(B);
      stored[diagonal].fill({ re: 2 * kd, im: 0 });
      const entry = (i, j) => stored[diagonal + i - j]?.[j] ?? conjugate(stored[diagonal + j - i][i]), ab = p.store(stored), spoilt = ab.slice();
      xlaenv(1, width);
      expect(p.lib.pbsv(uplo, n, kd, 1, ab, kd + 1, b, n)).toBe(0);
      expect(bandResidualRatio(entry, kd, kd, p.load(b, n, 1), B, p.eps)).toBeLessThan(30);
      spoilt[(diagonal + (n - 9) * (kd + 1)) * p.width] = 0;
      expect(p.lib.pbtrf(uplo, n, kd, spoilt, kd + 1)).toBe(n - 8);
    });

  test('lauum and lauu2 square a triangle, and potri inverts', () => {
    fc.assert(fc.property(uplos, upTo(24), fc.constantFrom(1, 3, 20), fc.nat(), (uplo, n, width, seed) => {
      const A = definite(p, n, n, seed), T = triangle(uplo, 'N', A), stored = toHalf(uplo, A), a = p.store(stored, n + 1);
      xlaenv(1, width);
      expect(p.lib[width === 1 ? 'lauu2' : 'lauum'](uplo, n, a, n + 1)).toBe(0);
      const square = uplo === 'U' ? product(T, op('C', T)) : product(op('C', T), T);
      expect(ratio(loadAroundHoles(p, a, stored, n + 1), toHalf(uplo, square), p.eps, norm('1', square))).toBeLessThan(30);
      const b = p.store(stored);
      expect(p.lib.potrf(uplo, n, b, n) || p.lib.potri(uplo, n, b, n)).toBe(0);
      const inverted = mirrored(op(uplo === 'U' ? 'N' : 'C', loadAroundHoles(p, b, stored)));
      expect(ratio(product(A, inverted), identity(n), p.eps, n)).toBeLessThan(30);
    }), few);
    expect(p.lib.potri('U', 2, p.store([[1, 1], [0, 0]]), 2)).toBe(2);
  });

  test('poequ, pbequ and ppequ read the diagonal', () => {
    for (const [last, info] of [[64, 0], [0, 3]]) {
      const A = [[4, 1, 1], [1, 16, 1], [1, 1, last]];
      for (const [name, ...args] of [
        ['poequ', 3, p.store(A), 3], ['pbequ', 'U', 3, 1, p.store(toHalfBand('U', A, 1)), 2], ['pbequ', 'L', 3, 2, p.store(toHalfBand('L', A, 2)), 3],
        ['ppequ', 'U', 3, p.vector([4, 1, 16, 1, 1, last])], ['ppequ', 'L', 3, p.vector([4, 1, 1, 16, 1, last])],
      ]) {
        const s = p.reals(3), scond = ref(0), amax = ref(0);
        expect(p.lib[name](...args, s, scond, amax)).toBe(info);
        if (info === 0) expect([...s, scond.value, amax.value]).toEqual([0.5, 0.25, 0.125, 0.25, 64]);
      }
    }
  });
});

inEachPrecision('positive definite tridiagonal', (p) => {
  function diagonalsOf(A, uplo = 'L') {
    const full = map(A, (x) => x), d = p.reals(A.length);
    full.forEach((row, i) => { d[i] = row[i].re; });
    return [d, p.vector(full.slice(1).map((row, i) => (uplo === 'L' ? row[i] : full[i][i + 1])))];
  }
  const workspace = (n) => (p.isComplex ? [p.elements(n), p.reals(n)] : [p.reals(2 * n)]);

  function expertSolve(A, B, fact = 'N', factors = [p.reals(A.length), p.elements(A.length - 1)]) {
    const n = A.length, x = p.elements(n), rcond = ref(NaN), ferr = p.reals(1), berr = p.reals(1);
    const info = p.lib.ptsvx(fact, n, 1, ...diagonalsOf(A), ...factors, p.store(B), n + 1, x, n + 1, rcond, ferr, berr, ...workspace(n));
    return { info, X: p.load(x, n, 1), rcond: rcond.value, ferr, berr, factors };
  }

  test('ptsvx gives true bounds, the exact condition, and the same results from given factors', () => {
    fc.assert(fc.property(upTo(10), fc.nat(), (n, seed) => {
      const A = definite(p, n, 1, seed), B = p.random(n, 1, seed + 1), result = expertSolve(A, B), rcond = ref(0);
      expectTrueBounds(p, A, B, result);
      expect(result.rcond * norm('1', A) * norm('1', inverse(A))).toBeCloseTo(1, 4);
      expect(expertSolve(A, B, 'F', result.factors)).toEqual(result);
      p.lib.ptcon(n, ...result.factors, norm('1', A), rcond, p.reals(n));
      expect(rcond.value).toBeCloseTo(result.rcond, 5);
      for (const kind of 'M1IF') expect(p.lib[p.isComplex ? 'lanht' : 'lanst'](kind, n, ...diagonalsOf(A)) / norm(kind, A)).toBeCloseTo(1, 5);
    }), few);
  });

  test('ptsv, pttrs and ptrfs solve, from either triangle', () => {
    fc.assert(fc.property(uplos, upTo(10), fc.nat(), (uplo, n, seed) => {
      const A = definite(p, n, 1, seed), B = p.random(n, 2, seed + 1), flag = p.isComplex ? [uplo] : [], factors = diagonalsOf(A, uplo);
      const solutions = [B, B, scaled(0, B)].map((M) => p.store(M, n + 1)), [x, y, z] = solutions;
      expect(p.lib.ptsv(n, 2, ...diagonalsOf(A), x, n + 1)).toBe(0);
      expect(p.lib.pttrf(n, ...factors) || p.lib.pttrs(...flag, n, 2, ...factors, y, n + 1)).toBe(0);
      p.lib.ptrfs(...flag, n, 2, ...diagonalsOf(A, uplo), ...factors, p.store(B), n, z, n + 1, p.reals(2), p.reals(2), ...workspace(n));
      for (const solution of solutions) expect(residualRatio(A, p.load(solution, n, 2, n + 1), B, p.eps)).toBeLessThan(30);
    }), few);
  });

  test('edge cases', () => {
    const s = subnormal(p), h = huge(p), tiny = expertSolve(scaled(s, [[2, 1], [1, 2]]), [[3 * s], [3 * s]]);
    expect(tiny).toMatchObject({ info: 0, X: build(2, 1, () => 1) });
    expect(tiny.rcond).toBeCloseTo(1 / 3, 5);
    const off = { re: h / 4, im: p.isComplex ? h / 4 : 0 };
    expect(expertSolve([[h, conjugate(off)], [off, h]], [[h], [off]])).toMatchObject({ info: 0, X: [[{ re: 1 }], [{ re: 0 }]] });
    expect(expertSolve([[h]], [[h]])).toMatchObject({ info: 0, rcond: 1 });
    expect(expertSolve([[4, 1], [1, NaN]], [[1], [1]])).toMatchObject({ info: 2, rcond: 0 });
    expect(expertSolve([[1, 2, 0], [2, 1, 0], [0, 0, 1]], [[1], [1], [1]]).info).toBe(2);
    expect(expertSolve([[1, 0], [0, s]], [[1], [s]])).toMatchObject({ info: 3, X: build(2, 1, () => 1) });
    expect(expertSolve([], [])).toMatchObject({ info: 0, rcond: 1 });
    const d = p.reals(4).fill(4);
    expect(() => p.lib.pttrf(2, d, d)).toThrow(/d and e share memory/);
  });
}, { backends: ['js'] }); // no tridiagonal routine has a WebAssembly kernel
