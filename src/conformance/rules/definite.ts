import type { Dense } from '../dense.js';
import { lapackRule } from '../lapack/info.js';
import {
  condition, elementwise, expertDriver, factorization, judgeInverse, refinement, simpleDriver, solution,
} from '../lapack/linear-systems.js';
import type { Scheme } from '../lapack/scheme.js';
import type { Family } from '../rule.js';
import type { Values } from '../values.js';
import { fromHalfBand } from './band.js';
import { fromPacked } from './packed.js';
import { fromDiagonals } from './tridiagonal.js';

/** Uᴴ·U or L·Lᴴ, from the triangle UPLO. */
export function choleskyProduct(uplo: string, stored: Dense): Dense {
  const L = stored.triangle(uplo).op(uplo === 'U' ? 'C' : 'N');
  return L.times(L.op('C'));
}

/** The rules of a storage whose routines start with `type`, and keep A and its factor in the arrays `a` and `af`. */
function choleskyRules(type: string, a: string, af: string, stored: (values: Values, name: string) => Dense): Family {
  const scheme: Scheme = {
    a: [a], af: [af], completesWhenSingular: false,
    matrix: (values) => stored(values, a).mirror(values.flag('uplo'), 'C'),
    factors: ({ entry, actual }, [name]) => ({ product: choleskyProduct(entry.flag('uplo'), stored(actual, name)) }),
  };
  return {
    [`${type}svx`]: expertDriver(scheme),
    [`${type}sv`]: simpleDriver(scheme),
    [`${type}trf`]: factorization(scheme),
    [`${type}trs`]: solution(scheme),
    [`${type}con`]: condition(scheme),
    [`${type}rfs`]: refinement(scheme),
    [`${type}equ`]: elementwise(),
  };
}

/** The lower bidiagonal matrix of d and e; under UPLO = U, e lies above the diagonal of its conjugate transpose. */
function bidiagonal(values: Values, d: string, e: string): Dense {
  return values.flag('uplo', 'L') === 'U' ? fromDiagonals(values, 0, [d, e]).op('C') : fromDiagonals(values, -1, [e, d]);
}

export function definite(): Family {
  const tridiagonal: Scheme = {
    a: ['d', 'e'], af: ['df', 'ef'], completesWhenSingular: false,
    matrix: (values) => bidiagonal(values, 'd', 'e').mirror('L', 'C'),
    factors({ actual }, [d, e]) {
      const L = bidiagonal(actual, d, e).triangle('L', 'U');
      return { product: L.scale(undefined, actual.list(d)).times(L.op('C')) };
    },
  };
  return {
    ...choleskyRules('po', 'a', 'af', (values, name) => values.matrix(name)),
    ...choleskyRules('pb', 'ab', 'afb', fromHalfBand),
    ...choleskyRules('pp', 'ap', 'afp', fromPacked),
    potri: lapackRule((trial, info) => {
      const uplo = trial.entry.flag('uplo');
      if (info > 0) trial.ignore('a');
      else judgeInverse(trial, 'a', choleskyProduct(uplo, trial.entry.matrix('a')), trial.actual.matrix('a')
        .mirror(uplo, 'C'));
    }),
    ptsvx: expertDriver(tridiagonal),
    ptsv: simpleDriver(tridiagonal),
    pttrf: factorization(tridiagonal),
    pttrs: solution(tridiagonal),
    ptcon: condition(tridiagonal),
    ptrfs: refinement(tridiagonal),
  };
}
