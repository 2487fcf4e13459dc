import { type Dense, range } from '../dense.js';
import { lapackRule } from '../lapack/info.js';
import {
  condition, elementwise, expertDriver, factorization, judgeInverse, refinement, simpleDriver, solution,
} from '../lapack/linear-systems.js';
import { exchangedOrder, type Factors, type Scheme } from '../lapack/scheme.js';
import type { Family } from '../rule.js';
import type { Trial } from '../trial.js';

/** P·L·U, with L and U in one matrix. */
function luFactors(trial: Trial, LU: Dense): Factors {
  const rows = range(LU.rows), steps = range(Math.min(LU.rows, LU.columns));
  const order = exchangedOrder(LU.rows, trial.entry.has('ipiv') ? trial.indices('ipiv', (k) => [k + 1, LU.rows]) : []);
  const L = LU.select(rows, steps).triangle('L', 'U'), upper = LU.select(steps).triangle('U');
  return { product: L.times(upper).select(rows.map((i) => order.indexOf(i))), upper, multipliers: L };
}

export function generalScheme(): Scheme {
  return {
    a: ['a'], af: ['af'], completesWhenSingular: true,
    matrix: (values) => values.matrix('a'),
    factors: (trial, [name]) => luFactors(trial, trial.actual.matrix(name)),
  };
}

export function general(): Family {
  const scheme = generalScheme();
  return {
    gesvx: expertDriver(scheme),
    gesv: simpleDriver(scheme),
    getrf: factorization(scheme),
    getrf2: factorization(scheme),
    getf2: factorization(scheme),
    getrs: solution(scheme),
    getri: lapackRule((trial, info) => {
      if (info > 0) trial.ignore('a');
      else judgeInverse(trial, 'a', luFactors(trial, trial.entry.matrix('a')).product, trial.actual.matrix('a'));
    }, (entry) => entry.number('n')),
    gecon: condition(scheme),
    gerfs: refinement(scheme),
    geequ: elementwise(),
    laqge: elementwise(),
    lange: lapackRule(),
    laswp: lapackRule((trial) => trial.exact('a')),
  };
}
