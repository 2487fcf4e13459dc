// Norms, copies, scalings, permutations and problems of order 2.
import { abs1, conjugate, Dense, modulus, over, range } from '../../dense.js';
import { solve } from '../../errors.js';
import { exchangedOrder } from '../../lapack/scheme.js';
import { eigenvaluesOf, singularValuesOf } from '../../spectrum.js';
import { type Draft, type Grid, gridOf } from '../draft.js';
import { matrixOfType, sizeable, upperTriangle } from '../matrices.js';
import { type Recipe, recipe, YES_NO } from '../recipe.js';
import { argumentsOf, banded, masked, stored } from '../storage.js';

function norm(d: Draft): void {
  const type = d.routine.slice(4), m = d.has('m') ? d.m : d.n, letter = d.flag('norm');
  const A = type === 'hs' ? d.random(m).band(1, m) : matrixOfType(d, type, m, d.n);
  d.give({ k: d.kl, ...type === 'hs' ? { a: masked(A, (i, j) => i <= j + 1) } : argumentsOf(d, type, A) });
  d.expect({ value: A.norm(letter === 'M' || letter === 'I' ? letter : 'FE'.includes(letter) ? 'F' : '1') });
}

function isInPart(d: Draft, i: number, j: number): boolean {
  return d.flag('uplo') === 'U' ? i <= j : d.flag('uplo') !== 'L' || i >= j;
}

/** An output of which only the part UPLO is written. */
function expectPart(d: Draft, name: string, M: Dense): void {
  d.give({ [name]: gridOf(M.rows, M.columns, (i, j) => (isInPart(d, i, j) ? '?' : '*')) }).expect({ [name]: M });
}

function scaleByRatio(d: Draft): void {
  const type = d.flag('type'), cfrom = sizeable(d).re || 1, cto = 3;
  if ('BQ'.includes(type)) [d.m, d.ku] = [d.n, d.kl];
  const { m, n, kl, ku } = d, below = type === 'U' ? 0 : type === 'H' ? 1 : m, A = d.random(m, n);
  d.skipIf('BQZ'.includes(type) && (kl >= Math.max(1, m) || ku >= Math.max(1, n)));
  const lay = (M: Dense): Grid =>
    ('BQZ'.includes(type) ? banded(M, type === 'Q' ? 0 : kl, type === 'B' ? 0 : ku, type === 'Z' ? kl : 0)
    : masked(M, (i, j) => i - j <= below && (type !== 'L' || i >= j)));
  d.give({ cfrom, cto, a: lay(A) }).expect({ a: lay(A.by(cto / cfrom)) });
}

function rotateInSequence(d: Draft): void {
  const left = d.flag('side') === 'L', A = d.random(d.m, d.n), order = left ? d.m : d.n, count = Math.max(0, order - 1);
  const t = range(count).map(() => d.real());
  const c = t.map((x) => (1 - x * x) / (1 + x * x)), s = t.map((x) => 2 * x / (1 + x * x));
  const M = (left ? A.op('T') : A).by(1), pivot = d.flag('pivot');
  for (const k of d.flag('direct') === 'F' ? range(count) : range(count).reverse()) {
    const [i, j] = [pivot === 'T' ? 0 : k, pivot === 'B' ? count : k + 1], old = M.select(range(M.rows), [i, j]);
    for (const [to, own, other] of [[i, 0, s[k]], [j, 1, -s[k]]]) {
      M.addColumn(to, c[k] - 1, 0, old, own);
      M.addColumn(to, other, 0, old, 1 - own);
    }
  }
  d.give({ a: A, c, s }).expect({ a: left ? M.op('T') : M });
}

function ofOrderTwo(): Recipe[] {
  return [
    recipe(/^la(s2|sv2)$/, {}, (d) => {
      const [f, g, h] = range(3).map(() => sizeable(d).re);
      const [ssmax, ssmin] = singularValuesOf(Dense.build(2, 2, (i, j) => [f, 0, g, h][i + 2 * j]));
      d.give({ f, g, h }).expect(d.is(/v/) ? {} : { ssmax, ssmin });
    }),
    recipe(/^la(e2|ev2)$/, {}, (d) => {
      const a = 3 * d.real(), b = d.scalar(), c = d.real();
      const [rt2, rt1] = eigenvaluesOf(Dense.build(2, 2, (i, j) => [a, b, b, c][i + 2 * j]))
        .sort((x, y) => Math.abs(x) - Math.abs(y));
      d.redrawIf(Math.abs(rt2) < 0.2 * Math.abs(rt1));
      d.give({ a, b, c }).expect({ rt1, rt2 });
    }),
    recipe(/^lagv?2$/, { $pair: YES_NO }, (d) => {
      const turn = d.number('pair') ? -1 : 1, b = upperTriangle(d, 2);
      const M = Dense.build(2, 2, (i, j) => (i === j ? d.real() / 2 : (i > j ? turn : 1) * modulus(sizeable(d))));
      d.give({ a: M.times(b), b, safmin: 2 ** (d.eps > 1e-10 ? -126 : -1022) });
      for (const name of ['alphar', 'alphai', 'beta']) d.room(name, 2);
    }),
    recipe(/^laic1$/, { job: [1, 2] }, (d) => {
      const x = d.random(d.n, 1), w = d.random(d.n, 1);
      d.skipIf(d.n === 0);
      d.give({ j: d.n, x: x.by(1 / x.norm('F')), sest: modulus(sizeable(d)), w, gamma: sizeable(d) });
    }),
    recipe(/^lartg$/, {}, (d) => d.give({ f: d.n === 0 ? 0 : d.scalar(), g: d.m === 0 ? 0 : d.scalar() })),
    recipe(/^lapy[23]$/, { $size: [1, 1e30, 1e-30] }, (d) => {
      const [x, y, z] = range(3).map(() => d.real() * d.number('size'));
      d.give({ x, y, z }).expect({ value: Math.hypot(x, y, d.has('z') ? z : 0) });
    }),
    recipe(/^ladiv$/, {}, (d) => {
      const [a, b, c, e] = range(4).map(() => d.real()), x = { re: a, im: b }, y = { re: c, im: e }, value = over(x, y);
      d.redrawIf(Math.min(Math.abs(value.re), Math.abs(value.im)) < 0.2 * abs1(value));
      d.give({ a, b, c, d: e, x, y }).expect({ p: value.re, q: value.im, value });
    }),
  ];
}

export function auxiliaryRecipes(): Recipe[] {
  return [
    ...ofOrderTwo(),
    recipe(/^lan[ghst][a-z]$/, { norm: 'M1OIFE' }, norm),
    recipe(/^lacp[y2]$/, { uplo: 'AUL' }, (d) => {
      const a = d.random(d.m, d.n).map((x) => (d.is(/2/) ? x.re : x));
      expectPart(d.give({ a }), 'b', a);
    }),
    recipe(/^la[gt]2[sdcz]$/, {}, (d) => {
      const A = d.random(d.has('m') ? d.m : d.n, d.n).map(({ re, im }) => ({ re: Math.fround(re), im: Math.fround(im) }));
      const [from, to] = d.is(/[sc]$/) ? ['a', 'sa'] : ['sa', 'a'];
      expectPart(d.give({ [from]: A }), to, A);
      if (d.is(/^lat/)) d.give({ info: 0 }); // LAPACK sets it only on overflow
    }),
    recipe(/^laset$/, { uplo: 'AUL' }, (d) => {
      const alpha = d.scalar(), beta = d.scalar();
      expectPart(d.give({ alpha, beta }), 'a', Dense.build(d.m, d.n, (i, j) => (i === j ? beta : alpha)));
    }),
    recipe(/^t(rttp|pttr)$/, {}, (d) => {
      const A = d.random(d.n), ap = stored(d, 'p', A);
      if (d.is(/^tr/)) d.give({ a: stored(d, 'r', A) }).expect({ ap });
      else expectPart(d.give({ ap }), 'a', A);
    }),
    recipe(/^lascl$/, { type: 'GLUHBQZ' }, scaleByRatio),
    recipe(/^lacgv$/, {}, (d) => ((x) => d.give({ x }).expect({ x: x.map(conjugate) }))(d.random(d.n, 1))),
    recipe(/^lassq$/, { incx: [1, 2, -1] }, (d) => d.give({ x: d.random(d.n, 1), scale: 2, sumsq: 1.5 })),
    recipe(/^lasrt$/, { id: 'ID' }, (d) => {
      const list = range(d.n).map(() => d.real());
      d.give({ d: list }).expect({ d: [...list].sort((x, y) => (d.flag('id') === 'I' ? x - y : y - x)) });
    }),
    recipe(/^lasr$/, { pivot: 'VTB', direct: 'FB' }, rotateInSequence),
    recipe(/^lapm[tr]$/, { forwrd: YES_NO }, (d) => {
      const X = d.random(d.m, d.n), ofRows = d.is(/r$/), k = d.shuffled(ofRows ? d.m : d.n);
      const order = d.number('forwrd') ? k : k.map((_, i) => k.indexOf(i));
      d.give({ x: X, k: k.map((i) => i + 1) })
        .expect({ x: ofRows ? X.select(order) : X.select(range(d.m), order), k: k.map((i) => i + 1) });
    }),
    recipe(/^laswp$/, { incx: [1, -1, 2] }, (d) => {
      const A = d.random(d.m, d.n), ipiv = range(d.m).map((k) => (k === 0 ? 1 : 1 + d.below(d.m)));
      const order = exchangedOrder(d.m, ipiv);
      const spaced = d.number('incx') === 2 ? ipiv.flatMap((row, k) => (k === 0 ? [row] : [row, 1])) : ipiv;
      d.give({ a: A, k1: 2, k2: d.m, ipiv: spaced })
        .expect({ a: A.select(d.number('incx') > 0 ? order : order.map((_, i) => order.indexOf(i))) });
    }),
    recipe(/^lagtm$/, { alpha: [1, 0, -1], beta: [1, 0, -1] }, (d) => {
      const A = matrixOfType(d, 'gt', d.n, d.n), x = d.random(d.n, d.nrhs), b = d.random(d.n, d.nrhs);
      d.give({ ...argumentsOf(d, 'gt', A), x, b })
        .expect({ b: b.by(d.number('beta')).plus(A.op(d.flag('trans')).times(x), d.number('alpha')) });
    }),
    recipe(/^lauu[m2]$/, {}, (d) => {
      const L = d.random(d.n).triangle('L').map((x, i, j) => (i === j ? 1 + Math.abs(x.re) : x));
      const upper = d.flag('uplo') === 'U';
      d.give({ a: stored(d, 'r', upper ? L.op('C') : L) }).expect({ a: L.op('C').times(L) });
    }),
    recipe(/^disna$/, { job: 'ELR' }, (d) => {
      const k = d.flag('job') === 'E' ? d.m : Math.min(d.m, d.n), values = range(k).map((i) => k - i + d.real() / 4);
      const hasZero = (d.flag('job') === 'L' && d.m > d.n) || (d.flag('job') === 'R' && d.m < d.n);
      d.skipIf(k === 1);
      d.give({ d: values })
        .expect({ sep: values.map((x, i) =>
        Math.min((values[i - 1] ?? Infinity) - x, x - (values[i + 1] ?? (hasZero ? 0 : -Infinity)))) });
    }),
    recipe(/^getc2$/, {}, (d) => d.give({ a: matrixOfType(d, 'ge', d.n, d.n) })),
    recipe(/^gesc2$/, {}, (d) => {
      const { n } = d, F = matrixOfType(d, 'ge', n, n).by(0.2).plus(Dense.identity(n)), rhs = d.random(n, 1);
      const [ipiv, jpiv] = [0, 1].map(() => range(n).map((k) => k + 1 + d.below(n - k))), columns = exchangedOrder(n, jpiv);
      d.skipIf(n === 0);
      const y = solve(F.triangle('L', 'U').times(F.triangle('U')), rhs.select(exchangedOrder(n, ipiv)));
      d.give({ a: F, rhs, ipiv, jpiv }).expect({ scale: 1, rhs: y.select(range(n).map((j) => columns.indexOf(j))) });
    }),
    recipe(/^isnan$/, { $is: YES_NO }, (d) =>
      ((x) => d.give({ din: x, sin: x }).expect({ value: Number.isNaN(x) }))(d.number('is') ? NaN : Infinity)),
    recipe(/^same$/, { ca: 'UL', cb: 'UL' }, (d) =>
      d.give({ cb: d.flag('cb') }).expect({ value: d.flag('ca') === d.flag('cb') })),
  ];
}
