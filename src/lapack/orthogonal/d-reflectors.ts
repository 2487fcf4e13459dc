// A matrix Q that is kept as a product of reflectors, and its action on other matrices.
import { copyTriangle } from '../../blas/kernels/d-half-block.js';
import { operand } from '../../blas/wasm/d-resident-copies.js';
import { conjIf, get } from '../../core/d-precision.js';
import { UPPER } from '../../core/flags.js';
import { withOrdinary, withScratchBeside } from '../shared/blocking/d-scratch.js';
import { blockWidth, reflectorsPayOnSimd } from './blocking.js';
import { BlockReflector, blockScratch } from './d-block-reflector.js';
import { reflectColumns, reflectRows } from './d-reflector.js';

/** With fewer vectors than this, forming a block reflector costs more than it saves. */
const FEW_VECTORS = 4;

/** Q = H(0)···H(k−1). The vector of H(j) has its head in place j, and a tail. */
export interface Reflectors {
  readonly order: number;
  readonly k: number;
  /** The place at which every tail starts; 0 if each follows its head. */
  readonly tailStart: number;
  /** The last this many places form an upper trapezoid, in which the tail of vector j has only j + 1. */
  readonly trapezoid: number;
  /** Place i in the tail of vector j is element `origin + i·down + j·across` of `array`. */
  readonly array: Float64Array;
  readonly origin: number;
  readonly down: number;
  readonly across: number;
  readonly tau: Float64Array;
  readonly itau: number;
  /** If not 0, `tau` holds the triangles T of whole blocks, side by side, with this leading dimension. */
  readonly ldt: number;
}

/** The reflectors that geqrf leaves below the diagonal. */
export function inColumns(
  order: number, k: number, a: Float64Array, ia: number, lda: number, tau: Float64Array, itau: number, ldt = 0,
): Reflectors {
  return { order, k, tailStart: 0, trapezoid: 0, array: a, origin: ia, down: 1, across: lda, tau, itau, ldt };
}

/** Reflectors whose vectors lie right of the diagonal, and are not conjugated. */
export function inRows(
  order: number, k: number, a: Float64Array, ia: number, lda: number, tau: Float64Array, itau: number,
): Reflectors {
  return { order, k, tailStart: 0, trapezoid: 0, array: a, origin: ia, down: lda, across: 1, tau, itau, ldt: 0 };
}

/** The reflectors that tzrzf leaves in the last l columns. */
export function inLastColumns(
  order: number, k: number, l: number, a: Float64Array, ia: number, lda: number, tau: Float64Array, itau: number,
): Reflectors {
  return { order, k, tailStart: order - l, trapezoid: 0, array: a, origin: ia, down: lda, across: 1, tau, itau, ldt: 0 };
}

/** The place after the tail of vector j. */
export function tailEnd({ order, trapezoid }: Reflectors, j: number): number {
  return order - Math.max(0, trapezoid - j - 1);
}

/** The reflectors `first` up to `end` as one block, which acts on the places from `first` on, but for a gap. */
export function gatherBlock(
  Q: Reflectors, first: number, end: number, scratch: Float64Array,
): { block: BlockReflector; gap: number } {
  const gap = Math.max(0, Q.tailStart - end), k = end - first;
  const block = new BlockReflector(tailEnd(Q, end - 1) - first - gap, k, scratch);
  for (let j = first; j < end; j++) {
    const tail = Math.max(Q.tailStart, j + 1), v = Q.origin + tail * Q.down + j * Q.across;
    block.setVector(j - first, j - first, tail - first - gap, tailEnd(Q, j) - tail, Q.array, v, Q.down);
  }
  if (Q.ldt > 0) copyTriangle(UPPER, k, Q.tau, first * Q.ldt, Q.ldt, scratch, block.T, k);
  else block.formTriangle(Q.tau, Q.itau + first);
  return { block, gap };
}

/**
 * C := Q·C, where C has `vectors` columns; or, unless `left`, C := C·Q, where it has that many rows. With `adjoint`, Qᴴ
 * takes the place of Q. It applies `width` reflectors at a time.
 */
export function applyReflectors(
  left: boolean, adjoint: boolean, Q: Reflectors, vectors: number, c: Float64Array, ic: number, ldc: number,
  width = blockWidth('ORMQR', Q.order, vectors, Q.k),
): void {
  if (vectors === 0 || Q.k === 0) return;
  if (Q.ldt === 0 && (width === 1 || vectors < FEW_VECTORS)) {
    withOrdinary(vectors, (work) => applyByBlocks(left, adjoint, Q, vectors, c, ic, ldc, work, 1));
    return;
  }
  const target = operand('inout', left ? Q.order : vectors, left ? vectors : Q.order, c, ic, ldc);
  withScratchBeside(reflectorsPayOnSimd(Q.order, vectors, Q.k), target, blockScratch(Q.order, width, vectors),
    (C, scratch) => applyByBlocks(left, adjoint, Q, vectors, C.array, C.offset, C.ld, scratch, width));
}

/**
 * As {@link applyReflectors}, in place and in the caller's scratch: `vectors` elements, or {@link blockScratch} if width > 1.
 */
export function applyByBlocks(
  left: boolean, adjoint: boolean, Q: Reflectors, vectors: number, c: Float64Array, ic: number, ldc: number,
  scratch: Float64Array, width: number,
): void {
  const blocks = vectors > 0 ? Math.ceil(Q.k / width) : 0, step = left ? 1 : ldc;
  for (let done = 0; done < blocks; done++) {
    const first = (left === adjoint ? done : blocks - 1 - done) * width;
    if (width > 1 || Q.ldt > 0) {
      const { block, gap } = gatherBlock(Q, first, Math.min(first + width, Q.k), scratch);
      block.apply(left, adjoint, vectors, c, ic + first * step, ldc, gap);
    } else {
      const tail = Math.max(Q.tailStart, first + 1), v = Q.origin + tail * Q.down + first * Q.across;
      const tau = conjIf(get(Q.tau, Q.itau + first), adjoint), length = tailEnd(Q, first) - tail;
      if (left) reflectColumns(tau, length, Q.array, v, Q.down, vectors, c, ic + first, ic + tail, ldc);
      else reflectRows(tau, length, Q.array, v, Q.down, vectors, c, ic + first * ldc, ic + tail * ldc, ldc, scratch);
    }
  }
}
