// Debian's SuperLU, on the system's default BLAS, through a shim that is compiled on the spot.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import koffi from 'koffi';

function loadShim() {
  const folder = mkdtempSync(`${tmpdir()}/superlu-shim-`);
  try {
    execFileSync('gcc', ['-O2', '-std=c99', '-shared', '-fPIC', `${import.meta.dirname}/superlu-shim.c`, '-lsuperlu', '-o', `${folder}/shim.so`]);
    return koffi.load(`${folder}/shim.so`);
  } catch (cause) {
    throw new Error('this needs: apt-get install gcc libsuperlu-dev libopenblas0-pthread', { cause });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const shim = loadShim(), pointers = (count) => Array(count).fill('void *');

/** superlu-shim.c gives the arguments. */
export const nativeGssv = shim.func('flat_gssv', 'int', ['int', 'int', ...pointers(5)]);
export const nativeGssvx = shim.func('flat_gssvx', 'int', ['int', 'void *', 'double', 'int', 'int', ...pointers(9), 'int', ...pointers(7)]);
export const nativeFactor = shim.func('flat_factor', 'double', ['int', 'int', 'int', ...pointers(3)]);
export const nativeGstrs = shim.func('flat_gstrs', 'void', ['int', 'int', 'void *']);
