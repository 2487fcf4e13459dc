import * as U from './constants.js';

/**
 * Says what a status means. C's UMFPACK has no such function: it can only print the text.
 *
 * @param status - (in) What a routine returned.
 * @returns A phrase in lower case, such as `'the matrix is singular'`.
 * @category UMFPACK
 */
export function umfpack_status_text(status: number): string {
  switch (status) {
    case U.UMFPACK_OK: return 'success';
    case U.UMFPACK_WARNING_singular_matrix: return 'the matrix is singular';
    case U.UMFPACK_WARNING_determinant_underflow: return 'the determinant underflows';
    case U.UMFPACK_WARNING_determinant_overflow: return 'the determinant overflows';
    case U.UMFPACK_ERROR_out_of_memory: return 'out of memory';
    case U.UMFPACK_ERROR_invalid_Numeric_object: return 'invalid Numeric object';
    case U.UMFPACK_ERROR_invalid_Symbolic_object: return 'invalid Symbolic object';
    case U.UMFPACK_ERROR_argument_missing: return 'a required argument is missing';
    case U.UMFPACK_ERROR_n_nonpositive: return 'a dimension is not positive';
    case U.UMFPACK_ERROR_invalid_matrix: return 'invalid matrix: bad pointers, or indices that are out of range, unsorted or repeated';
    case U.UMFPACK_ERROR_different_pattern: return 'the pattern differs from the one that was analyzed';
    case U.UMFPACK_ERROR_invalid_system: return 'invalid system: sys is unknown, or the matrix is not square';
    case U.UMFPACK_ERROR_invalid_permutation: return 'invalid permutation';
    case U.UMFPACK_ERROR_file_IO: return 'the file cannot be written or read, or is not a saved object of this kind';
    case U.UMFPACK_ERROR_ordering_failed: return 'the ordering failed';
    case U.UMFPACK_ERROR_internal_error: return 'internal error';
    default: return `unknown status ${status}`;
  }
}
