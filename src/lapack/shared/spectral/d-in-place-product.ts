import { copyBlock, scaleBlock } from '../../../blas/kernels/d-block.js';
import { gemm } from '../../../blas/kernels/d-gemm.js';
import { ONE, ZERO } from '../../../core/d-precision.js';

/** C := Uᴴ·C if `left`, and otherwise C·U. C is m×n, and U square. `room` holds the old C from `ir` on. */
export function multiplyInPlace(
  left: boolean, m: number, n: number, u: Float64Array, iu: number, ldu: number, c: Float64Array, ic: number, ldc: number,
  room: Float64Array, ir: number,
): void {
  if (m === 0 || n === 0) return;
  copyBlock(m, n, c, ic, ldc, room, ir, m);
  scaleBlock(m, n, ZERO, c, ic, ldc);
  if (left) gemm('C', 'N', m, n, m, ONE, u, iu, ldu, room, ir, m, c, ic, ldc);
  else gemm('N', 'N', m, n, n, ONE, room, ir, m, u, iu, ldu, c, ic, ldc);
}
