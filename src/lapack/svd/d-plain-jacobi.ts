import { fullMatrix, partOf } from '../../blas/kernels/d-band.js';
import { copyBlock, scaleBlock, setToIdentity } from '../../blas/kernels/d-block.js';
import { scalReal } from '../../blas/kernels/d-vector.js';
import { EPS, SAFE_MIN, ZERO } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import { copyBand } from '../shared/bands/d-band-storage.js';
import { refuse } from '../shared/spectral/arguments.js';
import { makeRoom, storeScaled } from './d-full-range.js';
import { MAX_SWEEPS, withJacobi } from './d-jacobi.js';

/** The body of gesvj. `notes` is the real workspace, which gives the tolerance and takes the statistics. Returns INFO. */
export function decomposeByJacobi(
  routine: string, joba: string, jobu: string, jobv: string, m: number, n: number, a: Float64Array, lda: number,
  sva: Float64Array, rowsV: number, v: Float64Array, ldv: number, notes: Float64Array,
): number {
  if (n === 0) return 0;
  return withJacobi(m, n, rowsV, (jacobi) => {
    const A = partOf(letter(joba), m, n, a, lda), copied = fullMatrix(m, n, jacobi.a, jacobi.ld);
    scaleBlock(m, n, ZERO, jacobi.a, 0, jacobi.ld);
    copyBand(A, A, copied);
    const factor = makeRoom(copied);
    if (Number.isNaN(factor)) return refuse(routine, 6);
    if (letter(jobv) === 'V') setToIdentity(n, 0, n, jacobi.a, jacobi.V, jacobi.ldv);
    else if (rowsV > 0) copyBlock(rowsV, n, v, 0, ldv, jacobi.a, jacobi.V, jacobi.ldv);

    const valuesOnly = letter(jobu) === 'N' && letter(jobv) === 'N';
    const converged = jacobi.orthogonalize(EPS * (letter(jobu) === 'C' ? notes[0] : valuesOnly ? m : Math.sqrt(m)));
    const scale = storeScaled(jacobi, factor, n, sva);
    jacobi.copyLeft(a, lda);
    if (rowsV > 0) jacobi.copyRight(v, ldv);
    for (let j = 0; j < n && letter(jobu) === 'N'; j++) scalReal(m, sva[j], a, j * lda, 1);
    notes.set([scale, jacobi.countFrom(Number.MIN_VALUE), jacobi.countFrom(SAFE_MIN * factor * scale), jacobi.sweeps,
      jacobi.largestCosine, jacobi.largestSine]);
    return converged ? 0 : MAX_SWEEPS - 1;
  });
}
