// Writes the import paths of single routines, such as `lapack-ts/lapack/dgtsvx`.
import { read, write } from './files.mjs';

for (const [, routine] of read('src/lapack/derived/routines.ts').matchAll(/^export \{ (\w+) \}/gm)) {
  write(`dist/lapack/${routine}.js`, `export { ${routine} } from '../lapack.js';\n`);
  write(`dist/lapack/${routine}.d.ts`, `export { ${routine} } from '../types/lapack/index.js';\n`);
}
