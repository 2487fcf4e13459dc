import { lapackRule } from '../lapack/info.js';
import type { Family, Rule } from '../rule.js';
import { choleskyProduct } from './definite.js';
import { generalScheme } from './general.js';

/**
 * A driver in mixed precision. The number of corrections may differ from the reference's; the reason for a fallback may not.
 */
function driver(isDefinite: boolean): Rule {
  return lapackRule((trial, info) => {
    const { entry, expected, actual } = trial;
    const A = isDefinite ? entry.matrix('a').mirror(entry.flag('uplo'), 'C') : entry.matrix('a');
    if (expected.number('iter') >= 0) {
      trial.indices('iter', () => [0, 30]);
      if (!isDefinite) trial.indices('ipiv', (k) => [k + 1, A.rows]);
      trial.exact('a', entry);
    } else {
      if (actual.number('iter') !== expected.number('iter')) trial.dismiss('iter', 'must be exact');
      if (!isDefinite) trial.reproduces('a', generalScheme().factors(trial, ['a']).product, A);
      else if (info > 0) trial.ignore('a');
      else trial.reproduces('a', choleskyProduct(entry.flag('uplo'), actual.matrix('a')), A);
    }
    if (info > 0) trial.ignore('x');
    else trial.solves('x', A, actual.matrix('x'), entry.matrix('b'));
  });
}

export function mixed(): Family {
  return { dsgesv: driver(false), zcgesv: driver(false), dsposv: driver(true), zcposv: driver(true) };
}
