// Factorizations that keep Q as blocks of `width` reflectors, each with its triangle T.
import { copyTriangle } from '../../blas/kernels/d-half-block.js';
import { operand } from '../../blas/wasm/d-resident-copies.js';
import { inTriangle } from '../../core/check/parts.js';
import { check } from '../../core/d-precision.js';
import { ADJOINT, LEFT, UPPER } from '../../core/flags.js';
import type { Ref } from '../../core/ref.js';
import { qrPaysOnSimd } from '../orthogonal/blocking.js';
import { onAdjoint } from '../orthogonal/d-adjoint.js';
import { blockScratch } from '../orthogonal/d-block-reflector.js';
import { IN_COLUMNS } from '../orthogonal/d-multiply-by-q.js';
import { factorQr } from '../orthogonal/d-qr.js';
import { gatherBlock, inColumns, type Reflectors } from '../orthogonal/d-reflectors.js';
import { withOrdinary, withScratchBeside } from '../shared/blocking/d-scratch.js';

/** The work of geqrt, and with `inRows` that of gelqt. */
export function factorCompactly(
  inRows: boolean, m: number, n: number, width: number, a: Float64Array, lda: number, t: Float64Array, ldt: number,
): void {
  if (m === 0 || n === 0) return;
  if (inRows) {
    onAdjoint('inout', m, n, a, lda, (adjoint, ld) => factorCompactly(IN_COLUMNS, n, m, width, adjoint, ld, t, ldt));
    return;
  }
  const k = Math.min(m, n), matrix = operand('inout', m, n, a, 0, lda), room = blockScratch(m, width, n);
  withOrdinary(k, (tau) => withScratchBeside(qrPaysOnSimd(m, n), matrix, room, ({ array, ld }, scratch) => {
    for (let first = 0; first < k; first += width) {
      const end = Math.min(first + width, k);
      factorQr(m - first, end - first, array, first * (ld + 1), ld, tau, first);
      finishBlock(inColumns(m, k, array, 0, ld, tau, 0), first, end, n, scratch, t, ldt);
    }
  }));
}

/** Stores the T of the reflectors `first` up to `end`, and applies them to the later of the n columns in their array. */
export function finishBlock(
  Q: Reflectors, first: number, end: number, n: number, scratch: Float64Array, t: Float64Array, ldt: number,
): void {
  const { block, gap } = gatherBlock(Q, first, end, scratch);
  copyTriangle(UPPER, end - first, scratch, block.T, end - first, t, first * ldt, ldt);
  if (end < n) block.apply(LEFT, ADJOINT, n - end, Q.array, first + end * Q.across, Q.across, gap);
}

/** The body of geqrt2 and geqrt3. Returns INFO. */
export function checkedSingleBlock(
  routine: string, m: number, n: number, a: Float64Array, lda: number, t: Float64Array, ldt: number,
  info: Ref<number> | undefined,
): number {
  const illegal = check(routine).at(2).size('n', n).at(1).size('m', m, n).at(3).matrix('a', a, m, n, lda, 'out')
    .matrix('t', t, n, n, ldt, 'out', inTriangle('U')).info(info);
  if (!illegal) factorCompactly(IN_COLUMNS, m, n, n, a, lda, t, ldt);
  return illegal;
}
