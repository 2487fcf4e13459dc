import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import { listing } from '../../scripts/interface.mjs';
import { installPacked, newProject, run } from './support.js';

const SOLVE = `const b = Float64Array.of(4, 7); dgesv(2, 1, Float64Array.of(2, 1, 1, 3), 2, new Int32Array(2), b, 2); console.log(b.join());`;
const PATHS = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports).filter((path) => !path.endsWith('.json'))
  .map((path) => `lapack-ts${path.slice(1).replace('*', 'dgtsvx')}`);

const packed = newProject(), fromGit = newProject();
let tarball;
beforeAll(() => {
  tarball = installPacked(packed);
  run(fromGit, 'npm', 'install', '--prefer-offline', '--no-audit', `git+file://${resolve('.')}`); // what is committed
});

describe.each([['a tarball', packed], ['a git URL', fromGit]])('installed from %s', (_, project) => {
  test('import and require solve a system, and reach every path', () => {
    const imports = `${PATHS.map((path) => `import '${path}';`).join('')} import { dgesv } from 'lapack-ts';`;
    const requires = `${PATHS.map((path) => `require('${path}');`).join('')} const { dgesv } = require('lapack-ts');`;
    expect(run(project, 'node', '--input-type=module', '-e', imports + SOLVE)).toBe('1,2');
    expect(run(project, 'node', '--input-type=commonjs', '-e', requires + SOLVE)).toBe('1,2');
  });

  test('the command solves, explains, and finds its vectors', () => {
    const command = (...args) => run(project, 'node_modules/.bin/lapack-ts', ...args);
    writeFileSync(join(project, 'A.csv'), '2,1\n1,3\n');
    writeFileSync(join(project, 'b.csv'), '4\n7\n');
    expect(command('solve', 'A.csv', 'b.csv', '-o', '-').split('\n').map(Number)).toEqual([expect.closeTo(1, 14), expect.closeTo(2, 14)]);
    expect(command('explain', 'dgesvx', '-10')).toContain('equed');
    expect(command('conformance', '-r', 'gesv')).toMatch(/^(\d+) cases: \1 passed$/m);
  });
});

test('publint has nothing to say', async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, level: 'suggestion' });
  expect(messages).toEqual([]);
});

test.each([['node16', 'node16'], ['bundler', 'esnext']])('the types resolve under %s, with neither DOM nor Node types', (moduleResolution, module) => {
  cpSync('test/package/consumer.mts', join(packed, 'consumer.mts'));
  const options = ['--noEmit', '--strict', '--target', 'es2022', '--lib', 'es2022', '--module', module, '--moduleResolution', moduleResolution];
  expect(run(packed, resolve('node_modules/.bin/tsc'), ...options, 'consumer.mts')).toBe('');
});

describe.each(['lapack-ts', 'lapack-ts/lapack/*'])('a bundle from %s', (path) => {
  const bundle = (routine) => buildSync({
    stdin: { contents: `export { ${routine} } from '${path.replace('*', routine)}';`, resolveDir: packed }, bundle: true, minify: true, format: 'esm', write: false,
  }).outputFiles[0].text;

  test('of dgtsvx is under 15 kB, and holds no WebAssembly', () => {
    expect(gzipSync(bundle('dgtsvx')).length).toBeLessThan(15_000);
    expect(bundle('dgtsvx')).not.toMatch(/WebAssembly|AGFzbQ/);
  });

  test('of dgesv is under 30 kB', () => {
    expect(gzipSync(bundle('dgesv')).length).toBeLessThan(30_000);
  });
});

test('interface.txt is the public interface; after a deliberate change, run `npm run interface`', () => {
  expect(listing()).toBe(readFileSync('interface.txt', 'utf8'));
});
