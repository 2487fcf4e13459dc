// Calls that look wrong, and that Fortran programs make with every right.
import * as library from 'lapack-ts';
import { expect, test } from 'vitest';
import { build } from '../support/matrix.js';
import { inEachPrecision } from '../support/precisions.js';
import { routines } from '../support/routines.js';

const { complexRefAt, ref, refAt } = library;
const GIVEN = { l: 0, ilo: 1, sense: 'N' };
const queried = routines.filter(({ name, args }) => args.some((each) => each.name === 'lwork') && !name.endsWith('tgex2'));

test.each(queried)('a query of $name looks at no array but the workspace', ({ name, args }) => {
  const work = /^[sc]/.test(name) ? new Float32Array(2) : new Float64Array(2);
  const values = args.map(({ name: argument, type, text }, i) => {
    if (/^c?work$/.test(argument)) return work;
    if (/^l(.?work|hous)/.test(argument)) return -1;
    if (type.endsWith('Array')) return /^l(.work|hous)/.test(args[i + 1]?.name) ? new globalThis[type](2) : null;
    if (type.includes('=>')) return null;
    if (argument in GIVEN && !type.startsWith('Ref')) return GIVEN[argument];
    if (type === 'number') return argument.startsWith('ld') ? 7 : 3;
    if (type === 'boolean') return true;
    return type.startsWith('Ref') ? ref(1) : /`'(.)'`/.exec(text)?.[1] ?? (type === 'Uplo' ? 'U' : 'N');
  });
  expect(library[name](...values)).toBe(0);
  expect(work[0]).toBeGreaterThanOrEqual(1);
});

inEachPrecision('legal calls', (p) => {
  const realsOf = (array) => p.load(array, array.length / p.width, 1).map(([{ re }]) => re);
  const from = (array, i) => array.subarray(i * p.width), one = p.scalar(1), zero = p.scalar(0);

  test('a query may come before the pivots exist', () => {
    for (const ipiv of [new Int32Array(3), new Int32Array(0), null]) {
      expect(p.lib.getri(3, p.elements(9), 3, ipiv, p.elements(1), -1)).toBe(0);
    }
  });

  test('a vector may lie in the triangle that is not referenced', () => {
    const w = p.vector([1, 7, 8, 2, 3, 0]), x = from(w, 1); // A = [1 2; · 3], and x = [7 8]
    p.lib.trmv('U', 'N', 'N', 2, w, 3, x, 1);
    expect(realsOf(w)).toEqual([1, 23, 24, 2, 3, 0]);
    p.lib.trsv('U', 'N', 'N', 2, w, 3, x, 1);
    p.lib.trmm('L', 'U', 'N', 'N', 2, 1, one, w, 3, x, 2);
    p.lib.trsm('L', 'U', 'N', 'N', 2, 1, one, w, 3, x, 2);
    expect(realsOf(w)).toEqual([1, 7, 8, 2, 3, 0]);
    p.lib.syr('U', 2, one, x, 1, w, 3);
    expect(realsOf(w)).toEqual([50, 7, 8, 58, 67, 0]);
    p.lib.symv('U', 2, one, w, 3, p.vector([1, -1]), 1, zero, x, 1);
    expect(realsOf(w)).toEqual([50, -8, -9, 58, 67, 0]);
  });

  test('or on a unit diagonal', () => {
    const w = p.vector([5, 0, 2, 7]); // A = [1 2; · 1], and x = [5 7]
    p.lib.trmv('U', 'N', 'U', 2, w, 2, w, 3);
    expect(realsOf(w)).toEqual([19, 0, 2, 7]);
    p.lib.trsv('U', 'N', 'U', 2, w, 2, w, 3);
    expect(realsOf(w)).toEqual([5, 0, 2, 7]);
    expect(() => p.lib.trmv('U', 'N', 'N', 2, w, 2, w, 3)).toThrow('share memory');
  });

  test('larft may put T above the reflectors', () => {
    const w = p.store([[9, 9], [2, 9], [3, 4]]); // v₁ = [1 2 3], and v₂ = [0 1 4]
    p.lib.larft('F', 'C', 3, 2, w, 3, p.vector([0.5, 0.25]), w, 3);
    expect(realsOf(w)).toEqual([0.5, 2, 3, -0.5 * 14 * 0.25, 0.25, 4]);
  });

  test('a band ends at its last entry', () => {
    const x = p.vector([1, 1]), ab = p.vector([1, 2, 0, 3]);
    p.lib.tbmv('L', 'N', 'N', 2, 1, ab, 3, x, 1);
    expect(realsOf(x)).toEqual([1, 5]);
    expect(p.lib.tbtrs('L', 'N', 'N', 2, 1, 1, ab, 3, x, 2)).toBe(0);
    expect(realsOf(x)).toEqual([1, 1]);
    const definite = p.vector([4, 2, 0, 10]), general = p.vector([0, 2, 1, 0, 4]), b = p.vector([6, 12]);
    const c = p.vector([2, 5]);
    expect([p.lib.pbsv('L', 2, 1, 1, definite, 3, b, 2),
      p.lib.gbsv(2, 1, 0, 1, general, 3, p.integers(2), c, 2)]).toEqual([0, 0]);
    expect([realsOf(b), realsOf(c)]).toEqual([[1, 1], [1, 1]]);
  });

  test.each([3, 47, 48, 500])('a copy of %i elements onto itself goes element by element', (n) => {
    const counting = () => p.store(build(n + 1, 1, (i) => i + 1));
    for (const copy of [(x, y) => p.lib.copy(n, x, 1, y, 1), (x, y) => p.lib.lacpy('A', n, 1, x, n, y, n)]) {
      const down = counting(), up = counting();
      copy(down, from(down, 1));
      copy(from(up, 1), up);
      expect([realsOf(down), realsOf(up)]).toEqual([Array(n + 1).fill(1), [...realsOf(counting()).slice(1), n + 1]]);
    }
  });

  test('a scalar that a routine writes may be an element of an array', () => {
    const column = p.vector([3, 4]), tau = p.vector([0, 0]), at = p.isComplex ? complexRefAt : refAt;
    p.lib.larfg(2, at(column, 0), from(column, 1), 1, at(tau, 1));
    expect([realsOf(column), realsOf(tau)]).toEqual([[-5, 0.5], [0, expect.closeTo(1.6, 6)]]);
  });
});

test('gttrs keeps the sign of a zero', () => {
  const b = Float64Array.of(-0, -1), [dl, d, du, du2] = [[0], [1, -1], [0], []].map((values) => Float64Array.from(values));
  library.dgttrs('N', 2, 1, dl, d, du, du2, Int32Array.of(2, 2), b, 2);
  expect([...b]).toEqual([-1, -0]);
});

test('a Ref onto an element needs an element', () => {
  expect(() => refAt(new Int32Array(2), 2)).toThrow('refAt: the index must be an integer from 0 to 1, but is 2');
  expect(() => complexRefAt(new Float64Array(4), 2)).toThrow('from 0 to 1, but is 2');
  expect(() => refAt([1], 0)).toThrow('the array must be a Float64Array, Float32Array or Int32Array, but is an Array');
});
