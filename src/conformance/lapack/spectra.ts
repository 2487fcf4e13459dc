// Vectors are judged by what they do, never by their signs.
import { Dense, largest, range } from '../dense.js';
import type { Trial } from '../trial.js';

/** The first `count` elements of a real output are the reference's, but for roundoff beside `size`. Returns them. */
export function judgeValues(trial: Trial, name: string, count: number, size: number): number[] {
  const [found, expected] = [trial.actual, trial.expected].map((values) => values.list(name).slice(0, count));
  found.forEach((x, k) => trial.ratio(name, 'the difference', Math.abs(x - expected[k]), size, k));
  return found;
}

/** A count, such as M, is exact; otherwise the case is dismissed. Returns it, or `absent` if the case has none. */
export function countIn(trial: Trial, name: string, absent: number): number {
  if (!trial.writes(name)) return absent;
  const count = trial.expected.number(name);
  return trial.actual.number(name) === count ? count : trial.dismiss(name, 'must be exact');
}

export const leading = (M: Dense, columns: number, rows = M.rows): Dense => M.select(range(rows), range(columns));

/** The columns of Q, which come from `name`, are orthonormal: in the inner product of B, if that is given. */
export function judgeOrthonormal(trial: Trial, name: string, Q: Dense, B = Dense.identity(Q.rows)): void {
  const size = Q.rows * largest([1, B.norm() * Q.norm('M') ** 2]);
  trial.ratio(name, 'Qᴴ·Q − I', Q.op('C').times(B).times(Q).minus(Dense.identity(Q.columns)).norm(), size);
}
