// Removes the declarations that no import path reaches.
import { readdirSync, rmSync } from 'node:fs';
import { posix } from 'node:path';
import { modulesIn, read } from './files.mjs';

const reached = new Set(['', ...readdirSync('dist/types')].map((layer) => posix.join('dist/types', layer, 'index.d.ts')));
const all = new Set(modulesIn('dist/types'));
for (const path of reached) {
  for (const [, target] of all.has(path) ? read(path).matchAll(/(?:from |import\()['"](\.[^'"]*)\.js['"]/g) : []) {
    reached.add(posix.join(posix.dirname(path), `${target}.d.ts`));
  }
}
for (const path of all) if (!reached.has(path)) for (const file of [path, `${path}.map`]) rmSync(file, { force: true });
