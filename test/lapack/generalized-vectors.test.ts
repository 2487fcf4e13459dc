import { ref } from 'lapack-ts';
import { expect, it } from 'vitest';
import {
  build, complex, conjugate, difference, identity, inverse, map, norm, op, product, ratio, scaled, times, triangle,
} from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';

inEachPrecision('tgevc', (p) => {
  /** A pencil in Schur form. A real one has a block at each of `starts`. Eigenvalue j is values[j] / P[j][j]. */
  function pencil(n, starts) {
    const S = triangle('U', 'N', p.random(n, n, n));
    const P = map(triangle('U', 'N', p.random(n, n, n + 1)), (x, i, j) => (i === j ? 1 + (i % 3) / 2 : x));
    const values = S.map((row, j) => row[j]), blocks = p.isComplex ? [] : starts;
    for (const j of blocks) {
      const c = S[j][j], d = P[j][j];
      [S[j][j + 1], S[j + 1][j], S[j + 1][j + 1], P[j][j + 1], P[j + 1][j + 1]] = [1, -0.25, c, 0, d].map(complex);
      [values[j], values[j + 1]] = [{ re: c.re, im: 0.5 }, { re: c.re, im: -0.5 }];
    }
    return { S, P, values, blocks };
  }

  function tgevc(side, howmny, S, P, { select = [], V = identity(S.length), mm = S.length } = {}) {
    const n = S.length, m = ref(-1), ld = n + 1, start = V.map((row) => row.slice(0, mm));
    const [vl, vr] = ['R', 'L'].map((other) => (side === other ? p.elements(0) : p.store(start, ld)));
    const work = p.isComplex ? [p.elements(2 * n), p.reals(2 * n)] : [p.reals(6 * n)];
    const info = p.lib.tgevc(side, howmny, Int32Array.from(select), n, p.store(S, ld), ld, p.store(P, ld), ld,
      vl, ld, vr, ld, mm, m, ...work);
    return { info, m: m.value, L: p.load(vl, n, mm, ld), R: p.load(vr, n, mm, ld) };
  }

  function expectVectors({ S, P, values, blocks }, { L, R }) {
    const n = S.length, size = norm('1', S) + norm('1', P);
    for (const [V, trans] of [[R, 'N'], [L, 'C']]) {
      const X = map(V, (x, i, j) => (blocks.includes(j) ? { re: x.re, im: V[i][j + 1].re }
        : blocks.includes(j - 1) ? { re: V[i][j - 1].re, im: -x.re } : x));
      const left = map(product(op(trans, S), X), (x, _, j) => times(x, P[j][j]));
      const right = map(product(op(trans, P), X), (x, _, j) => times(x, trans === 'C' ? conjugate(values[j]) : values[j]));
      expect(norm('1', difference(left, right)) / (size * n * p.eps)).toBeLessThan(5);
      for (const x of op('T', X)) expect(Math.max(...x.map((e) => Math.abs(e.re) + Math.abs(e.im)))).toBeCloseTo(1, 6);
    }
  }

  it('finds both sides, with blocks on the edges of panels, and each side alone bit for bit', () => {
    for (const form of [pencil(1, []), pencil(2, [0]), pencil(28, [0, 2, 7, 11, 15, 26])]) {
      const both = tgevc('B', 'A', form.S, form.P);
      expect([both.info, both.m]).toEqual([0, form.S.length]);
      expectVectors(form, both);
      expect(tgevc('L', 'A', form.S, form.P).L).toEqual(both.L);
      expect(tgevc('R', 'A', form.S, form.P).R).toEqual(both.R);
    }
    expect(tgevc('B', 'B', [], [])).toMatchObject({ info: 0, m: 0 });
  });

  it('multiplies by Q and Z', () => {
    const { S, P } = pencil(52, [3, 47]), plain = tgevc('B', 'A', S, P);
    const V = build(52, 52, (i, j) => (j === (i + 5) % 52 ? -4 : 0)), transformed = tgevc('B', 'B', S, P, { V });
    for (const side of 'LR') {
      const expected = plain[side].map((_, i) => scaled(-1, [plain[side][(i + 5) % 52]])[0]);
      expect(ratio(transformed[side], expected, p.eps)).toBeLessThan(5);
    }
  });

  it('selects vectors, and a pair by either mark', () => {
    const { S, P } = pencil(6, [2]), all = tgevc('B', 'A', S, P), columns = p.isComplex ? [0, 3, 5] : [0, 2, 3, 5];
    const select = [1, 0, 0, 1, 0, 7], some = tgevc('B', 'S', S, P, { select, mm: columns.length });
    expect(some.m).toBe(columns.length);
    for (const side of 'LR') expect(ratio(some[side], all[side].map((row) => columns.map((j) => row[j])), p.eps)).toBeLessThan(5);
    expect(tgevc('B', 'S', S, P, { select, mm: columns.length - 1 }).info).toBe(-13);
  });

  it('does not overflow on one eigenvalue of high multiplicity', () => {
    const S = build(30, 30, (i, j) => Number(i <= j)), P = identity(30);
    expectVectors({ S, P, values: S.map(() => complex(1)), blocks: [] }, tgevc('B', 'A', S, P));
  });

  it('takes S and P of any sizes', () => {
    const form = pencil(7, [1, 4]), big = 2 ** (p.isSingle ? 100 : 1000);
    for (const [s, t] of [[big, big], [big, 1 / big], [1 / big, big], [1 / big, 1 / big]]) {
      expectVectors(form, tgevc('B', 'A', scaled(s, form.S), scaled(t, form.P)));
    }
  });

  it('handles infinite and undefined eigenvalues', () => {
    const { R } = tgevc('R', 'A', [[1, 2, 3], [0, 1, 1], [0, 0, 0]], [[1, 1, 1], [0, 0, 1], [0, 0, 0]]);
    expect(ratio(R, inverse([[1, 1, 0], [0, 1, 0], [0, 0, 1]]), p.eps)).toBeLessThan(5);
  });

  it.each([NaN, Infinity])('does not hide an entry of %d', (bad) => {
    const { S, P } = pencil(4, [1]);
    S[0][3] = complex(bad);
    const { L, R } = tgevc('B', 'A', S, P);
    expect([norm('M', L), norm('M', R)]).toEqual([NaN, NaN]);
  });

  it('refuses a pencil that is not in Schur form', () => {
    const infoOf = (S, P) => tgevc('B', 'A', S, P).info;
    if (p.isComplex) expect(infoOf([[1]], [[{ re: 1, im: 1 }]])).toBe(-7);
    else {
      expect(infoOf(build(3, 3, () => 1), identity(3))).toBe(-5);
      expect(infoOf([[0, 1], [-1, 0]], [[1, 1], [0, 1]])).toBe(-7);
      expect(infoOf([[1, 0, 0], [0, 0, 1], [0, 1, 0]], identity(3))).toBe(2);
    }
  });
});
