import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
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

const bundled = (contents) =>
  buildSync({ stdin: { contents, resolveDir: packed }, bundle: true, minify: true, format: 'esm', write: false, metafile: true });

describe.each(['lapack-ts', 'lapack-ts/lapack/*'])('a bundle from %s', (path) => {
  const bundle = (routine) => bundled(`export { ${routine} } from '${path.replace('*', routine)}';`).outputFiles[0].text;

  test('of dgtsvx is under 25 kB, and holds no WebAssembly', () => {
    expect(bundle('dgtsvx').length).toBeLessThan(25_000);
    expect(bundle('dgtsvx')).not.toMatch(/WebAssembly|AGFzbQ/);
  });

  test('of dgesv is under 60 kB', () => expect(bundle('dgesv').length).toBeLessThan(60_000));
});

test.each([['mldivide', 521_000], ['plus', 20_000], ['subsref', 20_000]])('a bundle of %s is under %d bytes', (name, most) => {
  expect(bundled(`export { ${name} } from 'lapack-ts/matrix';`).outputFiles[0].contents.length).toBeLessThan(most);
});

test('the path of dgtsvx loads under 150 kB, and shares its settings with the root', () => {
  const { inputs } = bundled("export * from 'lapack-ts/lapack/dgtsvx';").metafile;
  expect(Object.values(inputs).reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(150_000);
  const program = `import * as root from 'lapack-ts';
    import { dgetrf } from 'lapack-ts/lapack/dgetrf';
    import { ilaenv } from 'lapack-ts/lapack/ilaenv';
    root.setXerbla((name) => console.log(name));
    dgetrf(-1, 0, new Float64Array(0), 1, new Int32Array(0));
    root.xlaenv(1, 7);
    root.setBackend('js');
    WebAssembly.Module = class { constructor() { console.log('compiled'); } };
    dgetrf(200, 200, new Float64Array(40000).map(Math.random), 200, new Int32Array(200));
    console.log(ilaenv(1, 'DGETRF', ' ', 9, 9, -1, -1));`;
  expect(run(packed, 'node', '--input-type=module', '-e', program)).toBe('DGETRF\n7');
});

const installed = (path) => join(packed, 'node_modules/lapack-ts', path);

test('declaration maps lead to the source', () => {
  for (const path of ['lapack/general/dgesv', 'lapack/general/derived/zgesv', 'matrix/divide/mldivide']) {
    const map = installed(`dist/types/${path}.d.ts.map`), [source] = JSON.parse(readFileSync(map, 'utf8')).sources;
    expect(readFileSync(join(dirname(map), source), 'utf8')).toContain(`export function ${basename(path)}`);
  }
});

test('the links of the installed README and manual work', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(installed('docs'), { recursive: true }).map((name) => `docs/${name}`)];
  const broken = pages.filter((page) => page.endsWith('.md')).flatMap((page) =>
    [...readFileSync(installed(page), 'utf8').matchAll(/\]\(([^)#:]+)[)#]/g)].map(([, link]) => join(dirname(page), link)))
    .filter((path) => !existsSync(installed(path)));
  expect(broken).toEqual([]);
});

test('interface.txt is the public interface; after a deliberate change, run `npm run interface`', () => {
  expect(listing()).toBe(readFileSync('interface.txt', 'utf8'));
});
