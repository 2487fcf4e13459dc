import type { Dense } from '../dense.js';
import { lapackRule } from '../lapack/info.js';
import {
  condition, elementwise, expertDriver, factorization, refinement, simpleDriver, solution,
} from '../lapack/linear-systems.js';
import { fromBand, type Scheme, undoEliminations } from '../lapack/scheme.js';
import type { Family } from '../rule.js';
import type { Values } from '../values.js';
import { scaledSolution, triangularScheme } from './triangular.js';

/** The triangle that the array `name` holds in band storage, as UPLO and KD say. */
export function fromHalfBand(values: Values, name: string): Dense {
  const kd = values.number('kd'), upper = values.flag('uplo') === 'U';
  return fromBand(values.matrix(name), values.number('n'), upper ? 0 : kd, upper ? kd : 0);
}

function sizesOf(values: Values): [m: number, kl: number, ku: number] {
  return [values.number(values.has('m') ? 'm' : 'n'), values.number('kl'), values.number('ku')];
}

export function band(): Family {
  const general: Scheme = {
    a: ['ab'], af: ['afb'], completesWhenSingular: true,
    matrix(values, inPlace) {
      const [m, kl, ku] = sizesOf(values);
      return fromBand(values.matrix('ab'), m, kl, ku, inPlace ? kl + ku : ku);
    },
    factors(trial, [name]) {
      const [m, kl, ku] = sizesOf(trial.entry);
      const LU = fromBand(trial.actual.matrix(name), m, kl, kl + ku), upper = LU.triangle('U');
      const pivots = trial.indices('ipiv', (k) => [k + 1, Math.min(k + 1 + kl, m)]);
      return { product: undoEliminations(LU, pivots, upper), upper, multipliers: LU.band(kl, -1) };
    },
  };
  const triangular = triangularScheme('ab', (values) => fromHalfBand(values, 'ab'));
  return {
    gbsvx: expertDriver(general),
    gbsv: simpleDriver(general),
    gbtrf: factorization(general),
    gbtrs: solution(general),
    gbcon: condition(general),
    gbrfs: refinement(general),
    gbequ: elementwise(),
    laqgb: elementwise(),
    langb: lapackRule(),
    tbtrs: solution(triangular),
    tbcon: condition(triangular),
    tbrfs: refinement(triangular),
    latbs: scaledSolution(triangular),
    lantb: lapackRule(),
  };
}
