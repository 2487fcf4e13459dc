// Workspace that the library provides, so that the speed of a blocked routine does not depend on its `lwork`.
import { useSimd } from '../../blas/wasm/backend.js';
import { onResidentCopies, type Operand, withResident } from '../../blas/wasm/d-resident.js';
import { allocate } from '../../core/d-precision.js';

/** Lends `body` an array of `length` elements with any contents, which is resident if that `pays`. */
export function withScratch<Result>(pays: boolean, length: number, body: (scratch: Float64Array) => Result): Result {
  return useSimd(pays) ? withResident(length, body) : body(allocate(length));
}

/** Runs `body` on a matrix and `length` elements of scratch. If that `pays`, both are resident, in one arena. */
export function withScratchBeside<Result>(
  pays: boolean, matrix: Operand, length: number, body: (matrix: Operand, scratch: Float64Array) => Result,
): Result {
  return useSimd(pays) ? onResidentCopies([matrix], length, ([copy], scratch) => body(copy, scratch)) : body(matrix, allocate(length));
}
