import { type Dense, range } from '../dense.js';
import { lapackRule } from '../lapack/info.js';
import { condition, judgeInverse, refinement, solution } from '../lapack/linear-systems.js';
import type { Scheme } from '../lapack/scheme.js';
import type { Family, Rule } from '../rule.js';
import type { Values } from '../values.js';
import { fromPacked } from './packed.js';

/** A triangular matrix is its own factorization. `stored` gives it in full, but for UPLO and DIAG. */
export function triangularScheme(name: string, stored: (values: Values) => Dense): Scheme {
  const matrix = (values: Values): Dense => stored(values).triangle(values.flag('uplo'), values.flag('diag'));
  return {
    a: [name], af: [name], completesWhenSingular: true, matrix, factors: (trial) => ({ product: matrix(trial.entry) }),
  };
}

/** `?latrs`: op(A)·x = scale·b. Any scale from 0 to 1 will do, but x = 0 answers nothing. */
export function scaledSolution(scheme: Scheme): Rule {
  return lapackRule((trial) => {
    const { entry, actual, expected } = trial, X = actual.matrix('x'), B = entry.matrix('x'), scales = actual.list('scale');
    for (const j of range(B.columns)) {
      if (!(scales[j] >= 0 && scales[j] <= 1)) trial.dismiss('scale', 'must be from 0 to 1', j);
      if (scales[j] === 0 && expected.list('scale')[j] > 0) trial.fail('scale', 'must not be 0, as A is not singular', j);
      if (X.column(j).norm() === 0 && B.column(j).norm() > 0) trial.fail('x', 'must not be all zero', j * B.rows);
    }
    const shrink = range(B.columns).map((j) => 1 / Math.max(1, X.column(j).norm('M'))); // x may be close to overflow
    trial.solves('x', scheme.matrix(entry, false).op(entry.flag('trans')), X.scale(undefined, shrink),
      B.scale(undefined, scales).scale(undefined, shrink));
  });
}

function inversionOf(scheme: Scheme): Rule {
  return lapackRule((trial, info) => {
    if (info > 0) trial.ignore(scheme.a[0]);
    else judgeInverse(trial, scheme.a[0], scheme.matrix(trial.entry, true), scheme.matrix(trial.actual, true));
  });
}

/** These have no reference vectors. */
export function packedTriangular(): Family {
  const scheme = triangularScheme('ap', (values) => fromPacked(values, 'ap'));
  return {
    tptrs: solution(scheme), tptri: inversionOf(scheme), tpcon: condition(scheme),
    tprfs: refinement(scheme), latps: scaledSolution(scheme),
  };
}

export function triangular(): Family {
  const scheme = triangularScheme('a', (values) => values.matrix('a')), inversion = inversionOf(scheme);
  return {
    trtrs: solution(scheme),
    trtri: inversion,
    trti2: inversion,
    trcon: condition(scheme),
    trrfs: refinement(scheme),
    latrs: scaledSolution(scheme),
    latrs3: scaledSolution(scheme),
    lantr: lapackRule(),
  };
}
