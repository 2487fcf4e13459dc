import { decodeBase64, tryCompile } from './compile.js';

/** Which kernels run: `'js'`, TypeScript loops; `'wasm'`, WebAssembly SIMD at every size; `'auto'`, the faster. */
export type Backend = 'auto' | 'js' | 'wasm';

/** A module whose one function returns a SIMD vector. */
const SIMD_PROBE = 'AGFzbQEAAAABBQFgAAF7AwIBAAoIAQYAQQD9Dws=';

let isForced = false, isBanned = false, reproducible = false;
let simdRuns: boolean | undefined;

function hostHasSimd(): boolean {
  return simdRuns ??= tryCompile(decodeBase64(SIMD_PROBE)) !== undefined;
}

/**
 * Picks the kernels for all later calls.
 *
 * @param choice - `'auto'`, the default, uses WebAssembly SIMD where the host has it and the work repays the copy;
 *   `'js'` never uses it; `'wasm'` uses it at every size, and throws on a host without it.
 */
export function setBackend(choice: Backend): void {
  if (choice !== 'auto' && choice !== 'js' && choice !== 'wasm') {
    throw new RangeError(`setBackend: the back end must be 'auto', 'js' or 'wasm', but is ${String(choice)}`);
  }
  if (choice === 'wasm' && !hostHasSimd()) throw new Error('setBackend: this host does not run WebAssembly SIMD');
  isForced = choice === 'wasm';
  isBanned = choice === 'js';
}

/** Whether to use WebAssembly for a job; `pays` says whether the job is large enough to gain from it. */
export function useSimd(pays = true): boolean {
  return pays ? !isBanned && (simdRuns ?? hostHasSimd()) : isForced;
}

/**
 * Chooses between the last few percent of speed and the same bits on every host that runs WebAssembly SIMD.
 *
 * @param wanted - With `false`, the default, the kernels fuse multiplication and addition where the host offers that,
 *   which changes the rounding. With `true`, they never do.
 */
export function setReproducible(wanted: boolean): void {
  if (typeof wanted !== 'boolean') {
    throw new TypeError(`setReproducible: the argument must be true or false, but is ${String(wanted)}`);
  }
  reproducible = wanted;
}

export function mayFuse(): boolean {
  return !reproducible;
}
