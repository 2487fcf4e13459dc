// Level 1 on SIMD: long contiguous vectors pass through WebAssembly memory a piece at a time. Each function returns false or
// undefined, with all unchanged, if there is no such memory.
import { abs1, add, get, im, re, type Scalar, WIDTH, ZERO } from '../../core/d-precision.js';
import { overlap } from '../../core/views.js';
import { KernelModule } from '../../wasm/kernel-module.js';
import { copy } from '../kernels/d-vector.js';
import { address, arenaFor, bytes, withResident } from './d-resident.js';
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

/** A piece of each vector stays in the L1 cache. */
const PIECE_BYTES = 12288;

/** Works on `size` elements, from `first` on. They lie at the addresses x and y; `memory` starts with a spare element. */
type Step = (simd: VectorKernels, size: number, x: number, y: number, first: number, memory: Float64Array) => void;

function byPieces(n: number, x: Float64Array, y: Float64Array | undefined, written: 'none' | 'x' | 'y' | 'both', step: Step): boolean {
  const piece = PIECE_BYTES / bytes(1), X = 16, Y = X + piece;
  const arena = arenaFor(Y + piece), simd = arena && vectors.in(arena);
  return simd !== undefined && withResident(Y + piece, (memory) => {
    for (let first = 0; first < n; first += piece) {
      const size = Math.min(piece, n - first);
      copy(size, x, first, 1, memory, X, 1);
      if (y) copy(size, y, first, 1, memory, Y, 1);
      step(simd, size, address(memory, X), address(memory, Y), first, memory);
      if (y && (written === 'y' || written === 'both')) copy(size, memory, Y, 1, y, first, 1);
      if (written === 'x' || written === 'both') copy(size, memory, X, 1, x, first, 1);
    }
    return true;
  }, arena);
}

/** Vectors that overlap are declined, because their elements must be taken in order. */
export function axpyOnSimd(n: number, alpha: Scalar, x: Float64Array, y: Float64Array): boolean {
  return !overlap(x, 0, y, 0, n * WIDTH) && byPieces(n, x, y, 'y', (simd, size, X, Y) => simd.axpy(size, re(alpha), im(alpha), X, Y));
}

export function rotOnSimd(n: number, x: Float64Array, y: Float64Array, c: number, s: Scalar): boolean {
  return !overlap(x, 0, y, 0, n * WIDTH) && byPieces(n, x, y, 'both', (simd, size, X, Y) => simd.rot(size, X, Y, c, re(s), im(s)));
}

export function scalOnSimd(n: number, alpha: Scalar, x: Float64Array): boolean {
  return byPieces(n, x, undefined, 'x', (simd, size, X) => simd.scal(size, re(alpha), im(alpha), X));
}

export function dotOnSimd(n: number, x: Float64Array, y: Float64Array, conjugate: boolean): Scalar | undefined {
  let sum = ZERO;
  return byPieces(n, x, x === y ? undefined : y, 'none', (simd, size, X, Y, _, memory) => {
    simd.dot(size, conjugate ? -1 : 1, X, x === y ? X : Y, address(memory, 0));
    sum = add(sum, get(memory, 0));
  }) ? sum : undefined;
}

export function asumOnSimd(n: number, x: Float64Array): number | undefined {
  let sum = 0;
  return byPieces(n, x, undefined, 'none', (simd, size, X) => { sum += simd.asum(size, X); }) ? sum : undefined;
}

export function iamaxOnSimd(n: number, x: Float64Array): number | undefined {
  let best = 0;
  return byPieces(n, x, undefined, 'none', (simd, size, X, _, first) => {
    const candidate = first + simd.iamax(size, X);
    if (abs1(get(x, candidate)) > abs1(get(x, best))) best = candidate;
  }) ? best : undefined;
}
