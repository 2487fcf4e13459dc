// Triangular matrix and vector. With a `bandwidth`, these serve band storage too: a band matrix is a full one whose
// leading dimension is ldab − 1 and whose offset is the row of the diagonal.
import { add, conjIf, div, get, isZero, mul, neg, set, sub } from '../../core/d-precision.js';
import type { Op } from '../../core/flags.js';
import { useSimd } from '../wasm/backend.js';
import { withResidentBeside } from '../wasm/d-resident.js';
import { address, bytes, kernelsFor } from '../wasm/d-dense.js';
import { axpy, copy, dot } from './d-vector.js';
import { solveThroughWindow, windowPays } from './d-windowed-solve.js';

/** The orders from which a resident triangle repays a call into WebAssembly, and a copy of x there too. */
const WORTH_A_CALL = 6, WORTH_A_COPY = 20;

/** x := op(A)⁻¹·x */
export function trsv(
  upper: boolean, op: Op, unit: boolean, n: number, a: Float64Array, ia: number, lda: number,
  x: Float64Array, ix: number, incx: number, bandwidth = n,
): void {
  const simd = useSimd(n >= WORTH_A_CALL) && bandwidth >= n - 1 ? kernelsFor(a) : undefined;
  if (simd && incx === 1 && x.buffer === simd.arena.buffer) {
    if (simd.trsv(Number(upper), Number(op !== 'N'), op === 'C' ? -1 : 1, Number(unit), n, address(a, ia), bytes(lda), address(x, ix))) return;
  } else if (simd && n >= WORTH_A_COPY && solveOnCopy(upper, op, unit, n, a, ia, lda, x, ix, incx)) {
    return;
  }
  const k = Math.min(bandwidth, n - 1);
  if (k > 0 && windowPays(n, k, lda) && solveThroughWindow(upper, op, unit, n, k, a, ia, lda, x, ix, incx)) return;
  solveByColumns(upper, op, unit, n, a, ia, lda, x, ix, incx, bandwidth);
}

function solveOnCopy(upper: boolean, op: Op, unit: boolean, n: number, a: Float64Array, ia: number, lda: number, x: Float64Array, ix: number, incx: number): boolean {
  return withResidentBeside(a, n, (resident) => {
    copy(n, x, ix, incx, resident, 0, 1);
    trsv(upper, op, unit, n, a, ia, lda, resident, 0, 1);
    copy(n, resident, 0, 1, x, ix, incx);
  });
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
