// The solver of the drivers that end in x.
import type { Ref } from '../../core/ref.js';
import { type Condensed, largestIn, type Solver } from './condensed.js';
import { iterateInversely } from './inverse-iteration.js';
import { adoptValues, normalize, selectEigenvalues, type Wanted, withBasis } from './selection.js';
import { eigenpairsByDivision } from './tridiagonal-division.js';

/** The tolerance that ABSTOL asks for, in a normalized T. */
export function toleranceFor(T: Condensed, abstol: number): number {
  return abstol > 0 ? abstol * T.scale : T.eps * largestIn(T, 0, T.n);
}

/** It sets `m`; and if vectors are wanted, it lists in `ifail` those that did not converge. */
export function byBisection(choice: Wanted, abstol: number, m: Ref<number>, ifail: Int32Array): Solver {
  return (T, wantsVectors, use) => {
    const { n } = T, isAll = choice.range === 'A' || (choice.range === 'I' && choice.iu - choice.il + 1 === n);
    const finish = (failures: readonly number[]): number => {
      m.value = T.count;
      if (wantsVectors) listFailures(T, failures, ifail);
      return failures.length;
    };
    if (!normalize(T)) {
      T.count = 0;
      finish([]);
      return 1;
    }
    if (isAll && !(abstol > 0)) return eigenpairsByDivision(T, wantsVectors, use) ? finish([0]) : finish([]);

    const tolerance = Math.min(toleranceFor(T, abstol), wantsVectors ? toleranceFor(T, 0) : Infinity);
    const selection = selectEigenvalues(T, choice, tolerance);
    return withBasis(n, wantsVectors ? selection.count : 0, (Z) => {
      const failures = wantsVectors ? iterateInversely(T, selection, Z) : [];
      adoptValues(T, selection);
      use([Z]);
      return finish(failures);
    });
  };
}

/** Lists the places in the result, from 1, of the columns that did not converge, and then zeros. */
export function listFailures({ count, order }: Condensed, failures: readonly number[], list: Int32Array): void {
  list.fill(0, 0, count);
  for (let j = 0, listed = 0; j < count && listed < failures.length; j++) if (failures.includes(order[j])) list[listed++] = j + 1;
}
