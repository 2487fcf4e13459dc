import { Dense, range } from '../../dense.js';
import { singularValuesOf } from '../../spectrum.js';
import type { Draft } from '../draft.js';
import { choleskyFactor, matrixOfType, unitary, upperTriangle } from '../matrices.js';
import { type Recipe, recipe } from '../recipe.js';
import { argumentsOf, diagonalOf } from '../storage.js';
import { withSingularValues } from './least-squares.js';
import { giveSelection, paddedTo } from './symmetric-eigenvalues.js';

/** Gives a matrix, expects its singular values, and leaves room for all vectors. */
function giveMatrix(d: Draft, mustBeTall = false): void {
  if (mustBeTall) [d.m, d.n] = [d.m, d.n].sort((x, y) => y - x);
  const { m, n } = d, k = Math.min(m, n), shape = d.is(/gesvj/) ? d.flag('joba') : 'G';
  const known = range(k).map((i) => 2 - 1.8 * (i + d.real() / 4) / k), T = shape === 'G' ? undefined : upperTriangle(d, n);
  const A = T?.op(shape === 'U' ? 'N' : 'C').above(new Dense(m - n, n)) ?? withSingularValues(d, m, n, known);
  const values = giveSelection(d, T ? singularValuesOf(A) : known);
  d.skipIf(k === 0 && m + n > 0);
  if (k === 0) d.give({ ns: 0, numrank: 0 }); // LAPACK leaves them unset
  d.extraWork = (d.is(/gesvd$/) ? 0 : d.is(/gesvj/) ? 0 : 6) * Math.max(m, n) ** 2 + 24 * k;
  d.give({ a: A }).expect({ s: paddedTo(k, values), sva: values, ns: values.length, numrank: k });
}

function bidiagonal(d: Draft): void {
  const { n } = d, upper = d.flag('uplo') === 'U';
  const B = upperTriangle(d, n).band(0, 1).map((x, i, j) => (i === j ? Math.sign(x.re) + x.re : 3 * x.re));
  const values = giveSelection(d, singularValuesOf(B));
  const has = (letter: string): boolean => d.flag('vectors').includes(letter);
  const [ncvt, nru, ncc] = [has('V') ? n : 0, has('U') ? n : 0, has('C') ? 2 : 0], rows = d.flag('compq') === 'I' ? n : 0;
  d.extraWork = d.is(/qr/) ? 0 : 3 * n * n + 8 * n;
  d.give({ d: diagonalOf(B), e: diagonalOf(upper ? B : B.op('T'), upper ? 1 : -1) });
  if (d.is(/vdx/)) d.expect({ s: paddedTo(n, values), ns: values.length })
    .room('z', d.flag('jobz') === 'V' ? 2 * n : 0, n + 1);
  else d.expect({ d: values }).room('u', rows, n).room('vt', rows, n);
  if (!d.is(/qr/)) return;
  const [u, vt, c] = [unitary(d, n).block(nru), unitary(d, n).block(ncvt && n, ncvt), d.random(ncc && n, ncc)];
  d.give({ ncvt, nru, ncc, u, vt, c }).room('u', nru, n).room('vt', vt.rows, ncvt);
}

/** A has at least n rows, and B has p. Both have full rank, so l = min(p, n) and k = n − l. */
function generalized(d: Draft): void {
  const { n } = d, m = d.m = Math.max(d.m, n);
  const p = d.nrhs % 2 === 0 ? n + 1 : Math.min(d.k, n), l = Math.min(p, n), k = n - l;
  d.skipIf(l === 0 && n > 0);
  const plain = (rows: number): Dense => withSingularValues(d, rows, n, range(Math.min(rows, n)).map((i) => 2 - i / n));
  const [a, b] = !d.is(/tgsja/) ? [plain(m), plain(p)]
    : [
      choleskyFactor(d, n, n).op('C').above(new Dense(m - n, n)),
      new Dense(l, k).beside(choleskyFactor(d, l, l).op('C')).above(new Dense(p - l, n)),
    ];
  d.give({ p, a, b, tola: 4 * n * d.eps, tolb: 4 * n * d.eps }).expect({ k, l });
  if (d.is(/tgsja/)) d.give({ k, l });
  for (const [name, order] of [['u', m], ['v', p], ['q', n]] as const) {
    const job = d.flag(`job${name}`);
    d.skipIf(job === 'I' && !d.is(/tgsja/));
    d.room(name, job === 'N' ? 0 : order, order)
      .give(d.is(/tgsja/) && job === name.toUpperCase() ? { [name]: unitary(d, order) } : {});
  }
}

export function singularRecipes(): Recipe[] {
  const sides = (d: Draft, left: string, right: string): void => {
    const { m, n } = d, k = Math.min(m, n);
    d.room('u', 'NO'.includes(left) ? 0 : m, left === 'A' ? m : k)
      .room('vt', 'NO'.includes(right) ? 0 : right === 'A' ? n : k, n);
  };
  return [
    recipe(/^gesvd$/, { jobu: 'ASON', jobvt: 'ASON' }, (d) => {
      d.skipIf(d.flag('jobu') === 'O' && d.flag('jobvt') === 'O');
      giveMatrix(d);
      sides(d, d.flag('jobu'), d.flag('jobvt'));
    }),
    recipe(/^gesdd$/, { jobz: 'ASON' }, (d) => {
      const job = d.flag('jobz'), other = job === 'O' ? 'A' : job;
      giveMatrix(d);
      sides(d, d.m >= d.n ? job : other, d.m >= d.n ? other : job);
    }),
    recipe(/^gesvdx$/, { jobu: 'VN', jobvt: 'VN' }, (d) => {
      giveMatrix(d);
      sides(d, d.flag('jobu'), d.flag('jobvt'));
    }),
    recipe(/^gesvdq$/, { joba: 'HAME', jobp: 'PN', jobr: 'NT', jobu: 'ASURFN', jobv: 'AVRN' }, (d) => {
      d.skipIf(d.flag('jobu') === 'R' && 'AV'.includes(d.flag('jobv')));
      giveMatrix(d, true);
      d.room('u', d.m, d.m).room('v', d.n, d.n);
    }),
    recipe(/^gesvj$/, { joba: 'GLU', jobu: 'UN', jobv: 'VAN' }, (d) => {
      giveMatrix(d, true);
      d.give({ mv: d.n, ...d.flag('jobv') === 'A' && { v: unitary(d, d.n) } }).room('v', d.n, d.n);
    }),
    recipe(/^gejsv$/, { joba: 'CEFGAR', jobu: 'UFWN', jobv: 'VJWN', jobr: 'RN', jobt: 'NT', jobp: 'NP' }, (d) => {
      const [left, right] = [d.flag('jobu'), d.flag('jobv')];
      d.skipIf(right === 'J' && !'UF'.includes(left));
      d.skipIf(d.flag('jobt') === 'T' ? !['UV', 'WV', 'UW'].includes(left + right) : (left + right).includes('W'));
      if ((left + right).includes('W')) d.m = d.n;
      giveMatrix(d, true);
      d.room('u', d.m, left === 'F' ? d.m : d.n).room('v', d.n, d.n);
    }),
    recipe(/^bdsqr$/, { $vectors: ['UVC', 'UV', 'U', 'V', 'none'] }, bidiagonal),
    recipe(/^bds(dc|vdx)$/, { compq: 'IN' }, bidiagonal),
    recipe(/^gbbrd$/, { vect: 'BQPN' }, (d) => {
      const { m, n, nrhs: ncc } = d, k = Math.min(m, n), vect = d.flag('vect');
      d.skipIf(k === 0 && m + n > 0);
      d.give({ ...argumentsOf(d, 'gb', matrixOfType(d, 'gb', m, n)), ncc, c: d.random(ncc && m, ncc) }).room('d', k)
        .room('e', k - 1);
      d.room('q', 'QB'.includes(vect) ? m : 0, m).room('pt', 'PB'.includes(vect) ? n : 0, n);
    }),
    recipe(/^(ggsv[dp]3|tgsja)$/, { jobu: 'UIN', jobv: 'VIN', jobq: 'QIN' }, generalized),
  ];
}
