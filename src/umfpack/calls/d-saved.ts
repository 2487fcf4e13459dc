// @twins z
import { COMPLEX } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { describeValue, isRef } from '../../core/values.js';
import { checkRefs, unlessOutOfMemory } from '../arguments.js';
import * as U from '../constants.js';
import { numericOf } from '../d-factors.js';
import { isNumeric, isSymbolic, SymbolicObject, type UmfpackNumeric, type UmfpackSymbolic } from '../objects.js';
import { decodeAnalysis, decodeFactors, encodeAnalysis, encodeFactors } from '../saved/encoding.js';
import { readFile, writeFile } from '../saved/files.js';

type Destination = string | Ref<Uint8Array | null>;
type Source = string | Uint8Array;

function save(routine: string, destination: Destination, encode: () => Uint8Array): number {
  if (typeof destination !== 'string' && !isRef(destination)) {
    throw new TypeError(`${routine}: filename must be a string, or a Ref for the bytes, but is ${describeValue(destination)}`);
  }
  return unlessOutOfMemory(() => {
    if (typeof destination === 'string') return writeFile(destination, encode()) ? U.UMFPACK_OK : U.UMFPACK_ERROR_file_IO;
    destination.value = encode();
    return U.UMFPACK_OK;
  });
}

function load<Handle>(
  routine: string, name: string, handle: Ref<Handle | null> | null, source: Source, decode: (bytes: Uint8Array) => Handle | undefined,
): number {
  checkRefs(routine, { [name]: handle });
  if (typeof source !== 'string' && describeValue(source) !== 'a Uint8Array') {
    throw new TypeError(`${routine}: filename must be a string or a Uint8Array, but is ${describeValue(source)}`);
  }
  if (!handle) return U.UMFPACK_ERROR_argument_missing;
  handle.value = null;
  return unlessOutOfMemory(() => {
    const bytes = typeof source === 'string' ? readFile(source) : source;
    handle.value = (bytes && decode(bytes)) ?? null;
    return handle.value ? U.UMFPACK_OK : U.UMFPACK_ERROR_file_IO;
  });
}

export function saveSymbolic(routine: string, Symbolic: UmfpackSymbolic | null, filename: Destination | null): number {
  if (!isSymbolic(Symbolic, COMPLEX)) return U.UMFPACK_ERROR_invalid_Symbolic_object;
  return save(routine, filename ?? 'symbolic.umf', () => encodeAnalysis(Symbolic.analysis, COMPLEX));
}

export function saveNumeric(routine: string, Numeric: UmfpackNumeric | null, filename: Destination | null): number {
  if (!isNumeric(Numeric, COMPLEX)) return U.UMFPACK_ERROR_invalid_Numeric_object;
  return save(routine, filename ?? 'numeric.umf', () => encodeFactors(Numeric.factors, COMPLEX));
}

export function loadSymbolic(routine: string, Symbolic: Ref<UmfpackSymbolic | null> | null, filename: Source | null): number {
  return load(routine, 'Symbolic', Symbolic, filename ?? 'symbolic.umf', (bytes) => {
    const analysis = decodeAnalysis(bytes, COMPLEX);
    return analysis && new SymbolicObject(COMPLEX, analysis);
  });
}

export function loadNumeric(routine: string, Numeric: Ref<UmfpackNumeric | null> | null, filename: Source | null): number {
  return load(routine, 'Numeric', Numeric, filename ?? 'numeric.umf', (bytes) => {
    const factors = decodeFactors(bytes, COMPLEX);
    return factors && numericOf(factors);
  });
}
