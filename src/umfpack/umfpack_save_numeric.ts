import type { Ref } from '../core/ref.js';
import { COMPLEX } from '../core/z-precision.js';
import { UMFPACK_ERROR_invalid_Numeric_object } from './constants.js';
import { encodeFactors } from './saved/encoding.js';
import { save } from './saved/transfer.js';
import { isNumeric, type UmfpackNumeric } from './support/objects.js';

/**
 * Saves the factors to a file, or as bytes. If that fails, an existing file stays as it was.
 *
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @param filename - (in) The file's name, in Node; `null` for `numeric.umf`. Or, on any host, a `Ref` that receives the bytes.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_file_IO`: the file cannot be written, or the host has no files.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_save_numeric(Numeric: UmfpackNumeric | null, filename: string | Ref<Uint8Array | null> | null): number {
  if (!isNumeric(Numeric, COMPLEX)) return UMFPACK_ERROR_invalid_Numeric_object;
  return save('umfpack_zi_save_numeric', filename ?? 'numeric.umf', () => encodeFactors(Numeric.factors, COMPLEX));
}
