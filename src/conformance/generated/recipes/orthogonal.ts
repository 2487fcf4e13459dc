// Orthogonal factorizations and reductions, which rules judge; and the products of their reflectors, which formulas fix.
import { Dense, range } from '../../dense.js';
import {
  bidiagonal, blockFactors, forward, hessenberg, type Layout, layoutOf, lettersIn, productOf, trapezoidal,
  triangularFactor, tridiagonal,
} from '../../reflectors.js';
import { type Content, type Draft, gridOf } from '../draft.js';
import { matrixOfType, tausFor } from '../matrices.js';
import { type Recipe, recipe } from '../recipe.js';
import { masked, stored } from '../storage.js';

const isLeft = (d: Draft): boolean => d.flag('side') === 'L';
const orderOf = (d: Draft): number => (isLeft(d) ? d.m : d.n);

/** Gives random reflectors in an array of this size, and returns their product. */
function giveReflectors(d: Draft, layout: Layout, rows: number, columns: number): Dense {
  const F = d.random(rows, columns).by(0.5), V = layout.vectors(F), tau = tausFor(d, V);
  d.give({ a: F, tau, ...d.has('ap') && { ap: stored(d, 'p', F) } });
  return layout.product(V, tau);
}

/** Real routines know only `T`, and complex ones only `C`. */
function applied(d: Draft, Q: Dense, C: Dense): Dense {
  d.skipIf(d.flag('trans') === (d.isComplex ? 'T' : 'C'));
  return isLeft(d) ? Q.op(d.flag('trans')).times(C) : C.times(Q.op(d.flag('trans')));
}

function multiply(d: Draft, Q: Dense): void {
  const c = d.random(d.m, d.n);
  d.give({ c }).expect({ c: applied(d, Q, c) });
}

/** Gives `ilo` and `ihi` inside a matrix of this order, if the case asks for that. */
export function giveRange(d: Draft, n: number): [ilo: number, ihi: number] {
  const [ilo, ihi] = d.number('part') && n > 3 ? [2, n - 1] : [1, n];
  d.give({ ilo, ihi });
  return [ilo, ihi];
}

function form(d: Draft): void {
  const letters = lettersIn(d.routine), byColumns = letters[0] === 'q', [short, long] = [d.m, d.n].sort((x, y) => x - y);
  [d.m, d.n, d.k] = [byColumns ? long : short, byColumns ? short : long, Math.min(d.k, short)];
  const Q = giveReflectors(d, layoutOf(letters, d.k), d.m, d.n), atEnd = letters === 'ql' || letters === 'rq';
  d.expect({ a: Q.block(d.m, d.n, atEnd ? long - d.m : 0, atEnd ? long - d.n : 0) });
}

function formBidiagonal(d: Draft): void {
  const isQ = d.flag('vect') === 'Q', order = d.m, k = d.n, count = Math.min(order, k + 1);
  [d.m, d.n, d.k] = isQ ? [order, count, k] : [count, order, k];
  d.expect({ a: giveReflectors(d, isQ ? bidiagonal('Q', order, k) : bidiagonal('P', k, order), d.m, d.n).block(d.m, d.n) });
  d.padTo('tau', Math.min(order, k));
}

function multiplyBidiagonal(d: Draft): void {
  const order = orderOf(d), k = d.k = d.nrhs > 2 ? d.k : order + 1, count = Math.min(order, k);
  multiply(d, d.flag('vect') === 'Q' ? giveReflectors(d, bidiagonal('Q', order, k), order, count)
    : giveReflectors(d, bidiagonal('P', k, order), count, order).op('C'));
  d.padTo('tau', count);
}

/** `gemqrt`, `tpmqrt`, and their forms for LQ. */
function multiplyCompact(d: Draft): void {
  const order = orderOf(d), isPentagonal = d.has('l'), byRows = d.is(/lq/);
  const k = d.k = Math.min(d.k, isPentagonal ? d.k : order);
  const size = Math.max(1, Math.min(k, 3)), l = Math.min(2, k, order), F = d.random(order, k).by(0.5);
  const lower = isPentagonal ? F.band(order - l, k) : forward(k).vectors(F);
  const V = isPentagonal ? Dense.identity(k).above(lower) : lower;
  const taus = tausFor(d, V), T = blockFactors(V, taus, size), Q = productOf(V, taus).op(byRows ? 'C' : 'N');
  d.give({ v: lower.op(byRows ? 'C' : 'N'), t: masked(T, (i, j) => i <= j % size), nb: size, mb: size, l });
  if (!isPentagonal) return multiply(d, Q);
  const a = isLeft(d) ? d.random(k, d.n) : d.random(d.m, k), b = d.random(d.m, d.n);
  const both = applied(d, Q, isLeft(d) ? a.above(b) : a.beside(b));
  d.skipIf(order === 0);
  d.extraWork = 3 * Math.max(d.m, d.n);
  d.give({ a, b })
    .expect({ a: both.block(a.rows, a.columns), b: both.block(d.m, d.n, isLeft(d) ? k : 0, isLeft(d) ? 0 : k) });
}

function factorCompact(d: Draft): void {
  const byRows = d.is(/lq/), isBlocked = d.is(/t$/), isPentagonal = d.has('l');
  if (!isBlocked && !isPentagonal) [d.m, d.n] = [d.m, d.n].sort((x, y) => (byRows ? x - y : y - x));
  const { m, n } = d, k = isPentagonal ? (byRows ? m : n) : Math.min(m, n);
  const size = isBlocked ? Math.max(1, Math.min(k, 3)) : k, l = Math.min(2, m, n);
  // At order 0, LAPACK's recursion does not end.
  d.skipIf(m * n === 0 && (isPentagonal ? m + n > 0 && !isBlocked : d.is(/3$/)));
  d.give({ a: d.random(m, n), nb: size, mb: size, l }).room('t', size, k);
  if (!isPentagonal) return;
  const isInA = (i: number, j: number): boolean => (byRows ? i >= j : i <= j);
  d.give({
    a: masked(d.random(k), isInA), b: masked(d.random(m, n), (i, j) => (byRows ? j - i <= n - l : i - j <= m - l)),
  });
}

/** `larft` and `larfb`. */
function blockReflector(d: Draft): void {
  const order = d.has('side') ? orderOf(d) : d.n, k = d.k = Math.min(d.k, order), isForward = d.flag('direct') === 'F';
  const layout = layoutOf(isForward ? 'qr' : 'ql', k), V = layout.vectors(d.random(order, k).by(0.5)), tau = tausFor(d, V);
  const T = isForward ? triangularFactor(V, tau) : triangularFactor(V.reversed(), [...tau].reverse()).reversed();
  const t = masked(T, (i, j) => (isForward ? i <= j : i >= j));
  d.skipIf(k === 0 && order > 0);
  d.give({ v: V.op(d.flag('storev') === 'R' ? 'C' : 'N'), tau });
  if (d.has('side')) multiply(d.give({ t }).room('work', isLeft(d) ? d.n : d.m, k), layout.product(V, tau));
  else d.give({ t: gridOf(k, k, (i, j) => (t.cells[i + j * k] === '*' ? '*' : '?')) }).expect({ t });
}

/** `latzm` takes the first row or column of C apart from the rest. */
function splitReflector(d: Draft): void {
  const { m, n } = d, left = isLeft(d);
  d.skipIf(m === 0 || n === 0 || (left && m === 1));
  const v = d.random(orderOf(d) - 1, 1), u = Dense.identity(1).above(v), tau = tausFor(d, u);
  const C = d.random(m, n), H = productOf(u, tau);
  const parts = (M: Dense): Record<string, Content> => (left
    ? { c1: masked(M.block(m - 1), (i) => i === 0), c2: M.block(m - 1, n, 1) }
    : { c1: M.column(0), c2: M.block(m, n - 1, 0, 1) });
  d.give({ v, tau: tau[0], ...parts(C) }).expect(parts(left ? H.times(C) : C.times(H)));
}

export function orthogonalRecipes(): Recipe[] {
  const part = { $part: [false, true] };
  return [
    recipe(/^ge(qr|ql|lq|rq)[f2]p?$/, {}, (d) => d.give({ a: d.random(d.m, d.n) }).room('tau', Math.min(d.m, d.n))),
    recipe(/^geqp3$/, { $fixed: [false, true] }, (d) => d.give({
      a: d.random(d.m, d.n), jpvt: range(d.n).map((j) => d.number('fixed') * Number(j % 4 === 2)),
    }).room('tau', Math.min(d.m, d.n)).skipIf(d.m === 0)),
    recipe(/^tzrzf$/, {}, (d) => {
      [d.m, d.n] = [d.m, d.n].sort((x, y) => x - y);
      d.give({ a: masked(d.random(d.m, d.n), (i, j) => i <= j) }).room('tau', d.m);
    }),
    recipe(/^gg(qr|rq)f$/, {}, (d) => {
      const { m, n, k: p } = d, isQr = d.is(/qr/);
      d.give({ p, a: isQr ? d.random(n, m) : d.random(m, n), b: isQr ? d.random(n, p) : d.random(p, n) });
      d.room('taua', Math.min(m, n)).room('taub', Math.min(n, p));
    }),
    recipe(/^(ge|tp)(qr|lq)t[23]?$/, {}, factorCompact),
    recipe(/^(ge|tp)m(qr|lq)t$/, {}, multiplyCompact),
    recipe(/^(or|un)g(qr|ql|lq|rq|2r|2l|l2|r2)$/, {}, form),
    recipe(/^(or|un)m(qr|ql|lq|rq|2r|2l|l2|r2)$/, {}, (d) => {
      const letters = lettersIn(d.routine), order = orderOf(d), k = d.k = Math.min(d.k, order);
      multiply(d,
        giveReflectors(d, layoutOf(letters, k), ...letters[0] === 'q' ? [order, k] as const : [k, order] as const));
    }),
    recipe(/^(or|un)mrz$/, {}, (d) => {
      const order = orderOf(d), k = d.k = Math.min(d.k, order >> 1), l = Math.max(0, order - k - 1);
      multiply(d.give({ l }), giveReflectors(d, trapezoidal(k, l), k, order));
    }),
    recipe(/^geh(rd|d2)$/, part, (d) => {
      const [ilo, ihi] = giveRange(d, d.n);
      d.give({ a: d.random(d.n).map((x, i, j) => (i > j && (j < ilo - 1 || i >= ihi) ? 0 : x)) }).room('tau', d.n - 1);
    }),
    recipe(/^(or|un)ghr$/, part, (d) =>
      d.expect({ a: giveReflectors(d, hessenberg(d.n, ...giveRange(d, d.n)), d.n, d.n) })),
    recipe(/^(or|un)mhr$/, part, (d) =>
      ((n) => multiply(d, giveReflectors(d, hessenberg(n, ...giveRange(d, n)), n, n)))(orderOf(d))),
    recipe(/^[sh][yep]t(rd|d2)$/, {}, (d) => {
      const grid = stored(d, d.routine[2], matrixOfType(d, 'he', d.n, d.n));
      d.give({ a: grid, ap: grid }).room('e', d.n - 1).room('tau', d.n - 1);
    }),
    recipe(/^(or|un|op|up)gtr$/, {}, (d) =>
      d.expect({ [d.has('q') ? 'q' : 'a']: giveReflectors(d, tridiagonal(d.flag('uplo'), d.n), d.n, d.n) })),
    recipe(/^(or|un|op|up)mtr$/, {}, (d) =>
      ((n) => multiply(d, giveReflectors(d, tridiagonal(d.flag('uplo'), n), n, n)))(orderOf(d))),
    recipe(/^geb(rd|d2)$/, {}, (d) => ((k) =>
      d.give({ a: d.random(d.m, d.n) }).room('d', k).room('e', k - 1).room('tauq', k).room('taup', k))(Math.min(d.m, d.n))),
    recipe(/^(or|un)gbr$/, { vect: 'QP' }, formBidiagonal),
    recipe(/^(or|un)mbr$/, { vect: 'QP' }, multiplyBidiagonal),
    recipe(/^larfgp?$/, { incx: [1, 2] }, (d) => {
      const alpha = d.scalar();
      d.give({ alpha, x: d.random(Math.max(0, d.n - 1), 1) }).expect(d.n === 0 ? { alpha, x: [], tau: 0 } : {});
    }),
    recipe(/^larfx?$/, {}, (d) => {
      const v = d.random(orderOf(d), 1), tau = tausFor(d, v);
      multiply(d.give({ v, tau: tau[0] }), productOf(v, tau));
    }),
    recipe(/^larf[tb]$/, { direct: 'FB', storev: 'CR' }, blockReflector),
    recipe(/^latzm$/, {}, splitReflector),
  ];
}
