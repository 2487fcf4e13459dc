import { COMPLEX, ELEMENT, REAL, Real } from '../../../../wasm/assembly/precision';
import { splat, storePart } from '../../../../wasm/assembly/vector';
import { packA, packB } from './pack';
import { packedTile, stridedTile } from './tile';
import { KC, MC, NC, NR, packedA, packedB, SQUARE } from './workspace';

const PARTS: usize = ELEMENT / REAL;

/**
 * C += alpha·A·B by Goto's blocking. A and B have strides down their columns and across their rows, of which one is an
 * element; a sign is −1 to conjugate. The bits of an entry of C depend on k, but not on m or n.
 */
export function gemm(
  m: usize, n: usize, k: usize, alphaRe: Real, alphaIm: Real, a: usize, downA: usize, acrossA: usize, signA: Real,
  b: usize, downB: usize, acrossB: usize, signB: Real, c: usize, ldc: usize,
): void {
  // Packing an operand pays only if several tiles read it.
  const packsA = COMPLEX || downA !== ELEMENT || n > 4 * NR || k > 32;
  const packsB = m * ELEMENT > 4 * 32 || (COMPLEX && downB !== ELEMENT);
  const alpha: Real = COMPLEX ? 1 : alphaRe;

  for (let left: usize = 0; left < n; left += NC) {
    const width = min(NC, n - left);
    for (let start: usize = 0; start < k; start += KC / PARTS) {
      const depth = min(KC / PARTS, k - start), steps = depth * PARTS, blockB = b + start * downB + left * acrossB;
      if (packsB) packB(depth, width, blockB, downB, acrossB);

      for (let top: usize = 0; top < m; top += MC / PARTS) {
        const rows = min(MC / PARTS, m - top), height = rows * ELEMENT, blockA = a + top * downA + start * acrossA;
        if (packsA) packA(rows, depth, blockA, downA, acrossA, alphaRe, alphaIm, signA, signB);

        for (let j: usize = 0; j < width; j += NR) {
          const columns = min(NR, width - j), panelB = packedB + j * depth * ELEMENT;
          const column = c + top * ELEMENT + (left + j) * ldc;
          for (let i: usize = 0; i < height; i += 32) {
            const panelA = packsA ? packedA + i * steps : blockA + i, stepA = packsA ? 32 : acrossA;
            if (packsA && packsB) packedTile(steps, panelA, panelB, alpha, column + i, ldc, height - i, columns);
            else if (packsB) stridedTile(steps, panelA, stepA, panelB, NR * REAL, REAL, alpha, column + i, ldc,
              height - i, columns);
            else stridedTile(steps, panelA, stepA, blockB + j * acrossB, downB / PARTS, acrossB, alpha,
              column + i, ldc, height - i, columns);
          }
        }
      }
    }
  }
}

/** The same in one triangle of a C of order n ≤ 16. It computes two strips of whole rectangles, and picks out the half. */
export function gemmt(
  upper: bool, n: usize, k: usize, alphaRe: Real, alphaIm: Real, a: usize, downA: usize, acrossA: usize, signA: Real,
  b: usize, downB: usize, acrossB: usize, signB: Real, c: usize, ldc: usize,
): void {
  const ld = 16 * ELEMENT;
  for (let i: usize = 0; i < n * ld; i += 16) v128.store(SQUARE + i, splat(0));
  for (let left: usize = 0; left < n; left += 8) {
    const right = min(left + 8, n), top: usize = upper ? 0 : left, bottom = upper ? right : n;
    gemm(
      bottom - top, right - left, k, alphaRe, alphaIm, a + top * downA, downA, acrossA, signA,
      b + left * acrossB, downB, acrossB, signB, SQUARE + top * ELEMENT + left * ld, ld,
    );
  }
  for (let j: usize = 0, product = SQUARE; j < n; j++, product += ld, c += ldc) {
    const end = (upper ? j + 1 : n) * ELEMENT;
    for (let i: usize = upper ? 0 : j * ELEMENT; i < end; i += 16) {
      storePart(c + i, v128.add<Real>(v128.load(c + i), v128.load(product + i)), end - i);
    }
  }
}
