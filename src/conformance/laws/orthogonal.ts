// Factorizations by reflectors: these are unitary, and multiply out to A.
import type { Complex } from '../../core/complex.js';
import { Dense, modulus, range } from '../dense.js';
import { blockFactors, forward, type Layout, layoutOf, lettersIn, trapezoidal } from '../reflectors.js';
import { judgeOrthonormal } from '../lapack/spectra.js';
import type { Trial } from '../trial.js';
import type { Law } from './index.js';

/** The product of the reflectors in F, whose factors are the output `tau`. */
export function unitaryIn(
  trial: Trial, layout: Layout, F: Dense, tau = 'tau', taus: readonly Complex[] = trial.actual.matrix(tau).cells,
): Dense {
  const Q = layout.product(layout.vectors(F), taus);
  judgeOrthonormal(trial, tau, Q);
  return Q;
}

/** The output `name` and its `tau` are that factorization of A. Returns Q. */
export function judgeFactorization(trial: Trial, letters: string, A: Dense, name = 'a', tau = 'tau'): Dense {
  const F = trial.actual.matrix(name), { rows: m, columns: n } = F;
  const Q = unitaryIn(trial, layoutOf(letters, Math.min(m, n)), F, tau);
  const T = { qr: F.band(0, n), lq: F.band(m, 0), ql: F.band(m, n - m), rq: F.band(m - n, n) }[letters] ?? F;
  trial.reproduces(name, letters[0] === 'q' ? Q.times(T) : T.times(Q), A);
  return Q;
}

function judgePositive(trial: Trial, name: string, R: Dense): void {
  const k = range(Math.min(R.rows, R.columns)).find((j) => !(R.at(j, j).re >= 0 && R.at(j, j).im === 0));
  if (k !== undefined) trial.fail(name, 'must have a real diagonal that is not negative', k * (R.rows + 1));
}

/** `geqrt` and `tpqrt`, and by the adjoints their forms for LQ. */
function judgeCompact(trial: Trial): void {
  const { entry, actual, vector: { routine } } = trial;
  const op = routine.includes('lq') ? 'C' : 'N', isPentagonal = entry.has('l');
  const [A, F] = [entry, actual].map((values) => {
    const top = values.matrix('a').op(op);
    if (!isPentagonal) return top;
    const B = values.matrix('b').op(op);
    return top.triangle('U').above(B.band(B.rows - entry.number('l'), B.columns));
  });
  if (A.rows * A.columns === 0 || (isPentagonal && A.rows === A.columns)) return;
  const k = Math.min(A.rows, A.columns), T = actual.matrix('t');
  const size = T.rows, taus = range(k).map((j) => T.at(j % size, j));
  trial.reproduces('a', unitaryIn(trial, forward(k), F, 't', taus).times(F.triangle('U')), A);
  const error = T.minus(blockFactors(forward(k).vectors(F), taus, size)).map((x, i, j) => (i <= j % size ? x : 0));
  trial.ratio('t', 'the triangular factors', error.norm(), A.rows);
}

function judgeReflector(trial: Trial): void {
  const [x, F] = [trial.entry, trial.actual].map((values) => values.matrix('alpha').above(values.strided('x', 'incx')));
  trial.reproduces('alpha', unitaryIn(trial, forward(1), F).times(F.band(0, 0).map((beta) => beta.re)), x);
  if (trial.vector.routine.endsWith('p')) judgePositive(trial, 'alpha', F);
}

/**
 * Each step has taken a longest column, once the fixed ones were done. Lengths are updated, so only half their digits
 * count.
 */
export function judgeColumnPivoting(trial: Trial): void {
  const { entry, actual } = trial, A = entry.matrix('a');
  const order = trial.permutation('jpvt', 1), R = actual.matrix('a').triangle('U');
  const fixed = range(A.columns).filter((j) => entry.list('jpvt')[j] !== 0);
  if (fixed.some((j, k) => order[k] !== j)) trial.fail('jpvt', 'must start with the fixed columns');
  judgeFactorization(trial, 'qr', A.select(range(A.rows), order));
  for (const k of range(Math.min(A.rows, A.columns) - fixed.length, fixed.length)) {
    const pivot = modulus(R.at(k, k)) * 1.01 + 30 * trial.eps * A.norm(), rest = R.block(A.rows - k, A.columns - k, k, k);
    if (range(rest.columns).some((j) => rest.column(j).norm('F') > pivot)) {
      trial.fail('jpvt', 'must name the longest column that is left', k);
    }
  }
}

export function orthogonalLaws(): Law[] {
  return [
    [/^ge(qr|ql|lq|rq)[f2]p?$/, (trial) => {
      judgeFactorization(trial, lettersIn(trial.vector.routine), trial.entry.matrix('a'));
      if (trial.vector.routine.endsWith('p')) judgePositive(trial, 'a', trial.actual.matrix('a'));
    }],
    [/^(ge|tp)(qr|lq)t[23]?$/, judgeCompact],
    [/^tzrzf$/, (trial) => {
      const F = trial.actual.matrix('a'), { rows: m, columns: n } = F, Z = unitaryIn(trial, trapezoidal(m, n - m), F);
      trial.reproduces('a', F.block(m, m).triangle('U').times(Z.block(m)), trial.entry.matrix('a').triangle('U'));
    }],
    [/^gg(qr|rq)f$/, (trial) => {
      const isQr = trial.vector.routine.includes('qr'), B = trial.entry.matrix('b');
      const adjoint = judgeFactorization(trial, isQr ? 'qr' : 'rq', trial.entry.matrix('a'), 'a', 'taua').op('C');
      judgeFactorization(trial, isQr ? 'rq' : 'qr', isQr ? adjoint.times(B) : B.times(adjoint), 'b', 'taub');
    }],
    [/^larfgp?$/, judgeReflector],
  ];
}
