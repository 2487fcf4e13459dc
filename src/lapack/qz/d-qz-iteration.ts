// The QZ iteration of Moler and Stewart, "An algorithm for generalized matrix eigenvalue problems", with the choice between
// one and two shifts of Ward, "The combination shift QZ algorithm".
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { fill } from '../../blas/kernels/d-vector.js';
import { modulus } from '../../core/complex.js';
import { abs1, COMPLEX, get, SAFE_MIN, set, ULP, ZERO } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';
import { ActiveBlock } from './d-active-block.js';
import { standardizeBlock } from './d-conjugate-pair.js';
import { type Quotients, storeQuotients } from './d-quotients.js';
import { startSweep } from './d-shifts.js';
import { withWorkingPencil, WorkingPencil } from './d-working-pencil.js';

const STEPS_PER_VALUE = 40;
/** After so many steps without a new eigenvalue, one shift is exceptional. */
const PATIENCE = 10;

/**
 * Takes a moderate Hessenberg-triangular pencil, which is triangular outside the rows `low` up to `high`, to its standard
 * Schur form; unless `wantsForm`, only its diagonal blocks. Returns 0, or the number of leading rows that were not finished.
 */
export function iterateQz(pencil: WorkingPencil, low: number, high: number, wantsForm: boolean): number {
  const { n, array: a, ld, B } = pencil, block = new ActiveBlock(pencil, wantsForm);
  const normB = hessenbergNorm(pencil, B, low, high), tinyInB = Math.max(SAFE_MIN, ULP * normB);
  let budget = STEPS_PER_VALUE * (high - low + 2), steps = 0, tinyInA = SAFE_MIN;
  for (let last = n - 1; last >= 0;) {
    const first = splitAbove(pencil, last, tinyInA);
    block.moveTo(first, last);
    const infinite = first === last ? -1 : lastNegligible(pencil, first, last, tinyInB);
    if (infinite >= 0) {
      set(a, B + infinite * (ld + 1), ZERO);
      block.deflateInfinite(infinite);
    } else if (last - first < (COMPLEX ? 1 : 2)) {
      finishBlock(block);
      last = first - 1;
      steps = 0;
      tinyInA = SAFE_MIN;
    } else {
      if (budget-- === 0) return last + 1;
      // When its neighbours are too small to let an entry ever count as negligible, the norm must do.
      if (++steps === 3 * PATIENCE) tinyInA = Math.max(SAFE_MIN, ULP * hessenbergNorm(pencil, 0, first, last + 1));
      block.sweep(startSweep(pencil, first, last, 1 / normB, steps % PATIENCE === 0 ? steps / PATIENCE : 0));
    }
  }
  return 0;
}

/** Brings a 1×1 block, or a real 2×2 one, to the standard form. */
function finishBlock(block: ActiveBlock): void {
  const { first, last } = block, { array: a, ld, B, rowLog, columnLog } = block.pencil;
  if (first < last) {
    standardizeBlock(a, first * (ld + 1), B, ld, rowLog, columnLog);
    block.rotateRows(first, last + 1, last + 1);
    block.rotateColumns(first, first, first);
    block.normalizeColumn(first);
  }
  block.normalizeColumn(last);
}

/** Returns the first row of the unreduced block that ends at `last`, and sets the entry before it to zero. */
function splitAbove({ array: a, ld }: WorkingPencil, last: number, tiny: number): number {
  for (let j = last, below = abs1(get(a, last * (ld + 1))); j > 0; j--) {
    const at = j + (j - 1) * ld, size = abs1(get(a, at)), above = abs1(get(a, at - 1));
    if (size <= tiny || size <= ULP * (above + below)) {
      set(a, at, ZERO);
      return j;
    }
    below = above;
  }
  return 0;
}

/** The last row from `first` to `last` in which the diagonal of B is negligible, or −1. */
function lastNegligible({ array: a, ld, B }: WorkingPencil, first: number, last: number, tiny: number): number {
  for (let j = last; j >= first; j--) if (abs1(get(a, B + j * (ld + 1))) <= tiny) return j;
  return -1;
}

/** The Frobenius norm of a Hessenberg block. */
function hessenbergNorm({ array: a, ld }: WorkingPencil, offset: number, low: number, high: number): number {
  let norm = 0;
  for (let j = low; j < high; j++) norm = modulus(norm, nrm2(Math.min(j + 2, high) - low, a, offset + low + j * ld, 1));
  return norm;
}

/** The body of hgeqz. */
export function solveHessenbergPair(
  job: string, compq: string, compz: string, n: number, ilo: number, ihi: number, h: Float64Array, ldh: number,
  t: Float64Array, ldt: number, values: Quotients, q: Float64Array, ldq: number, z: Float64Array, ldz: number,
): number {
  if (n === 0) return 0;
  return withWorkingPencil(n, h, ldh, t, ldt, letter(compq) !== 'N', letter(compz) !== 'N', (pencil) => {
    pencil.startFactor(pencil.Q, compq, q, ldq);
    pencil.startFactor(pencil.Z, compz, z, ldz);
    pencil.clearBelowB();
    for (let j = 0; j < n; j++) {
      const below = j + 1 >= ilo && j + 1 < ihi ? j + 2 : j + 1;
      fill(n - below, ZERO, pencil.array, below + j * pencil.ld, 1);
    }
    const failed = pencil.moderate() ? iterateQz(pencil, ilo - 1, ihi, letter(job) === 'S') : n;
    storeQuotients(pencil, failed, values);
    pencil.restoreScale();
    pencil.storeAll(h, ldh, t, ldt, q, ldq, z, ldz);
    return failed;
  });
}
