// Compiles the WebAssembly modules, and embeds each in a `derived` folder.
import { availableParallelism } from 'node:os';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { deflateRawSync } from 'node:zlib';
import { assemble } from './assemble.mjs';
import { modulesIn, write } from './files.mjs';

const PRECISIONS = { s: ['f32', false], d: ['f64', false], c: ['f32', true], z: ['f64', true] };

/** Writes out a block that opens with `{ // @repeat N` N times, with REPEAT counting from 0. */
const unrolled = (text) => text.replace(/^( *)\{ \/\/ @repeat (\d+)\n.*?^\1\}\n/gms,
  (block, _, count) => Array.from({ length: Number(count) }, (__, i) => block.replaceAll('REPEAT', i)).join(''));

function compile(entry, [real, complex], fused) {
  return assemble([
    entry, '--runtime', 'stub', '--enable', fused ? 'simd,relaxed-simd' : 'simd', '--maximumMemory', '65536',
  ], (text) => unrolled(text)
    .replace('type Real = f64', `type Real = ${real}`).replace('COMPLEX = false', `COMPLEX = ${complex}`)
    .replace('FUSED = false', `FUSED = ${fused}`));
}

/** The options of a module that takes its memory from a heap. */
const WITH_HEAP = [
  'src/wasm/assembly/exports.ts', '--runtime', 'src/wasm/assembly/runtime', '--enable', 'simd', '--maximumMemory',
  '65536',
];

/** The two forms are nearly alike, so they are deflated as one. */
function embed(path, source, plain, fused = plain) {
  const forms = [...new Set([plain, fused])].map((text) => Buffer.from(text, 'base64'));
  const packed = deflateRawSync(Buffer.concat(forms), { level: 9, memLevel: 9 }).toString('base64');
  write(path,
    `// Compiled from ../${source}.\nexport const BINARY = { plainLength: ${forms[0].length}, packed: '${packed}' };\n`);
}

/** Each `assembly/NAME/index.ts` becomes `derived/?-NAME-binary.ts`, in four precisions. */
async function simdModule(entry, precision) {
  const [, folder, name] = /^(.*)\/assembly\/([^/]+)\//.exec(entry), settings = PRECISIONS[precision];
  embed(`${folder}/derived/${precision}-${name}-binary.ts`, `assembly/${name}`,
    await compile(entry, settings, false), await compile(entry, settings, true));
}

/** The orderings have no precision. */
async function orderings() {
  embed('src/ordering/derived/kernels-binary.ts', 'kernels',
    await assemble(['src/ordering/kernels/entries.ts', ...WITH_HEAP]));
}

/** UMFPACK's kernels are real or complex, in double precision. Of the precision's module they need only two constants. */
async function umfpack(precision) {
  const configure = (text) => text.replace('../../core/d-precision', '../assembly/precision')
    .replace('COMPLEX = false', `COMPLEX = ${precision === 'z'}`);
  embed(`src/umfpack/derived/${precision}-factor-binary.ts`, 'kernels',
    await assemble(['src/umfpack/kernels/d-entries.ts', ...WITH_HEAP], configure));
}

const entries = modulesIn('src').filter((path) => /\/assembly\/[^/]+\/index\.ts$/.test(path));
const jobs = [
  ...[...'dz'].map((precision) => () => umfpack(precision)), orderings,
  ...entries.flatMap((entry) => Object.keys(PRECISIONS).map((precision) => () => simdModule(entry, precision))),
];

// This thread and a few more take the jobs in turn.
const next = isMainThread ? new Int32Array(new SharedArrayBuffer(4)) : workerData;
for (let i = 1; isMainThread && i < Math.min(availableParallelism(), 4); i++) {
  new Worker(import.meta.filename, { workerData: next });
}
for (let job; (job = jobs[Atomics.add(next, 0, 1)]);) await job();
