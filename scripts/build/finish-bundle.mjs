// The last touches to tsup's output.
import { readdirSync } from 'node:fs';
import { modulesIn, read, write } from './files.mjs';

// The import paths of single routines, such as `lapack-ts/lapack/dgtsvx`.
for (const [, routine] of read('src/lapack/derived/routines.ts').matchAll(/^export \{ (\w+) \}/gm)) {
  write(`dist/lapack/${routine}.js`, `export { ${routine} } from '../lapack.js';\n`);
  write(`dist/lapack/${routine}.d.ts`, `export { ${routine} } from '../types/lapack/index.js';\n`);
}

// No chunk has side effects, so an import that names nothing only costs load time, and a warning in users' bundlers.
const withoutBareImports = (text) => text.replace(/^import "\.\/chunk-\w+\.js";\n/gm, '');

// The bundler turns each top-level `const` into a `var`, which a host must load and check wherever it is used.
const variables = new Set(modulesIn('src').flatMap((path) => read(path).match(/^(export )?let .*/gm) ?? []).flatMap((line) => line.match(/\w+/g)));
const withConstants = (text) => text.replace(/^var ([A-Za-z]\w*?)\d* = /gm,
  (start, name) => (variables.has(name) ? start : start.replace('var', 'const')));

for (const file of readdirSync('dist').filter((name) => name.endsWith('.js'))) {
  write(`dist/${file}`, withConstants(withoutBareImports(read(`dist/${file}`))));
}
