import { ref } from 'lapack-ts';
import { expect, it } from 'vitest';
import {
  build, difference, identity, inverse, map, modulus, norm, op, product, ratio, scaled, sum, times,
} from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

/** A generalized Schur form. If it is real, a complex pair starts in every third row. */
function schurForm(p, n, seed) {
  const inPair = (i) => !p.isComplex && i % 3 < 2 && i - (i % 3) + 1 < n;
  const inBlock = (i, j) => inPair(i) && inPair(j) && Math.abs(i - j) === 1 && Math.min(i, j) % 3 === 0;
  const damping = n > 20 ? 1 / 16 : 1, off = (x, i, j) => (i < j ? scaled(damping, [[x]])[0][0] : 0);
  const diagonal = (x, i) => ({ re: (inPair(i) ? i - (i % 3) : i) / 2 - 1, im: x.im });
  return [
    map(p.random(n, n, seed), (x, i, j) => (i === j ? diagonal(x, i) : inBlock(i, j) ? j - i : off(x, i, j))),
    map(p.random(n, n, seed + 1), (x, i, j) => (i === j ? 1 : inBlock(i, j) ? 0 : off(x, i, j))),
  ];
}

/** A pair in padded arrays, with Q = Z = I. */
function stored(p, A, B) {
  const n = A.length, ld = n + 1, [a, b, q, z] = [A, B, identity(n), identity(n)].map((M) => p.store(M, ld));
  const load = () => [a, b, q, z].map((array) => p.load(array, n, n, ld));
  const expectEquivalent = () => {
    const [S, T, Q, Z] = load(), X = p.random(n, 1, 5), Y = product(Z, X);
    for (const [M, U] of [[A, S], [B, T]]) {
      expect(ratio(product(M, Y), product(Q, product(U, X)), p.eps, n * norm('1', M))).toBeLessThan(30);
    }
    for (const U of [Q, Z]) expect(ratio(product(op('C', U), product(U, X)), X, p.eps)).toBeLessThan(30 * n);
    expect(norm('M', map(S, (x, i, j) => (i > j + (p.isComplex ? 0 : 1) ? x : 0)))).toBe(0);
    expect(norm('M', map(T, (x, i, j) => (i > j ? x : 0)))).toBe(0);
  };
  return { n, ld, a, b, q, z, load, expectEquivalent };
}

function move(p, { n, ld, a, b, q, z }, from, to) {
  const first = ref(from), last = ref(to), lwork = n > 1 ? 4 * n + 16 : 1;
  const info = p.lib.tgexc(true, true, n, a, ld, b, ld, q, ld, z, ld,
    ...(p.isComplex ? [from, last] : [first, last, p.elements(lwork), lwork]));
  return [info, first.value, last.value];
}

/** `count` is the size of the cluster, for the least workspace. */
function reorder(p, ijob, { n, ld, a, b, q, z }, select, count, wanted = true) {
  const alpha = p.elements(n), alphai = p.reals(n), beta = p.elements(n), dif = p.reals(ijob >= 2 ? 2 : 0);
  const [m, pl, pr] = [ref(-1), ref(-1), ref(-1)], cells = ijob ? 2 * count * (n - count) : 0, more = [3, 5].includes(ijob) ? cells : 0;
  const lwork = Math.max(p.isComplex ? 1 : 4 * n + 16, cells + more), liwork = ijob ? Math.max(n + (p.isComplex ? 2 : 6), more) : 1;
  const info = p.lib.tgsen(ijob, wanted, wanted, Int32Array.from(select), n, a, ld, b, ld, ...(p.isComplex ? [alpha] : [alpha, alphai]),
    beta, q, ld, z, ld, m, pl, pr, dif, p.elements(lwork), lwork, p.integers(liwork), liwork);
  const values = p.load(alpha, n, 1).map(([x], i) => times(p.isComplex ? x : { re: x.re, im: alphai[i] }, { re: 1 / beta[i * p.width], im: 0 }));
  return { info, m: m.value, pl: pl.value, pr: pr.value, dif, values, beta };
}

const part = (M, i, m, j, n) => build(m, n, (row, column) => M[i + row][j + column]);
const stacked = (...matrices) => matrices.flatMap((M) => op('T', M).flat()).map((x) => [x]);

/** The inverse of the matrix of (R, L) ↦ (A·R − L·B, D·R − L·E). */
function inverseMap(A, D, B, E) {
  const m = A.length, n = B.length;
  return inverse(op('T', Array.from({ length: 2 * m * n }, (_, k) => {
    const [R, L] = [k, k - m * n].map((at) => build(m, n, (i, j) => Number(i + j * m === at)));
    return stacked(difference(product(A, R), product(L, B)), difference(product(D, R), product(L, E))).flat();
  })));
}

/** The least singular value lies between 1 / ‖Z⁻¹‖F and √order times that. */
function expectSeparation(estimate, Zinverse) {
  expect(estimate * norm('F', Zinverse)).toBeGreaterThan(0.99);
  expect(estimate * norm('F', Zinverse)).toBeLessThan(30);
}

inEachPrecision('2×2 pencils', (p) => {
  const far = p.isSingle ? 1e30 : 1e290;
  const values = (A, B) => {
    const out = [0, 0, 0, 0, 0].map(ref);
    p.lib.lag2(p.store(A), 2, p.store(B), 2, p.lib.lamch('S'), ...out);
    return out.map((x) => x.value);
  };
  const standardize = (A, B) => {
    const a = p.store(A, 3), b = p.store(B, 3), [alphar, alphai, beta] = [2, 2, 2].map(p.reals), out = [0, 0, 0, 0].map(ref);
    p.lib.lagv2(a, 3, b, 3, alphar, alphai, beta, ...out);
    const [c, s, C, S] = out.map((x) => x.value);
    return { S: p.load(a, 2, 2, 3), T: p.load(b, 2, 2, 3), alphar, alphai, beta, U: [[c, s], [-s, c]], V: [[C, -S], [S, C]] };
  };

  it('lag2 puts first the eigenvalue nearer to the last entry, and finds those beyond the range', () => {
    const [s1, s2, w1, w2, wi] = values([[4, 2], [2, 10]], [[2, 0], [0, 2]]);
    expect([w1 / s1, w2 / s2, wi]).toEqual([(7 + Math.sqrt(13)) / 2, (7 - Math.sqrt(13)) / 2, 0].map((x) => expect.closeTo(x, 5)));
    const [s, , wr, , w] = values(scaled(far, [[3, -4], [4, 3]]), scaled(1 / far, identity(2)));
    expect([wr / far / (s * far), w / far / (s * far)]).toEqual([expect.closeTo(3, 5), expect.closeTo(4, 5)]);
  });

  it('lagv2 gives the standard form of real, complex, infinite and undefined eigenvalues', () => {
    for (const size of [1, far, 1 / far]) {
      for (const [entries, B, isPair] of [
        [[[1, 2], [3, 4]], [[2, 1], [0, -1]], false], [[[1, -5], [3, 1]], [[-1, 1], [0, -2]], true],
        [[[1, 2], [3, 4]], [[0, 1], [0, 1]], false], [[[1, 2], [3, 4]], [[1, 1], [0, 0]], false],
        [[[0, 2], [0, 4]], [[0, 1], [0, 1]], false],
      ]) {
        const A = scaled(size, entries), { S, T, alphar, alphai, beta, U, V } = standardize(A, B);
        expect(ratio(product(product(U, A), V), S, p.eps) + ratio(product(product(U, B), V), T, p.eps)).toBeLessThan(30);
        if (!isPair) expect([S[1][0].re, ...alphai, ...alphar, ...beta]).toEqual([0, 0, 0, S[0][0].re, S[1][1].re, T[0][0].re, T[1][1].re]);
        else { // det(A − λ·B) = 2λ² + 6λ + 16
          expect([T[0][1].re, T[0][0].re >= T[1][1].re, T[1][1].re > 0, alphai[1]]).toEqual([0, true, true, -alphai[0]]);
          expect([alphar[0] / size / beta[0], alphai[0] / size / beta[0]]).toEqual([-1.5, Math.sqrt(5.75)].map((x) => expect.closeTo(x, 5)));
        }
      }
    }
  });

  it('an entry that is not finite gives NaN', () => {
    for (const bad of [NaN, Infinity]) {
      expect(values([[1, bad], [0, 2]], identity(2))[2]).toBeNaN();
      expect(standardize([[1, bad], [0, 2]], identity(2)).alphar[0]).toBeNaN();
    }
  });
}, { prefixes: 'sd', backends: ['js'] });

inEachPrecision('reordering a generalized Schur form', (p) => {
  it('tgexc moves a block either way, whatever the sizes of A and B', () => {
    const [A, B] = schurForm(p, 8, 1), far = p.isSingle ? 2 ** 100 : 2 ** 980;
    for (const size of [1, far, 1 / far]) {
      for (const [from, to, real] of [[2, 8, [1, 7]], [8, 2, [7, 1]], [3, 4, [3, 5]], [5, 4, [4, 4]]]) {
        const P = stored(p, scaled(size, A), scaled(1 / size, B)), [first, last] = p.isComplex ? [from, to] : real;
        expect(move(p, P, from, to)).toEqual([0, first, last]);
        P.expectEquivalent();
        const [S, T] = P.load(), order = !p.isComplex && first % 3 === 1 ? 2 : 1;
        const block = (M, row, factor) => scaled(factor, part(M, row - 1, order, row - 1, order));
        const quotient = product(block(S, last, 1 / size), inverse(block(T, last, size)));
        expect(quotient.reduce((trace, row, i) => trace + row[i].re, 0) / order).toBeCloseTo(A[first - 1][first - 1].re, 3);
      }
    }
    expect(move(p, stored(p, [[1]], [[1]]), 1, 1)).toEqual([0, 1, 1]);
    expect([[0, 1], [1, 9]].map(([from, to]) => move(p, stored(p, A, B), from, to)[0])).toEqual([-12, -13]);
    expect(() => move(p, stored(p, A, B), 1, 1.5)).toThrow('ilst must hold an integer');
  });

  it('tgex2 swaps zero, infinite and equal eigenvalues, and changes nothing if it fails', () => {
    const swap = ({ n, ld, a, b, q, z }, j, lwork = 8) => p.lib.tgex2(true, true, n, a, ld, b, ld, q, ld, z, ld, j,
      ...(p.isComplex ? [] : [1, 1, p.elements(8), lwork]));
    for (let bits = 0; bits < 64; bits++) {
      const [A, B] = [bits, bits >> 3].map((x) => [[x & 1, x & 2], [0, x & 4]]), P = stored(p, A, B);
      expect(swap(P, 1)).toBe(0);
      P.expectEquivalent();
      const [S, T] = P.load();
      expect(norm('M', difference(scaled(B[1][1], [[S[0][0]]]), scaled(A[1][1], [[T[0][0]]])))).toBeLessThan(200 * p.eps);
    }
    for (const bad of [NaN, Infinity]) {
      const P = stored(p, [[1, bad], [0, 2]], identity(2)), before = P.load();
      expect([swap(P, 1), swap(P, 2), P.load()]).toEqual([1, 0, before]);
      expect(() => swap(P, 0)).toThrow('j1 must be at least 1');
      if (!p.isComplex) expect(swap(P, 1, 7)).toBe(-16);
    }
  });

  it('tgsen keeps the order within and outside the cluster, also through its window', () => {
    const n = 99, [A, B] = schurForm(p, n, 2), isChosen = (i) => Math.floor(i / 3) % 5 > 2 === i % 3 < 2;
    const rows = A.map((_, i) => i), chosen = rows.filter(isChosen), P = stored(p, A, B);
    const { info, m, values, beta } = reorder(p, 0, P, rows.map((i) => isChosen(i) && (p.isComplex || i % 3 !== 0)), 0);
    expect([info, m]).toEqual([0, chosen.length]);
    P.expectEquivalent();
    const exact = (i) => ({ re: A[i][i].re, im: p.isComplex ? A[i][i].im : [1, -1, 0][i % 3] });
    expect(ratio([values], [[...chosen, ...rows.filter((i) => !isChosen(i))].map(exact)], p.eps)).toBeLessThan(300);
    expect(p.load(beta, n, 1).every(([x]) => x.re > 0 && x.im === 0)).toBe(true);
  });

  it.each([1, 2, 3, 4, 5])('tgsen estimates the conditions, with ijob = %i', (ijob) => {
    const P = stored(p, ...schurForm(p, 5, 3)), { info, pl, pr, dif } = reorder(p, ijob, P, [0, 0, 0, 1, 1], 2, ijob < 4);
    const [S, T] = P.load(), upper = [S, T].map((M) => part(M, 0, 2, 0, 2)), lower = [S, T].map((M) => part(M, 2, 3, 2, 3));
    const inverses = [inverseMap(...upper, ...lower), inverseMap(...lower, ...upper)];
    const X = product(inverses[0], stacked(part(S, 0, 2, 2, 3), part(T, 0, 2, 2, 3)));
    const projections = [X.slice(0, 6), X.slice(6)].map((M) => ([2, 3].includes(ijob) ? -1 : 1 / Math.hypot(1, norm('F', M))));
    expect([info, pl, pr]).toEqual([0, ...projections.map((x) => expect.closeTo(x, 4))]);
    dif.forEach((estimate, k) => {
      if (ijob % 2 === 0) expectSeparation(estimate, inverses[k]);
      else expect(Math.abs(estimate * norm('1', inverses[k]) - 2)).toBeLessThan(1.01);
    });
    if (ijob >= 4) expect(P.load()[2]).toEqual(identity(5));
  });

  it('tgsen takes an empty cluster, an empty pair, NaN, and an A that is not quasi-triangular', () => {
    const { m, pl, pr, dif } = reorder(p, 4, stored(p, [[3]], [[-4]]), [0], 0);
    expect([m, pl, pr, ...dif]).toEqual([0, 1, 1, 5, 5]);
    expect(reorder(p, 5, stored(p, [], []), [], 0)).toMatchObject({ info: 0, m: 0, pl: 1 });
    const [A, B] = schurForm(p, 5, 4), spoilt = stored(p, map(A, (x, i, j) => (i === 2 && j === 3 ? NaN : x)), B);
    expect(reorder(p, 4, spoilt, [0, 0, 0, 1, 1], 2)).toMatchObject({ info: 1, pl: 0, pr: 0, dif: p.Real.of(0, 0) });
    const full = p.random(97, 97, 5);
    expect([0, 1]).toContain(reorder(p, 0, stored(p, full, full), full.map((_, i) => i > 94), 0).info);
  });
});

inEachPrecision('conditions of a generalized Schur form', (p) => {
  function solve(trans, ijob, [A, D], [B, E], C, F) {
    const m = A.length, n = B.length, [a, b, c, d, e, f] = [A, B, C, D, E, F].map((M) => p.store(M, M.length + 1));
    const scale = ref(-1), dif = ref(-1), lwork = trans === 'N' && [1, 2].includes(ijob) ? 2 * m * n : 1;
    const info = p.lib.tgsyl(trans, ijob, m, n, a, m + 1, b, n + 1, c, m + 1, d, m + 1, e, n + 1, f, m + 1, scale, dif,
      p.elements(lwork), lwork, p.integers(m + n + (p.isComplex ? 2 : 6)));
    return { info, scale: scale.value, dif: dif.value, R: p.load(c, m, n, m + 1), L: p.load(f, m, n, m + 1) };
  }
  const apart = (n, seed, shift) => {
    const [A, B] = schurForm(p, n, seed);
    return [sum(A, scaled(shift, B)), B];
  };

  it('tgsyl solves the equation and its adjoint', () => {
    for (const [m, n] of [[1, 1], [2, 5], [23, 14]]) {
      const [A, D] = schurForm(p, m, 1), [B, E] = apart(n, 3, 0.25), C = p.random(m, n, 5), F = p.random(m, n, 6);
      for (const trans of ['N', p.isComplex ? 'C' : 'T']) {
        const { info, scale, dif, R, L } = solve(trans, trans === 'N' ? 0 : 9, [A, D], [B, E], C, F);
        const image = trans === 'N' ? [difference(product(A, R), product(L, B)), difference(product(D, R), product(L, E))]
          : [sum(product(op('C', A), R), product(op('C', D), L)), scaled(-1, sum(product(R, op('C', B)), product(L, op('C', E))))];
        expect([info, scale, dif]).toEqual([0, 1, -1]);
        expect(ratio(stacked(...image), stacked(C, F), p.eps, (m + n) * norm('1', stacked(R, L)))).toBeLessThan(10);
      }
    }
  });

  it.each([1, 2, 3, 4])('tgsyl bounds the separation, with ijob = %i', (ijob) => {
    const first = schurForm(p, 3, 1), second = apart(3, 3, 0.25), C = p.random(3, 3, 5), Zinverse = inverseMap(...first, ...second);
    const { dif, R, L } = solve('N', ijob, first, second, C, C);
    expectSeparation(dif, Zinverse);
    if (ijob <= 2) expect(ratio(stacked(R, L), product(Zinverse, stacked(C, C)), p.eps)).toBeLessThan(1000);
  });

  it('tgsyl scales against overflow, reports common eigenvalues, and passes NaN on', () => {
    const huge = p.isSingle ? 2 ** 120 : 2 ** 1015, one = [[[1]], [[1]]];
    const { info, scale, R } = solve('N', 0, [[[1 + 2 ** -15]], [[1]]], one, [[huge]], [[0]]);
    expect([info, R[0][0].re / (scale * huge)]).toEqual([0, expect.closeTo(2 ** 15, -2)]);
    expect(solve('N', 0, one, one, [[1]], [[0]]).info).toBeGreaterThan(0);
    expect(solve('N', 1, [[[NaN]], [[1]]], one, [[1]], [[0]])).toMatchObject({ dif: NaN, R: [[{ re: NaN }]] });
  });

  function conditions(job, select, A, B, VL, VR) {
    const n = A.length, count = VL[0]?.length ?? 0, ld = Math.max(1, n), m = ref(-1);
    const s = p.reals(job === 'V' ? 0 : count), dif = p.reals(job === 'E' ? 0 : count);
    const lwork = job === 'E' || n === 0 ? ld : p.isComplex ? 2 * n * n : 2 * n * (n + 2) + 16;
    expect([p.lib.tgsna(job, select ? 'S' : 'A', Int32Array.from(select ?? []), n, p.store(A), ld, p.store(B), ld, p.store(VL), ld,
      p.store(VR), ld, s, dif, count, m, p.elements(lwork), lwork, p.integers(job === 'E' ? 0 : n + 6)), m.value]).toEqual([0, count]);
    return [...s, ...dif];
  }

  it('tgsna gives the conditions that are known in closed form', () => {
    const close = (...numbers) => numbers.map((x) => expect.closeTo(x, 5));
    expect(conditions('B', null, [], [], [], [])).toEqual([]);
    expect(conditions('B', null, [[3]], [[4]], [[2]], [[-1]])).toEqual([5, 5]);
    expect(conditions('E', null, [[0]], [[0]], [[1]], [[1]])).toEqual([-1]);
    expect(conditions('B', null, [[NaN]], [[1]], [[1]], [[1]])).toEqual([NaN, NaN]);
    expect(conditions('E', [0, 1], [[1, 3], [0, 2]], identity(2), [[0], [1]], [[3], [1]])).toEqual(close(Math.sqrt(5 / 10)));
    if (p.isComplex) return;
    // A normal pair with eigenvalues ±2i, whose [2i 2i; 1 −1] has singular values √8 and √2.
    expect(conditions('B', [0, 1], [[0, -2], [2, 0]], identity(2), [[0, 1], [1, 0]], [[0, 1], [1, 0]]))
      .toEqual(close(...[5, 5, 2, 2].map(Math.sqrt)));
  });

  it('tgsna bounds the separation of a chosen eigenvalue from the rest', () => {
    const [A, B] = schurForm(p, 5, 7), unused = build(5, 1, () => NaN), P = stored(p, A, B);
    const [dif] = conditions('V', [0, 0, 1, 0, 0], A, B, unused, unused);
    move(p, P, 3, 1);
    const [S, T] = P.load();
    expect(modulus(S[1][0])).toBe(0);
    expectSeparation(dif, inverseMap(part(S, 1, 4, 1, 4), part(T, 1, 4, 1, 4), [[S[0][0]]], [[T[0][0]]]));
  });
});
