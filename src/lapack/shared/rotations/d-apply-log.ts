// Real rotations treat a complex matrix as a real one with twice the rows.
import { cellsOf } from '../../../blas/wasm/d-free-space.js';
import { address, bytes } from '../../../blas/wasm/d-resident.js';
import { REAL_BYTES, WIDTH } from '../../../core/d-precision.js';
import { WORKSPACE } from '../../../wasm/arena.js';
import type { Doubles } from '../../spectrum/condensed.js';
import type { LogReader } from '../../spectrum/rotation-log.js';
import { rotationKernelsFor } from './d-rotation-kernels.js';

/** Applies a log to the columns of a matrix with m rows. */
export function rotating(m: number, a: Float64Array, ia: number, lda: number): LogReader {
  return (cells, length) => applyLog(cells, length, m, a, ia, lda);
}

function applyLog(cells: Doubles, length: number, m: number, a: Float64Array, ia: number, lda: number): void {
  const simd = length * REAL_BYTES <= WORKSPACE ? rotationKernelsFor(m * length >= 400, a) : undefined;
  if (simd) {
    cellsOf(simd.arena).set(cells.subarray(0, length));
    simd.applyLog(m, address(a, ia), bytes(lda), length * REAL_BYTES);
    return;
  }
  let row = ia * WIDTH;
  const end = row + m * WIDTH;
  for (; row + 4 <= end; row += 4) applyToFourRows(cells, length, a, row, lda * WIDTH);
  for (; row < end; row++) applyToRow(cells, length, a, row, lda * WIDTH);
}

/** The column that two steps share stays in local variables. */
function applyToFourRows(cells: Doubles, length: number, a: Float64Array, ia: number, lda: number): void {
  for (let at = 0; at < length; at += 2) {
    const from = cells[at] | 0, to = cells[at + 1] | 0, step = to > from ? lda : -lda, last = ia + to * lda;
    let x = ia + from * lda, x0 = a[x], x1 = a[x + 1], x2 = a[x + 2], x3 = a[x + 3];
    for (; x !== last; x += step) {
      const c = cells[at += 2], s = cells[at + 1], y = x + step, y0 = a[y], y1 = a[y + 1], y2 = a[y + 2], y3 = a[y + 3];
      a[x] = c * x0 + s * y0;
      a[x + 1] = c * x1 + s * y1;
      a[x + 2] = c * x2 + s * y2;
      a[x + 3] = c * x3 + s * y3;
      x0 = c * y0 - s * x0;
      x1 = c * y1 - s * x1;
      x2 = c * y2 - s * x2;
      x3 = c * y3 - s * x3;
    }
    a[x] = x0;
    a[x + 1] = x1;
    a[x + 2] = x2;
    a[x + 3] = x3;
  }
}

const applyToRow: typeof applyToFourRows = (cells, length, a, ia, lda) => {
  for (let at = 0; at < length; at += 2) {
    const from = cells[at] | 0, to = cells[at + 1] | 0, step = to > from ? lda : -lda, last = ia + to * lda;
    let x = ia + from * lda, held = a[x];
    for (; x !== last; x += step) {
      const c = cells[at += 2], s = cells[at + 1], next = a[x + step];
      a[x] = c * held + s * next;
      held = c * next - s * held;
    }
    a[x] = held;
  }
};
