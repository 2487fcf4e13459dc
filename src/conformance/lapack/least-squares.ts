import { type Dense, largest, range } from '../dense.js';
import { residual } from '../errors.js';
import type { Trial } from '../trial.js';

/** X, less its projection on the span of the columns of V, which has this rank: Gram-Schmidt with pivoting. */
function outsideSpan(V: Dense, rank: number, X: Dense): Dense {
  let rest = V, outside = X;
  for (let k = 0; k < rank; k++) {
    const lengths = range(rest.columns).map((j) => rest.column(j).norm('F')), longest = largest(lengths);
    const q = rest.column(lengths.indexOf(longest)).scale(undefined, [1 / longest]);
    const deflate = (M: Dense): Dense => M.minus(q.times(q.op('C').times(M)));
    [rest, outside] = [deflate(deflate(rest)), deflate(deflate(outside))];
  }
  return outside;
}

/** X, which comes from `name`, is the shortest minimizer of ‖B − A·X‖: the residual is orthogonal to A, and X lies in A's row space. */
export function judgeLeastSquares(trial: Trial, name: string, A: Dense, X: Dense, B: Dense, rank = Math.min(A.rows, A.columns)): void {
  const size = Math.max(A.rows, A.columns), adjoint = A.op('C');
  if (rank === A.rows) trial.solves(name, A, X, B);
  else trial.ratio(name, 'Aᴴ·(B − A·X)', adjoint.times(residual(A, X, B)).norm(), size * A.norm() * (B.norm() + A.norm() * X.norm()));
  if (rank < A.columns) trial.ratio(name, 'the part of X outside the row space of A', outsideSpan(adjoint, rank, X).norm(), size * X.norm());
}

/** The solution in `b` of `?gels` or `?gelsy`, and RANK and JPVT if there are any. The factors in `a` are left to the caller. */
export function judgeLeastSquaresDriver(trial: Trial): void {
  const { entry, expected, actual } = trial, A = entry.matrix('a').op(entry.flag('trans', 'N') === 'N' ? 'N' : 'C');
  const rank = expected.has('rank') ? expected.number('rank') : undefined;
  if (rank !== undefined && actual.number('rank') !== rank) trial.dismiss('rank', 'must be exact');
  if (trial.writes('jpvt')) trial.permutation('jpvt', 1);
  judgeLeastSquares(trial, 'b', A, actual.matrix('b').select(range(A.columns)), entry.matrix('b').select(range(A.rows)), rank);
}
