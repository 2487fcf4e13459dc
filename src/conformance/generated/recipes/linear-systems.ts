// The routines that every matrix type has. Their results are left to the rules, but for INFO and the scaling.
import { abs1, Dense, largest, modulus, over, range, scaled, total } from '../../dense.js';
import { inverseOf } from '../../errors.js';
import { indefiniteProduct } from '../../rules/indefinite.js';
import type { Content, Draft } from '../draft.js';
import { choleskyFactor, matrixOfType, sizeable, weighted } from '../matrices.js';
import { type Recipe, recipe } from '../recipe.js';
import { argumentsOf, banded, bandOf, diagonalOf, mirrorOf, stored } from '../storage.js';

/** A matrix, with its factors as the arguments that would overwrite it. */
interface Factored {
  A: Dense;
  factors: Record<string, Content>;
}

const typeOf = (d: Draft): string => d.routine.slice(d.is(/^[sc](ge|po)sv$/) ? 2 : 1).slice(0, 2);
const spread = (list: readonly number[]): number => (list.length === 0 ? 1 : Math.min(...list) / Math.max(...list));

/**
 * Gaussian elimination with partial pivoting, on the transpose. Only full storage exchanges the earlier multipliers
 * too.
 */
function eliminated(d: Draft, type: string, A: Dense): Factored {
  const n = A.rows, ipiv: number[] = [];
  let W = A.op('T');
  for (let k = 0; k < n; k++) {
    const sizes = range(n - k, k).map((i) => abs1(W.at(k, i)));
    const pivot = k + sizes.indexOf(largest(sizes)), old = W.select(range(n), [k, pivot]);
    for (let j = type === 'ge' ? 0 : k; j < n; j++) [pivot, k].forEach((i, side) => W.set(j, i, old.at(j, side)));
    const row = W.column(k).map((x, j) => (j > k ? x : 0));
    for (const i of range(n - k - 1, k + 1).filter((other) => abs1(W.at(k, other)) > 0)) {
      const multiplier = over(W.at(k, i), W.at(k, k));
      W.addColumn(i, -multiplier.re, -multiplier.im, row, 0);
      W.set(k, i, multiplier);
    }
    ipiv.push(pivot + 1);
  }
  W = W.op('T');
  const factors: Record<string, Content> = type === 'gb' ? { ab: banded(W, d.kl, d.kl + d.ku) }
    : { ...argumentsOf(d, type, W), du2: diagonalOf(W, 2) };
  return { A, factors: { ...factors, ipiv } };
}

function definite(d: Draft, type: string, weights: number[]): Factored {
  const L = choleskyFactor(d, d.n, bandOf(d, type)[0]).scale(weights), A = L.times(L.op('C')).mirror('L', 'C');
  if (type !== 'pt') return { A, factors: argumentsOf(d, type, d.flag('uplo') === 'U' ? L.op('C') : L) };
  const roots = range(d.n).map((k) => L.at(k, k).re), unit = L.scale(undefined, roots.map((x) => 1 / x));
  return { A, factors: { ...argumentsOf(d, type, unit.mirror('L', 'C')), d: roots.map((x) => x * x) } };
}

/** Random factors, with blocks of both orders. Those of order 2 have a small diagonal, so that A needs pivoting. */
function indefinite(d: Draft, type: string): Factored {
  const { n } = d, mirror = mirrorOf(type), isRook = d.is(/rook/), upper = d.flag('uplo') === 'U', partners: number[] = [];
  const F = weighted(d, n, n, [n, 0]).map((x, i, j) => (i === j && mirror === 'C' ? modulus(x) * Math.sign(x.re) : x));
  for (let k = 0; k < n; k++) {
    const later = (first: number): number => first + 1 + d.below(n - first);
    if (k % 3 === 2 || k + 1 === n) {
      partners.push(later(k));
      continue;
    }
    F.set(k + 1, k, sizeable(d));
    for (const i of [k, k + 1]) F.set(i, i, scaled(F.at(i, i), 0.01));
    const second = -later(++k);
    partners.push(isRook ? -later(k - 1) : second, second);
  }
  const ipiv = upper ? partners.map((p) => Math.sign(p) * (n + 1 - Math.abs(p))).reverse() : partners;
  const G = upper ? F.reversed() : F;
  const A = indefiniteProduct(G, ipiv, d.flag('uplo'), mirror, isRook).mirror('L', mirror);
  return { A, factors: { ...argumentsOf(d, type, G), ipiv } };
}

/** A triangle whose longest row or column is large, so that its two norms differ, even if its diagonal is 1. */
function lopsided(d: Draft, type: string): Factored {
  const byRow = d.flag('scaling') === 'R', line = (d.flag('uplo') === 'U') === byRow ? 0 : d.n - 1;
  const isLarge = (i: number, j: number): boolean => i !== j && (byRow ? i : j) === line;
  const A = matrixOfType(d, type, d.n, d.n).map((x, i, j) => (isLarge(i, j) && abs1(x) > 0 ? scaled(sizeable(d), 2) : x));
  return { A, factors: argumentsOf(d, type, A) };
}

/** The case's `scaling` makes some rows, some columns or both small. One small line sets the two norms of A⁻¹ apart. */
function factored(d: Draft, type: string): Factored {
  const { n } = d, scaling = d.flag('scaling'), isUnit = d.flag('diag') === 'U';
  const weights = (letters: string, place: number): number[] =>
    range(n).map((k) => (letters.includes(scaling) && !isUnit && k === place ? 1 / 32 : 1));
  if (type[0] === 'p') return definite(d, type, weights('RCBY', n >> 1));
  if (type[0] !== 'g' && type[0] !== 't') return indefinite(d, type);
  if (d.is(/^t.con/)) return lopsided(d, type);
  const A = matrixOfType(d, type, n, n)
    .scale(weights('RB', d.flag('uplo', 'L') === 'U' ? n - 2 : 1), weights('CB', n >> 1));
  return type[0] === 't' ? { A, factors: argumentsOf(d, type, A) } : eliminated(d, type, A);
}

/** If the case says so, makes A fail at a step that no choice of pivots can change, and expects that INFO. */
function spoiled(d: Draft, type: string, A: Dense): Dense {
  const order = Math.min(A.rows, A.columns);
  const k = 'sh'.includes(type[0]) ? (d.flag('uplo') === 'U' ? order - 1 : 0) : Math.floor(0.7 * order);
  if (!d.number('singular')) return A;
  d.skipIf(order === 0 || d.flag('diag') === 'U' || d.flag('fact') === 'F' || d.flag('fact') === 'E'
    || (d.has('nrhs') && d.nrhs === 0));
  d.expect({ info: k + 1, rcond: 0 });
  return A.map((x, i, j) =>
    (type[0] === 'p' ? (i === k && j === k ? -1 : x) : j === k || (i === k && 'sh'.includes(type[0])) ? 0 : x));
}

/** The names of the factors in a routine that has A too. */
function besideA(factors: Record<string, Content>): Record<string, Content> {
  const names: Record<string, string> = { a: 'af', ab: 'afb', ap: 'afp', dl: 'dlf', d: 'df', du: 'duf', e: 'ef' };
  return Object.fromEntries(Object.entries(factors).map(([name, value]) => [names[name] ?? name, value]));
}

function withOutputs(d: Draft): Draft {
  d.extraWork = d.is(/tri2/) ? (d.n + 70) * 70 * Number(d.n > 64 || d.is(/x$/)) : d.has('swork') ? d.n * (d.n + d.nrhs) : 0;
  return d.give({ nb: 3 }).room('ipiv', Math.min(d.has('m') ? d.m : d.n, d.n))
    .room('du2', d.n - 2).room('ferr', d.nrhs).room('berr', d.nrhs);
}

function factorAndSolve(d: Draft): void {
  const type = typeOf(d), isRectangular = d.has('m');
  const A = isRectangular ? matrixOfType(d, type, d.m, d.n) : factored(d, type).A;
  withOutputs(d).give({ ...argumentsOf(d, type, spoiled(d, type, A), d.kl), b: d.random(d.n, d.nrhs) })
    .room('x', d.n, d.nrhs);
  d.skipIf(d.is(/gtsv/) && !d.isComplex && d.nrhs === 0); // LAPACK writes a column of B even then
  if (d.has('iter')) d.expect({ iter: 0 }).skipIf(d.nrhs === 0);
}

function useFactors(d: Draft): void {
  const type = typeOf(d), { A, factors } = factored(d, type), letter = d.flag('norm');
  withOutputs(d).give({ ...factors, b: d.random(d.n, d.nrhs), anorm: A.norm(letter === 'I' ? 'I' : '1') });
  if (type[0] === 't') d.give(argumentsOf(d, type, spoiled(d, type, A)));
  if (d.is(/^pptri/)) d.expect({ ap: stored(d, 'p', inverseOf(A)) });
}

/** A solution that is wrong in about half of its digits. Refinement must mend it; for a triangle, the bounds must tell. */
function refine(d: Draft): void {
  const type = typeOf(d), { A, factors } = factored(d, type), x = d.random(d.n, d.nrhs);
  withOutputs(d).give({ ...argumentsOf(d, type, A), ...besideA(factors), b: A.op(d.flag('trans')).times(x) });
  d.give({ x: x.map((z) => scaled(z, 1 + 4 * Math.sqrt(d.eps) * d.real())) });
}

/** What `?xxequ` finds. */
function equilibration(type: string, A: Dense): { r: number[]; c: number[]; rowcnd: number; colcnd: number; amax: number } {
  const maxima = (M: Dense): number[] => range(M.columns).map((j) => largest(M.column(j).cells.map(abs1)));
  if (type[0] !== 'g') {
    const diagonal = range(A.rows).map((k) => Math.abs(A.at(k, k).re)), s = diagonal.map((x) => 1 / Math.sqrt(x));
    return { r: s, c: s, rowcnd: spread(s), colcnd: spread(s), amax: largest(diagonal) };
  }
  const r = maxima(A.op('T')).map((x) => 1 / x), c = maxima(A.scale(r)).map((x) => 1 / x);
  return { r, c, rowcnd: spread(r), colcnd: spread(c), amax: largest(maxima(A)) };
}

/** What `?laqxx` makes of that: EQUED, and the factors that it applies. */
function decision(
  d: Draft, type: string, { r, c, rowcnd, colcnd }: ReturnType<typeof equilibration>,
): [string, number[]?, number[]?] {
  d.redrawIf([rowcnd, colcnd].some((ratio) => Math.abs(ratio - 0.1) < 1e-3));
  const byRows = rowcnd < 0.1, byColumns = colcnd < 0.1;
  return [
    type[0] !== 'g' && byRows ? 'Y' : 'NRCB'[Number(byRows) + 2 * Number(byColumns)], byRows ? r : undefined,
    byColumns ? c : undefined,
  ];
}

function equilibrate(d: Draft): void {
  const type = d.is(/^laq/) ? d.routine.slice(4) : typeOf(d), m = d.has('m') ? d.m : d.n, scaling = d.flag('scaling');
  const weights = (n: number, letters: string): number[] =>
    range(n).map((k) => (letters.includes(scaling) && k === 1 ? 1 / 64 : 1));
  const plain = type[0] === 'g' ? matrixOfType(d, type, m, d.n)
    : matrixOfType(d, type, m, m).map((x, i, j) => (i === j ? 2 + x.re : x));
  const A = plain.scale(weights(m, type[0] === 'g' ? 'RB' : 'RCB'), weights(d.n, type[0] === 'g' ? 'CB' : 'RCB'));
  const found = equilibration(type, A);
  d.skipIf((m === 0) !== (d.n === 0) || ![...found.r, ...found.c].every(Number.isFinite));
  const values = { ...found, s: found.r, scond: found.rowcnd }, [equed, r, c] = decision(d, type, found);
  d.give(argumentsOf(d, type, A));
  if (d.is(/equ/)) d.expect(values);
  else d.give(values).expect({ equed, ...argumentsOf(d, type, A.scale(r, c)) });
}

/** Given factors are those of a matrix close to A, so that only refinement makes the solution right. */
function expertDriver(d: Draft): void {
  const type = typeOf(d), fact = d.flag('fact'), { n, nrhs } = d;
  const { A: near, factors } = factored(d, type), b = d.random(n, nrhs);
  const A = fact === 'F' ? near.by(1 + Math.sqrt(d.eps) / 2) : spoiled(d, type, near);
  d.skipIf(fact === 'E' && !d.has('equed'));
  withOutputs(d).give({ ...argumentsOf(d, type, A), b }).room('x', n, nrhs);
  if (type[0] === 'g' && d.has('equed') && n > 0) d.room(d.isComplex ? 'rwork' : 'work', 4 * n);
  if (fact === 'F') d.give(besideA(factors));
  else for (const [name, grid] of Object.entries(besideA(factors))) if (name !== 'ipiv') d.room(name, ...sizeOf(grid));
  if (!d.has('equed')) return;

  const given = range(n).map(() => 1.25 + d.real()), scaling = d.flag('scaling');
  const [equed, r, c] = fact === 'E' ? decision(d, type, equilibration(type, A))
    : fact === 'N' ? ['N'] : [
      scaling, 'RBY'.includes(scaling) ? given : undefined, 'CBY'.includes(scaling) ? [...given].reverse() : undefined,
    ];
  if (fact === 'F') d.give({ equed: d.choice('scaling'), r: r ?? given, c: c ?? given, s: given });
  else d.expect({ ...r && { r, s: r }, ...c && { c }, ...argumentsOf(d, type, A.scale(r, c)) });
  d.expect({ equed: fact === 'F' ? d.choice('scaling') : equed, b: b.scale(d.flag('trans') === 'N' ? r : c) });
}

function sizeOf(content: Content): [rows: number, columns: number] {
  return Array.isArray(content) ? [content.length, 1] : [(content as Dense).rows, (content as Dense).columns];
}

function solveWithScale(d: Draft): void {
  // In a wider band LAPACK takes its careful course, which drops a term.
  if (d.routine === 'clatbs') d.kl = Math.min(d.kl, 2);
  const type = `t${d.routine[4]}`, A = matrixOfType(d, type, d.n, d.n), isMany = d.has('nrhs'), count = isMany ? d.nrhs : 1;
  const cnorm = range(d.n).map((j) => total(A.column(j).cells.filter((_, i) => i !== j).map(abs1)));
  d.give({ ...argumentsOf(d, type, A), x: d.random(d.n, count) }).expect({ scale: range(count).fill(1) });
  if (d.is(/latps/) && d.n === 0) d.give({ scale: 1 }); // LAPACK 3.11 leaves it unset
  if (d.flag('normin') === 'Y') d.give({ cnorm });
  else if (!isMany) d.expect({ cnorm });
  if (isMany && d.flag('normin') === 'Y') d.mayChange('cnorm');
}

function pivotedCholesky(d: Draft): void {
  const rank = d.number('singular') ? d.n >> 1 : d.n;
  const G = choleskyFactor(d, d.n, d.n).block(d.n, rank).select(d.shuffled(d.n));
  d.skipIf(rank === 0 && d.n > 0);
  if (d.n === 0) d.give({ rank: 0 }); // LAPACK leaves it unset
  d.give({ a: stored(d, 'o', G.times(G.op('C')).mirror('L', 'C')), tol: 0.001 }).expect({ rank, info: Number(rank < d.n) });
}

export function systemRecipes(): Recipe[] {
  const singular = { $singular: [false, true] }, fact = 'NEF';
  return [
    recipe(/^pst(rf|f2)$/, singular, pivotedCholesky),
    recipe(/^[sc](ge|po)sv$/, {}, factorAndSolve),
    recipe(/^(g[ebt]|p[opbt]|[sh][yep])(trf2?|tf2|sv)(_rook)?$/, singular, factorAndSolve),
    recipe(/^t[rpb](trs|tri)$/, singular, useFactors),
    recipe(/^trti2$/, {}, useFactors),
    recipe(/^[gpsh].(trs2?|tri(2x?)?)(_rook)?$/, {}, useFactors),
    recipe(/^[gt].con$/, { norm: '1OI', $scaling: 'RC' }, useFactors),
    recipe(/^[psh].con(_rook)?$/, {}, useFactors),
    recipe(/^..rfs$/, {}, refine),
    recipe(/^(..equ|laq(g[eb]|[sh][yepb]))$/, { $scaling: 'BNRC' }, equilibrate),
    recipe(/^g[ebt]svx$/, { fact, $scaling: 'NRCB', ...singular }, expertDriver),
    recipe(/^(p[opbt]|[sh][yep])svx$/, { fact, $scaling: 'NY', ...singular }, expertDriver),
    recipe(/^lat[rpb]s3?$/, { normin: 'NY' }, solveWithScale),
  ];
}
