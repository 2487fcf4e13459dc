import { fullMatrix } from '../../blas/kernels/d-band.js';
import { letter } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { BY_QR } from '../eigen-tridiagonal/d-eigenpairs.js';
import { refuse } from '../shared/spectral/arguments.js';
import { intoColumns, intoRows } from '../shared/spectral/d-destination.js';
import { decompose } from './d-decompose.js';
import { makeRoom } from './d-full-range.js';
import { Preconditioner, scaledCondition } from './d-preconditioner.js';

/** The flags of gesvdq, reduced to their letters. */
export interface PreconditionedQrJob {
  readonly accuracy: string;
  readonly sortsRows: boolean;
  readonly transposes: boolean;
  readonly left: string;
  readonly right: string;
}

export function preconditionedQrJob(joba: string, jobp: string, jobr: string, jobu: string, jobv: string): PreconditionedQrJob {
  return {
    accuracy: letter(joba), sortsRows: letter(jobp) === 'P', transposes: letter(jobr) === 'T', left: letter(jobu),
    right: letter(jobv),
  };
}

/** The body of gesvdq, for n ≥ 1. `notes` is the real workspace. Returns INFO. */
export function decomposeByPreconditionedQr(
  routine: string, job: PreconditionedQrJob, m: number, n: number, a: Float64Array, lda: number, s: Float64Array,
  u: Float64Array, ldu: number, v: Float64Array, ldv: number, numrank: Ref<number>, pivots: Int32Array, tau: Float64Array,
  notes: Float64Array,
): number {
  const { accuracy, left, right, transposes } = job, factor = makeRoom(fullMatrix(m, n, a, lda));
  if (Number.isNaN(factor)) return refuse(routine, 8);
  const qr = new Preconditioner(m, n, a, lda, job.sortsRows, pivots, tau);
  const rank = qr.rank(accuracy === 'A' ? 'beside the norm' : accuracy === 'M' ? 'at a gap' : 'at zero');

  const U = left === 'N' ? undefined : left === 'F' ? intoColumns(n, u, ldu, n)
    : qr.left(intoColumns(m, u, ldu, left === 'A' ? m : left === 'R' ? 0 : n));
  const V = right === 'N' ? undefined : qr.right(intoRows(n, v, ldv, right === 'R' ? 0 : n));
  const failed = qr.onTriangle(transposes, rank, 0, (r, ldr) => (transposes
    ? decompose(BY_QR, n, rank, r, ldr, s, V, U) : decompose(BY_QR, rank, n, r, ldr, s, U, V)));

  let nonzero = 0;
  for (let j = 0; j < n; j++) if ((s[j] = j < rank ? s[j] / factor : 0) !== 0) nonzero++;
  numrank.value = nonzero;
  notes[0] = accuracy === 'E' && rank === n ? scaledCondition(n, a, lda) : -1;
  notes[1] = rank > 0 ? rank - nonzero : -1;
  return failed;
}
