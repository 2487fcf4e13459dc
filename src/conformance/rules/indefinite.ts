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

/** The steps of a factorization: the first and the last row of each block, in the order in which they are eliminated. */
function blocksOf(ipiv: readonly number[], uplo: string): [first: number, last: number][] {
  const step = uplo === 'U' ? -1 : 1, blocks: [number, number][] = [];
  for (let first = step > 0 ? 0 : ipiv.length - 1; first >= 0
    && first < ipiv.length; first += ipiv[first] > 0 ? step : 2 * step) {
    blocks.push([first, ipiv[first] > 0 ? first : first + step]);
  }
  return blocks;
}

/** U·D·Uᵀ or L·D·Lᵀ, as `?sytrf` leaves the factors in F; with `trans` 'C', as `?hetrf` does. */
export function indefiniteProduct(
  F: Dense, ipiv: readonly number[], uplo: string, trans: 'T' | 'C', isRook: boolean,
): Dense {
  const n = F.rows, order = range(n), T = new Dense(n, n), blockOf: number[] = [];
  for (const [first, last] of blocksOf(ipiv, uplo)) {
    blockOf[first] = blockOf[last] = first;
    for (const k of isRook && last !== first ? [first, last] : [last]) {
      const partner = Math.abs(ipiv[k]) - 1;
      [order[k], order[partner]] = [order[partner], order[k]];
    }
    for (const j of [first, last]) {
      for (const i of range(n)) T.set(order[i], j, (uplo === 'U' ? i < last : i > last) ? F.at(i, j) : Number(i === j));
    }
  }
  return T.times(F.mirror(uplo, trans).map((x, i, j) => (blockOf[i] === blockOf[j] ? x : 0))).times(T.op(trans));
}

function multiplyFactors(trial: Trial, F: Dense, trans: 'T' | 'C', isRook: boolean): Dense {
  const uplo = trial.entry.flag('uplo'), ipiv = trial.indices('ipiv', () => [-F.rows, F.rows]);
  for (const [first, last] of blocksOf(ipiv, uplo)) {
    if (ipiv[first] === 0 || (last !== first && !(isRook ? ipiv[last] < 0 : ipiv[last] === ipiv[first]))) {
      trial.dismiss('ipiv', `must be positive, or one of two ${isRook ? '' : 'equal '}negative neighbours`, first);
    }
  }
  return indefiniteProduct(F, ipiv, uplo, trans, isRook);
}

/** The rules of the routines that start with `prefix`, such as `sy` or `hp`, and end with `suffix`. */
function rulesFor(prefix: string, suffix: '' | '_rook'): Family {
  const trans = prefix[0] === 'h' ? 'C' : 'T', isPacked = prefix[1] === 'p';
  const [a, af] = isPacked ? ['ap', 'afp'] : ['a', 'af'];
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
    con: condition(scheme),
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
