import { Dense, range } from '../dense.js';
import { residual } from '../errors.js';
import { lapackRule } from '../lapack/info.js';
import { judgeLeastSquaresDriver } from '../lapack/least-squares.js';
import type { Family, Rule } from '../rule.js';
import type { Trial } from '../trial.js';

/** F and `tau` hold the QR factorization of A, as `?geqrf` leaves it. */
function judgeQr(trial: Trial, A: Dense, F: Dense, taus = trial.actual.matrix('tau')): void {
  const identity = Dense.identity(A.rows);
  const Q = range(Math.min(A.rows, A.columns)).reduce((product, j) => {
    const v = F.column(j).map((x, i) => (i > j ? x : Number(i === j)));
    return product.minus(product.times(v).times(taus.select([j])).times(v.op('C')));
  }, identity);
  trial.ratio('tau', 'Qᴴ·Q − I', Q.op('C').times(Q).minus(identity).norm(), A.rows);
  trial.reproduces('a', Q.times(F.triangle('U')), A);
}

/** With rows and columns in reverse order, QL is QR. With `op` 'C', the arrays hold the adjoints, as for `?gerqf`. */
function judgeQl(trial: Trial, op: 'N' | 'C'): void {
  const reversed = (M: Dense): Dense => M.select(range(M.rows).reverse(), range(M.columns).reverse());
  const [A, F] = [trial.entry, trial.actual].map((values) => reversed(values.matrix('a').op(op)));
  judgeQr(trial, A, F, reversed(trial.actual.matrix('tau')));
}

/** Below the solution of an over-determined system, each column of `b` has the norm of its residual. */
function judgeResidualNorms(trial: Trial): void {
  const { entry, actual } = trial, A = entry.matrix('a').op(entry.flag('trans') === 'N' ? 'N' : 'C'), result = actual.matrix('b');
  const B = entry.matrix('b').select(range(A.rows)), X = result.select(range(A.columns)), R = residual(A, X, B);
  for (const j of A.rows > A.columns ? range(B.columns) : []) {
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

export function leastSquares(): Family {
  return {
    gels: driver(judgeResidualNorms),
    gelst: driver(judgeResidualNorms),
    getsls: driver(),
    gelsy: driver(),
    gelsd: driver(),
    gelss: driver(),
    geqrf: lapackRule((trial) => judgeQr(trial, trial.entry.matrix('a'), trial.actual.matrix('a')), (entry) => entry.number('n')),
    gelqf: lapackRule((trial) => judgeQr(trial, trial.entry.matrix('a').op('C'), trial.actual.matrix('a').op('C')), (entry) => entry.number('m')),
    geqlf: lapackRule((trial) => judgeQl(trial, 'N'), (entry) => entry.number('n')),
    gerqf: lapackRule((trial) => judgeQl(trial, 'C'), (entry) => entry.number('m')),
    geqp3: lapackRule((trial) => { // the vectors have no ties, so the pivots are unique
      const A = trial.entry.matrix('a');
      trial.exact('jpvt');
      judgeQr(trial, A.select(range(A.rows), trial.permutation('jpvt', 1)), trial.actual.matrix('a'));
    }),
  };
}
