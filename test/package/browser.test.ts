import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { inChromium, installPacked, newProject } from './support.js';

const ISOLATED = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
const NO_WEBASSEMBLY = { 'Content-Security-Policy': "default-src 'self'" };
const NO_WORKERS = { ...ISOLATED, 'Content-Security-Policy': "script-src 'self' 'wasm-unsafe-eval'; worker-src 'self'" };
const project = newProject();

beforeAll(() => {
  installPacked(project);
  cpSync('test/package/page', project, { recursive: true });
  writeFileSync(join(project, 'index.html'), '<!doctype html><title>Test</title>');
  buildSync({ absWorkingDir: project, entryPoints: ['solve.js'], outfile: 'bundled.js', bundle: true, minify: true, format: 'esm' });
});

test.each([
  ['as plain modules', 'solve.js', false, {}, { simd: true, threads: 1 }],
  ['from a bundler', 'bundled.js', false, {}, { simd: true, threads: 1 }],
  ['in a worker', 'solve.js', true, {}, { simd: true, threads: 1 }],
  ['on one thread, on the main thread of an isolated page', 'bundled.js', false, ISOLATED, { simd: true, threads: 1 }],
  ['on two threads, in a worker of an isolated page', 'bundled.js', true, ISOLATED, { simd: true, threads: 2 }],
  ['where its own workers are forbidden', 'bundled.js', true, NO_WORKERS, { simd: true, threads: expect.any(Number) }],
  ['in TypeScript, where WebAssembly is forbidden', 'solve.js', false, NO_WEBASSEMBLY, { simd: false, threads: 1 }],
])('it runs %s', (_, script, inWorker, headers, expected) => inChromium(project, headers, async (page, origin, errors) => {
  await page.goto(`${origin}/index.html`);
  const found = await page.evaluate(([src, worker]) => new Promise((resolve, reject) => {
    const { document, Worker } = globalThis, runner = worker ? new Worker(src, { type: 'module' }) : Object.assign(document.createElement('script'), { src, type: 'module' });
    runner.onerror = () => reject(new Error(`${src} did not load`));
    (worker ? runner : globalThis).onmessage = ({ data }) => resolve(data);
    if (!worker) document.head.append(runner);
  }), [script, inWorker]);
  expect(found).toEqual({ solved: true, sparse: [1, 2], ...expected });
  expect(errors).toEqual([]);
}));
