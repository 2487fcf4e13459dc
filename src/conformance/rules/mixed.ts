import { lapackRule } from '../lapack/info.js';
import type { Family } from '../rule.js';
import { generalScheme } from './general.js';

/** `dsgesv` and `zcgesv`. The number of corrections may differ from the reference's; the reason for a fallback may not. */
export function mixed(): Family {
  const rule = lapackRule((trial, info) => {
    const { entry, expected, actual } = trial, A = entry.matrix('a');
    if (expected.number('iter') < 0) {
      if (actual.number('iter') !== expected.number('iter')) trial.dismiss('iter', 'must be exact');
      trial.reproduces('a', generalScheme().factors(trial, ['a']).product, A);
    } else {
      trial.indices('iter', () => [0, 30]);
      trial.indices('ipiv', (k) => [k + 1, A.rows]);
      trial.exact('a', entry);
    }
    if (info > 0) trial.ignore('x');
    else trial.solves('x', A, actual.matrix('x'), entry.matrix('b'));
  });
  return { dsgesv: rule, zcgesv: rule };
}
