import { range } from '../dense.js';
import { residual } from '../errors.js';
import { lapackRule } from '../lapack/info.js';
import { judgeLeastSquaresDriver } from '../lapack/least-squares.js';
import { judgeColumnPivoting, judgeFactorization } from '../laws/orthogonal.js';
import type { Family, Rule } from '../rule.js';
import type { Trial } from '../trial.js';

/** Below the solution of an over-determined system, each column of `b` has the norm of its residual. */
function judgeResidualNorms(trial: Trial): void {
  const { entry, actual } = trial;
  const A = entry.matrix('a').op(entry.flag('trans') === 'N' ? 'N' : 'C'), result = actual.matrix('b');
  const B = entry.matrix('b').select(range(A.rows)), X = result.select(range(A.columns)), R = residual(A, X, B);
  for (const j of A.rows > A.columns && A.columns > 0 ? range(B.columns) : []) {
    const error = Math.abs(result.column(j).select(range(A.rows).slice(A.columns)).norm('F') - R.column(j).norm('F'));
    trial.ratio('b', `the norm of residual ${j + 1}`, error, A.rows * (B.norm() + A.norm() * X.norm()));
  }
}

/** The drivers are judged by their solutions, not by the factors that they leave. */
function driver(judgeMore?: (trial: Trial) => void): Rule {
  return lapackRule((trial, info) => {
    trial.ignore('a', 'b');
    if (info > 0) return;
    judgeLeastSquaresDriver(trial);
    judgeMore?.(trial);
  });
}

function factorization(letters: string, leastWork: string): Rule {
  return lapackRule((trial) => judgeFactorization(trial, letters, trial.entry.matrix('a')),
    (entry) => entry.number(leastWork));
}

export function leastSquares(): Family {
  return {
    gels: driver(judgeResidualNorms),
    gelst: driver(judgeResidualNorms),
    getsls: driver(),
    gelsy: driver(),
    gelsd: driver(),
    gelss: driver(),
    geqrf: factorization('qr', 'n'),
    gelqf: factorization('lq', 'm'),
    geqlf: factorization('ql', 'n'),
    gerqf: factorization('rq', 'm'),
    geqp3: lapackRule(judgeColumnPivoting),
  };
}
