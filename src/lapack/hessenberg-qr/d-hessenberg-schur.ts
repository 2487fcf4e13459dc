import { fullMatrix } from '../../blas/kernels/d-band.js';
import { copyBlock, setToIdentity } from '../../blas/kernels/d-block.js';
import { copy } from '../../blas/kernels/d-vector.js';
import { COMPLEX, get, set, ZERO } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import type { Core } from '../hessenberg/d-balance.js';
import { clearBelowSubdiagonal } from '../hessenberg/d-reduction.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { orderIf } from '../shared/spectral/arguments.js';
import { type Eigenvalues, withSchurSpace } from './d-schur-space.js';

/** The rows of Z, from `first` on, that take the transformations. */
export interface VectorRows {
  readonly z: Float64Array;
  readonly ldz: number;
  readonly first: number;
  readonly count: number;
}

/**
 * The body of hseqr and lahqr: the core of the Hessenberg matrix in h becomes triangular or quasi-triangular. It stores the
 * core's eigenvalues, and nothing below the subdiagonal. Returns INFO.
 */
export function findSchurForm(
  isWhole: boolean, n: number, core: Core, h: Float64Array, ldh: number, w: Eigenvalues, Z: VectorRows, bulges?: number,
): number {
  const { first, end } = core, given = { ...fullMatrix(n, n, h, ldh), below: 1 }, inZ = Z.first + first * Z.ldz;
  return withSchurSpace(n, Z.count, isWhole, (H) => {
    const { t, ldt, ldq } = H, inQ = H.iq + first * ldq;
    clearBelowSubdiagonal(n, t, 0, ldt);
    copyBand(given, given, H.matrix);
    for (let j = 0; j < n - 1; j++) if (j < first || j >= end - 1) set(t, j * (ldt + 1) + 1, ZERO);
    if (!H.normalize()) {
      H.storeEigenvalues(w, first, end, core);
      return end;
    }

    if (Z.count > 0) copyBlock(Z.count, end - first, Z.z, inZ, Z.ldz, t, inQ, ldq);
    const failed = H.iterate(core, bulges);
    if (isWhole) H.unscale(Math.max(first, failed));
    H.storeEigenvalues(w, first, end, { first, end: failed });
    H.unscale(n);
    for (let j = first; j < n; j++) copy(Math.min(j + 2, end), t, j * ldt, 1, h, j * ldh, 1);
    if (Z.count > 0) copyBlock(Z.count, end - first, t, inQ, ldq, Z.z, inZ, Z.ldz);
    return failed;
  });
}

/** The body of hseqr. Returns INFO. */
export function solveHessenberg(
  job: string, compz: string, n: number, ilo: number, ihi: number, h: Float64Array, ldh: number, w: Eigenvalues,
  z: Float64Array, ldz: number,
): number {
  const core = { first: ilo - 1, end: ihi }, Z = { z, ldz, first: ilo - 1, count: orderIf(compz, ihi - ilo + 1) };
  if (n === 0) return 0;
  if (letter(compz) === 'I') setToIdentity(n, 0, n, z, 0, ldz);
  for (let k = 0; k < n; k++) {
    set(w.wr, k, get(h, k * (ldh + 1)));
    if (!COMPLEX) w.wi[k] = 0;
  }
  const failed = findSchurForm(letter(job) === 'S', n, core, h, ldh, w, Z);
  if (letter(job) === 'S' || failed) clearBelowSubdiagonal(n, h, 0, ldh);
  return failed;
}
