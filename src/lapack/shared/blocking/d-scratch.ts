// Workspace that the library provides, so that the speed of a blocked routine does not depend on its `lwork`.
import { copyIn, copyOut, type Operand, roomFor } from '../../../blas/wasm/d-resident-copies.js';
import { arenaBeside, arenaFor, withResident } from '../../../blas/wasm/d-resident.js';
import { allocate, WIDTH } from '../../../core/d-precision.js';
import { useSimd } from '../../../wasm/backend.js';

/** Up to this length, arrays are kept from call to call, one for each level of nesting, so that calls allocate nothing. */
const KEPT_LENGTH = 2 ** 18, LEAST_LENGTH = 1024;
const kept: Float64Array[] = [];

/** Lends `body` an ordinary array of at least `length` elements, with any contents. */
export function withOrdinary<Result>(length: number, body: (scratch: Float64Array) => Result): Result {
  if (length > KEPT_LENGTH) return body(allocate(length));
  const last = kept.pop();
  const scratch = last && last.length >= length * WIDTH
    ? last : allocate(Math.min(Math.max(2 * length, LEAST_LENGTH), KEPT_LENGTH));
  const result = body(scratch);
  kept.push(scratch);
  return result;
}

/** The same, but the array is resident if that `pays`. */
export function withScratch<Result>(pays: boolean, length: number, body: (scratch: Float64Array) => Result): Result {
  return useSimd(pays) ? withResident(length, body) : withOrdinary(length, body);
}

/**
 * Runs `body` on a matrix and `length` elements of scratch. If that `pays`, both are resident, in one arena. A copy has
 * offset 0.
 */
export function withScratchBeside<Result>(
  pays: boolean, matrix: Operand, length: number, body: (matrix: Operand, scratch: Float64Array) => Result,
): Result {
  if (!useSimd(pays)) return withOrdinary(length, (scratch) => body(matrix, scratch));
  const home = arenaBeside(matrix.array, length);
  if (home) return withResident(length, (scratch) => body(matrix, scratch), home);
  return withResident(roomFor(matrix), (memory) => {
    const copy = copyIn(matrix, memory, 0), result = withResident(length, (scratch) => body(copy, scratch));
    copyOut(copy, matrix);
    return result;
  }, arenaFor(roomFor(matrix) + length + 16));
}
