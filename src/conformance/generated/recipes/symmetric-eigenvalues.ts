import { range } from '../../dense.js';
import { inverseOf } from '../../errors.js';
import type { Cell } from '../../format/case.js';
import { eigenvaluesOf } from '../../spectrum.js';
import type { Draft } from '../draft.js';
import { choleskyFactor, matrixOfType, unitary } from '../matrices.js';
import { type Recipe, recipe } from '../recipe.js';
import { argumentsOf, bandOf, nameOf, stored } from '../storage.js';

/** Asks for about the middle half of some values, as RANGE says, and returns those. An interval ends in wide gaps. */
export function giveSelection(d: Draft, values: readonly number[]): number[] {
  const n = values.length, gapBefore = (k: number): number => Math.abs(values[k] - values[k - 1]);
  const widest = (near: number): number =>
    [near, near + 1].filter((k) => k > 0 && k < n).sort((x, y) => gapBefore(y) - gapBefore(x))[0];
  const [first, end] = n < 5 ? [0, n] : [widest(n >> 2), widest(n - 1 - (n >> 2))];
  const ends = n < 5 ? [Math.min(1, ...values) / 2 - Number(values.some((x) => x < 0)) * 99, 99]
    : [first, end].map((k) => (values[k] + values[k - 1]) / 2);
  d.give({ il: first + 1, iu: end, vl: Math.min(...ends), vu: Math.max(...ends) });
  return d.flag('range', 'A') === 'A' ? [...values] : values.slice(first, end);
}

export const paddedTo = (length: number, values: readonly number[]): (number | Cell)[] =>
  range(length).map((k) => values[k] ?? '?');

function expectPairs(d: Draft, all: readonly number[]): void {
  const { n } = d, job = d.flag(d.has('jobz') ? 'jobz' : 'compz');
  const values = giveSelection(d, all), isTwoStage = d.is(/2stage/);
  const columns = d.flag('range') === 'I' ? values.length : n, rows = job === 'N' ? 0 : n;
  d.skipIf(isTwoStage && job !== 'N');
  d.extraWork = isTwoStage ? 9000 + 300 * n : d.is(/v?dc?$/) ? 4 * n * n + 20 * n : d.is(/r$/) ? 18 * n : 0;
  d.give({ nzc: columns, tryrac: true }).expect({ m: values.length, [d.has('w') ? 'w' : 'd']: paddedTo(n, values) });
  if (d.is(/stevx/) && n === 1) d.give({ ifail: [0] }); // LAPACK leaves it unset
  if (job !== 'N' && !d.has('z')) d.unprotect('a');
  d.room('z', rows, columns).room('q', rows, n).room('isuppz', 2 * Math.max(1, n));
}

function tridiagonal(d: Draft): void {
  const { n } = d, isDefinite = d.is(/^pt/);
  const T = matrixOfType(d, 'st', n, n).map((x, i, j) => x.re + (i === j && isDefinite ? 3 : 0)), values = eigenvaluesOf(T);
  d.give(argumentsOf(d, 'st', T));
  if (d.is(/ste[mg]r/)) d.padTo('e', n);
  d.skipIf(d.is(/ste[mg]r/) && n === 0 && d.flag('range') !== 'A'); // LAPACK refuses these
  expectPairs(d, isDefinite ? [...values].reverse() : values);
  if (d.flag('compz') === 'V') d.give({ z: unitary(d, n) });
  if (d.is(/stebz/)) d.expect({ nsplit: n > 0 ? 1 : ['?'], isplit: paddedTo(n, [n]) });
  if (!d.is(/stein/)) return;
  const w = values.filter((_, k) => k % 3 !== 1), m = d.m = w.length;
  d.redrawIf(d.eps > 1e-10 && w.some((x, k) => x - w[k - 1] < 1e-4));
  d.give({ w: paddedTo(n, w), iblock: range(n).fill(1), isplit: paddedTo(n, [n]) }).room('z', n, m).room('ifail', m);
}

/** A pencil is made from the Cholesky factor of B, so the standard problem is known. */
function pencil(d: Draft): void {
  const { n } = d, type = d.routine.slice(1, 3), kb = Math.min(d.kl, 2), A = matrixOfType(d, type, n, n, 'C');
  const L = choleskyFactor(d, n, type[1] === 'b' ? kb : n), B = L.times(L.op('C')).mirror('L', 'C'), b = nameOf(type, 'b');
  const M = d.number('itype', 1) === 1 ? inverseOf(L) : L.op('C'), C = M.times(A).times(M.op('C')).mirror('L', 'C');
  const factor = stored(d, type[1], d.flag('uplo') === 'U' ? L.op('C') : L, kb);
  d.give({ ...argumentsOf(d, type, A), ka: d.kl, kb });
  if (d.is(/hpgvx/) && n === 0) d.give({ m: 0 }); // LAPACK leaves it unset
  if (d.is(/bgst/)) d.give({ bb: factor }).room('x', d.flag('vect') === 'V' ? n : 0, n);
  else if (d.is(/gst/)) d.give({ [b]: factor }).expect(argumentsOf(d, type, C));
  else expectPairs(d.give({ [b]: stored(d, type[1], B, kb) })
    .expect(type[1] === 'b' ? {} : { [b]: factor }), eigenvaluesOf(C));
}

function reduction(d: Draft): void {
  const { n } = d, type = d.has('a') ? 'he' : 'hb', vect = d.flag('vect');
  d.kl = Math.min(Math.max(1, d.kl), Math.max(0, n - 1));
  d.skipIf(d.is(/_/) && vect !== 'N');
  d.extraWork = d.is(/_/) ? 9000 + 300 * n : 0;
  d.give(argumentsOf(d, type, matrixOfType(d, type, n, n))).room('e', n - 1)
    .room('q', vect === 'N' ? 0 : n, n).room('tau', d.has('kd') ? n - d.kl : n - 1);
  d.room('hous', 4 * n + 64).room('hous2', 4 * n + 64);
  if (d.has('a')) d.room('ab', d.kl + 1, n);
  if (vect === 'U') d.give({ q: unitary(d, n) });
}

export function symmetricRecipes(): Recipe[] {
  return [
    recipe(/^[sh][yepb]ev[dxr]?(_2stage)?$/, {}, (d) => {
      const type = d.routine.slice(1, 3), A = matrixOfType(d, type, d.n, d.n, 'C');
      expectPairs(d.give(argumentsOf(d, type, A)), eigenvaluesOf(A));
    }),
    recipe(/^(stev[dxr]?|ste(qr|rf|dc|mr|gr|bz|in)|pteqr)$/, { compz: 'VIN', order: 'EB' }, tridiagonal),
    recipe(/^[sh][yepb]g(v[dx]?(_2stage)?|st)$/, { vect: 'VN' }, pencil),
    recipe(/^pbstf$/, {}, (d) => {
      const L = choleskyFactor(d, d.n, bandOf(d, 'pb')[0]);
      d.give(argumentsOf(d, 'pb', L.times(L.op('C')).mirror('L', 'C'))).skipIf(d.kl > d.n);
    }),
    recipe(/^([sh]btrd|(sy|he)trd_.*)$/, { vect: 'VUN', stage1: 'N' }, reduction),
  ];
}
