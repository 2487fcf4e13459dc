// What all routines do with their arguments. A mistake that C's UMFPACK sees becomes a status; one that it cannot see is thrown.
import type { Access, ArgumentCheck } from '../../core/check/argument-check.js';
import { check } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import type { Pattern } from '../../ordering/pattern.js';
import {
  UMFPACK_CONTROL, UMFPACK_ERROR_invalid_matrix, UMFPACK_ERROR_n_nonpositive, UMFPACK_ERROR_out_of_memory,
  UMFPACK_INFO, UMFPACK_OK,
} from '../constants.js';
import { UMFPACK_STATUS } from '../info.js';

/** Beyond this dimension, the work arrays alone would take tens of gigabytes. */
const MAX_DIMENSION = 2 ** 28;

/** The access to an array that may be `null`. */
export function optional(array: unknown, access: Access = 'in'): Access {
  return array === null || array === undefined ? 'unused' : access;
}

export function checkInfo(routine: string, Info: Float64Array | null): void {
  if (Info) check(routine).reals('Info', Info, UMFPACK_INFO, 'out').finish();
}

/** Adds `Control` and `Info` to the check of the other arrays, which they must not overlap. */
export function checkSettings(checker: ArgumentCheck, Control: Float64Array | null, Info: Float64Array | null): ArgumentCheck {
  return checker.reals('Control', Control, UMFPACK_CONTROL, optional(Control)).reals('Info', Info, UMFPACK_INFO, optional(Info, 'out'));
}

/** Stores a status for a caller who passed `Info`, and returns it. */
export function withStatus(Info: Float64Array | null, status: number): number {
  if (Info) Info[UMFPACK_STATUS] = status;
  return status;
}

/** Checks scalar outputs that may be `null`. */
export function checkRefs(routine: string, refs: Record<string, Ref<unknown> | null>): void {
  const checker = check(routine);
  for (const [name, value] of Object.entries(refs)) if (optional(value) !== 'unused') checker.ref(name, value as Ref<unknown>);
  checker.finish();
}

/** The status of a dimension. */
export function dimensionStatus(routine: string, name: string, n: number): number {
  if (!Number.isSafeInteger(n)) check(routine).integer(name, n).finish();
  return n < 1 ? UMFPACK_ERROR_n_nonpositive : n > MAX_DIMENSION ? UMFPACK_ERROR_out_of_memory : UMFPACK_OK;
}

export function shapeStatus(routine: string, rows: number, columns: number): number {
  return Math.min(dimensionStatus(routine, 'n_row', rows), dimensionStatus(routine, 'n_col', columns));
}

/** Whether the pointers start at 0 and never fall. */
export function arePointers(routine: string, columns: number, Ap: Int32Array): boolean {
  check(routine).integers('Ap', Ap, columns + 1).finish();
  for (let j = 0; j < columns; j++) if (Ap[j + 1] < Ap[j]) return false;
  return Ap[0] === 0;
}

/** The status of a pattern, whose rows must rise within each column. */
export function patternStatus(routine: string, { rows, columns, colptr, rowind }: Pattern): number {
  if (!arePointers(routine, columns, colptr)) return UMFPACK_ERROR_invalid_matrix;
  check(routine).integers('Ai', rowind, colptr[columns]).finish();
  for (let j = 0, p = 0; j < columns; j++) {
    let previous = -1;
    for (const end = colptr[j + 1]; p < end; previous = rowind[p++]) if (rowind[p] <= previous) return UMFPACK_ERROR_invalid_matrix;
    if (previous >= rows) return UMFPACK_ERROR_invalid_matrix;
  }
  return UMFPACK_OK;
}

export function isPermutation(n: number, order: Int32Array): boolean {
  const seen = new Uint8Array(n);
  for (let k = 0; k < n; k++) if (seen[order[k]]++ !== 0) return false; // out of range, it is NaN
  return true;
}

/** 52 bits that depend on every index of a pattern. */
export function fingerprintOf({ columns, colptr, rowind }: Pattern): number {
  let high = 0, low = 0;
  for (let j = 0, p = 0; j < columns; j++) {
    for (const end = colptr[j + 1]; p <= end; p++) {
      const word = p < end ? rowind[p] : -1;
      high = Math.imul(high ^ (high >>> 15) ^ word, 0x2c1b3c6d) + 1 | 0;
      low = Math.imul(low ^ (low >>> 13), 0x297a2d39) + high | 0;
    }
    p--;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** Carries what the caller's own function threw through {@link unlessOutOfMemory}. */
export class CallerError extends Error {}

/** Runs the part of a routine that allocates. A host refuses an array with a RangeError, which becomes the status. */
export function unlessOutOfMemory(work: () => number): number {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) return UMFPACK_ERROR_out_of_memory;
    throw error instanceof CallerError ? error.cause : error;
  }
}
