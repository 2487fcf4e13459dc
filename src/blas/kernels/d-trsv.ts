// Triangular matrix and vector. With a `bandwidth`, these serve band storage too: a band matrix is a full one whose
// leading dimension is ldab − 1 and whose offset is the row of the diagonal.
import { add, conjIf, div, get, isZero, MINUS_ONE, mul, neg, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { useSimd } from '../wasm/backend.js';
import { withResidentBeside } from '../wasm/d-resident.js';
import { kernelsFor } from '../wasm/d-dense.js';
import { gemv } from './d-gemv.js';
import { axpy, copy, dot } from './d-vector.js';

/** A resident triangle is solved this many columns at a time, which leaves the rest of the work to gemv. */
const BLOCK = 8;

/** x := op(A)⁻¹·x */
export function trsv(
  upper: boolean, op: Op, unit: boolean, n: number, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, bandwidth = n,
): void {
  if (n > 2 * BLOCK && bandwidth >= n - 1 && useSimd(true) && kernelsFor(a)) {
    if (incx === 1 && kernelsFor(a, x)) return solveByBlocks(upper, op, unit, n, a, ia, lda, x, ix);
    if (n >= 5 * BLOCK && solveOnCopy(upper, op, unit, n, a, ia, lda, x, ix, incx)) return;
  }
  solveByColumns(upper, op, unit, n, a, ia, lda, x, ix, incx, bandwidth);
}

function solveOnCopy(upper: boolean, op: Op, unit: boolean, n: number, a: Float64Array, ia: number, lda: number, x: Float64Array, ix: number, incx: number): boolean {
  return withResidentBeside(a, n, (resident) => {
    copy(n, x, ix, incx, resident, 0, 1);
    solveByBlocks(upper, op, unit, n, a, ia, lda, resident, 0);
    copy(n, resident, 0, 1, x, ix, incx);
  });
}

function solveByBlocks(upper: boolean, op: Op, unit: boolean, n: number, a: Float64Array, ia: number, lda: number, x: Float64Array, ix: number): void {
  for (let done = 0; done < n; done += BLOCK) {
    const size = Math.min(BLOCK, n - done), j = upper === (op === 'N') ? n - done - size : done;
    const first = upper ? 0 : j + size, count = upper ? j : n - first, panel = ia + first + j * lda;
    if (op !== 'N') gemv(op, count, size, MINUS_ONE, a, panel, lda, x, ix + first, 1, x, ix + j, 1);
    solveByColumns(upper, op, unit, size, a, ia + j + j * lda, lda, x, ix + j, 1, size);
    if (op === 'N') gemv(op, count, size, MINUS_ONE, a, panel, lda, x, ix + j, 1, x, ix + first, 1);
  }
}

function solveByColumns(
  upper: boolean, op: Op, unit: boolean, n: number, a: Float64Array, ia: number, lda: number, x: Float64Array, ix: number, incx: number, bandwidth: number,
): void {
  const backward = upper === (op === 'N');
  for (let step = 0; step < n; step++) {
    const j = backward ? n - 1 - step : step, column = ia + j * lda, at = ix + j * incx;
    const count = Math.min(bandwidth, upper ? j : n - 1 - j), first = upper ? j - count : j + 1; // the rows off the diagonal
    if (op !== 'N') set(x, at, sub(get(x, at), dot(count, a, column + first, 1, x, ix + first * incx, incx, op === 'C')));
    else if (isZero(get(x, at))) continue;
    if (!unit) set(x, at, div(get(x, at), conjIf(get(a, column + j), op === 'C')));
    if (op === 'N') axpy(count, neg(get(x, at)), a, column + first, 1, x, ix + first * incx, incx);
  }
}

/** x := op(A)·x */
export function trmv(
  upper: boolean, op: Op, unit: boolean, n: number, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, bandwidth = n,
): void {
  const backward = upper !== (op === 'N');
  for (let step = 0; step < n; step++) {
    const j = backward ? n - 1 - step : step, column = ia + j * lda, at = ix + j * incx;
    const count = Math.min(bandwidth, upper ? j : n - 1 - j), first = upper ? j - count : j + 1;
    if (op === 'N') {
      if (isZero(get(x, at))) continue;
      axpy(count, get(x, at), a, column + first, 1, x, ix + first * incx, incx);
    }
    if (!unit) set(x, at, mul(get(x, at), conjIf(get(a, column + j), op === 'C')));
    if (op !== 'N') set(x, at, add(get(x, at), dot(count, a, column + first, 1, x, ix + first * incx, incx, op === 'C')));
  }
}
