// Compiles each `assembly/NAME/index.ts` in four precisions, and embeds it as `derived/?-NAME-binary.ts`.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { modulesIn, read, write } from './files.mjs';

const PRECISIONS = { s: ['f32', false], d: ['f64', false], c: ['f32', true], z: ['f64', true] };

async function compile(entry, [real, complex]) {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([
    entry, '--outFile', 'kernels.wasm', '-O3', '--noAssert', '--runtime', 'stub', '--enable', 'simd',
    '--importMemory', '--noExportMemory', '--maximumMemory', '65536',
  ], {
    readFile: (path) => (existsSync(path) ? read(path).replace('type Real = f64', `type Real = ${real}`).replace('COMPLEX = false', `COMPLEX = ${complex}`) : null),
    writeFile: (_path, bytes) => { binary = bytes; },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

const assembly = modulesIn('src').filter((path) => path.includes('/assembly/'));
const fingerprint = createHash('sha256').update([...assembly, import.meta.filename].map(read).join()).digest('hex').slice(0, 16);

for (const entry of assembly.filter((path) => path.endsWith('/index.ts'))) {
  const [, folder, name] = /^(.*)\/assembly\/([^/]+)\/index\.ts$/.exec(entry);
  const heading = `// Compiled from ../assembly/${name}, fingerprint ${fingerprint}.\n`;
  for (const [precision, settings] of Object.entries(PRECISIONS)) {
    const target = `${folder}/derived/${precision}-${name}-binary.ts`;
    if (existsSync(target) && read(target).startsWith(heading)) continue;
    write(target, `${heading}export const BINARY: string = '${await compile(entry, settings)}';\n`);
  }
}
