// The rules that every matrix type has, after LAPACK's own tests. Arguments are found by their LAPACK names.
import { Dense, range } from '../dense.js';
import type { Rule } from '../rule.js';
import { THRESHOLD, type Trial } from '../trial.js';
import { judgeCondition, judgeErrorBounds } from './error-bounds.js';
import { ignoreOutputs, lapackRule } from './info.js';
import type { Factors, Scheme } from './scheme.js';

const transOf = (trial: Trial): string => trial.entry.flag('trans', 'N');

/** Judges the factors of A in the arrays `names`. Returns them, unless the factorization stopped early. */
function judgeFactors(
  trial: Trial, scheme: Scheme, names: readonly string[], A: Dense, isSingular: boolean,
): Factors | undefined {
  if (isSingular && !scheme.completesWhenSingular) return void trial.ignore(...names, 'ipiv');
  const factors = scheme.factors(trial, names);
  if (!trial.writes(names[0])) return factors;
  trial.reproduces(names[0], factors.product, A);
  const greatest = factors.multipliers?.norm('M') ?? 0, bound = 'cz'.includes(trial.vector.precision) ? Math.SQRT2 : 1;
  if (greatest > bound * (1 + THRESHOLD * trial.eps)) {
    trial.fail('ipiv', `gives a multiplier of ${greatest.toPrecision(3)}, so it is no partial pivoting`);
  }
  return factors;
}

/** `?xxtrf`: the factors multiply to A. */
export function factorization(scheme: Scheme): Rule {
  return lapackRule((trial, info) => judgeFactors(trial, scheme, scheme.a, scheme.matrix(trial.entry, true), info > 0));
}

/** `?xxtrs`: `b` solves the system whose factors are given. */
export function solution(scheme: Scheme): Rule {
  return lapackRule((trial, info) => {
    if (info > 0) return ignoreOutputs(trial);
    trial.solves('b', scheme.factors(trial, scheme.a)
      .product.op(transOf(trial)), trial.actual.matrix('b'), trial.entry.matrix('b'));
  });
}

/** `?xxsv`: the factors multiply to A, and `b` solves the system. */
export function simpleDriver(scheme: Scheme): Rule {
  return lapackRule((trial, info) => {
    const A = scheme.matrix(trial.entry, true);
    judgeFactors(trial, scheme, scheme.a, A, info > 0);
    if (info > 0) trial.ignore('b');
    else trial.solves('b', A, trial.actual.matrix('b'), trial.entry.matrix('b'));
  });
}

/** `?xxcon`. */
export function condition(scheme: Scheme): Rule {
  return lapackRule((trial) => {
    const { entry } = trial, anorm = entry.has('anorm') ? entry.number('anorm') : undefined;
    judgeCondition(trial, scheme.factors(trial, scheme.a).product, entry.flag('norm', '1') === 'I' ? 'I' : '1', anorm);
  });
}

/** `?xxrfs`. */
export function refinement(scheme: Scheme): Rule {
  return lapackRule((trial) =>
    judgeErrorBounds(trial, scheme.matrix(trial.entry, false).op(transOf(trial)), trial.entry.matrix('b')));
}

/** `?xxequ` and `?laqxx`: formulas fix each output, be it large or small. */
export function elementwise(): Rule {
  return lapackRule((trial, info) => {
    if (info > 0) return ignoreOutputs(trial);
    for (const { name, type } of trial.vector.arguments) {
      if (trial.writes(name) && type !== 'text' && type !== 'int') trial.close(name);
    }
  });
}

/** `inverse` is that of A: ‖I − A⁻¹·A‖ or ‖I − A·A⁻¹‖, whichever the method keeps small, over n·‖A‖·‖A⁻¹‖·eps. */
export function judgeInverse(trial: Trial, name: string, A: Dense, inverse: Dense): void {
  const error = Math.min(...[inverse.times(A), A.times(inverse)].map((product) =>
    product.minus(Dense.identity(A.rows)).norm()));
  trial.ratio(name, 'the inverse', error, A.rows * A.norm() * inverse.norm());
}

/** Judges EQUED and the scale factors, and what they did to A and B. Returns the factors of the rows and of the columns. */
function judgeScaling(trial: Trial, scheme: Scheme): { rows?: number[]; columns?: number[] } {
  const { entry, expected, actual } = trial, equed = expected.flag('equed', 'N');
  if (trial.writes('equed') && actual.flag('equed') !== equed) trial.dismiss('equed', 'must be exact');
  const factorsIn = (name: string, isUsed: boolean): number[] | undefined => {
    if (!isUsed) return void trial.ignore(name);
    trial.close(name);
    return expected.list(name);
  };
  const both = factorsIn('s', equed === 'Y');
  const rows = factorsIn('r', equed === 'R' || equed === 'B') ?? both;
  const columns = factorsIn('c', equed === 'C' || equed === 'B') ?? both;
  const judgeScaled = (name: string, isScaled: unknown): void => (isScaled ? trial.close(name) : trial.exact(name, entry));
  for (const name of scheme.a) judgeScaled(name, entry.flag('fact') === 'E' && equed !== 'N');
  judgeScaled('b', transOf(trial) === 'N' ? rows : columns);
  return { rows, columns };
}

/** The reciprocal pivot growth of the implementation's own factors, over the leading columns. */
function judgeGrowth(trial: Trial, A: Dense, U: Dense, columns: number): void {
  const name = trial.writes('rwork') ? 'rwork' : 'work';
  if (!trial.writes(name)) return;
  const [sizeOfA, sizeOfU] = [A, U].map((M) => M.select(range(M.rows), range(columns)).norm('M'));
  const growth = sizeOfU === 0 ? 1 : sizeOfA / sizeOfU;
  trial.ratio(name, 'the pivot growth', Math.abs(trial.actual.number(name) - growth), growth, 0, String(growth));
}

/** `?xxsvx`, with `r` and `c`, with `s`, or without equilibration. */
export function expertDriver(scheme: Scheme): Rule {
  return lapackRule((trial, info) => {
    const { entry } = trial, { rows, columns } = judgeScaling(trial, scheme), given = scheme.matrix(entry, false);
    const isScaledAlready = entry.flag('fact') === 'F', isSingular = info > 0 && info <= given.rows;
    const reciprocals = (factors?: number[]): number[] | undefined => factors?.map((x) => 1 / x);
    const original = isScaledAlready ? given.scale(reciprocals(rows), reciprocals(columns)) : given;
    const scaled = isScaledAlready ? given : given.scale(rows, columns);

    const upper = judgeFactors(trial, scheme, scheme.af, scaled, isSingular)?.upper;
    if (upper) judgeGrowth(trial, scaled, upper, isSingular ? info : given.rows);
    if (isSingular) {
      trial.exact('rcond');
      trial.ignore('x', 'ferr', 'berr');
    } else {
      const ofX = (transOf(trial) === 'N' ? columns : rows) ?? [1], spread = Math.max(...ofX) / Math.min(...ofX);
      judgeCondition(trial, scaled, transOf(trial) === 'N' ? '1' : 'I');
      judgeErrorBounds(trial, original.op(transOf(trial)), entry.matrix('b'), trial.actual.matrix('x'), 'x', spread ** 2);
    }
  });
}
