import type { Dense } from '../dense.js';
import { lapackRule } from '../lapack/info.js';
import { countIn, judgeOrthonormal, judgeValues, leading } from '../lapack/spectra.js';
import type { Family, Rule } from '../rule.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';

/** The argument that holds one side's vectors, and whether it has all of them; undefined if none does. */
type Place = { name: string; complete: boolean } | undefined;

const placeBy = (job: string, name: string, none = 'N'): Place =>
  (none.includes(job) ? undefined : { name: job === 'O' ? 'a' : name, complete: job === 'A' || job === 'F' });

function judgeTriplets(trial: Trial, left: Place, right: Place, rightInRows: boolean): void {
  const { entry, actual } = trial, A = entry.matrix('a'), { rows: m, columns: n } = A, size = Math.max(m, n) * A.norm();
  const count = countIn(trial, 'ns', Math.min(m, n)), s = judgeValues(trial, entry.has('s') ? 's' : 'sva', count, size);
  const read = (place: Place, length: number, op: string): Dense | undefined => {
    if (!place) return undefined;
    const found = leading(actual.matrix(place.name).op(op), place.complete ? length : count, length);
    const Q = place.name === 'v' && entry.has('mv') && entry.flag('jobv') === 'A' ? entry.matrix('v').op('C')
      .times(found) : found;
    judgeOrthonormal(trial, place.name, Q);
    return leading(Q, count);
  };
  const U = read(left, m, 'N'), V = read(right, n, rightInRows ? 'C' : 'N');
  const squares = s.map((x) => x * x), adjoint = A.op('C');
  if (left && U && V) trial.ratio(left.name, 'A·V − U·Σ', A.times(V).minus(U.scale(undefined, s)).norm(), size);
  for (const [place, Q, gram] of [[left, U, A.times(adjoint)], [right, V, adjoint.times(A)]] as const) {
    if (place && Q) {
      trial.ratio(place.name, 'the residual', gram.times(Q).minus(Q.scale(undefined, squares)).norm(), size * A.norm());
    }
  }
  trial.ignore('a', 'u', 'v', 'vt');
}

function driver(places: (entry: Values) => [left: Place, right: Place], rightInRows: boolean): Rule {
  return lapackRule((trial) => judgeTriplets(trial, ...places(trial.entry), rightInRows));
}

export function singularValues(): Family {
  const byTwoJobs = driver((entry) => [placeBy(entry.flag('jobu'), 'u'), placeBy(entry.flag('jobvt'), 'vt')], true);
  return {
    gesvd: byTwoJobs,
    gesvdx: byTwoJobs,
    gesdd: driver((entry) => {
      const job = entry.flag('jobz'), isTall = entry.number('m') >= entry.number('n'), other = job === 'O' ? 'A' : job;
      return [placeBy(isTall ? job : other, 'u'), placeBy(isTall ? other : job, 'vt')];
    }, true),
    gesvdq: driver((entry) => [placeBy(entry.flag('jobu'), 'u', 'NF'), placeBy(entry.flag('jobv'), 'v')], true),
    gesvj: driver((entry) => [placeBy(entry.flag('jobu'), 'a'), placeBy(entry.flag('jobv'), 'v')], false),
    gejsv: driver((entry) => [placeBy(entry.flag('jobu'), 'u', 'NW'), placeBy(entry.flag('jobv'), 'v', 'NW')], false),
  };
}
