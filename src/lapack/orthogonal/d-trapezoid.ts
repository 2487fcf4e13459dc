import { conjugate, fill } from '../../blas/kernels/d-vector.js';
import { operand } from '../../blas/wasm/d-resident-copies.js';
import { conj, set, ZERO } from '../../core/d-precision.js';
import { ADJOINT, RIGHT, UPPER } from '../../core/flags.js';
import { withScratchBeside } from '../shared/blocking/d-scratch.js';
import { blockWidth, reflectorsPayOnSimd } from './blocking.js';
import { blockScratch } from './d-block-reflector.js';
import { makeReflector } from './d-reflector.js';
import { applyByBlocks, inLastColumns } from './d-reflectors.js';

/** A = [R 0]·Z for an upper trapezoidal A, as tzrzf leaves it. `work` takes m elements. */
export function reduceTrapezoid(
  m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, work: Float64Array,
): void {
  const width = blockWidth('GERQF', m, n);
  if (m === n) fill(m, ZERO, tau, 0, 1);
  else if (width === 1) reduceRows(0, m, n, n - m, a, lda, tau, work, 1);
  else {
    const matrix = operand('inout', m, n, a, 0, lda, UPPER);
    withScratchBeside(reflectorsPayOnSimd(m, n - m, m), matrix, blockScratch(n - m + width, width, m),
      (A, scratch) => reduceRows(0, m, n, n - m, A.array, A.ld, tau, scratch, width));
  }
}

/** Clears the last l columns of the rows `top` up to `bottom`, from the bottom, `width` rows at a time. */
function reduceRows(
  top: number, bottom: number, n: number, l: number, a: Float64Array, lda: number, tau: Float64Array,
  scratch: Float64Array, width: number,
): void {
  for (let end = bottom; end > top; end -= width) {
    const first = Math.max(top, end - width), head = first * (lda + 1), tail = first + (n - l) * lda;
    if (width > 1) {
      reduceRows(first, end, n, l, a, lda, tau, scratch, 1);
    } else { // the reflector that clears a row from the right is the one that clears its adjoint from the left
      conjugate(1, a, head, 1);
      conjugate(l, a, tail, lda);
      set(tau, first, conj(makeReflector(a, head, l, a, tail, lda)));
    }
    const Z = inLastColumns(n - first, end - first, l, a, head, lda, tau, first);
    applyByBlocks(RIGHT, ADJOINT, Z, first - top, a, top + first * lda, lda, scratch, width);
  }
}
