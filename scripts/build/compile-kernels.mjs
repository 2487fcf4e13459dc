// Compiles the WebAssembly modules, and embeds each in a `derived` folder.
import { assemble } from './assemble.mjs';
import { modulesIn, write } from './files.mjs';

const PRECISIONS = { s: ['f32', false], d: ['f64', false], c: ['f32', true], z: ['f64', true] };

/** Writes out a block that opens with `{ // @repeat N` N times, with REPEAT counting from 0. */
const unrolled = (text) => text.replace(/^( *)\{ \/\/ @repeat (\d+)\n.*?^\1\}\n/gms,
  (block, _, count) => Array.from({ length: Number(count) }, (__, i) => block.replaceAll('REPEAT', i)).join(''));

function compile(entry, [real, complex], fused) {
  return assemble([entry, '--runtime', 'stub', '--enable', fused ? 'simd,relaxed-simd' : 'simd', '--maximumMemory', '65536'], (text) => unrolled(text)
    .replace('type Real = f64', `type Real = ${real}`).replace('COMPLEX = false', `COMPLEX = ${complex}`).replace('FUSED = false', `FUSED = ${fused}`));
}

// Each `assembly/NAME/index.ts` becomes `derived/?-NAME-binary.ts`, in four precisions.
for (const entry of modulesIn('src').filter((path) => /\/assembly\/[^/]+\/index\.ts$/.test(path))) {
  const [, folder, name] = /^(.*)\/assembly\/([^/]+)\//.exec(entry);
  for (const [precision, settings] of Object.entries(PRECISIONS)) {
    const plain = await compile(entry, settings, false), fused = await compile(entry, settings, true);
    write(`${folder}/derived/${precision}-${name}-binary.ts`,
      `// Compiled from ../assembly/${name}.\nexport const BINARY = { plain: '${plain}', fused: '${fused === plain ? '' : fused}' };\n`);
  }
}

// The orderings have no precision, and a memory of their own.
const orderings = await assemble(['src/ordering/kernels/entries.ts', 'src/ordering/assembly/exports.ts', '--runtime', 'src/ordering/assembly/runtime']);
write('src/ordering/derived/kernels-binary.ts', `// Compiled from ../kernels.\nexport const BINARY: string = '${orderings}';\n`);

// UMFPACK's kernels are real or complex, in double precision. Of the precision's module they need only two constants.
for (const precision of 'dz') {
  const plain = await assemble([
    'src/umfpack/kernels/d-entries.ts', 'src/umfpack/assembly/exports.ts', '--runtime', 'src/ordering/assembly/runtime',
    '--enable', 'simd', '--maximumMemory', '65536',
  ], (text) => text.replace('../../core/d-precision', '../assembly/precision').replace('COMPLEX = false', `COMPLEX = ${precision === 'z'}`));
  write(`src/umfpack/derived/${precision}-factor-binary.ts`, `// Compiled from ../kernels.\nexport const BINARY = { plain: '${plain}', fused: '' };\n`);
}
