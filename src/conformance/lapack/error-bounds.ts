import { abs1, type Dense, largest, range } from '../dense.js';
import { backwardError, inverseOf, residual, solve, termSizes } from '../errors.js';
import { THRESHOLD, type Trial } from '../trial.js';

/** An estimate of a norm is a lower bound, and seldom falls short by a factor of 3. */
const LEAST_RCOND = 0.8, GREATEST_RCOND = 6;

/**
 * Judges RCOND against the true 1 / (anorm·‖A⁻¹‖). Where rounding blurs that, the reference's estimate decides; and a value
 * close to that estimate always passes.
 */
export function judgeCondition(trial: Trial, A: Dense, norm: '1' | 'I', anorm = A.norm(norm)): void {
  const truth = A.rows === 0 ? 1 : 1 / anorm / inverseOf(A).norm(norm), found = trial.actual.number('rcond');
  const isClear = truth < Infinity && truth * anorm / A.norm(norm) > 100 * trial.eps;
  const reference = trial.expected.number('rcond');
  if (!Number.isNaN(reference) && (!isClear || reference === 0 || Math.abs(found / reference - 1) < 0.2)) {
    return trial.estimate('rcond');
  }
  if (!(found >= LEAST_RCOND * truth && found <= GREATEST_RCOND * truth)) {
    trial.fail('rcond', `must be from ${LEAST_RCOND} to ${GREATEST_RCOND} times the true value`, 0, truth.toPrecision(4));
  }
}

/**
 * Judges `x`, `ferr` and `berr` of the system A·X = B. Where `x` is an output, it must have been refined. Scale factors
 * that differ by the factor `spread` may loosen `ferr` by as much.
 */
export function judgeErrorBounds(
  trial: Trial, A: Dense, B: Dense, X = trial.actual.matrix('x'), name = 'x', spread = 1,
): void {
  const { actual, expected, eps } = trial, ferr = actual.list('ferr'), berr = actual.list('berr');
  const referenceFerr = expected.list('ferr'), referenceBerr = expected.list('berr');
  const terms = 1 + A.map((x) => Number(abs1(x) !== 0)).norm('I');
  const R = residual(A, X, B), sizes = termSizes(A, X, B), errors = solve(A, R);
  const usual = referenceFerr.some(Number.isNaN) ? inverseOf(A).map(abs1)
    .times(R.map(abs1).plus(sizes, (A.rows + 1) * eps)) : undefined;
  if (trial.writes(name)) trial.solves(name, A, X, B);
  for (const j of range(B.columns)) {
    const relative = (M: Dense): number => M.column(j).norm('M') && M.column(j).norm('M') / X.column(j).norm('M');
    const backward = backwardError(R.column(j), sizes.column(j)), forward = relative(errors), known = referenceBerr[j] || 0;
    if (trial.writes(name)) {
      trial.ratio(name, `the backward error of column ${j + 1}`, backward, Math.max(terms, known / eps));
    }

    // Near underflow, LAPACK's formula departs from the true backward error, so the reference's value will do too.
    const misstated = Math.min(Math.abs(berr[j] - backward), known > 0 ? Math.abs(berr[j] - known) : Infinity);
    if (!(berr[j] >= 0 && misstated <= (terms + 4) * eps * (1 + THRESHOLD * berr[j]) * Math.sqrt(spread > 1 ? 4 : 2))) {
      trial.fail('berr', 'must be the backward error, but for the rounding of the residual', j, backward.toPrecision(4));
    }
    const bound = largest([usual ? spread * relative(usual) : referenceFerr[j], forward, eps]);
    if (!(forward <= 3 * ferr[j])) trial.fail('ferr', `must bound the true error, ${forward.toPrecision(3)}`, j);
    if (ferr[j] > THRESHOLD * bound) {
      trial.fail('ferr', `is over ${THRESHOLD} times LAPACK's bound`, j, bound.toPrecision(4));
    }
  }
}
