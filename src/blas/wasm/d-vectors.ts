// Level 1 on SIMD: long contiguous vectors pass through WebAssembly memory a piece at a time. Each function returns false or
// undefined, with all unchanged, if there is no such memory.
import { abs1, add, get, im, re, REAL_BYTES, type Scalar, WIDTH, ZERO } from '../../core/d-precision.js';
import { overlap } from '../../core/views.js';
import { type Instance, KernelModule } from '../../wasm/kernel-module.js';
import { copy } from '../kernels/d-vector.js';
import { cellsOf, copyFromArena, freeOffset } from './d-free-space.js';
import { arenaFor, bytes } from './d-resident.js';
import { BINARY } from './derived/d-vectors-binary.js';

/** The exports of assembly/vectors, which documents them. Arrays are byte addresses. */
interface VectorKernels {
  axpy(n: number, alphaRe: number, alphaIm: number, x: number, y: number): void;
  scal(n: number, alphaRe: number, alphaIm: number, x: number): void;
  rot(n: number, x: number, y: number, c: number, sRe: number, sIm: number): void;
  dot(n: number, sign: number, x: number, y: number, result: number): void;
  asum(n: number, x: number): number;
  iamax(n: number, x: number): number;
}

const vectors = /* @__PURE__ */ new KernelModule<VectorKernels>(BINARY);

/** The elements in a piece. One of each vector stays in the L1 cache. */
const PIECE = 12288 / (WIDTH * REAL_BYTES);

/** The kernels, in an arena with room for a piece of x, one of y after it, and a result. */
function prepare(): Instance<VectorKernels> | undefined {
  const arena = arenaFor(2 * PIECE + 1);
  return arena && vectors.in(arena);
}

/** Vectors that overlap are declined, because their elements must be taken in order. */
export function axpyOnSimd(n: number, alpha: Scalar, x: Float64Array, y: Float64Array): boolean {
  const simd = overlap(x, 0, y, 0, n * WIDTH) ? undefined : prepare();
  if (!simd) return false;
  const { arena } = simd, cells = cellsOf(arena), X = freeOffset(arena), Y = X + PIECE;
  for (let first = 0; first < n; first += PIECE) {
    const size = Math.min(PIECE, n - first);
    copy(size, x, first, 1, cells, X, 1);
    copy(size, y, first, 1, cells, Y, 1);
    simd.axpy(size, re(alpha), im(alpha), bytes(X), bytes(Y));
    copyFromArena(arena, Y, size, y, first, 1);
  }
  return true;
}

export function rotOnSimd(n: number, x: Float64Array, y: Float64Array, c: number, s: Scalar): boolean {
  const simd = overlap(x, 0, y, 0, n * WIDTH) ? undefined : prepare();
  if (!simd) return false;
  const { arena } = simd, cells = cellsOf(arena), X = freeOffset(arena), Y = X + PIECE;
  for (let first = 0; first < n; first += PIECE) {
    const size = Math.min(PIECE, n - first);
    copy(size, x, first, 1, cells, X, 1);
    copy(size, y, first, 1, cells, Y, 1);
    simd.rot(size, bytes(X), bytes(Y), c, re(s), im(s));
    copyFromArena(arena, Y, size, y, first, 1);
    copyFromArena(arena, X, size, x, first, 1);
  }
  return true;
}

export function scalOnSimd(n: number, alpha: Scalar, x: Float64Array): boolean {
  const simd = prepare();
  if (!simd) return false;
  const { arena } = simd, cells = cellsOf(arena), X = freeOffset(arena);
  for (let first = 0; first < n; first += PIECE) {
    const size = Math.min(PIECE, n - first);
    copy(size, x, first, 1, cells, X, 1);
    simd.scal(size, re(alpha), im(alpha), bytes(X));
    copyFromArena(arena, X, size, x, first, 1);
  }
  return true;
}

export function dotOnSimd(n: number, x: Float64Array, y: Float64Array, conjugate: boolean): Scalar | undefined {
  const simd = prepare();
  if (!simd) return undefined;
  const cells = cellsOf(simd.arena), X = freeOffset(simd.arena), Y = x === y ? X : X + PIECE, result = X + 2 * PIECE;
  let sum = ZERO;
  for (let first = 0; first < n; first += PIECE) {
    const size = Math.min(PIECE, n - first);
    copy(size, x, first, 1, cells, X, 1);
    if (x !== y) copy(size, y, first, 1, cells, Y, 1);
    simd.dot(size, conjugate ? -1 : 1, bytes(X), bytes(Y), bytes(result));
    sum = add(sum, get(cells, result));
  }
  return sum;
}

export function asumOnSimd(n: number, x: Float64Array): number | undefined {
  const simd = prepare();
  if (!simd) return undefined;
  const cells = cellsOf(simd.arena), X = freeOffset(simd.arena);
  let sum = 0;
  for (let first = 0; first < n; first += PIECE) {
    const size = Math.min(PIECE, n - first);
    copy(size, x, first, 1, cells, X, 1);
    sum += simd.asum(size, bytes(X));
  }
  return sum;
}

export function iamaxOnSimd(n: number, x: Float64Array): number | undefined {
  const simd = prepare();
  if (!simd) return undefined;
  const cells = cellsOf(simd.arena), X = freeOffset(simd.arena);
  let best = 0;
  for (let first = 0; first < n; first += PIECE) {
    const size = Math.min(PIECE, n - first);
    copy(size, x, first, 1, cells, X, 1);
    const candidate = first + simd.iamax(size, bytes(X));
    if (abs1(get(x, candidate)) > abs1(get(x, best))) best = candidate;
  }
  return best;
}
