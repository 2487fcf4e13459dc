import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { read, write } from './files.mjs';
import { asAssemblyScript } from './shared-source.mjs';

const CACHE = 'node_modules/.cache/lapack-ts';
const COMMON = ['--outFile', 'kernels.wasm', '-O3', '--noAssert', '--importMemory', '--noExportMemory', '--use', 'abort='];
const COMPILER = JSON.parse(read('node_modules/assemblyscript/package.json')).version;

const cacheFile = (...parts) => `${CACHE}/${createHash('sha256').update(JSON.stringify([COMPILER, COMMON, parts])).digest('hex')}`;
const cached = (file) => (existsSync(file) && read(file).endsWith('\n') ? read(file).trimEnd() : undefined);

/** Compiles AssemblyScript to a module in base 64, unless the cache has it. `configure` may edit each source. */
export async function assemble(options, configure = (text) => text) {
  const sourceOf = (path) => (existsSync(path) ? configure(asAssemblyScript(path)) : null);
  const listFile = cacheFile(options), binaryFile = (inputs) => cacheFile(options, inputs, inputs.map(sourceOf));
  const known = cached(binaryFile(cached(listFile)?.split('\n') ?? []));
  if (known) return known;

  const { default: asc } = await import('assemblyscript/asc');
  const inputs = [];
  let binary;
  const { error, stderr } = await asc.main([...options, ...COMMON], {
    readFile(path) {
      inputs.push(path);
      return sourceOf(path);
    },
    writeFile: (_path, bytes) => { binary = Buffer.from(bytes).toString('base64'); },
  });
  if (error) throw new Error(`${options[0]} does not compile:\n${String(stderr).replace(/^WARNING[^]*?\n\n/gm, '')}`);
  write(listFile, `${inputs.join('\n')}\n`);
  write(binaryFile(inputs), `${binary}\n`);
  return binary;
}
