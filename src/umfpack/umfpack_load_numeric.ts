import type { Ref } from '../core/ref.js';
import { COMPLEX } from '../core/z-precision.js';
import { numericOf } from './factor/derived/z-factors.js';
import { decodeFactors } from './saved/encoding.js';
import { load } from './saved/transfer.js';
import type { UmfpackNumeric } from './support/objects.js';

/**
 * Loads what {@link umfpack_zi_save_numeric} saved.
 *
 * @param Numeric - (out) The factors; `null` after an error.
 * @param filename - (in) The file's name, in Node; `null` for `numeric.umf`. Or, on any host, the bytes.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_file_IO`: the file cannot be read; or it is truncated, damaged, of another kind or field, or of a later version.
 * - `UMFPACK_ERROR_argument_missing`: `Numeric` is `null`.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_load_numeric(Numeric: Ref<UmfpackNumeric | null> | null, filename: string | Uint8Array | null): number {
  return load('umfpack_zi_load_numeric', 'Numeric', Numeric, filename ?? 'numeric.umf', (bytes) => {
    const factors = decodeFactors(bytes, COMPLEX);
    return factors && numericOf(factors);
  });
}
