import type { Ref } from '../core/ref.js';
import { COMPLEX } from '../core/z-precision.js';
import { decodeAnalysis } from './saved/encoding.js';
import { load } from './saved/transfer.js';
import { SymbolicObject, type UmfpackSymbolic } from './support/objects.js';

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
  return load('umfpack_zi_load_symbolic', 'Symbolic', Symbolic, filename ?? 'symbolic.umf', (bytes) => {
    const analysis = decodeAnalysis(bytes, COMPLEX);
    return analysis && new SymbolicObject(COMPLEX, analysis);
  });
}
