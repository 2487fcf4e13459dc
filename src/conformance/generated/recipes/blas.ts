// The BLAS. Every result is fixed by its formula.
import type { Complex } from '../../../core/complex.js';
import { abs1, complex, conjugate, Dense, modulus, range, scaled, total } from '../../dense.js';
import { solve } from '../../errors.js';
import type { Content, Draft } from '../draft.js';
import { matrixOfType, sizeable } from '../matrices.js';
import { type Recipe, recipe } from '../recipe.js';
import { banded, mirrorOf, stored } from '../storage.js';

const SCALARS = { alpha: ['any', 0, 1], beta: ['any', 0, 1] };
const FORWARD = { incx: [1, 2, 3] };

/** Level 1 has the precision in the names of its arguments. */
function underAllNames(values: Record<string, Content>): Record<string, Content> {
  return Object.fromEntries(Object.entries(values)
    .flatMap(([name, value]) => ['', ...'sdcz'].map((letter) => [letter + name, value])));
}

/** The scalar that the case has chosen. */
function scalar(d: Draft, name: string, isReal = false): Complex {
  const x = d.flag(name) === 'ANY' ? scaled(sizeable(d), 0.7) : complex(d.number(name)), value = isReal ? complex(x.re) : x;
  d.give({ [name]: value });
  return value;
}

/** C := alpha·product + beta·C. With beta = 0, its entry value must not be read. */
function update(d: Draft, name: string, product: Dense, C: Dense): void {
  const alpha = scalar(d, 'alpha'), beta = d.has('beta') ? scalar(d, 'beta') : complex(1);
  const result = product.by(alpha).plus(C, beta), size = result.norm('M');
  d.redrawIf(size > 0 && size < 0.2);
  d.give({ [name]: abs1(beta) === 0 ? C.map(() => NaN) : C }).expect({ [name]: result });
}

function levelOne(): Recipe[] {
  const pair = (d: Draft, map: (x: Dense, y: Dense) => [Dense, Dense]): void => {
    const x = d.random(d.n, 1), y = d.random(d.n, 1), [newX, newY] = map(x, y);
    d.give(underAllNames({ x, y })).expect(underAllNames({ x: newX, y: newY }));
  };
  const rotated = ([a, b, c, e]: Complex[]) =>
    (x: Dense, y: Dense): [Dense, Dense] => [x.by(a).plus(y, b), x.by(c).plus(y, e)];
  const reduction = (names: RegExp, formula: (x: Dense) => number): Recipe => recipe(names, FORWARD, (d) => {
    const x = d.random(d.n, 1), sizes = x.cells.map(abs1).sort((y, z) => z - y);
    d.redrawIf(sizes[0] - sizes[1] < 1e-5);
    d.give(underAllNames({ x })).expect({ value: formula(x) });
  });
  return [
    recipe(/^(copy|swap)$/, {}, (d) => pair(d, (x, y) => [y, x])),
    recipe(/^axpy$/, { $alpha: SCALARS.alpha }, (d) => {
      const a = scalar(d, 'alpha');
      pair(d.give(underAllNames({ a })), (x, y) => [x, y.plus(x, a)]);
    }),
    recipe(/^[sd]?(scal|rscl)$/, { ...FORWARD, $alpha: SCALARS.alpha }, (d) => {
      const divides = d.is(/rscl/), a = scalar(d, 'alpha', d.is(/^[sd]scal|rscl/));
      d.skipIf(divides && a.re === 0);
      pair(d.give(underAllNames({ a })), (x, y) => [x.by(divides ? 1 / a.re : a), y]);
    }),
    recipe(/^(s|ds)?dot[uc]?$/, {}, (d) => {
      const x = d.random(d.n, 1).map(({ re, im }) => ({ re: Math.fround(re), im }));
      const isConjugated = d.is(/c$/), sb = d.has('sb') ? 0.75 : 0;
      const y = x.map((z) => (isConjugated ? z : conjugate(z))).plus(d.random(d.n, 1), 0.5)
        .map(({ re, im }) => ({ re: Math.fround(re), im }));
      const sum = x.op(isConjugated ? 'C' : 'T').times(y).at(0);
      d.redrawIf(d.n > 0 && modulus(sum) < 0.2);
      d.give({ ...underAllNames({ x, y }), sb }).expect({ value: { ...sum, re: sum.re + sb } });
    }),
    recipe(/^[sd]?rot$/, {}, (d) => {
      const c = 0.6, s = d.is(/^rot/) && d.isComplex ? { re: 0.48, im: -0.64 } : complex(0.8);
      pair(d.give({ c, s }), rotated([complex(c), s, scaled(conjugate(s), -1), complex(c)]));
    }),
    recipe(/^rotm$/, { $flag: [-1, 0, 1, -2] }, (d) => {
      const flag = d.number('flag'), fixed = [[1, 0, 0, 1], [], [1, undefined, undefined, 1], [undefined, -1, 1]][flag + 2];
      const h = range(4).map(() => sizeable(d).re), [h11, h21, h12, h22] = h.map((x, k) => complex(fixed[k] ?? x));
      pair(d.give(underAllNames({ param: [flag, ...h] })), rotated([h11, h12, h21, h22]));
    }),
    reduction(/^[cz]?nrm2$/, (x) => x.norm('F')),
    reduction(/^[cz]?asum$/, (x) => total(x.cells.map(abs1))),
    reduction(/^.amax$/, (x) => x.cells.map(abs1).indexOf(Math.max(...x.cells.map(abs1))) + 1),
    recipe(/^cabs1$/, {}, (d) => ((z) => d.give({ z }).expect({ value: abs1(z) }))(d.scalar())),
    recipe(/^rotg$/, {}, (d) => d.give({ a: d.n === 0 ? 0 : d.scalar(), b: d.m === 0 ? 0 : d.scalar() })),
    recipe(/^rotmg$/, {}, (d) =>
      d.give(underAllNames({ d1: 1 + d.real() / 2, d2: 1 + d.real() / 2, x1: d.real(), y1: d.real() }))
      .room('sparam', 5).room('dparam', 5)),
  ];
}

/** A symmetric or triangular matrix of order n, in the storage that the routine's name gives. */
function giveSquare(d: Draft, n: number): Dense {
  const type = d.routine.slice(1, 3), A = matrixOfType(d, type, n, n), grid = stored(d, type[1], A);
  d.give({ a: grid, ap: grid, ...type[1] === 'b' && { k: d.kl } });
  return A;
}

function triangular(d: Draft, name: string, B: Dense): void {
  const left = d.flag('side', 'L') === 'L';
  const T = giveSquare(d, left ? B.rows : B.columns).op(d.flag(d.has('trans') ? 'trans' : 'transa'));
  const fromLeft = (M: Dense, X: Dense): Dense => (d.is(/^..s/) ? solve(M, X) : M.times(X));
  const result = left ? fromLeft(T, B) : fromLeft(T.op('T'), B.op('T')).op('T');
  d.give({ [name]: B }).expect({ [name]: d.has('alpha') ? result.by(scalar(d, 'alpha')) : result });
}

/** The updates of rank 1, 2, k and 2k. */
function symmetricUpdate(d: Draft): void {
  const type = d.routine.slice(1, 3), mirror = mirrorOf(type);
  const trans = d.flag('trans'), isTwo = d.is(/2/), k = d.has('k') ? d.k : 1;
  d.skipIf(d.isComplex && trans !== 'N' && trans !== mirror);
  const X = d.random(d.n, k), Y = isTwo ? d.random(d.n, k) : X, realScalars = mirror === 'T' ? '' : isTwo ? 'b' : 'ab';
  const [a, b] = [X, Y].map((M) => (trans === 'N' ? M : M.op(mirror)));
  const name = d.has('c') ? 'c' : type[1] === 'p' ? 'ap' : 'a';
  const alpha = scalar(d, 'alpha', realScalars.includes('a')), half = X.times(Y.op(mirror)).by(alpha);
  const beta = d.has('beta') ? scalar(d, 'beta', realScalars !== '') : complex(1), C = d.random(d.n).mirror('L', mirror);
  const result = (isTwo ? half.plus(half.op(mirror)) : half).plus(C, beta);
  d.redrawIf(d.n === 1 && result.norm() > 0 && result.norm() < 0.2);
  d.give({ x: X, y: Y, a, b, [name]: stored(d, type[1], abs1(beta) === 0 ? C.map(() => NaN) : C) })
    .expect({ [name]: stored(d, type[1], result) });
}

export function blasRecipes(): Recipe[] {
  return [
    ...levelOne(),
    recipe(/^g[eb]mv$/, SCALARS, (d) => {
      const A = d.random(d.m, d.n).band(...d.has('kl') ? [d.kl, d.ku] as const : [d.m, d.n] as const);
      const M = A.op(d.flag('trans'));
      const x = d.random(M.columns, 1), y = d.random(M.rows, 1);
      update(d.give({ a: d.has('kl') ? banded(A, d.kl, d.ku) : A, x }), 'y', M.times(x), y);
      if (M.columns === 0) d.give({ y }).expect({ y }); // the contract's quick return
    }),
    recipe(/^[sh][yepb]mv$/, SCALARS, (d) => {
      const x = d.random(d.n, 1);
      update(d.give({ x }), 'y', giveSquare(d, d.n).times(x), d.random(d.n, 1));
    }),
    recipe(/^t[rpb][ms]v$/, {}, (d) => triangular(d, 'x', d.random(d.n, 1))),
    recipe(/^ger[uc]?$/, SCALARS, (d) => {
      const x = d.random(d.m, 1), y = d.random(d.n, 1);
      update(d.give({ x, y }), 'a', x.times(y.op(d.is(/c$/) ? 'C' : 'T')), d.random(d.m, d.n));
    }),
    recipe(/^[sh][yep]r2?k?$/, SCALARS, symmetricUpdate),
    recipe(/^gemm$/, SCALARS, (d) => {
      const A = d.random(d.m, d.k), B = d.random(d.k, d.n);
      update(d.give({ a: A.op(d.flag('transa')), b: B.op(d.flag('transb')) }), 'c', A.times(B), d.random(d.m, d.n));
    }),
    recipe(/^(sy|he)mm$/, SCALARS, (d) => {
      const left = d.flag('side') === 'L', A = giveSquare(d, left ? d.m : d.n), b = d.random(d.m, d.n);
      update(d.give({ b }), 'c', left ? A.times(b) : b.times(A), d.random(d.m, d.n));
    }),
    recipe(/^tr[ms]m$/, SCALARS, (d) => triangular(d, 'b', d.random(d.m, d.n))),
  ];
}
