// The routines that start from a Schur form.
import { Dense, largest, range } from '../../dense.js';
import { solve } from '../../errors.js';
import type { Cell } from '../../format/case.js';
import { blocksOf, diagonalValues } from '../../spectrum.js';
import type { Draft } from '../draft.js';
import { schurForm, schurPencil, unitary } from '../matrices.js';
import { type Recipe, recipe, YES_NO } from '../recipe.js';
import { conditionsOf, eigenvalueArguments, giveAccumulator, knownHessenberg } from './general-eigenvalues.js';
import { paddedTo } from './symmetric-eigenvalues.js';

/** Gives a Schur form or such a pencil, under the names that any of these routines has for it. */
function giveForm(d: Draft, isNormal = false): [Dense, Dense] {
  const [S, T] = d.is(/^tg/) ? schurPencil(d, d.n, isNormal) : [schurForm(d, d.n, isNormal), Dense.identity(d.n)];
  d.give(d.is(/tgevc/) ? { s: S, p: T } : { t: S, a: S, b: T });
  return [S, T];
}

/** Selects some blocks by their first rows, or all if `howmny` says so. Returns their rows. */
function giveSelect(d: Draft, blocks: readonly (readonly [number, number])[]): number[] {
  const chosen = blocks.filter((_, k) => d.flag('howmny', 'S') !== 'S' || k % 3 === 1 || k === 3);
  const rows = chosen.flatMap(([row, order]) => range(order, row));
  d.give({ select: range(d.n).map((k) => Number(chosen.some(([row]) => row === k))), mm: rows.length })
    .expect({ m: rows.length });
  return rows;
}

function vectors(d: Draft): void {
  const { n } = d, [H, values] = d.is(/hsein/) ? knownHessenberg(d) : [giveForm(d)[0], []];
  const ofValues = range(values.length).filter((k) => d.isComplex || values[k].im >= 0)
    .map((k) => [k, !d.isComplex && values[k].im > 0 ? 2 : 1] as const);
  const count = giveSelect(d, d.is(/hsein/) ? ofValues : blocksOf(H)).length;
  if (d.is(/hsein/)) d.give({ h: H, ...eigenvalueArguments(values) }).room('ifaill', count).room('ifailr', count);
  d.extraWork = d.is(/hsein/) ? n * n : 0;
  for (const [name, letter] of [['vl', 'L'], ['vr', 'R']]) {
    const isWanted = [letter, 'B'].includes(d.flag('side'));
    d.room(name, isWanted ? n : 0, count);
    if (isWanted && d.flag('howmny') === 'B') d.give({ [name]: unitary(d, n) });
    if (isWanted && d.flag('initv') === 'U') d.give({ [name]: d.random(n, count) });
  }
}

/** In a normal form, each eigenvector is a column of the identity, or for a pair the sum of two, one times i. */
function conditions(d: Draft): void {
  const { n } = d, [S] = giveForm(d, true), rows = giveSelect(d, blocksOf(S)), job = d.flag('job');
  const mm = rows.length + 1, V = Dense.identity(n).select(range(n), rows).beside(new Dense(n, 1));
  const [s, sep] = conditionsOf(diagonalValues(S), d.is(/^tg/)).map((list) => paddedTo(mm, rows.map((k) => list[k])));
  d.extraWork = 2 * n * n + 16 * n;
  d.give({ vl: V, vr: V, mm }).room('s', mm).room('sep', mm).room('dif', mm);
  if (d.has('ldwork')) d.room('work', n, n + 6);
  d.expect({ ...job !== 'V' && { s }, ...job !== 'E' && n > 1 && { sep, dif: sep } });
}

function reorder(d: Draft): void {
  const { n } = d, asksMore = d.flag('job') !== 'N' || d.number('ijob') > 0, blocks = blocksOf(giveForm(d, asksMore)[0]);
  const [[first, n1], [, n2]] = blocks.length < 2 ? [[0, 1], [0, 1]] : blocks.slice(d.below(blocks.length - 1));
  const [ifst, ilst] = [0, 0].map(() => 1 + (blocks[d.below(blocks.length)]?.[0] ?? 0));
  d.skipIf((d.has('j1') && blocks.length < 2) || (d.is(/tgexc/) && n === 0));
  d.extraWork = 2 * n * n + 64;
  d.give({ j1: first + 1, n1, n2, ifst, ilst }).expect({ ifst }).room('dif', 2);
  for (const name of ['q', 'z']) giveAccumulator(d, name);
  giveSelect(d, blocks);
  if ('EB'.includes(d.flag('job'))) d.expect({ s: 1 });
  if ([1, 4, 5].includes(d.number('ijob'))) d.expect({ pl: 1, pr: 1 });
}

/** A Schur form whose eigenvalues lie near `centre`. */
const around = (d: Draft, n: number, centre: number): Dense => schurForm(d, n).plus(Dense.identity(n), centre);

function sylvester(d: Draft): void {
  const isSmall = d.has('n1'), [m, n] = isSmall ? [d.number('n1'), d.number('n2')] : [d.m, d.n];
  const A = around(d, m, 4), B = around(d, n, 0), x = d.random(m, n);
  const [opA, opB] = isSmall ? ['ltranl', 'ltranr'].map((name) => (d.number(name) ? 'T' : 'N'))
    : [d.flag('trana'), d.flag('tranb')];
  const c = A.op(opA).times(x).plus(x.times(B.op(opB)), d.number('isgn'));
  d.skipIf(d.isComplex && (opA + opB).includes('T'));
  if (isSmall) d.give({ tl: A, tr: B, b: c }).expect({ x, xnorm: x.norm('I'), scale: 1 });
  else d.give({ a: A, b: B, c }).expect({ c: x, scale: 1 }).room('swork', 16, 32);
}

function coupledSylvester(d: Draft): void {
  const { m, n } = d, [[S, D], [B, E]] = [m, n].map((order) => schurPencil(d, order));
  const A = S.plus(D, 4), R = d.random(m, n), L = d.random(m, n);
  const isPlain = d.flag('trans') === 'N', adjoint = (M: Dense): Dense => M.op('C');
  const c = isPlain ? A.times(R).minus(L.times(B)) : adjoint(A).times(R).plus(adjoint(D).times(L));
  const f = isPlain ? D.times(R).minus(L.times(E)) : R.times(adjoint(B)).plus(L.times(adjoint(E))).by(-1);
  d.skipIf(m * n === 0 || d.flag('trans') === (d.isComplex ? 'T' : 'C') || (!isPlain && d.number('ijob') > 0));
  d.extraWork = 2 * m * n;
  d.give({ a: A, b: B, c, d: D, e: E, f }).expect(d.number('ijob') < 3 ? { c: R, f: L, scale: 1 } : {});
}

function smallShifted(d: Draft): void {
  const na = d.number('na'), isPair = d.number('nw') === 2, a = around(d, na, 4);
  const b = d.random(na, isPair ? 2 : 1), [wr, wi] = [d.real(), d.real()];
  const M = a.op(d.number('ltrans') ? 'T' : 'N').by(1.5)
    .plus(Dense.diagonal([0.5, 0.75].slice(0, na)), { re: -wr, im: isPair ? -wi : 0 });
  const z = solve(M, Dense.build(na, 1, (i) => ({ re: b.at(i).re, im: isPair ? b.at(i, 1).re : 0 })));
  d.give({ smin: 1e-6, ca: 1.5, a, d1: 0.5, d2: 0.75, b, wr, wi });
  d.expect({
    scale: 1, x: b.map((_, i, j) => (j === 0 ? z.at(i).re : z.at(i).im)),
    xnorm: largest(z.cells.map(({ re, im }) => Math.abs(re) + Math.abs(im))),
  });
}

/** `laqtr`. Its imaginary part has one full row, and a constant diagonal. */
function quasiTriangular(d: Draft): void {
  const { n } = d, isReal = d.number('lreal') > 0, b = d.random(n, 1).by(1 / n), w = d.real();
  d.skipIf(n === 0);
  const rest = around(d, n - 1, 4);
  const t = Dense.build(n, n, (i, j) => (j === 0 ? 3 * Number(i === 0) : i === 0 ? d.real() : rest.at(i - 1, j - 1)));
  const M = t.map(({ re }, i, j) => ({ re, im: isReal ? 0 : i === 0 ? b.at(j).re : i === j ? w : 0 }));
  const x = Dense.build(n, 1, () => ({ re: d.real(), im: isReal ? 0 : d.real() }));
  const parts = ({ re, im }: Dense): (number | Cell)[] => [...re, ...isReal ? range(n).map((): Cell => '*') : im];
  d.give({ t, b, w, x: parts(M.op(d.number('ltran') ? 'C' : 'N').times(x)) }).expect({ x: parts(x), scale: 1 });
}

export function schurRecipes(): Recipe[] {
  return [
    recipe(/^(t[rg]evc3?|hsein)$/, { side: 'BLR', howmny: 'ABS', eigsrc: 'N', initv: 'NU' }, vectors),
    recipe(/^t[rg]sna$/, { job: 'BEV', howmny: 'AS' }, conditions),
    recipe(/^(t[rg](exc|ex2|sen)|laexc)$/, { compq: 'VN', job: 'NEVB', ijob: [0, 1, 2, 3, 4, 5] }, reorder),
    recipe(/^(trsyl3?|lasy2)$/, { ltranl: YES_NO, ltranr: YES_NO, n1: [1, 2], n2: [1, 2] }, sylvester),
    recipe(/^tgsyl$/, { ijob: [0, 1, 2, 3, 4] }, coupledSylvester),
    recipe(/^laln2$/, { ltrans: YES_NO, na: [1, 2], nw: [1, 2] }, smallShifted),
    recipe(/^laqtr$/, { ltran: YES_NO, lreal: YES_NO }, quasiTriangular),
    recipe(/^lanv2$/, {}, (d) => d.give({ a: d.real(), b: d.real(), c: d.real(), d: d.real() })),
  ];
}
