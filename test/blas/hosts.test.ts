// Threads, and hosts that lack a feature. Each case that changes the host runs in a process of its own.
import { execFileSync } from 'node:child_process';
import { dgetrf, setBackend, setNumThreads, setReproducible, zgemm } from 'lapack-ts';
import { afterEach, expect, test } from 'vitest';
import { randomNumbers } from '../support/precisions.js';

const random = (length, seed) => Float64Array.from({ length }, randomNumbers(seed));

/** Runs a module in which `solve()` gives the error of a solution of order 200, and returns what it prints. */
function inNode(code, flags = []) {
  const prelude = `
    import * as library from 'lapack-ts';
    function solve(n = 200) {
      const a = Float64Array.from({ length: n * n }, (_, k) => (k % (n + 1) === 0 ? n : Math.sin(k))), b = a.slice(0, n);
      library.dgesv(n, 1, a, n, new Int32Array(n), b, n);
      return Math.max(...b.map((x, i) => Math.abs(x - Number(i === 0))));
    }
    const attempt = (action) => { try { return action(); } catch (error) { return error.message; } };`;
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', prelude + code], { encoding: 'utf8', stdio: 'pipe' }).trim();
}

afterEach(() => {
  setNumThreads(1);
  setReproducible(false);
});

test('threads give the same bits as one thread', async () => {
  const work = () => {
    const a = random(500 * 500, 1), ipiv = new Int32Array(500), c = random(2 * 301 * 90, 2);
    dgetrf(500, 500, a, 500, ipiv);
    zgemm('C', 'T', 301, 90, 77, { re: 1, im: 2 }, random(2 * 77 * 301, 3), 77, random(2 * 90 * 77, 4), 90, { re: 1, im: 0 }, c, 301);
    return Buffer.concat([a, ipiv, c].map((array) => Buffer.from(array.buffer)));
  };
  const expected = work();
  expect(setNumThreads(3)).toBe(3);
  for (let round = 0; round < 4; round++) {
    await new Promise((wake) => setTimeout(wake, 50)); // for the workers to start
    expect(work().equals(expected)).toBe(true);
  }
});

test('workers do not keep a process alive', () => {
  expect(inNode('console.log(library.setNumThreads(2), solve(400) < 1e-14);')).toBe('2 true');
});

test('if a worker dies, one thread takes over', () => {
  expect(inNode(`
    const threads = process.getBuiltinModule('node:worker_threads'), { Worker } = threads;
    let died;
    threads.Worker = class extends Worker {
      constructor() { super('throw new Error()', { eval: true }); died = new Promise((done) => this.on('exit', done)); }
      unref() {}
    };
    library.setNumThreads(2);
    await died;
    console.log(solve(400) < 1e-14);`)).toBe('true');
});

test('without shared memory there is one thread', () => {
  expect(inNode('delete globalThis.SharedArrayBuffer; console.log(library.setNumThreads(2), solve() < 1e-14);')).toBe('1 true');
});

test('without WebAssembly, or its memory, TypeScript does the work', () => {
  expect(inNode(`delete globalThis.WebAssembly; console.log(solve() < 1e-14, attempt(() => library.setBackend('wasm')));`))
    .toBe('true setBackend: this host does not run WebAssembly SIMD');
  expect(inNode('WebAssembly.Memory = function () { throw new RangeError(); }; console.log(solve() < 1e-14);')).toBe('true');
});

test('importing compiles nothing', () => {
  const code = `let count = 0; WebAssembly.Module = WebAssembly.Memory = function () { count++; }; await import('lapack-ts'); console.log(count);`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8' }).trim()).toBe('0');
});

test('multiplication and addition are fused where the host can, unless results must be reproducible', () => {
  // (1 + e)² − (1 + 2e) is e² if fused, and 0 if the square is rounded first.
  const code = `
    library.setBackend('wasm');
    for (const reproducible of [false, true]) {
      library.setReproducible(reproducible);
      const e = 2 ** -30, c = Float64Array.of(0);
      library.dgemm('N', 'N', 1, 1, 2, 1, Float64Array.of(-1, 1 + e), 1, Float64Array.of(1 + 2 * e, 1 + e), 2, 0, c, 1);
      console.log(c[0] / e ** 2, solve() < 1e-14);
    }`;
  const flags = process.versions.node.startsWith('20.') ? ['--experimental-wasm-relaxed-simd'] : [];
  expect(inNode(code, flags)).toBe('1 true\n0 true');
});

test('settings refuse what they do not know', () => {
  expect(() => setBackend('gpu')).toThrow(/'auto', 'js' or 'wasm'/);
  expect(() => setNumThreads(0)).toThrow(/from 1 to 64/);
  expect(() => setReproducible(1)).toThrow(TypeError);
});
