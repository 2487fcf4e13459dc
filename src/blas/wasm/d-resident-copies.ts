// Runs work on resident copies of matrices, and copies the results back.
import { type Arena, hasRoom, residenceOf } from '../../wasm/arena.js';
import { useSimd } from '../../wasm/backend.js';
import { copyBlock } from '../kernels/d-block.js';
import { copyTriangle } from '../kernels/d-half-block.js';
import { bytes, withResident } from './d-resident.js';

/** `'in'`: only read. `'out'`: wholly overwritten. `'inout'`: both. */
export type Direction = 'in' | 'out' | 'inout';

/** A column-major matrix within an array. */
export interface Operand {
  readonly array: Float64Array;
  readonly offset: number;
  readonly ld: number;
  readonly rows: number;
  readonly columns: number;
  readonly direction: Direction;
  /** For a triangle, or a wide upper trapezoid, which one. In a copy, the other has any contents. */
  readonly upper: boolean | undefined;
}

export function operand(
  direction: Direction, rows: number, columns: number, array: Float64Array, offset: number, ld: number, upper?: boolean,
): Operand {
  return { array, offset, ld, rows, columns, direction, upper };
}

export function triangleOperand(
  direction: Direction, upper: boolean, n: number, array: Float64Array, offset: number, ld: number,
): Operand {
  return operand(direction, n, n, array, offset, ld, upper);
}

/**
 * The leading dimension for a copy. A small matrix has no gaps, so that one call copies it. In a large one, the columns are
 * aligned for SIMD, and spread over the sets of the cache.
 */
export function goodLeadingDimension(rows: number): number {
  if (rows < 128) return Math.max(1, rows);
  const ld = (rows + 3) & ~3;
  return ld % 64 === 0 ? ld + 8 : ld;
}

/** The elements that a copy takes: a multiple of four, so that the next is aligned. */
export function roomFor({ rows, columns }: Operand): number {
  const length = goodLeadingDimension(rows) * columns;
  return length + ((0 - length) & 3);
}

/** Makes a copy in `memory`, from `offset` on. */
export function copyIn(A: Operand, memory: Float64Array, offset: number): Operand {
  const { rows, columns, direction, upper } = A, ld = goodLeadingDimension(rows);
  const isWhole = upper === undefined || (A.ld === ld && ld < 128); // then the other triangle comes for nothing
  const copy = operand(direction, rows, columns, memory, offset, ld, upper);
  if (direction !== 'out') copyPart(A, copy, isWhole ? undefined : upper);
  return copy;
}

/** Replaces A with its copy, if it is an output. */
export function copyOut(copy: Operand, A: Operand): void {
  if (A.direction !== 'in') copyPart(copy, A, A.upper);
}

function copyPart({ rows, columns, array, offset, ld }: Operand, to: Operand, upper: boolean | undefined): void {
  const order = upper === undefined ? 0 : rows;
  if (upper !== undefined) copyTriangle(upper, order, array, offset, ld, to.array, to.offset, to.ld);
  if (columns > order) {
    copyBlock(rows, columns - order, array, offset + order * ld, ld, to.array, to.offset + order * to.ld, to.ld);
  }
}

/** Runs `body` on copies of `operands` in one arena. Those that are resident stay in place, if the others fit beside them. */
export function onResidentCopies<Result>(operands: readonly Operand[], body: (copies: Operand[]) => Result): Result {
  let home: Arena | undefined, room = 0, roomBeside = 0;
  for (const A of operands) {
    const arena = residenceOf(A.array);
    home ??= arena;
    room += roomFor(A);
    if (!arena || arena !== home) roomBeside += roomFor(A);
  }
  if (home && !hasRoom(home, bytes(roomBeside))) home = undefined;

  return withResident(home ? roomBeside : room, (memory) => {
    const copies = operands.slice();
    for (let i = 0, offset = 0; i < operands.length; i++) {
      if (home && residenceOf(operands[i].array) === home) continue;
      copies[i] = copyIn(operands[i], memory, offset);
      offset += roomFor(operands[i]);
    }
    const result = body(copies);
    for (let i = 0; i < operands.length; i++) if (copies[i] !== operands[i]) copyOut(copies[i], operands[i]);
    return result;
  }, home);
}

/** Runs `body` on a resident copy of A, or on A itself if that is resident. Its offset must be 0. */
export function onResident<Result>(A: Operand, body: (a: Float64Array, lda: number) => Result): Result {
  if (residenceOf(A.array)) return body(A.array, A.ld);
  return withResident(roomFor(A), (memory) => {
    const copy = copyIn(A, memory, 0), result = body(memory, copy.ld);
    copyOut(copy, A);
    return result;
  });
}

/** {@link onResident}, for the m×n matrix A, if that `pays`. */
export function onResidentCopy<Result>(
  pays: boolean, direction: Direction, m: number, n: number, a: Float64Array, lda: number,
  body: (a: Float64Array, lda: number) => Result,
): Result {
  return useSimd(pays) ? onResident(operand(direction, m, n, a, 0, lda), body) : body(a, lda);
}

/** {@link onResident}, for a triangle of A, if that `pays`. */
export function onResidentTriangle<Result>(
  pays: boolean, direction: Direction, upper: boolean, n: number, a: Float64Array, lda: number,
  body: (a: Float64Array, lda: number) => Result,
): Result {
  return useSimd(pays) ? onResident(triangleOperand(direction, upper, n, a, 0, lda), body) : body(a, lda);
}
