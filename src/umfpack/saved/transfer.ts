// Between a handle and a file, or its bytes.
import type { Ref } from '../../core/ref.js';
import { describeValue, isRef } from '../../core/values.js';
import { UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_file_IO, UMFPACK_OK } from '../constants.js';
import { checkRefs, unlessOutOfMemory } from '../support/arguments.js';
import { readFile, writeFile } from './files.js';

type Destination = string | Ref<Uint8Array | null>;
type Source = string | Uint8Array;

export function save(routine: string, destination: Destination, encode: () => Uint8Array): number {
  if (typeof destination !== 'string' && !isRef(destination)) {
    throw new TypeError(`${routine}: filename must be a string, or a Ref for the bytes, but is ${describeValue(destination)}`);
  }
  return unlessOutOfMemory(() => {
    if (typeof destination === 'string') return writeFile(destination, encode()) ? UMFPACK_OK : UMFPACK_ERROR_file_IO;
    destination.value = encode();
    return UMFPACK_OK;
  });
}

export function load<Handle>(
  routine: string, name: string, handle: Ref<Handle | null> | null, source: Source, decode: (bytes: Uint8Array) => Handle | undefined,
): number {
  checkRefs(routine, { [name]: handle });
  if (typeof source !== 'string' && describeValue(source) !== 'a Uint8Array') {
    throw new TypeError(`${routine}: filename must be a string or a Uint8Array, but is ${describeValue(source)}`);
  }
  if (!handle) return UMFPACK_ERROR_argument_missing;
  handle.value = null;
  return unlessOutOfMemory(() => {
    const bytes = typeof source === 'string' ? readFile(source) : source;
    handle.value = (bytes && decode(bytes)) ?? null;
    return handle.value ? UMFPACK_OK : UMFPACK_ERROR_file_IO;
  });
}
