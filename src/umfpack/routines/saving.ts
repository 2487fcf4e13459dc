// Saving and loading. The build derives the di, dl and zl routines from these.
import type { Ref } from '../../core/ref.js';
import { loadNumeric, loadSymbolic, saveNumeric, saveSymbolic } from '../calls/derived/z-saved.js';
import type { UmfpackNumeric, UmfpackSymbolic } from '../objects.js';

/**
 * Saves an analysis to a file, or as bytes. If that fails, an existing file stays as it was.
 *
 * @param Symbolic - (in) The result of {@link umfpack_zi_symbolic}.
 * @param filename - (in) The file's name, in Node; `null` for `symbolic.umf`. Or, on any host, a `Ref` that receives the bytes.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_invalid_Symbolic_object`: `Symbolic` is no analysis of a complex matrix.
 * - `UMFPACK_ERROR_file_IO`: the file cannot be written, or the host has no files.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_save_symbolic(Symbolic: UmfpackSymbolic | null, filename: string | Ref<Uint8Array | null> | null): number {
  return saveSymbolic('umfpack_zi_save_symbolic', Symbolic, filename);
}

/**
 * Loads what {@link umfpack_zi_save_symbolic} saved.
 *
 * @param Symbolic - (out) The analysis; `null` after an error.
 * @param filename - (in) The file's name, in Node; `null` for `symbolic.umf`. Or, on any host, the bytes.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_ERROR_file_IO`: the file cannot be read; or it is truncated, damaged, of another kind or field, or of a later version.
 * - `UMFPACK_ERROR_argument_missing`: `Symbolic` is `null`.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_load_symbolic(Symbolic: Ref<UmfpackSymbolic | null> | null, filename: string | Uint8Array | null): number {
  return loadSymbolic('umfpack_zi_load_symbolic', Symbolic, filename);
}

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
  return saveNumeric('umfpack_zi_save_numeric', Numeric, filename);
}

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
  return loadNumeric('umfpack_zi_load_numeric', Numeric, filename);
}
