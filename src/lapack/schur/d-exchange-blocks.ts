// The direct exchange of Bai and Demmel, "On swapping diagonal blocks in real Schur form" (1993). If A·X − X·B = γ·C, the
// columns of [−X; γ·I] span the invariant subspace of [A C; 0 B] that belongs to B. Rotations bring it to the front.
// @twins s
import { LARGE } from '../../core/complex.js';
import { SAFE_MIN, ULP } from '../../core/d-precision.js';
import { transformShortVectors } from '../shared/spectral/d-short-vectors.js';
import type { SchurForm } from './d-schur-form.js';
import { smallSylvester } from './d-small-sylvester.js';
import { standardBlock } from './d-standard-block.js';
import { SmallSimilarity } from './small-similarity.js';

/** The error that an exchange may make, in units of the last place of the blocks' largest entry. */
const TOLERANCE = 10;
const trial = /* @__PURE__ */ new SmallSimilarity();

/**
 * Exchanges the block of order n1 at row j of a real T with the next, of order n2, where n1 + n2 > 2.
 * It changes nothing, and returns false, if that would not be backward stable.
 */
export function exchangeBlocks(S: SchurForm, j: number, n1: number, n2: number): boolean {
  const { n, t, ldt } = S, order = n1 + n2, corner = S.it + j * (ldt + 1), { d } = trial;
  const largest = load(t, corner, ldt, n1, order), first = d[0], last = d[5 * (order - 1)];
  rotateSubspace(t, corner, ldt, n1, n2);

  let error = 0;
  for (let column = 0; column < n2; column++) {
    for (let i = n2; i < order; i++) error = Math.max(error, replace(i + 4 * column, 0));
  }
  if (n2 === 1) error = Math.max(error, replace(0, last)); // a real eigenvalue keeps its bits
  if (n1 === 1) error = Math.max(error, replace(5 * n2, first));
  if (!(error <= TOLERANCE * Math.max(ULP * largest, SAFE_MIN))) return false;

  if (n2 === 2) standardize(0);
  if (n1 === 2) standardize(n2);
  for (let column = 0; column < order; column++) {
    for (let i = Math.min(column + 1, order - 1); i >= 0; i--) t[corner + i + column * ldt] = d[i + 4 * column];
  }
  transformShortVectors(order, trial.u, n - j - order, t, corner + order * ldt, 1, ldt);
  transformShortVectors(order, trial.u, j, t, S.it + j * ldt, ldt, 1);
  transformShortVectors(order, trial.u, S.rowsQ, S.q, S.iq + j * S.ldq, S.ldq, 1);
  return true;
}

/** Starts a trial on [A C; 0 B]. Returns its largest entry. */
function load(t: Float64Array, corner: number, ldt: number, n1: number, order: number): number {
  const { d } = trial;
  let largest = 0;
  trial.reset();
  for (let j = 0; j < order; j++) {
    for (let i = 0, end = j < n1 ? n1 : order; i < end; i++) {
      d[i + 4 * j] = t[corner + i + j * ldt];
      largest = Math.max(largest, Math.abs(d[i + 4 * j]));
    }
  }
  return largest;
}

/** The QR factorization of [−X; γ·I], applied to the trial. */
function rotateSubspace(t: Float64Array, corner: number, ldt: number, n1: number, n2: number): void {
  const { basis } = trial, C = corner + n1 * ldt;
  // The tiny pivots of lopsided blocks are accurate. Raising them to roundoff would get a third of such exchanges refused.
  const { x, scale } = smallSylvester.solve(n1, n2, t, corner, 1, ldt, -1, t, C + n1, 1, ldt, t, C, ldt, SAFE_MIN, LARGE, 0);
  for (let j = 0; j < n2; j++) {
    for (let i = 0; i < n1 + n2; i++) basis[i + 4 * j] = i < n1 ? -x[i + n1 * j] : i === n1 + j ? scale : 0;
  }
  for (let j = 0; j < n2; j++) for (let k = n1 + j - 1; k >= j; k--) trial.annihilate(k, j);
}

/** Gives an entry of the trial the value that it would have in exact arithmetic. Returns the change. */
function replace(at: number, exact: number): number {
  const change = Math.abs(trial.d[at] - exact);
  trial.d[at] = exact;
  return change;
}

function standardize(k: number): void {
  const { d } = trial, at = 5 * k, block = standardBlock.find(d[at], d[at + 4], d[at + 1], d[at + 5]);
  trial.rotate(k, block.cos, block.sin);
  d[at] = block.a;
  d[at + 4] = block.b;
  d[at + 1] = block.c;
  d[at + 5] = block.d;
}
