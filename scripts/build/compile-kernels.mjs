// Compiles each `assembly/NAME/index.ts` in four precisions, and embeds it as `derived/?-NAME-binary.ts`.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { modulesIn, read, write } from './files.mjs';
import { asAssemblyScript } from './shared-source.mjs';

const PRECISIONS = { s: ['f32', false], d: ['f64', false], c: ['f32', true], z: ['f64', true] };

async function compile(entry, [real, complex], fused) {
  const { default: asc } = await import('assemblyscript/asc');
  const configured = (text) => text.replace('type Real = f64', `type Real = ${real}`)
    .replace('COMPLEX = false', `COMPLEX = ${complex}`).replace('FUSED = false', `FUSED = ${fused}`);
  let binary;
  const { error, stderr } = await asc.main([
    entry, '--outFile', 'kernels.wasm', '-O3', '--noAssert', '--runtime', 'stub', '--enable', fused ? 'simd,relaxed-simd' : 'simd',
    '--importMemory', '--noExportMemory', '--maximumMemory', '65536', '--use', 'abort=',
  ], {
    readFile: (path) => (existsSync(path) ? configured(asAssemblyScript(path)) : null),
    writeFile: (_path, bytes) => { binary = bytes; },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

const assembly = modulesIn('src').filter((path) => path.includes('/assembly/'));

for (const entry of assembly.filter((path) => path.endsWith('/index.ts'))) {
  const [, folder, name] = /^(.*)\/assembly\/([^/]+)\/index\.ts$/.exec(entry);
  const shared = existsSync(`${folder}/kernels`) ? [...modulesIn(`${folder}/kernels`), 'src/ordering/assembly/platform.ts'] : [];
  const inputs = [import.meta.filename, ...shared, ...assembly.filter((path) => path.startsWith(`${folder}/`) || path.startsWith('src/blas/'))];
  const fingerprint = createHash('sha256').update(inputs.map(read).join()).digest('hex').slice(0, 16);
  const heading = `// Compiled from ../assembly/${name}, fingerprint ${fingerprint}.\n`;
  for (const [precision, settings] of Object.entries(PRECISIONS)) {
    const target = `${folder}/derived/${precision}-${name}-binary.ts`;
    if (existsSync(target) && read(target).startsWith(heading)) continue;
    const plain = await compile(entry, settings, false), fused = await compile(entry, settings, true);
    write(target, `${heading}export const BINARY = { plain: '${plain}', fused: '${fused === plain ? '' : fused}' };\n`);
  }
}
