// Compiles src/ordering/kernels, which is ordinary TypeScript too, to WebAssembly, and embeds it as `derived/kernels-binary.ts`.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { modulesIn, read, write } from './files.mjs';
import { asAssemblyScript } from './shared-source.mjs';

const FOLDER = 'src/ordering', TARGET = `${FOLDER}/derived/kernels-binary.ts`;

async function compile() {
  const { default: asc } = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([
    `${FOLDER}/kernels/entries.ts`, `${FOLDER}/assembly/exports.ts`, '--outFile', 'kernels.wasm', '-O3', '--noAssert',
    '--runtime', `${FOLDER}/assembly/runtime`, '--importMemory', '--noExportMemory', '--use', 'abort=',
  ], {
    readFile: (path) => (existsSync(path) ? asAssemblyScript(path) : null),
    writeFile: (_path, bytes) => { binary = bytes; },
  });
  if (error) throw new Error(`${FOLDER}/kernels does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

const sources = [...modulesIn(`${FOLDER}/kernels`), ...modulesIn(`${FOLDER}/assembly`), import.meta.filename];
const heading = `// Compiled from ../kernels, fingerprint ${createHash('sha256').update(sources.map(read).join()).digest('hex').slice(0, 16)}.\n`;
if (!existsSync(TARGET) || !read(TARGET).startsWith(heading)) write(TARGET, `${heading}export const BINARY: string = '${await compile()}';\n`);
