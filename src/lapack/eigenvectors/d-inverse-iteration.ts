// One eigenvector of a Hessenberg matrix, after Peters and Wilkinson, "The calculation of specified eigenvectors by inverse
// iteration" (1971). A single solve with the U of H − λ·I = L·U gives the smallest residual, if the vector grows enough. If it
// does not, another start is tried, from an orthogonal set.
import { halfMatrix } from '../../blas/kernels/d-band.js';
import { nrm2 } from '../../blas/kernels/d-sum-of-squares.js';
import { asum, axpy, divideBy, fill, scalReal, swap } from '../../blas/kernels/d-vector.js';
import {
  abs1, conjIf, div, fromParts, fromReal, get, im, isZero, mulReal, neg, re, set, sub,
} from '../../core/d-precision.js';
import { LOWER, NON_UNIT } from '../../core/flags.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { normalizeLargest } from '../shared/spectral/d-blocks.js';
import { findColumnNorms, solveScaled } from '../triangular/d-scaled-solve.js';

/** A vector to find, of the diagonal block of H that has order n and starts at element `ih`. */
export interface VectorTask {
  readonly left: boolean;
  readonly n: number;
  readonly h: Float64Array;
  readonly ih: number;
  readonly ldh: number;
  /** A power of two, by which H is multiplied. The shift and `noise` are in that unit. */
  readonly unit: number;
  readonly shiftRe: number;
  readonly shiftIm: number;
  /** The size of a rounding error in H. */
  readonly noise: number;
  readonly v: Float64Array;
  readonly iv: number;
  readonly ldv: number;
  /** Whether v holds a start. */
  readonly isStarted: boolean;
  /** Whether H and v are real though the arithmetic is complex. The vector then takes two columns. */
  readonly isPair: boolean;
}

/** Returns whether the vector converged. `b` is scratch for n² elements. */
export function iterateInversely(task: VectorTask, b: Float64Array): boolean {
  const { n, noise } = task, root = Math.sqrt(n);
  loadShifted(task, b);
  eliminate(n, b, noise);
  const transposeOfU = { matrix: halfMatrix(LOWER, n, b, 0, n), upper: LOWER, unit: NON_UNIT };

  return withOrdinary(n, (x) => withOrdinary(n, (norms) => withOrdinary(n, (spare) => {
    findColumnNorms(transposeOfU, norms);
    if (task.isStarted) loadStart(task, x);
    else fill(n, fromReal(noise), x, 0, 1);
    let hasGrown = false;
    for (let trial = 0; trial < n && !hasGrown; trial++) {
      if (trial > 0) {
        fill(n, fromReal(noise / (root + 1)), x, 0, 1);
        set(x, 0, fromReal(noise));
        set(x, n - trial, sub(get(x, n - trial), fromReal(noise * root)));
      }
      const scale = solveScaled(transposeOfU, 'T', x, norms, spare), size = asum(n, x, 0, 1);
      if (trial > 0 && Number.isNaN(size)) break; // no start can help
      hasGrown = size > 0 && size < Infinity && size >= 0.1 * scale / root;
    }
    normalizeLargest(n, 1, x, 0, n);
    store(task, x);
    return hasGrown;
  })));
}

/**
 * B := (H − λ·I)ᵀ, whose columns are the rows to eliminate. For a left vector, H − λ·I gives way to its adjoint with rows and
 * columns reversed, which is upper Hessenberg again.
 */
function loadShifted({ left, n, h, ih, ldh, unit, shiftRe, shiftIm, isPair }: VectorTask, b: Float64Array): void {
  const origin = left ? n * n - 1 : 0, down = left ? -1 : n, across = left ? -n : 1;
  const shift = conjIf(fromParts(shiftRe, shiftIm), left);
  for (let j = 0; j < n; j++) {
    const column = ih + j * ldh, diagonal = origin + j * (down + across);
    for (let p = column, q = origin + j * across, end = column + Math.min(j + 2, n); p < end; p++, q += down) {
      set(b, q, mulReal(isPair ? fromReal(h[p]) : conjIf(get(h, p), left), unit));
    }
    set(b, diagonal, sub(get(b, diagonal), shift));
  }
}

/** Leaves Uᵀ in the lower triangle of B, by partial pivoting. A zero pivot is replaced with `noise`. */
function eliminate(n: number, b: Float64Array, noise: number): void {
  for (let i = 0, pivot = 0; i < n; i++, pivot += n + 1) {
    const isLast = i === n - 1, next = pivot + n;
    if (!isLast && abs1(get(b, next)) > abs1(get(b, pivot))) swap(n - i, b, pivot, 1, b, next, 1);
    if (isZero(get(b, pivot))) set(b, pivot, fromReal(noise));
    if (!isLast) axpy(n - i - 1, neg(div(get(b, next), get(b, pivot))), b, pivot + 1, 1, b, next + 1, 1);
  }
}

/** x := the given start, with the norm of the usual one. */
function loadStart({ left, n, noise, v, iv, ldv, isPair }: VectorTask, x: Float64Array): void {
  for (let i = 0; i < n; i++) set(x, left ? n - 1 - i : i, isPair ? fromParts(v[iv + i], v[iv + ldv + i]) : get(v, iv + i));
  const norm = nrm2(n, x, 0, 1);
  if (norm > 0) divideBy(n, fromReal(norm), x, 0, 1);
  scalReal(n, noise * Math.sqrt(n), x, 0, 1);
}

function store({ left, n, v, iv, ldv, isPair }: VectorTask, x: Float64Array): void {
  for (let i = 0; i < n; i++) {
    const element = get(x, left ? n - 1 - i : i);
    if (isPair) {
      v[iv + i] = re(element);
      v[iv + ldv + i] = im(element);
    } else set(v, iv + i, element);
  }
}
