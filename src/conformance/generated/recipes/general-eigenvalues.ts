// The drivers and iterations for general matrices and pencils. Each matrix is made from a known Schur form.
import type { Complex } from '../../../core/complex.js';
import { complex, Dense, minus, modulus, range } from '../../dense.js';
import { exchangedOrder } from '../../lapack/scheme.js';
import { diagonalValues, hessenbergOf } from '../../spectrum.js';
import type { Draft } from '../draft.js';
import { schurForm, unitary, upperTriangle } from '../matrices.js';
import { type Recipe, recipe } from '../recipe.js';
import { giveRange } from './orthogonal.js';

const similar = (d: Draft, T: Dense): Dense => ((Q) => Q.times(T).times(Q.op('C')))(unitary(d, T.rows));

/** LAPACK 3.11's `gghd3` writes past a workspace that is legal, but less than the best. */
const blockedWork = (d: Draft): number => (d.is(/3$/) && d.n > 32 ? 400 * d.n : 0);

export function eigenvalueArguments(values: readonly Complex[]): Record<string, readonly (number | Complex)[]> {
  const [re, im] = [values.map((x) => x.re), values.map((x) => x.im)];
  return { w: values, wr: re, wi: im, alpha: values, alphar: re, alphai: im, beta: values.map(() => 1) };
}

/** The conditions of the eigenvalues and eigenvectors of a normal matrix, or of its pencil with a unitary B. */
export function conditionsOf(values: readonly Complex[], isPencil: boolean): [ofValues: number[], ofVectors: number[]] {
  const length = (...list: Complex[]): number => (isPencil ? Math.hypot(...list.flatMap((x) => [modulus(x), 1])) : 1);
  const gaps = values.map((x) =>
    Math.min(...values.filter((y) => y !== x).map((y) => modulus(minus(x, y)) / length(x, y))));
  return [values.map((x) => length(x)), gaps];
}

function driver(d: Draft): void {
  const { n } = d, isPencil = d.has('b'), sense = d.flag('sense');
  const sorts = d.flag('sort') === 'S', scales = 'SB'.includes(d.flag('balanc'));
  const T = schurForm(d, n, sense !== 'N'), values = diagonalValues(T);
  const b = sense !== 'N' ? unitary(d, n) : similar(d, upperTriangle(d, n));
  const a = isPencil ? similar(d, T).times(b) : similar(d, T), sdim = sorts ? values.filter(({ re }) => re > 0).length : 0;
  d.skipIf(sense !== 'N'
    && (d.has('sort') ? !sorts : n < 2 || (isPencil && scales) || d.flag('jobvl') + d.flag('jobvr') !== 'VV'));
  d.extraWork = sense !== 'N' ? 2 * n * n + 16 * n : blockedWork(d);
  d.give({ a, b, select: Number(sorts), selctg: Number(sorts) }).expect({ ...eigenvalueArguments(values), sdim });
  for (const name of ['vl', 'vr', 'vs', 'vsl', 'vsr']) d.room(name, d.flag(`job${name}`) === 'V' ? n : 0, n);
  if (d.has('sort')) d.room('rconde', isPencil ? 2 : 1).room('rcondv', isPencil ? 2 : 1);
  else if (sense !== 'N') d.expect((([rconde, rcondv]) => ({ rconde, rcondv }))(conditionsOf(values, isPencil)));
  if (!scales && n > 2) d.expect({ ilo: 1, ihi: n, abnrm: a.norm(), bbnrm: b.norm() });
}

/** A Hessenberg matrix that is triangular outside `ilo` to `ihi`, and its eigenvalues. */
export function knownHessenberg(d: Draft): [Dense, Complex[]] {
  const { n } = d, [ilo, ihi] = giveRange(d, n), T = schurForm(d, ihi - ilo + 1), H = hessenbergOf(similar(d, T));
  const isInside = (i: number): boolean => i >= ilo - 1 && i < ihi;
  const whole = Dense.build(n, n, (i, j) =>
    (isInside(i) && isInside(j) ? H.at(i - ilo + 1, j - ilo + 1) : i === j ? 3 + i : i < j ? d.scalar() : 0));
  const values = diagonalValues(T);
  return [whole, range(n).map((i) => (isInside(i) ? values[i - ilo + 1] : whole.at(i, i)))];
}

/**
 * The matrix that accumulates transformations: none, a new one, or a given one that is the identity outside `ilo` to
 * `ihi`.
 */
export function giveAccumulator(d: Draft, name: string): void {
  const { n } = d, job = d.has(`want${name}`) ? (d.number(`want${name}`) ? 'V' : 'N') : d.flag(`comp${name}`);
  const margin = Number(d.number('part') && n > 3);
  const Q = unitary(d, n - 2 * margin), isInside = (i: number): boolean => i >= margin && i < n - margin;
  d.room(name, job === 'N' ? 0 : n, n);
  if (job === 'V') {
    d.give({ [name]: Dense.build(n, n, (i, j) =>
      (isInside(i) && isInside(j) ? Q.at(i - margin, j - margin) : Number(i === j))) });
  }
}

function iterate(d: Draft): void {
  const [H, values] = knownHessenberg(d), t = upperTriangle(d, d.n);
  d.skipIf(d.is(/lahqr/) && d.number('part') > d.number('wantt'));
  // It sets those of its range only.
  if (d.is(/lahqr/)) d.give(eigenvalueArguments(values.map((x) => (x.re >= 3 ? x : complex(NaN)))));
  d.give({ h: d.has('t') ? H.times(t) : H, t, iloz: 1, ihiz: d.n }).expect(eigenvalueArguments(values));
  for (const name of ['q', 'z']) giveAccumulator(d, name);
}

/** One eigenvalue at each end can be isolated, and the rest is graded. */
function balance(d: Draft): void {
  const { n } = d, order = d.shuffled(n), weights = range(n).map((k) => 10 ** (k % 4));
  const graded = (): Dense => d.random(n).map((x, i, j) => (i > j && (j === 0 || i === n - 1) ? 0 : x))
    .scale(weights, weights.map((x) => 1 / x)).select(order, order);
  d.skipIf(n > 1 && n < 5);
  d.give({ a: graded(), b: graded() });
  if (n > 1 && !d.has('b')) d.expect('PB'.includes(d.flag('job')) ? { ilo: 2, ihi: n - 1 } : { ilo: 1, ihi: n });
}

function unbalance(d: Draft): void {
  const { n } = d, [ilo, ihi] = giveRange(d, n), job = d.flag('job'), isLeft = d.flag('side') === 'L', v = d.random(n, d.m);
  const isInside = (k: number): boolean => k >= ilo - 1 && k < ihi;
  const [lscale, rscale] = [0, 1].map(() =>
    range(n).map((k) => (isInside(k) ? 2 ** (n > 1 ? d.below(5) - 2 : 0) : 1 + d.below(n))));
  const record = d.has('lscale') && isLeft ? lscale : rscale, power = isLeft && !d.has('lscale') ? -1 : 1;
  let result = v.scale(record.map((x, k) => (isInside(k) && 'SB'.includes(job) ? x ** power : 1)));
  for (const k of 'PB'.includes(job) ? [...range(ilo - 1).reverse(), ...range(n - ihi, ihi)] : []) {
    result = result.select(exchangedOrder(n, range(n).map((i) => (i === k ? record[k] : i + 1))));
  }
  d.give({ v, lscale, rscale, scale: rscale }).expect({ v: result });
}

export function generalRecipes(): Recipe[] {
  const $part = [false, true];
  const vectors = Object.fromEntries(['vl', 'vr', 'vs', 'vsl', 'vsr'].map((name) => [`job${name}`, 'VN']));
  return [
    recipe(/^g[eg](e[vs][x3]?|gs)$/, { ...vectors, sort: 'SN', sense: 'BEVN', balanc: 'NPSB' }, driver),
    recipe(/^(hseqr|lahqr|hgeqz)$/, { job: 'SE', compq: 'VIN', compz: 'VIN', $part }, iterate),
    recipe(/^ggh(rd|d3)$/, { compq: 'VIN', compz: 'VIN', $part }, (d) => {
      const [ilo, ihi] = giveRange(d, d.n);
      d.extraWork = blockedWork(d);
      d.give({ a: d.random(d.n).map((x, i, j) => (i > j && (j < ilo - 1 || i >= ihi) ? 0 : x)), b: upperTriangle(d, d.n) });
      for (const name of ['q', 'z']) giveAccumulator(d, name);
    }),
    recipe(/^g[eg]bal$/, { job: 'BPSN' }, balance),
    recipe(/^g[eg]bak$/, { job: 'BPSN', $part }, unbalance),
  ];
}
