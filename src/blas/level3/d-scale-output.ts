import { isOne, isZero, type Scalar, WIDTH } from '../../core/d-precision.js';
import { useSimd } from '../../wasm/backend.js';
import { scaleBlock } from '../kernels/d-block.js';
import { scalOnSimd } from '../wasm/d-vectors.js';

/** The real numbers in a block from which its copies to WebAssembly memory pay. */
const LONG = 512;

/** What `scaleBlock` does, on SIMD where the block has no gaps. */
export function scaleOutputBlock(m: number, n: number, beta: Scalar, c: Float64Array, ldc: number): void {
  if (isOne(beta)) return;
  const isOnSimd = ldc === m && useSimd(m * n * WIDTH >= LONG) && !isZero(beta) && scalOnSimd(m * n, beta, c);
  if (!isOnSimd) scaleBlock(m, n, beta, c, 0, ldc);
}
