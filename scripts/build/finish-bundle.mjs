// The last touches to tsup's output.
import { readdirSync } from 'node:fs';
import { read, write } from './files.mjs';

// The import paths of single routines, such as `lapack-ts/lapack/dgtsvx`.
for (const [, routine] of read('src/lapack/derived/routines.ts').matchAll(/^export \{ (\w+) \}/gm)) {
  write(`dist/lapack/${routine}.js`, `export { ${routine} } from '../lapack.js';\n`);
  write(`dist/lapack/${routine}.d.ts`, `export { ${routine} } from '../types/lapack/index.js';\n`);
}

// No chunk has side effects, so an import that names nothing only costs load time, and a warning in users' bundlers.
for (const file of readdirSync('dist').filter((name) => name.endsWith('.js'))) {
  write(`dist/${file}`, read(`dist/${file}`).replace(/^import "\.\/chunk-\w+\.js";\n/gm, ''));
}
