// The steps towards a Schur form, and the routines that start from one.
import type { Complex } from '../../core/complex.js';
import { complex, Dense, largest, minus, modulus, range, times } from '../dense.js';
import { exchangedOrder } from '../lapack/scheme.js';
import { judgeSchurForm, judgeSpectrum, judgeVectors, spectrumIn } from '../rules/general-eigenvalues.js';
import { blocksOf, diagonalValues } from '../spectrum.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';
import type { Law } from './index.js';
import { judgeEquivalence, transformationIn } from './reductions.js';

/** The arguments that hold the matrix, or the two of a pencil. */
const namesIn = (values: Values): string[] =>
  [
    ['a', 'b'], ['s', 'p'], ['h', 't'], ['h'], ['t'], ['a'],
  ].find((names) => names.every((name) => values.has(name) && values.has(`ld${name}`))) ?? [];

const matricesIn = (values: Values): Dense[] => namesIn(values).map((name) => values.matrix(name));

/** The outputs are unitarily equivalent to the inputs, and have at most so many subdiagonals. Returns them. */
function judgeTransformed(trial: Trial, subdiagonals: number): Dense[] {
  const { entry } = trial, names = namesIn(entry);
  const [Q, Z] = ['q', 'z'].map((name) => {
    const job = entry.has(`want${name}`) ? 'NV'[entry.number(`want${name}`)] : entry.flag(`comp${name}`, 'N');
    return job === 'N' ? undefined : transformationIn(trial, name, job === 'V');
  });
  return names.map((name, k) => {
    const found = trial.actual.matrix(name), kept = found.band(k === 0 ? subdiagonals : 0, found.rows);
    if (names.length > 1 && found.minus(kept).norm() !== 0) trial.fail(name, 'must be zero below its form');
    judgeEquivalence(trial, name, entry.matrix(name), names.length > 1 ? Q : Q ?? Z, kept, names.length > 1 ? Z : Q ?? Z);
    return kept;
  });
}

/** The two lists are the same, in order. These eigenvalues are well conditioned. */
function judgeSameOrder(trial: Trial, name: string, found: readonly Complex[], wanted: readonly Complex[]): void {
  const error = largest(wanted.map((x, k) => modulus(minus(found[k] ?? complex(NaN), x))));
  trial.ratio(name, 'the eigenvalues, in their order', error, 8 * wanted.length * largest([1, ...wanted.map(modulus)]));
}

function judgeSchur(trial: Trial): Complex[] {
  const [S, T] = judgeTransformed(trial, 'cz'.includes(trial.vector.precision) ? 0 : 1), values = diagonalValues(S, T);
  if (!['w', 'wr', 'beta'].some((name) => trial.actual.has(name))) return values;
  const { name, alpha, beta } = spectrumIn(trial.actual);
  judgeSameOrder(trial, name, alpha, values.map((x, k) => times(x, beta[k])));
  return values;
}

function judgeReordering(trial: Trial): void {
  const { entry } = trial, [S, T] = matricesIn(entry), values = diagonalValues(S, T), blocks = blocksOf(S);
  const place = (name: string): number => blocks.findIndex(([row, order]) => entry.number(name) <= row + order);
  if (entry.has('select')) {
    const select = entry.list('select');
    const isChosen = ([row, order]: number[]): number => Number(select[row] !== 0 || select[row + order - 1] !== 0);
    blocks.sort((x, y) => isChosen(y) - isChosen(x));
  } else {
    const from = place(entry.has('j1') ? 'j1' : 'ifst'), to = entry.has('j1') ? from + 1 : place('ilst');
    blocks.splice(to, 0, ...blocks.splice(from, 1));
  }
  judgeSameOrder(trial, namesIn(entry)[0], judgeSchur(trial),
    blocks.flatMap(([row, order]) => values.slice(row, row + order)));
}

/** With `howmny` = B, the vectors are those of Q·S·Zᴴ. Of that, one side's residual needs only its own factor. */
function judgeFormVectors(trial: Trial): void {
  const { entry } = trial, [S, T = Dense.identity(S.rows)] = matricesIn(entry), select = entry.list('select');
  const all = entry.has('h') ? spectrumIn(entry).alpha : diagonalValues(S, T);
  const hasPairs = 'sd'.includes(trial.vector.precision);
  const alpha = all.filter((x, k) => entry.flag('howmny', 'S') !== 'S' || select[hasPairs && x.im < 0 ? k - 1 : k] !== 0);
  for (const name of ['vl', 'vr'].filter((side) => [side[1].toUpperCase(), 'B'].includes(entry.flag('side')))) {
    const Q = entry.flag('howmny', 'S') === 'B' ? entry.matrix(name) : undefined;
    const [A, B] = [S, T].map((M) => Q?.times(M).times(Q.op('C')) ?? M);
    judgeVectors(trial, name, A, B, { name, alpha, beta: alpha.map(() => complex(1)), hasPairs }, 'largest');
  }
}

/**
 * The output is the input under the recorded exchanges and factors. Those isolate what lies outside, and shrink a
 * graded matrix.
 */
function judgeBalancing(trial: Trial): void {
  const { entry, actual } = trial, n = entry.number('n');
  const [ilo, ihi] = [actual.number('ilo'), actual.number('ihi')], job = entry.flag('job');
  if (!(ilo >= 1 && ihi <= n && ilo <= ihi + 1) || (!'PB'.includes(job) && ihi - ilo < n - 1)) {
    trial.dismiss('ilo', 'and ihi must bound the rows that are left');
  }
  const isInside = (k: number): boolean => k >= ilo - 1 && k < ihi;
  const steps = [...range(n - ihi, ihi).reverse(), ...range(ilo - 1)];
  const [rows, columns] = (entry.has('b') ? ['lscale', 'rscale'] : ['scale', 'scale']).map((name) => {
    const record = actual.list(name), order = range(n);
    if (steps.some((k) => !order.includes(record[k] - 1))) trial.dismiss(name, 'must hold row numbers outside ilo to ihi');
    const exchange = (list: number[], k: number): number[] =>
      exchangedOrder(n, range(k + 1).map((i) => (i === k ? record[k] : i + 1))).map((i) => list[i]);
    return { order: steps.reduce(exchange, order), factors: record.map((x, k) => (isInside(k) ? x : 1)) };
  });
  for (const name of namesIn(entry)) {
    const [A, found] = [entry.matrix(name), actual.matrix(name)];
    trial.reproduces(name, found, A.select(rows.order, columns.order)
      .scale(rows.factors.map((x) => (entry.has('b') ? x : 1 / x)), columns.factors));
    if (found.map((x, i, j) => (i > j && !(isInside(i) && isInside(j)) ? x : 0)).norm() !== 0) {
      trial.fail(name, 'must be triangular outside ilo to ihi');
    }
    const [before, after] = [A.select(rows.order, columns.order), found].map((M) =>
      M.block(ihi - ilo + 1, ihi - ilo + 1, ilo - 1, ilo - 1).norm());
    if ('SB'.includes(job) ? after > before * 1.01 && !entry.has('b') : after !== before) {
      trial.fail(name, `must not be scaled so, as job is ${job}`);
    }
  }
  for (const name of ['ilo', 'ihi']) trial.exact(name);
}

export function schurLaws(): Law[] {
  return [
    [/^(hseqr|lahqr|hgeqz)$/, (trial) => {
      judgeSpectrum(trial);
      if (trial.entry.has('wantt') ? trial.entry.number('wantt') : trial.entry.flag('job') === 'S') judgeSchur(trial);
    }],
    [/^gegs$/, judgeSchurForm],
    [/^ggh(rd|d3)$/, (trial) => judgeTransformed(trial, 1)],
    [/^(t[rg](exc|ex2|sen)|laexc)$/, judgeReordering],
    [/^(t[rg]evc3?|hsein)$/, judgeFormVectors],
    [/^t[rg]sna$/, (trial) => trial.estimate(trial.entry.has('sep') ? 'sep' : 'dif')],
    [/^g[eg]bal$/, judgeBalancing],
  ];
}
