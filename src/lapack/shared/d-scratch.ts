// Workspace that the library provides, so that the speed of a blocked routine does not depend on its `lwork`.
import { useSimd } from '../../blas/wasm/backend.js';
import { onResidentCopies, type Operand, withResident } from '../../blas/wasm/d-resident.js';
import { allocate } from '../../core/d-precision.js';

/** Arrays of this length are kept from call to call, one for each level of nesting, so that small problems allocate nothing. */
const KEPT_LENGTH = 2048;
const kept: Float64Array[] = [];

function withOrdinary<Result>(length: number, body: (scratch: Float64Array) => Result): Result {
  if (length > KEPT_LENGTH) return body(allocate(length));
  const scratch = kept.pop() ?? allocate(KEPT_LENGTH), result = body(scratch);
  kept.push(scratch);
  return result;
}

/** Lends `body` an array of at least `length` elements with any contents, which is resident if that `pays`. */
export function withScratch<Result>(pays: boolean, length: number, body: (scratch: Float64Array) => Result): Result {
  return useSimd(pays) ? withResident(length, body) : withOrdinary(length, body);
}

/** Runs `body` on a matrix and `length` elements of scratch. If that `pays`, both are resident, in one arena. */
export function withScratchBeside<Result>(
  pays: boolean, matrix: Operand, length: number, body: (matrix: Operand, scratch: Float64Array) => Result,
): Result {
  if (useSimd(pays)) return onResidentCopies([matrix], length, ([copy], scratch) => body(copy, scratch));
  return withOrdinary(length, (scratch) => body(matrix, scratch));
}
