import { type Dense, range } from '../dense.js';
import { backwardError, forwardError } from '../errors.js';
import { THRESHOLD, type Trial } from '../trial.js';

/** Judges `x`, `ferr` and `berr` of the system A·X = B. Where `x` is an output, it must have been refined. */
export function judgeErrorBounds(trial: Trial, A: Dense, B: Dense, X = trial.actual.matrix('x'), name = 'x'): void {
  const { actual, expected, eps } = trial, ferr = actual.list('ferr'), berr = actual.list('berr'), terms = A.columns + 1;
  const referenceFerr = expected.list('ferr'), referenceBerr = expected.list('berr');
  if (trial.writes(name)) trial.solves(name, A, X, B);
  for (const j of range(B.columns)) {
    const x = X.column(j), b = B.column(j), backward = backwardError(A, x, b), forward = forwardError(A, x, b);
    if (trial.writes(name)) trial.ratio(name, `the backward error of column ${j + 1}`, backward, Math.max(terms, referenceBerr[j] / eps));

    // Near underflow, LAPACK's formula departs from the true backward error, so the reference's value will do too.
    const misstated = berr[j] < 0 ? Infinity : Math.min(Math.abs(berr[j] - backward), Math.abs(berr[j] - referenceBerr[j]));
    trial.ratio('berr', 'its distance from the true backward error', misstated, terms, j);

    if (!(forward <= THRESHOLD * ferr[j])) trial.fail('ferr', `must bound the true error, ${forward.toPrecision(3)}`, j);
    if (ferr[j] > THRESHOLD * Math.max(referenceFerr[j], forward, eps)) trial.fail('ferr', `is over ${THRESHOLD} times the reference's bound`, j);
  }
}
