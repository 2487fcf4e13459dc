import { copyBlock } from '../../blas/kernels/d-block.js';
import { phaseOf, rot } from '../../blas/kernels/d-rotation.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { copy, divideBy, scal } from '../../blas/kernels/d-vector.js';
import { modulus } from '../../core/complex.js';
import { abs2, COMPLEX, conj, fromReal, get, re, round, set } from '../../core/d-precision.js';
import { LEFT, RIGHT } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { findConditions } from '../eigenvectors/d-conditions.js';
import { findEigenvectors } from '../eigenvectors/d-eigenvectors.js';
import type { Eigenvalues } from '../hessenberg-qr/d-schur-space.js';
import { unbalance } from '../hessenberg/d-balance.js';
import { isPair, type SchurForm } from '../schur/d-schur-form.js';
import type { Destination } from '../shared/spectral/d-destination.js';
import { withSchurForm } from './d-course.js';

/** What geevx has beyond geev. The arrays are real. */
export interface Expert {
  readonly balancing: string;
  readonly sense: string;
  readonly ilo: Ref<number>;
  readonly ihi: Ref<number>;
  readonly abnrm: Ref<number>;
  readonly rconde: Float64Array;
  readonly rcondv: Float64Array;
}

/** The body of geev and geevx. `scale` takes n reals. Returns INFO. */
export function solveGeneral(
  n: number, a: Float64Array, lda: number, w: Eigenvalues, VL: Destination | undefined, VR: Destination | undefined,
  scale: Float64Array, expert?: Expert,
): number {
  const balancing = expert?.balancing ?? 'B', sense = expert?.sense ?? 'N', wantsVectors = VL !== undefined || VR !== undefined;
  const job = { balancing, isWhole: wantsVectors || sense !== 'N', wantsVectors, measures: expert !== undefined };
  return withSchurForm(job, n, a, lda, scale, (H, core, failed, norm) => {
    const { t, ldt, iq, ldq } = H;
    H.storeEigenvalues(w, 0, n, { first: core.first, end: failed });
    if (expert) {
      expert.ilo.value = core.first + 1;
      expert.ihi.value = core.end;
      expert.abnrm.value = round(norm);
    }
    if (failed || n === 0) return failed;

    for (const [left, V] of [[LEFT, VL], [RIGHT, VR]] as const) {
      if (!V) continue;
      copyBlock(n, n, t, iq, ldq, V.array, 0, V.ld);
      findEigenvectors(left, n, t, ldt, V.array, V.ld);
    }
    if (expert && sense !== 'N') {
      findConditions(sense, n, t, ldt, VL?.array ?? t, VL?.ld ?? 1, VR?.array ?? t, VR?.ld ?? 1, expert.rconde, expert.rcondv);
      for (let k = 0; k < n && sense !== 'E'; k++) expert.rcondv[k] /= H.scale;
    }
    for (const [left, V] of [[LEFT, VL], [RIGHT, VR]] as const) {
      if (V) unbalance(balancing, left, n, core, scale, n, V.array, V.ld);
      if (V) normalizeVectors(H, w, V.array, V.ld);
    }
    if (expert && job.isWhole) {
      H.unscale(n);
      copyBlock(n, n, t, 0, ldt, a, 0, lda);
    }
    return 0;
  });
}

/** Gives each vector unit length, and makes its largest element real. */
function normalizeVectors(S: SchurForm, { wi }: Eigenvalues, v: Float64Array, ldv: number): void {
  const { n } = S;
  for (let j = 0, x = 0; j < n; j++, x += ldv) {
    const hasTwoColumns = isPair(S, j), y = x + ldv;
    const length = hasTwoColumns ? modulus(nrm2(n, v, x, 1), nrm2(n, v, y, 1)) : nrm2(n, v, x, 1);
    divideBy(n, fromReal(length), v, x, 1);
    if (hasTwoColumns) divideBy(n, fromReal(length), v, y, 1);
    else if (!COMPLEX) continue;

    let k = 0;
    for (let i = 0, greatest = 0; i < n; i++) {
      const square = abs2(get(v, x + i)) + (hasTwoColumns ? abs2(get(v, y + i)) : 0);
      if (square > greatest) [k, greatest] = [i, square];
    }
    if (COMPLEX) {
      scal(n, conj(phaseOf(get(v, x + k))), v, x, 1);
      set(v, x + k, fromReal(re(get(v, x + k))));
      continue;
    }
    const size = modulus(v[x + k], v[y + k]);
    rot(n, v, x, 1, v, y, 1, v[x + k] / size, fromReal(v[y + k] / size));
    v[y + k] = 0;
    if (wi[j] === 0) copy(n, v, x, 1, v, y, 1); // the imaginary parts underflowed, so each column must be a vector of its own
    j++;
    x += ldv;
  }
}
