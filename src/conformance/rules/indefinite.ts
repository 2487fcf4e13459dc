import { Dense, range } from '../dense.js';
import { lapackRule } from '../lapack/info.js';
import { condition, expertDriver, factorization, judgeInverse, refinement, simpleDriver, solution } from '../lapack/linear-systems.js';
import type { Scheme } from '../lapack/scheme.js';
import type { Family } from '../rule.js';
import type { Trial } from '../trial.js';

/** U·D·Uᵀ or L·D·Lᵀ, as `?sytrf` leaves the factors in F; with `trans` 'C', as `?hetrf` does. */
function multiplyFactors(trial: Trial, F: Dense, trans: 'T' | 'C'): Dense {
  const n = F.rows, uplo = trial.entry.flag('uplo'), step = uplo === 'U' ? -1 : 1, ipiv = trial.indices('ipiv', () => [-n, n]);
  const blockOf: number[] = [];
  let T = Dense.identity(n);
  for (let first = step > 0 ? 0 : n - 1; first >= 0 && first < n; first += ipiv[first] > 0 ? step : 2 * step) {
    const last = ipiv[first] > 0 ? first : first + step, partner = Math.abs(ipiv[first]) - 1;
    if (partner < 0 || ipiv[last] !== ipiv[first]) trial.dismiss('ipiv', 'must be positive, or one of two equal negative neighbours', first);
    blockOf[first] = blockOf[last] = first;
    const multipliers = F.map((x, i, j) => (blockOf[j] === first && (i - last) * step > 0 ? x : Number(i === j)));
    T = T.select(range(n), range(n).map((j) => (j === last ? partner : j === partner ? last : j))).times(multipliers);
  }
  return T.times(F.mirror(uplo, trans).map((x, i, j) => (blockOf[i] === blockOf[j] ? x : 0))).times(T.op(trans));
}

function rulesFor(prefix: string, trans: 'T' | 'C'): Family {
  const scheme: Scheme = {
    a: ['a'], af: ['af'], completesWhenSingular: true,
    matrix: (values) => values.matrix('a').mirror(values.flag('uplo'), trans),
    factors: (trial, [name]) => ({ product: multiplyFactors(trial, trial.actual.matrix(name), trans) }),
  };
  return {
    [`${prefix}svx`]: expertDriver(scheme),
    [`${prefix}sv`]: simpleDriver(scheme),
    [`${prefix}trf`]: factorization(scheme),
    [`${prefix}trs`]: solution(scheme),
    [`${prefix}tri`]: lapackRule((trial, info) => {
      if (info > 0) trial.ignore('a');
      else judgeInverse(trial, 'a', multiplyFactors(trial, trial.entry.matrix('a'), trans), scheme.matrix(trial.actual, true));
    }),
    [`${prefix}con`]: condition(),
    [`${prefix}rfs`]: refinement(scheme),
  };
}

export function indefinite(): Family {
  return { ...rulesFor('sy', 'T'), ...rulesFor('he', 'C') };
}
