// Substitution with both factors of a matrix, which for a small or a resident one crosses into WebAssembly once.
import { WIDTH } from '../../core/d-precision.js';
import { LEFT, type Op } from '../../core/flags.js';
import { residenceOf } from '../../wasm/arena.js';
import { useSimd } from '../../wasm/backend.js';
import { kernelsIn } from '../wasm/d-dense.js';
import { cellsOf, copyFromArena, freeOffset } from '../wasm/d-free-space.js';
import { address, arenaBeside, arenaFor, bytes } from '../wasm/d-resident.js';
import type { Triangle } from './d-storage.js';
import { trsm } from './d-trsm.js';
import { solveTriangle } from './d-trsv.js';
import { copy } from './d-vector.js';

/** The real multiplications from which a call pays, and from which a copy of the whole square pays too. */
const WORTH_A_CALL = 60, WORTH_A_COPY = 150;
/** A larger square goes through a window, a triangle at a time. */
const MAX_COPY = 8192;

/** x := next(U)⁻¹·op(T)⁻¹·x, where T and U are triangles of one square matrix, in any storage. */
export function solveTwice(T: Triangle, op: Op, U: Triangle, next: Op, x: Float64Array, ix = 0): void {
  const { n, below, above, growth } = T.matrix, isFull = growth === 0 && below + above >= n;
  if (isFull && useSimd(n * n * WIDTH * WIDTH >= WORTH_A_CALL) && onSimd(T, op, U, next, x, ix)) return;
  solveTriangle(T, op, x, ix);
  solveTriangle(U, next, x, ix);
}

/** The same for each column of B, where the triangles are in full storage. */
export function solveColumnsTwice(
  T: Triangle, op: Op, U: Triangle, next: Op, nrhs: number, b: Float64Array, ldb: number,
): void {
  const { n, array: a, origin, stride } = T.matrix;
  if (nrhs === 1 && n > 0) {
    solveTwice(T, op, U, next, b);
    return;
  }
  trsm(LEFT, T.upper, op, T.unit, n, nrhs, a, origin, stride, b, 0, ldb);
  trsm(LEFT, U.upper, next, U.unit, n, nrhs, a, origin, stride, b, 0, ldb);
}

function onSimd(T: Triangle, op: Op, U: Triangle, next: Op, x: Float64Array, ix: number): boolean {
  const { n, array: a, origin, stride } = T.matrix, span = stride * (n - 1) + n, home = arenaBeside(a, n);
  const copies = useSimd(n * n * WIDTH * WIDTH >= WORTH_A_COPY) && span <= Math.min(MAX_COPY, 4 * n * n)
    && origin + span <= a.length / WIDTH;
  const arena = home ?? (copies ? arenaFor(n + span) : undefined), simd = arena && kernelsIn(arena);
  if (!simd) return false;

  const cells = cellsOf(arena), X = freeOffset(arena), isInPlace = residenceOf(x) === arena;
  if (!isInPlace) copy(n, x, ix, 1, cells, X, 1);
  if (!home) copy(span, a, origin, 1, cells, X + n, 1);
  const isDone = simd.trsvTwice(
    Number(T.upper), Number(op !== 'N'), op === 'C' ? -1 : 1, Number(T.unit),
    Number(U.upper), Number(next !== 'N'), next === 'C' ? -1 : 1, Number(U.unit),
    n, home ? address(a, origin) : bytes(X + n), bytes(stride), isInPlace ? address(x, ix) : bytes(X),
  ) === 1;
  if (isDone && !isInPlace) copyFromArena(arena, X, n, x, ix, 1);
  return isDone;
}
