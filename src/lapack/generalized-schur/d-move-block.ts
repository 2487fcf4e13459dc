// Moves a diagonal block of a generalized Schur form, by swaps with its neighbours. See Kågström and Poromaa, "Computing
// eigenspaces with specified eigenvalues of a regular matrix pair (A, B) and condition estimation" (1996), and for two
// single eigenvalues, Van Dooren, "A generalized eigenvalue approach for solving Riccati equations" (1981).
import { rot, Rotation } from '../../blas/kernels/d-rotation.js';
import {
  abs, abs1, add, COMPLEX, conj, divReal, get, mul, mulReal, SAFE_MIN, set, sub, ULP, ZERO,
} from '../../core/d-precision.js';
import { blockOrder, continuesBlock, type SchurPair } from './d-pair.js';
import { blockSwap } from './d-swap-blocks.js';

const left = /* @__PURE__ */ new Rotation(), right = /* @__PURE__ */ new Rotation();

/** Swaps the 1×1 blocks in rows j and j + 1. */
function swapSingles({ n, a, ia, lda, b, ib, ldb, q, ldq, z, ldz }: SchurPair, j: number): boolean {
  const ja = ia + j * (lda + 1), jb = ib + j * (ldb + 1);
  const a11 = get(a, ja), a12 = get(a, ja + lda), a22 = get(a, ja + lda + 1);
  const b11 = get(b, jb), b12 = get(b, jb + ldb), b22 = get(b, jb + ldb + 1);
  const sizeA = Math.max(abs1(a11), abs1(a12), abs1(a22), SAFE_MIN);
  const sizeB = Math.max(abs1(b11), abs1(b12), abs1(b22), SAFE_MIN);
  const s11 = divReal(a11, sizeA), s12 = divReal(a12, sizeA), s22 = divReal(a22, sizeA);
  const t11 = divReal(b11, sizeB), t12 = divReal(b12, sizeB), t22 = divReal(b22, sizeB);

  // The lower eigenvector comes first. Then the first columns of S and T are parallel, and one rotation clears both.
  right.find(sub(mul(s22, t12), mul(t22, s12)), sub(mul(t22, s11), mul(s22, t11)));
  const cos = right.c, sin = conj(right.s);
  const sTop = add(mulReal(s11, cos), mul(sin, s12)), sBottom = mul(sin, s22);
  const tTop = add(mulReal(t11, cos), mul(sin, t12)), tBottom = mul(sin, t22);
  if (abs(s22) * abs(t11) >= abs(s11) * abs(t22) && abs1(sTop) + abs1(sBottom) > 0) left.find(sTop, sBottom);
  else left.find(tTop, tBottom);
  const restOfS = sub(mulReal(sBottom, left.c), mul(conj(left.s), sTop));
  const restOfT = sub(mulReal(tBottom, left.c), mul(conj(left.s), tTop));
  if (!(Math.max(abs(restOfS), abs(restOfT)) <= 20 * ULP && sizeA < Infinity && sizeB < Infinity)) return false;

  set(a, ja + 1, ZERO);
  set(b, jb + 1, ZERO);
  rot(j + 2, a, ia + j * lda, 1, a, ia + (j + 1) * lda, 1, cos, sin);
  rot(j + 2, b, ib + j * ldb, 1, b, ib + (j + 1) * ldb, 1, cos, sin);
  rot(n - j, a, ja, lda, a, ja + 1, lda, left.c, left.s);
  rot(n - j, b, jb, ldb, b, jb + 1, ldb, left.c, left.s);
  set(a, ja + 1, ZERO);
  set(b, jb + 1, ZERO);
  if (q) rot(n, q, j * ldq, 1, q, (j + 1) * ldq, 1, left.c, conj(left.s));
  if (z) rot(n, z, j * ldz, 1, z, (j + 1) * ldz, 1, cos, sin);
  return true;
}

/** Swaps the block of order `upper` in row j with the next, of order `lower`. If that is unstable, it does nothing. */
export function swapBlocks(P: SchurPair, j: number, upper: number, lower: number): boolean {
  return COMPLEX || upper + lower === 2 ? swapSingles(P, j) : blockSwap.swap(P, j, upper, lower);
}

/** The same, where rounding in an earlier swap may have split a 2×2 block in two. */
function swapRows(P: SchurPair, j: number, upper: number, lower: number): boolean {
  if (upper === 2 && !continuesBlock(P, j + 1)) return swapRows(P, j + 1, 1, lower) && swapRows(P, j, 1, lower);
  if (lower === 2 && !continuesBlock(P, j + upper + 1)) return swapRows(P, j, upper, 1) && swapRows(P, j + 1, upper, 1);
  return swapBlocks(P, j, upper, lower);
}

/** Moves the block that starts in row `from`, so that it starts in row `to`. Returns where it got to. */
export function moveBlock(P: SchurPair, from: number, to: number): number {
  const order = blockOrder(P, P.n, from);
  let row = from;
  while (from > to && row > to) {
    const above = continuesBlock(P, row - 1) ? 2 : 1;
    if (!swapRows(P, row - above, above, order)) break;
    row -= above;
  }
  while (from < to && row < to && row + order < P.n) {
    const below = blockOrder(P, P.n, row + order);
    if (!swapRows(P, row, order, below)) break;
    row += below;
  }
  return row;
}
