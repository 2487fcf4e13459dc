// The body of gges, gges3, ggesx and gegs.
import { COMPLEX, from } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { schurPair } from '../generalized-schur/d-pair.js';
import { reorderPencil } from '../generalized-schur/d-reorder-pencil.js';
import { type Quotients, storeQuotients } from '../qz/d-quotients.js';
import { iterateQz } from '../qz/d-qz-iteration.js';
import { ABSENT, WorkingPencil } from '../qz/d-working-pencil.js';
import { blockOrderAt } from '../shared/spectral/d-blocks.js';
import { type PencilProblem, permutePencil, unbalanceBoth, withSchurPencil } from './d-course.js';

const WHOLE_FORM = true;

/** How to order the Schur form, and what to report of it. */
export interface Sorting {
  /** Asks the user's function about the stored eigenvalue j. */
  readonly isSelected: (j: number) => boolean;
  readonly bwork: Int32Array;
  readonly sdim: Ref<number>;
  /** As in ggesx. */
  readonly conditions?: { readonly sense: string; readonly rconde: Float64Array; readonly rcondv: Float64Array };
}

export function findGeneralizedSchur(problem: PencilProblem, work: Float64Array, sorting?: Sorting): number {
  const { a, lda, b, ldb, vl, ldvl, vr, ldvr } = problem, balancing = permutePencil(problem, work);
  return withSchurPencil(problem, balancing, WHOLE_FORM, (pencil) => {
    const trouble = sorting ? sortPencil(pencil, problem, sorting) : 0;
    pencil.restoreScale();
    pencil.storeAll(a, lda, b, ldb, vl, ldvl, vr, ldvr);
    unbalanceBoth(problem, balancing);
    return trouble;
  });
}

/** Moves the selected eigenvalues to the front. Returns INFO. */
function sortPencil(pencil: WorkingPencil, values: Quotients, sorting: Sorting): number {
  const { n } = pencil, { isSelected, bwork } = sorting;
  for (let j = 0; j < n; j++) bwork[j] = isSelected(j) ? 1 : 0;
  const refused = !reorder(pencil, values, sorting);
  const failed = iterateQz(pencil, 0, n, WHOLE_FORM); // which only brings the blocks back to the standard form
  storeQuotients(pencil, failed, values);
  if (failed) return failed;
  return countSelected(pencil, sorting) ? (refused ? n + 3 : 0) : n + 2;
}

/** Returns whether every exchange was made. */
function reorder(pencil: WorkingPencil, { alpha, alphai, beta }: Quotients, { bwork, conditions }: Sorting): boolean {
  const { n, array, ld, B, Q, Z } = pencil, sense = conditions ? letter(conditions.sense) : 'N';
  const ofValues = sense === 'E' || sense === 'B', ofSpaces = sense === 'V' || sense === 'B';
  const view = (offset: number): Float64Array | undefined => (offset === ABSENT ? undefined : from(array, offset));
  const form = schurPair(n, array, ld, from(array, B), ld, view(Q), ld, view(Z), ld);
  const ijob = ofSpaces ? (ofValues ? 4 : 2) : Number(ofValues); // as in tgsen
  if (ofSpaces) pencil.restoreScale(); // the separations depend on it
  const { isReordered, pl, pr, difu, difl } = reorderPencil(ijob, bwork, form, alpha, COMPLEX ? undefined : alphai, beta);
  if (ofSpaces) pencil.moderate();
  if (ofValues) conditions?.rconde.set([pl, pr]);
  if (ofSpaces) conditions?.rcondv.set([difu, difl]);
  return isReordered;
}

/** Sets `sdim`, and returns whether the selected eigenvalues come first. Rounding may have changed which they are. */
function countSelected({ n, array: s, ld }: WorkingPencil, { isSelected, sdim }: Sorting): boolean {
  let count = 0, end = 0;
  for (let j = 0, size; j < n; j += size) {
    size = blockOrderAt(n, s, ld, j);
    const first = isSelected(j), second = size === 2 && isSelected(j + 1);
    if (!first && !second) continue;
    count += size;
    end = j + size;
  }
  sdim.value = count;
  return end === count;
}
