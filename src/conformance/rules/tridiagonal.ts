import { Dense } from '../dense.js';
import { solve } from '../errors.js';
import { ignoreOutputs, lapackRule } from '../lapack/info.js';
import { condition, expertDriver, factorization, refinement, solution } from '../lapack/linear-systems.js';
import { type Scheme, undoEliminations } from '../lapack/scheme.js';
import type { Family } from '../rule.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';

/** The matrix whose diagonals are these arrays, from the one that lies `first` places above the main diagonal. */
export function fromDiagonals(values: Values, first: number, names: readonly string[]): Dense {
  const n = values.number('n'), diagonals = names.map((name) => values.matrix(name));
  return Dense.build(n, n, (i, j) => diagonals[j - i - first]?.at(Math.min(i, j)) ?? 0);
}

/** `?gtsv` keeps U but not L. Some choice of exchanges must turn A into that U, and each step shows which it was. */
function judgeUpperFactor(trial: Trial, A: Dense): void {
  const U = fromDiagonals(trial.actual, 0, ['d', 'du', 'dl']), n = A.rows;
  let pending = A.select(n > 0 ? [0] : []);
  for (let k = 0; k < n; k++) {
    const candidates = k + 1 < n ? [pending, A.select([k + 1])] : [pending];
    const errors = candidates.map((row) => row.minus(U.select([k])).norm()), chosen = errors[1] < errors[0] ? 1 : 0;
    trial.ratio('d', `row ${k + 1} of U`, errors[chosen], n * A.norm(), k);
    if (k + 1 === n) break;
    const other = candidates[1 - chosen], multiplier = solve(U.select([k], [k]), other.column(k));
    if (multiplier.norm() > 1.5) trial.fail('d', 'must be the greater of the two candidates for the pivot', k);
    pending = other.minus(multiplier.times(U.select([k]))).map((x, _, j) => (j > k ? x : 0));
  }
}

export function tridiagonal(): Family {
  const scheme: Scheme = {
    a: ['d', 'dl', 'du'], af: ['df', 'dlf', 'duf'], completesWhenSingular: true,
    matrix: (values) => fromDiagonals(values, -1, ['dl', 'd', 'du']),
    factors(trial, [d, dl, du]) {
      const U = fromDiagonals(trial.actual, 0, [d, du, 'du2']);
      const pivots = trial.indices('ipiv', (k) => [k + 1, Math.min(k + 2, U.rows)]);
      const multipliers = fromDiagonals(trial.actual, -1, [dl]);
      return { product: undoEliminations(multipliers, pivots, U), multipliers };
    },
  };
  return {
    gtsvx: expertDriver(scheme),
    gtsv: lapackRule((trial, info) => {
      if (info > 0) return ignoreOutputs(trial);
      const A = scheme.matrix(trial.entry, true);
      trial.solves('b', A, trial.actual.matrix('b'), trial.entry.matrix('b'));
      judgeUpperFactor(trial, A);
    }),
    gttrf: factorization(scheme),
    gttrs: solution(scheme),
    gtcon: condition(scheme),
    gtrfs: refinement(scheme),
    langt: lapackRule(),
    lagtm: lapackRule(),
  };
}
