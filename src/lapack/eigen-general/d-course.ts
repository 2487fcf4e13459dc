// What geev and gees share: A is scaled, balanced, reduced to Hessenberg form, and iterated to Schur form.
import { copyBlock } from '../../blas/kernels/d-block.js';
import { viewOf } from '../../blas/kernels/d-vector.js';
import { SchurSpace, withSchurSpace } from '../hessenberg-qr/d-schur-space.js';
import { balance, type Core } from '../hessenberg/d-balance.js';
import {
  clearBelowSubdiagonal, formHessenbergQ, hessenbergReflectors, reduceToHessenberg,
} from '../hessenberg/d-reduction.js';
import { bandNorm } from '../shared/norms/d-norm.js';

/**
 * Lends `body` the Schur form of the balanced A, which is still scaled, with its vectors if they are `wanted`. `body` also
 * gets INFO, and the 1-norm of the balanced matrix if `measures`. `scale` takes n reals, as in gebal.
 */
export function withSchurForm<Result>(
  job: SchurJob, n: number, a: Float64Array, lda: number, scale: Float64Array,
  body: (H: SchurSpace, core: Core, failed: number, norm: number) => Result,
): Result {
  return withSchurSpace(n, job.wantsVectors ? n : 0, job.isWhole, (H) => {
    const { t, ldt, spare } = H;
    copyBlock(n, n, a, 0, lda, t, 0, ldt);
    const isFinite = H.normalize(), core = balance(isFinite ? job.balancing : 'N', n, t, ldt, scale);
    const norm = job.measures ? bandNorm('1', H.matrix, scale) / H.scale : 0;
    if (isFinite) reduceToHessenberg(n, core, t, 0, ldt, t, spare);
    if (job.wantsVectors) {
      const reduced = isFinite ? core : { first: 0, end: 0 };
      formHessenbergQ(n, reduced, hessenbergReflectors(reduced, t, 0, ldt, t, spare), viewOf(t, H.iq, H.ldq * n), H.ldq);
    }
    if (isFinite) clearBelowSubdiagonal(n, t, 0, ldt);
    return body(H, core, isFinite ? H.iterate(core) : n, norm);
  });
}

export interface SchurJob {
  /** gebal's JOB, as its letter. */
  readonly balancing: string;
  /** Whether the Schur form is wanted, or only the eigenvalues. */
  readonly isWhole: boolean;
  readonly wantsVectors: boolean;
  readonly measures: boolean;
}
