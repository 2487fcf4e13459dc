// The course of hsein: for each chosen eigenvalue, the part of H that matters, a shift apart from the earlier ones, and then
// inverse iteration for each side.
import { fullMatrix } from '../../blas/kernels/d-band.js';
import { scaleBlock } from '../../blas/kernels/d-block.js';
import type { Part } from '../../core/check/parts.js';
import { abs, add, fromReal, get, im, isZero, mulReal, re, SAFE_MIN, set, ULP, ZERO } from '../../core/d-precision.js';
import { LEFT, letter, RIGHT } from '../../core/flags.js';
import { isArrayOf } from '../../core/values.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { largestEntry } from '../shared/norms/d-norm.js';
import { isChosen } from '../shared/spectral/d-blocks.js';
import { iterateInversely } from './d-inverse-iteration.js';
import { chooseByFirst, unitInRange } from './d-quasi-triangle.js';

/** The entries of a Hessenberg matrix that are referenced. */
export const IN_HESSENBERG: Part = { below: 1, above: Infinity };

/** Where the vectors of one side go, and the record of those that fail. */
export interface SideOfVectors {
  readonly left: boolean;
  readonly v: Float64Array;
  readonly ldv: number;
  readonly ifail: Int32Array;
}

export interface HessenbergProblem {
  readonly n: number;
  readonly h: Float64Array;
  readonly ldh: number;
  /** The eigenvalues; for a real H, their real parts, and `wi` has the rest. */
  readonly w: Float64Array;
  readonly wi: Float64Array | undefined;
  readonly select: Int32Array;
  /** Whether each eigenvalue is known to belong to the unreduced block that has its row. */
  readonly isInOrder: boolean;
  readonly isStarted: boolean;
  readonly sides: readonly SideOfVectors[];
}

/** 2 if the eigenvalues k and k + 1 are a pair, and otherwise 1. */
function orderAt(n: number, wi: Float64Array | undefined, k: number): number {
  return wi && k + 1 < n && wi[k] !== 0 ? 2 : 1;
}

/** The columns that the chosen vectors take. The arguments need not have been checked: if they are unfit, it is 0. */
export function countColumns(select: Int32Array, n: number, wi?: Float64Array): number {
  if (!isArrayOf(Int32Array, select) || !(n <= select.length)) return 0;
  let count = 0;
  for (let k = 0, order; k < n; k += order) {
    order = orderAt(n, wi, k);
    if (isChosen(select, k, order)) count += order;
  }
  return count;
}

/** Whether the last eigenvalue is complex, but has no partner. */
export function endsInHalfPair(n: number, wi: Float64Array): boolean {
  if (!isArrayOf(Float64Array, wi) || !(n <= wi.length)) return false;
  let k = 0;
  while (k < n) k += wi[k] === 0 ? 1 : 2;
  return k > n && n > 0;
}

/** Returns hsein's INFO. For a real H, `iterateOnPair` is the complex twin of `iterateInversely`. */
export function findHessenbergVectors(problem: HessenbergProblem, iterateOnPair = iterateInversely): number {
  const { n, h, ldh, w, wi, select, isStarted } = problem, largest = largestEntry({ ...fullMatrix(n, n, h, ldh), below: 1 });
  if (Number.isNaN(largest)) return -6;
  for (let k = 0; k < n; k++) if (orderAt(n, wi, k) === 2) chooseByFirst(select, k++);
  const unit = unitInRange(largest);

  return withOrdinary((wi ? 2 : 1) * n * n, (b) => {
    let failures = 0;
    for (let k = 0, column = 0, first = 0, end = 0, noise = 0; k < n; k++) {
      if (k === end) {
        first = k;
        end = endOfBlock(problem, k);
        noise = Math.max(ULP * largestRowSum(problem, first, end, unit), n * (SAFE_MIN / ULP));
      }
      if (select[k] === 0) continue;
      moveApart(problem, first, k, noise / unit);
      const order = orderAt(n, wi, k), isPair = order === 2;
      const shiftRe = unit * re(get(w, k)), shiftIm = unit * imaginaryPart(problem, k);
      for (const { left, v, ldv, ifail } of problem.sides) {
        // A right vector is zero below its block, and a left one above it.
        const top = left ? first : 0, rows = left ? n - first : end, iv = top + column * ldv, ih = top * (ldh + 1);
        const task = { left, n: rows, h, ih, ldh, unit, shiftRe, shiftIm, noise, v, iv, ldv, isStarted, isPair };
        const hasConverged = isPair ? iterateOnPair(task, b) : iterateInversely(task, b);
        scaleBlock(n - rows, order, ZERO, v, (left ? 0 : end) + column * ldv, ldv);
        ifail[column] = ifail[column + order - 1] = hasConverged ? 0 : k + 1;
        if (!hasConverged) failures += order;
      }
      column += order;
    }
    return failures;
  });
}

function imaginaryPart({ w, wi }: HessenbergProblem, k: number): number {
  return wi ? wi[k] : im(get(w, k));
}

/** The row after the diagonal block that starts in row `first`. */
function endOfBlock({ n, h, ldh, isInOrder }: HessenbergProblem, first: number): number {
  let end = isInOrder ? first + 1 : n;
  while (end < n && !isZero(get(h, end + (end - 1) * ldh))) end++;
  return end;
}

/** The ∞-norm of a diagonal block of unit·H. */
function largestRowSum({ h, ldh }: HessenbergProblem, first: number, end: number, unit: number): number {
  let largest = 0;
  for (let i = first; i < end; i++) {
    let sum = 0;
    for (let j = Math.max(first, i - 1); j < end; j++) sum += abs(mulReal(get(h, i + j * ldh), unit));
    largest = Math.max(largest, sum);
  }
  return largest;
}

/** Moves eigenvalue k to the right, until it is `gap` away from those chosen before, so that its vector may differ. */
function moveApart(problem: HessenbergProblem, first: number, k: number, gap: number): void {
  const { w, select } = problem, imaginary = imaginaryPart(problem, k);
  // Each other value is in the way for two steps, or three with rounding. The bound matters if steps are too small to tell.
  for (let i = k - 1, steps = 3 * (k - first); i >= first && steps > 0; i--) {
    const distance = Math.abs(re(get(w, i)) - re(get(w, k))) + Math.abs(imaginaryPart(problem, i) - imaginary);
    if (select[i] === 0 || !(distance < gap)) continue;
    set(w, k, add(get(w, k), fromReal(gap)));
    steps--;
    i = k;
  }
}

/** The sides that the flag `side` asks for. */
export function sidesOf(
  side: string, vl: Float64Array, ldvl: number, ifaill: Int32Array, vr: Float64Array, ldvr: number, ifailr: Int32Array,
): SideOfVectors[] {
  const both = [{ left: LEFT, v: vl, ldv: ldvl, ifail: ifaill }, { left: RIGHT, v: vr, ldv: ldvr, ifail: ifailr }];
  return both.filter(({ left }) => letter(side) !== (left ? 'R' : 'L'));
}
