import fc from 'fast-check';
import { setBackend } from 'lapack-ts';
import {
  AMD_NZ_A_PLUS_AT, columnEliminationTree, columnMinimumDegreeOrder, eliminationTree, minimumDegreeOrder, nestedDissectionOrder, postorderTree,
} from 'lapack-ts/ordering';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  anyShape, anySquare, arrow, expectPermutation, factor, fill, gram, grid, listsOf, pattern, range, runAmd, runColamd, square, treeOf,
} from './patterns.js';

const symmetric = { amd: (A) => runAmd(A).order, minimumDegreeOrder, nestedDissectionOrder };
const byColumns = { colamd: (A) => runColamd(A).order, columnMinimumDegreeOrder };
const orderings = { ...symmetric, ...byColumns };
const path = (n) => square(range(n).map((j) => (j + 1 < n ? [j, j + 1] : [j])));

const anyOptions = fc.record({
  relativeTolerance: fc.constantFrom(0, 1, 1.1, 1e300), absoluteTolerance: fc.nat(3), exactDegrees: fc.boolean(),
  mergeEvery: fc.nat(3), absorbEvery: fc.nat(3), dense: fc.constantFrom(0, 2.5, 6, Infinity),
}, { requiredKeys: [] });

function onBothBackends(order) {
  setBackend('js');
  const result = order();
  setBackend('wasm');
  expect(order()).toEqual(result);
  return result;
}

describe.each(Object.entries(orderings))('%s', (name, order) => {
  test('gives a permutation, the same on both back ends, and leaves the pattern alone', () => {
    fc.assert(fc.property(name in symmetric ? anySquare(name === 'nestedDissectionOrder' ? 400 : 40) : anyShape(), (A) => {
      const before = listsOf(A);
      expectPermutation(onBothBackends(() => order(A)), A.columns);
      expect(listsOf(A)).toEqual(before);
    }), { numRuns: 25 });
  });

  test('puts the hub of a large arrow last', () => {
    const result = order(arrow(30_000));
    expectPermutation(result, 30_000);
    expect(result.at(-1)).toBe(0);
  });
});

// Entries of L below the diagonal under Debian's AMD 2.4.6, COLAMD 2.9.6, SuperLU 5.3 (get_perm_c) and METIS 5.1.
test.each([
  ['amd', 19171, 74310], ['minimumDegreeOrder', 18371, 72545], ['nestedDissectionOrder', 20812, 60925],
  ['colamd', 61686, 266958], ['columnMinimumDegreeOrder', 59982, 299353],
])('%s fills a square and a cube little more than its original', (name, ...native) => {
  [grid(40, 40), grid(12, 12, 12)].forEach((A, k) => {
    expect(fill(name in symmetric ? A : gram(A), onBothBackends(() => orderings[name](A)))).toBeLessThan(1.06 * native[k]);
  });
});

describe('minimum degree', () => {
  test('adds no fill to a tree', () => {
    fc.assert(fc.property(fc.array(fc.nat(), { minLength: 1, maxLength: 60, size: 'max' }), (picks) => {
      const A = square([[], ...picks.map((pick, j) => [pick % (j + 1)])]);
      expect(fill(A, minimumDegreeOrder(A))).toBe(picks.length);
      expect(fill(A, runAmd(A).order)).toBe(picks.length);
    }));
  });

  test('gives a permutation under any options', () => {
    fc.assert(fc.property(anySquare(), anyShape(), anyOptions, (A, B, options) => {
      expectPermutation(onBothBackends(() => minimumDegreeOrder(A, options)), A.columns);
      expectPermutation(onBothBackends(() => columnMinimumDegreeOrder(B, options)), B.columns);
    }), { numRuns: 100 });
  });

  test.each([{ relativeTolerance: 2 }, { absoluteTolerance: 3 }, { exactDegrees: false }, { mergeEvery: 3 }, { absorbEvery: 0 }, { dense: 4 }])(
    'heeds %o', (options) => {
      const A = square(listsOf(grid(7, 7, 7)).map((list, j) => [...list, j * j % 343]));
      expect(minimumDegreeOrder(A, options)).not.toEqual(minimumDegreeOrder(A));
      expect(columnMinimumDegreeOrder(A, options)).not.toEqual(columnMinimumDegreeOrder(A));
    });

  test.each([{ mergeEvery: 1.5 }, { dense: NaN }, { relativeTolerance: -1 }, { exactDegrees: 1 }, { thr_rel: 1 }])('rejects %o', (options) => {
    expect(() => minimumDegreeOrder(path(3), options)).toThrow(`minimumDegreeOrder: options.${Object.keys(options)[0]} must be`);
  });
});

describe('nested dissection', () => {
  test('needs much less work than AMD on a cube', () => {
    const A = grid(17, 17, 17), work = (order) => factor(A, order).reduce((sum, rows) => sum + rows.size ** 2, 0);
    expect(work(onBothBackends(() => nestedDissectionOrder(A)))).toBeLessThan(0.6 * work(runAmd(A).order));
  });

  test('finds the vertex that joins two meshes', () => {
    const mesh = listsOf(grid(15, 15)), A = square([...mesh, ...mesh.map((list) => list.map((i) => i + 225)), [100, 101, 325, 326]]);
    expect(nestedDissectionOrder(A).at(-1)).toBe(450);
  });

  test('dissects each component under a dense row', () => {
    const mesh = listsOf(grid(40, 40)), A = square([...mesh, ...mesh.map((list) => list.map((i) => i + 1600)), [], [], range(3202)]);
    expect(fill(A, nestedDissectionOrder(A))).toBeLessThan(2 * 1.06 * 20812 + 3202); // twice METIS on one mesh, and the full row
  });

  test('orders a mesh with three unknowns at each node as well as one with one', () => {
    const mesh = grid(30, 30);
    const A = square(listsOf(mesh).flatMap((list) => range(3).map(() => list.flatMap((i) => [3 * i, 3 * i + 1, 3 * i + 2]))));
    expect(fill(A, onBothBackends(() => nestedDissectionOrder(A)))).toBeLessThan(1.05 * (9 * fill(mesh, nestedDissectionOrder(mesh)) + 3 * 900));
  });

  test('orders graphs that have no good separator', () => {
    const n = 4000, clique = square(range(n).map((j) => (j < 200 ? range(j) : []))), star = square(range(n).map((j) => (j < 500 ? [0] : [])));
    expect(fill(clique, onBothBackends(() => nestedDissectionOrder(clique)))).toBe(200 * 199 / 2);
    expect(fill(star, onBothBackends(() => nestedDissectionOrder(star)))).toBe(499);
  });

  test('is a postorder of its elimination tree', () => {
    const A = grid(20, 15);
    expect([...postorderTree(Int32Array.from(treeOf(A, nestedDissectionOrder(A))))]).toEqual(range(300));
  });
});

describe('trees', () => {
  test('are those of the Cholesky factors of A + Aᵀ and AᵀA', () => {
    fc.assert(fc.property(anySquare(), anyShape(), (A, B) => {
      expect([...eliminationTree(A)]).toEqual(treeOf(A));
      expect([...columnEliminationTree(B)]).toEqual(treeOf(gram(B)));
    }));
  });

  test('see the one entry by which a sorted pattern is not symmetric', () => {
    fc.assert(fc.property(fc.nat(11), fc.nat(11), (i, j) => {
      const lists = listsOf(grid(4, 3));
      lists[j] = range(12).filter((row) => lists[j].includes(row) !== (row === i));
      const A = square(lists), { info } = runAmd(A);
      expect([...eliminationTree(A)]).toEqual(treeOf(A));
      expect(info[AMD_NZ_A_PLUS_AT]).toBe(i !== j && lists[j].includes(i) ? 36 : 34);
    }), { numRuns: 150 });
  });

  test('the postorder is that of a recursive walk', () => {
    fc.assert(fc.property(anySquare(), (A) => {
      const parent = treeOf(A).map((j) => (j < 0 ? -1 : A.columns - 1 - j)).reverse(); // parents before their children
      const below = (node) => range(A.columns).filter((j) => parent[j] === node).flatMap((child) => [...below(child), child]);
      expect([...postorderTree(Int32Array.from(parent))]).toEqual(below(-1));
    }));
  });

  test('a chain of a million overflows no stack', () => {
    const n = 1_000_000, rowind = new Int32Array(2 * n - 1).map((_, p) => (p + 1) >> 1);
    const A = { rows: n, columns: n, colptr: new Int32Array(n + 1).map((_, j) => Math.min(2 * j, 2 * n - 1)), rowind };
    expect(postorderTree(eliminationTree(A)).every((j, k) => j === k)).toBe(true);
    expect(columnEliminationTree(A).every((parent, j) => parent === (j + 1 < n ? j + 1 : -1))).toBe(true);
    expectPermutation(runAmd(A).order, n);
  });

  test.each([[[1, 2, 0, -1], 'has a cycle'], [[0], 'has a cycle'], [[2, -1], 'parent[0] must be from -1 to 1, but is 2']])(
    'postorderTree rejects %j', (parent, message) => {
      expect(() => postorderTree(Int32Array.from(parent))).toThrow(message);
    });
});

test.each([
  [null, 'A must be a pattern'],
  [pattern(3, [[0], [1]]), 'A must be square, but is 3 × 2'],
  [square([[0], [2]]), 'A.rowind must hold rows from 0 to 1, but has 2 in column 1'],
  [{ ...path(2), rows: -1 }, 'A.rows must be at least 0'],
  [{ ...path(2), colptr: [0, 2, 3] }, 'A.colptr must be an Int32Array'],
  [{ ...path(2), colptr: Int32Array.of(1, 2, 3) }, 'A.colptr[0] must be 0'],
  [{ ...path(2), colptr: Int32Array.of(0, 3, 2) }, 'A.colptr must not fall'],
  [{ ...path(2), rowind: Int32Array.of(0) }, 'A.rowind must have a length of at least 3'],
])('a bad pattern is named: %#', (A, message) => {
  for (const routine of [minimumDegreeOrder, nestedDissectionOrder, eliminationTree]) expect(() => routine(A)).toThrow(message);
});

describe('a host that is short of WebAssembly memory', () => {
  const { Memory } = WebAssembly, A = path(250_000);
  afterEach(() => vi.restoreAllMocks());

  test.each([
    ['refuses it', function refuse() { throw new RangeError('no memory'); }],
    ['gives too little', function stint({ initial }) { return new Memory({ initial: initial >> 2, maximum: initial }); }],
  ])('still gets the order if it %s', (_, provide) => {
    const expected = runAmd(A).order, memory = vi.spyOn(WebAssembly, 'Memory').mockImplementation(provide);
    expect(runAmd(A).order.every((j, k) => j === expected[k])).toBe(true);
    expect(memory).toHaveBeenCalledOnce();
  });
});
