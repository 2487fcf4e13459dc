import { Dense, range } from '../dense.js';
import { lapackRule } from '../lapack/info.js';
import {
  condition, expertDriver, factorization, judgeInverse, refinement, simpleDriver, solution,
} from '../lapack/linear-systems.js';
import type { Scheme } from '../lapack/scheme.js';
import type { Family } from '../rule.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';
import { fromPacked } from './packed.js';

/** U·D·Uᵀ or L·D·Lᵀ, as `?sytrf` leaves the factors in F; with `trans` 'C', as `?hetrf` does. */
function multiplyFactors(trial: Trial, F: Dense, trans: 'T' | 'C', isRook: boolean): Dense {
  const n = F.rows, uplo = trial.entry.flag('uplo'), step = uplo === 'U' ? -1 : 1;
  const ipiv = trial.indices('ipiv', () => [-n, n]);
  const blockOf: number[] = [];
  let T = Dense.identity(n);
  for (let first = step > 0 ? 0 : n - 1; first >= 0 && first < n; first += ipiv[first] > 0 ? step : 2 * step) {
    const last = ipiv[first] > 0 ? first : first + step;
    if (ipiv[first] === 0 || (last !== first && !(isRook ? ipiv[last] < 0 : ipiv[last] === ipiv[first]))) {
      trial.dismiss('ipiv', `must be positive, or one of two ${isRook ? '' : 'equal '}negative neighbours`, first);
    }
    blockOf[first] = blockOf[last] = first;
    const multipliers = F.map((x, i, j) => (blockOf[j] === first && (i - last) * step > 0 ? x : Number(i === j)));
    for (const k of isRook && last !== first ? [first, last] : [last]) {
      const partner = Math.abs(ipiv[k]) - 1;
      T = T.select(range(n), range(n).map((j) => (j === k ? partner : j === partner ? k : j)));
    }
    T = T.times(multipliers);
  }
  return T.times(F.mirror(uplo, trans).map((x, i, j) => (blockOf[i] === blockOf[j] ? x : 0))).times(T.op(trans));
}

/** The rules of the routines that start with `prefix`, such as `sy` or `hp`, and end with `suffix`. */
function rulesFor(prefix: string, suffix: '' | '_rook'): Family {
  const trans = prefix[0] === 'h' ? 'C' : 'T', isPacked = prefix[1] === 'p', [a, af] = isPacked ? ['ap', 'afp'] : ['a', 'af'];
  const stored = (values: Values, name: string): Dense => (isPacked ? fromPacked(values, name) : values.matrix(name));
  const product = (trial: Trial, values: Values, name: string): Dense =>
    multiplyFactors(trial, stored(values, name), trans, suffix !== '');
  const scheme: Scheme = {
    a: [a], af: [af], completesWhenSingular: true,
    matrix: (values) => stored(values, a).mirror(values.flag('uplo'), trans),
    factors: (trial, [name]) => ({ product: product(trial, trial.actual, name) }),
  };
  const rules = {
    sv: simpleDriver(scheme),
    trf: factorization(scheme),
    trs: solution(scheme),
    tri: lapackRule((trial, info) => {
      if (info > 0) trial.ignore(a);
      else judgeInverse(trial, a, product(trial, trial.entry, a), scheme.matrix(trial.actual, true));
    }),
    con: condition(),
    ...suffix === '' && { svx: expertDriver(scheme), rfs: refinement(scheme) },
  };
  return Object.fromEntries(Object.entries(rules).map(([task, rule]) => [prefix + task + suffix, rule]));
}

export function indefinite(): Family {
  return {
    ...rulesFor('sy', ''), ...rulesFor('he', ''), ...rulesFor('sp', ''), ...rulesFor('hp', ''),
    ...rulesFor('sy', '_rook'), ...rulesFor('he', '_rook'),
  };
}
