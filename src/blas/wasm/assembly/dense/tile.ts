// A tile of C, two vectors high and four columns wide, gathers its k ≥ 1 real products in eight registers. Larger tiles
// spill on x86-64. Of the tile, `height` bytes of `columns` columns are real; the rest is computed and dropped.
import { REAL, Real } from '../../../../wasm/assembly/precision';
import { madd, splat, storePart } from '../../../../wasm/assembly/vector';
import { NR } from './workspace';

function addColumn(c: usize, top: v128, bottom: v128, alpha: Real, height: usize): void {
  storePart(c, madd(v128.load(c), top, splat(alpha)), height);
  if (height > 16) storePart(c + 16, madd(v128.load(c, 16), bottom, splat(alpha)), height - 16);
}

/**
 * C += alpha·A·B from packed panels. The build writes the step out 16 times, with REPEAT counting from 0, because hosts
 * check the stack on each turn of a loop. The exit after each step also keeps the compiler from hoisting the next
 * step's loads, which would spill the registers.
 */
export function packedTile(
  k: usize, a: usize, b: usize, alpha: Real, c: usize, ldc: usize, height: usize, columns: usize,
): void {
  let c00 = splat(0), c10 = c00, c01 = c00, c11 = c00, c02 = c00, c12 = c00, c03 = c00, c13 = c00;
  for (const end = b + k * NR * REAL; ; a += 32 * 16) {
    { // @repeat 16
      const a0 = v128.load(a, 32 * REPEAT), a1 = v128.load(a, 32 * REPEAT + 16), b0 = v128.load_splat<Real>(b);
      const b1 = v128.load_splat<Real>(b, REAL);
      const b2 = v128.load_splat<Real>(b, 2 * REAL), b3 = v128.load_splat<Real>(b, 3 * REAL);
      c00 = madd(c00, a0, b0); c10 = madd(c10, a1, b0); c01 = madd(c01, a0, b1); c11 = madd(c11, a1, b1);
      c02 = madd(c02, a0, b2); c12 = madd(c12, a1, b2); c03 = madd(c03, a0, b3); c13 = madd(c13, a1, b3);
      if ((b += NR * REAL) === end) break;
    }
  }
  addColumn(c, c00, c10, alpha, height);
  if (columns > 1) addColumn(c + ldc, c01, c11, alpha, height);
  if (columns > 2) addColumn(c + 2 * ldc, c02, c12, alpha, height);
  if (columns > 3) addColumn(c + 3 * ldc, c03, c13, alpha, height);
}

/** The same from operands that lie anywhere, for products too small or thin to repay packing. It adds in the same order. */
export function stridedTile(
  k: usize, a: usize, acrossA: usize, b: usize, downB: usize, acrossB: usize, alpha: Real, c: usize, ldc: usize,
  height: usize, columns: usize,
): void {
  let c00 = splat(0), c10 = c00, c01 = c00, c11 = c00, c02 = c00, c12 = c00, c03 = c00, c13 = c00;
  const last = (columns - 1) * acrossB, second = min(acrossB, last), third = min(2 * acrossB, last);
  do {
    const a0 = v128.load(a), a1 = v128.load(a, 16), b0 = v128.load_splat<Real>(b), b1 = v128.load_splat<Real>(b + second);
    const b2 = v128.load_splat<Real>(b + third), b3 = v128.load_splat<Real>(b + last);
    c00 = madd(c00, a0, b0); c10 = madd(c10, a1, b0); c01 = madd(c01, a0, b1); c11 = madd(c11, a1, b1);
    c02 = madd(c02, a0, b2); c12 = madd(c12, a1, b2); c03 = madd(c03, a0, b3); c13 = madd(c13, a1, b3);
    a += acrossA;
    b += downB;
  } while (--k > 0);
  addColumn(c, c00, c10, alpha, height);
  if (columns > 1) addColumn(c + ldc, c01, c11, alpha, height);
  if (columns > 2) addColumn(c + 2 * ldc, c02, c12, alpha, height);
  if (columns > 3) addColumn(c + 3 * ldc, c03, c13, alpha, height);
}
