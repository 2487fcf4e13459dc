import { copyBlock } from '../../blas/kernels/d-block.js';
import { COMPLEX, round } from '../../core/d-precision.js';
import { RIGHT } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { type Eigenvalues, SchurSpace } from '../hessenberg-qr/d-schur-space.js';
import { unbalance } from '../hessenberg/d-balance.js';
import { reorderSchur } from '../schur/d-reorder.js';
import { isPair } from '../schur/d-schur-form.js';
import type { Destination } from '../shared/spectral/d-destination.js';
import { withSchurForm } from './d-course.js';

/** How gees and geesx order the eigenvalues. */
export interface Sorting {
  /** Whether the eigenvalue in row k, as it has been stored, is to lead. */
  readonly selects: (k: number) => boolean;
  readonly marks: Int32Array;
  /** geesx's SENSE, as its letter, and where its conditions go. */
  readonly sense: string;
  readonly rconde?: Ref<number>;
  readonly rcondv?: Ref<number>;
}

/** The body of gees and geesx. `scale` takes n reals. A and VS are written last, in case `selects` throws. Returns INFO. */
export function findSchurVectors(
  n: number, a: Float64Array, lda: number, w: Eigenvalues, VS: Destination | undefined, scale: Float64Array,
  sdim: Ref<number>, sorting: Sorting | undefined,
): number {
  const job = { balancing: 'P', isWhole: true, wantsVectors: VS !== undefined, measures: false };
  return withSchurForm(job, n, a, lda, scale, (H, core, unconverged) => {
    const unsolved = { first: core.first, end: unconverged }, sorts = sorting && !unconverged && n > 0;
    if (sorts) H.storeEigenvalues(w, 0, n);
    const failed = sorts && !moveSelectedUp(H, sorting) ? n + 1 : unconverged;
    H.unscale(unconverged);
    H.storeEigenvalues(w, 0, n, unsolved);
    const { count, areLeading } = sorts ? recount(H, sorting) : { count: 0, areLeading: true };

    sdim.value = count;
    copyBlock(n, n, H.t, 0, H.ldt, a, 0, lda);
    if (VS) {
      copyBlock(n, n, H.t, H.iq, H.ldq, VS.array, 0, VS.ld);
      unbalance('P', RIGHT, n, core, scale, n, VS.array, VS.ld);
    }
    return failed || (areLeading ? 0 : n + 2);
  });
}

/** Returns whether all exchanges were stable. */
function moveSelectedUp(H: SchurSpace, { selects, marks, sense, rconde, rcondv }: Sorting): boolean {
  for (let k = 0; k < H.n; k++) marks[k] = selects(k) ? 1 : 0;
  const { s, sep, failed } = reorderSchur(sense, H, marks);
  if (rconde && (sense === 'E' || sense === 'B')) rconde.value = s;
  if (rcondv && (sense === 'V' || sense === 'B')) rcondv.value = round(sep / H.scale);
  return failed === 0;
}

/** Rounding may have moved a pair out of the selection, or into it. In complex arithmetic, reordering changes no eigenvalue. */
function recount(H: SchurSpace, { selects, marks }: Sorting): { count: number; areLeading: boolean } {
  let count = 0, areLeading = true;
  for (let k = 0, order; k < H.n; k += order) {
    order = isPair(H, k) ? 2 : 1;
    if (!(COMPLEX ? marks[k] : selects(k) || (order === 2 && selects(k + 1)))) continue;
    areLeading &&= COMPLEX || count === k;
    count += order;
  }
  return { count, areLeading };
}
