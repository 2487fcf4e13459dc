import fc from 'fast-check';
import { ref } from 'lapack-ts';
import * as U from 'lapack-ts/umfpack';
import { describe, expect, test } from 'vitest';
import { expectSolves, factor, factorsOf, fromRows, fromTriplets, grid, isPermutation, randomMatrix, symbolicOf } from './support.js';

const _ = null;
const fill = ({ info }) => info.LNZ + info.UNZ;
const range = (n) => Array.from({ length: n }, (_x, k) => k);

describe('strategies', () => {
  test('singletons go first, by columns and then by rows', () => {
    const A = fromRows([[1, 1, _, 1, 1], [_, 2, 1, _, _], [_, 1, 3, 1, _], [_, _, _, 4, _], [_, _, 1, _, 5]]);
    const factored = factor(A), { info } = factored;
    expect([info.COL_SINGLETONS, info.ROW_SINGLETONS, info.N2, info.S_SYMMETRIC, info.PATTERN_SYMMETRY, info.NZDIAG])
      .toEqual([2, 1, 2, 1, 1, 2]);
    expect([...symbolicOf(factored).Q.subarray(0, 3)]).toEqual([0, 4, 3]);
    expect(factor(A, { SINGLETONS: 0 }).info).toSatisfy((off) => off.COL_SINGLETONS + off.ROW_SINGLETONS === 0 && off.N2 === 5);
  });

  test('the automatic choice looks at the pattern and the diagonal', () => {
    const symmetric = fromRows([[4, 1, _], [1, 4, 1], [_, 1, 4]]), cyclic = fromRows([[4, 1, _], [_, 4, 1], [1, _, 4]]);
    const choices = [symmetric, { ...symmetric, Ax: symmetric.Ax.with(3, 0) }, cyclic,
      fromRows([[1, 2, 3], [4, 5, 6]])].map((A) => factor(A).info);
    expect(choices.map((info) => [info.STRATEGY_USED, info.PATTERN_SYMMETRY, info.DIAG_PREFERRED]))
      .toEqual([[3, 1, 1], [1, 1, 0], [1, 0, 0], [1, -1, 0]]);
  });

  test('2-by-2 exchanges rows to make the diagonal strong', () => {
    const G = grid(6), swapped = fromTriplets(36, 36, range(36).flatMap((j) => range(G.Ap[j + 1] - G.Ap[j]).map((p) => {
      const i = G.Ai[G.Ap[j] + p];
      return [i ^ 1, j, i === j ? 4 : -0.001];
    })));
    const paired = factor(swapped, { STRATEGY: U.UMFPACK_STRATEGY_2BY2 }), { info } = paired, { P, Q } = symbolicOf(paired);
    expect([info.STRATEGY_USED, info['2BY2_NWEAK'], info['2BY2_UNMATCHED'], info['2BY2_PATTERN_SYMMETRY'], info['2BY2_NZDIAG']])
      .toEqual([2, 36, 0, 1, 36]);
    expect([info['2BY2_NZ_PA_PLUS_AT'], info.NOFF_DIAG, P]).toEqual([G.Ap[36] - 36, 0, Q.map((j) => j ^ 1)]);
    expectSolves(paired);
    expect(factor(swapped, { STRATEGY: 2, '2BY2_TOLERANCE': 1e-6 }).info['2BY2_NWEAK']).toBe(0);
    expect(factor(swapped).info['2BY2_NWEAK']).toBe(-1);
  });

  test('with pivots on the diagonal, the forecast of fill is exact', () => {
    const { info } = factor(grid(9), { ORDERING: U.UMFPACK_ORDERING_NONE });
    expect([info.SYMMETRIC_LUNZ, info.SYMMETRIC_FLOPS, info.SYMMETRIC_DMAX]).toEqual([info.LNZ + info.UNZ - 81, info.FLOPS, 10]);
  });
});

describe('orderings', () => {
  test.each([U.UMFPACK_STRATEGY_UNSYMMETRIC, U.UMFPACK_STRATEGY_SYMMETRIC])('each is used when asked for, strategy %i', (STRATEGY) => {
    const A = grid(10, 3), [none, amd, metis, best, cholmod] = ['NONE', 'AMD', 'METIS', 'BEST', 'CHOLMOD'].map((name) => (
      factor(A, { STRATEGY, ORDERING: U[`UMFPACK_ORDERING_${name}`] })));
    expect([none, amd, metis, cholmod].map(({ info }) => info.ORDERING_USED)).toEqual([5, 1, 3, 1]);
    expect(Math.max(fill(amd), fill(metis))).toBeLessThan(0.8 * fill(none));
    const bound = ({ info }) => (STRATEGY === 1 ? info.UNZ_ESTIMATE : info.SYMMETRIC_LUNZ);
    expect(bound(best)).toBe(Math.min(bound(amd), bound(metis)));
    expectSolves(metis);
  });

  test('the settings for dense lines and absorption reach the orderings', () => {
    const G = randomMatrix({ m: 300, perColumn: 8, mirrored: 1 }), order = (settings) => symbolicOf(factor(G, settings)).Q;
    for (const [STRATEGY, name, counter] of [[1, 'DENSE_ROW', 'NDENSE_ROW'], [1, 'DENSE_COL', 'NDENSE_COL'],
      [3, 'AMD_DENSE', 'SYMMETRIC_NDENSE']]) {
      const [usual, eager] = [NaN, 0].map((value) => factor(G, { STRATEGY, [name]: value }));
      expect([usual.info[counter], eager.info[counter] > 0]).toEqual([0, true]);
      expect(symbolicOf(eager).Q).not.toEqual(symbolicOf(usual).Q);
    }
    expect(order({ STRATEGY: 1, AGGRESSIVE: 0 })).not.toEqual(order({ STRATEGY: 1 }));
  });

  test('qsymbolic is unsymmetric unless asked; if asked, it keeps the order', () => {
    const Qinit = Int32Array.from(range(25), (k) => (7 * k) % 25);
    expect([0, 2].map((STRATEGY) => factor(grid(5), { STRATEGY }, Qinit).info.STRATEGY_USED)).toEqual([1, 1]);
    expect(factorsOf(factor(grid(5), { STRATEGY: 3 }, Qinit))).toMatchObject({ P: Qinit, Q: Qinit });
  });

  test("fsymbolic calls the caller's ordering", () => {
    const { Ap, Ai, Ax } = grid(3), Symbolic = ref(null), Info = new Float64Array(U.UMFPACK_INFO), calls = [];
    const analyze = (ordering) => U.umfpack_di_fsymbolic(9, 9, Ap, Ai, Ax, ordering, 'mine', Symbolic, null, Info);
    expect(analyze((m, n, sym, _Ap, _Ai, Perm, parameters) => {
      Perm.set(range(n).reverse());
      return calls.push([m, n, sym, parameters]);
    })).toBe(U.UMFPACK_OK);
    expect([calls, Info[U.UMFPACK_ORDERING_USED]]).toEqual([[[9, 9, 1, 'mine']], U.UMFPACK_ORDERING_USER]);
    expect([...symbolicOf({ A: grid(3), Symbolic: Symbolic.value }).Q]).toEqual(range(9).reverse());
    expect([analyze(() => false), analyze(() => true), Symbolic.value])
      .toEqual([U.UMFPACK_ERROR_ordering_failed, U.UMFPACK_ERROR_ordering_failed, null]);
    expect(() => analyze(() => { throw new RangeError('of my own'); })).toThrow('of my own');
  });
});

test('fronts and chains describe the column elimination tree', () => {
  fc.assert(fc.property(fc.nat(), fc.integer({ min: 2, max: 40 }), fc.integer({ min: 2, max: 40 }), (seed, m, n) => {
    const A = randomMatrix({ m, n, perColumn: 1.5, seed }), factored = factor(A, { STRATEGY: 1 }), tree = symbolicOf(factored);
    const { P, Q, n1, fronts, chains, pivots, parent, firstRow, leftmost, chainStart } = tree;
    expect([tree.rows, tree.columns, tree.nz, isPermutation(P), isPermutation(Q)]).toEqual([m, n, A.Ap[n], true, true]);
    const frontOf = [...Array(n1).fill(-1), ...range(fronts + 1).flatMap((front) => Array(pivots[front]).fill(front))];
    expect([frontOf.length, pivots[fronts], chainStart[0], chainStart[chains]]).toEqual([n, factored.info.NEMPTY_COL, 0, fronts]);
    // Each row starts in the front that lists it, and goes on only in that front's ancestors.
    const isRowSound = (front, row) => {
      const met = range(n).filter((k) => k >= n1 && A.Ai.subarray(A.Ap[Q[k]], A.Ap[Q[k] + 1]).includes(row)).map((k) => frontOf[k]);
      return met[0] === front && met.every((other) => leftmost[other] <= front);
    };
    expect(range(fronts).every((front) => P.subarray(firstRow[front], firstRow[front + 1]).every((row) => isRowSound(front, row)))).toBe(true);
    expect(range(fronts).map((front) => parent[front] !== front + 1))
      .toEqual(range(fronts).map((front) => chainStart.subarray(0, chains + 1).includes(front + 1)));
  }));
});
