import type { Ref } from '../core/ref.js';
import { COMPLEX } from '../core/z-precision.js';
import { UMFPACK_ERROR_invalid_Symbolic_object } from './constants.js';
import { encodeAnalysis } from './saved/encoding.js';
import { save } from './saved/transfer.js';
import { isSymbolic, type UmfpackSymbolic } from './support/objects.js';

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
  if (!isSymbolic(Symbolic, COMPLEX)) return UMFPACK_ERROR_invalid_Symbolic_object;
  return save('umfpack_zi_save_symbolic', filename ?? 'symbolic.umf', () => encodeAnalysis(Symbolic.analysis, COMPLEX));
}
