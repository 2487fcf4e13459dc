// Writes the twins of each source module, and each layer's list of routines, into the `derived` folders.
import { rmSync } from 'node:fs';
import { findFamilies } from './families.mjs';
import { modulesIn, read, routinesIn, write } from './files.mjs';
import { signatureTable } from './signatures.mjs';
import { importPath, twinWriter } from './twin.mjs';
import { umfpackVariants } from './umfpack-variants.mjs';

const isDerived = (path) => path.includes('/derived/');
const existing = modulesIn('src').filter((path) => !path.includes('/assembly/') && !path.endsWith('-binary.ts'));
const sources = new Map(existing.filter((path) => !isDerived(path)).map((path) => [path, read(path)]));
const families = findFamilies(sources);
const twinText = twinWriter(families, sources);

const derived = new Map();
for (const family of families) {
  for (const [precision, { path, from }] of Object.entries(family)) {
    if (from) derived.set(path, twinText(family, precision));
  }
}

for (const [path, text] of umfpackVariants(sources)) derived.set(path, text);

derived.set('src/conformance/derived/signatures.ts', signatureTable([...sources, ...derived]));

for (const [index, text] of sources) {
  if (!text.includes("'./derived/routines.js'")) continue;
  const layer = index.replace(/index\.ts$/, '');
  const list = `${layer}derived/routines.ts`;
  const lines = [...sources, ...derived].filter(([path]) => path.startsWith(layer))
    .flatMap(([path, code]) =>
    routinesIn(code).map((routine) => `export { ${routine} } from '${importPath(list, path)}';\n`));
  derived.set(list, `// Every function of this layer whose doc comment has a category.\n${lines.sort().join('')}`);
}

for (const path of existing) if (isDerived(path) && !derived.has(path)) rmSync(path);
for (const [path, text] of derived) write(path, text);
