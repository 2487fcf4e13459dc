import { FILLER } from '../call.js';
import type { Rule } from '../rule.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';

const UNSET = 'was not set: the routine must store INFO in its last argument, whether or not it also returns it';

/**
 * The rule for a routine with LAPACK's conventions. INFO must be exact. After an illegal argument or a workspace query,
 * the inputs must be as they were; after any other call, `judge` gets the trial and INFO.
 *
 * @param leastWork - The least answer to a workspace query.
 */
export function lapackRule(
  judge?: (trial: Trial, info: number) => void, leastWork: (entry: Values) => number = () => 1,
): Rule {
  return {
    judge(trial) {
      const { entry, expected, actual } = trial, info = trial.writes('info') ? expected.number('info') : 0;
      if (trial.writes('info') && actual.number('info') !== info) {
        trial.dismiss('info', actual.number('info') === FILLER ? UNSET : 'must be exact');
      }
      const isQuery = entry.has('lwork') && entry.number('lwork') === -1;
      if (info >= 0 && !isQuery) return judge?.(trial, info);

      for (const { name, direction } of trial.vector.arguments) {
        if (direction === 'inout') trial.exact(name, entry);
        else trial.ignore(name);
      }
      const least = Math.max(1, info < 0 ? 0 : leastWork(entry));
      if (info === 0 && !(Number.isInteger(actual.number('work')) && actual.number('work') >= least)) {
        trial.fail('work', `must be a whole number, at least ${least}`, 0);
      }
    },
  };
}

/** For a routine that gave up: its outputs are not judged, but for those already judged. */
export function ignoreOutputs(trial: Trial): void {
  trial.ignore(...trial.vector.arguments.map(({ name }) => name));
}
