// Bundles the sources into dist, twice. A layer is a few large files, which load quickly. The path of a single LAPACK
// routine is a few small ones, which hold only what it needs. Both import the same modules for all that has state.
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { read, write } from './files.mjs';
import { finished } from './finish.mjs';
import { inlineChecksAndScalars } from './inline/plugin.mjs';

/** Each entry in `dist/state`, and its sources. */
const STATE = {
  xerbla: ['src/core/xerbla.ts'],
  tuning: ['src/lapack/shared/blocking/tuning.ts'],
  wasm: ['arena', 'backend', 'kernel-module', 'team'].map((name) => `src/wasm/${name}.ts`),
};

const stateOf = new Map(Object.entries(STATE).flatMap(([entry, paths]) => paths.map((path) => [resolve(path), entry])));
const stateEntries = {
  name: 'state-entries',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^state:/ }, ({ path }) => ({ path: path.slice(6), namespace: 'state' }));
    onLoad({ filter: /./, namespace: 'state' }, ({ path }) =>
      ({ contents: STATE[path].map((source) => `export * from './${source}';`).join('\n'), resolveDir: '.' }));
  },
};
const stateFromLayers = {
  name: 'state-from-layers',
  setup({ onResolve }) {
    onResolve({ filter: /\/(xerbla|tuning|arena|backend|kernel-module|team)\.js$/ }, ({ path, resolveDir }) => {
      const entry = stateOf.get(resolve(resolveDir, path.replace(/js$/, 'ts')));
      return entry && { path: `../state/${entry}.js`, external: true, sideEffects: false };
    });
  },
};
/** The numerical layers import no package, so that a page can load them as they are. They hold fflate's inflater. */
const packages = {
  name: 'packages',
  setup({ onResolve }) {
    onResolve({ filter: /^(node:|#|commander$|fflate$)/ }, () => ({ external: true }));
  },
};

const expansions = inlineChecksAndScalars();
const bundle = (entryPoints, outdir, plugin) => build({
  entryPoints, outdir, bundle: true, splitting: true, format: 'esm', target: 'es2022', platform: 'neutral', write: false,
  plugins: [plugin, packages, expansions],
});

const layers = readdirSync('src').filter((layer) => layer !== 'core' && existsSync(`src/${layer}/index.ts`));
const routines = [...read('src/lapack/derived/routines.ts').matchAll(/^export \{ (\w+) \} from '(.*)\.js'/gm)]
  .map(([, name, path]) => [name, `${join('src/lapack/derived', path)}.ts`]);
const routineEntries = {
  name: 'routine-entries',
  setup(hooks) {
    stateFromLayers.setup(hooks);
    const sources = new Map(routines);
    hooks.onResolve({ filter: /^routine:/ }, ({ path }) => ({ path: path.slice(8), namespace: 'routine' }));
    hooks.onLoad({ filter: /./, namespace: 'routine' }, ({ path }) =>
      ({ contents: `export { ${path} } from ${JSON.stringify(resolve(sources.get(path)))};`, resolveDir: '.' }));
  },
};

const builds = await Promise.all([
  bundle({
    index: 'src/index.ts',
    ...Object.fromEntries(layers.map((layer) => [layer, `src/${layer}/index.ts`])),
    ...Object.fromEntries(Object.keys(STATE).map((entry) => [`state/${entry}`, `state:${entry}`])),
  }, 'dist', stateEntries),
  bundle(Object.fromEntries(routines.map(([name]) => [name, `routine:${name}`])), 'dist/lapack', routineEntries),
]);

const files = new Map(builds.flatMap(({ outputFiles }) => outputFiles).map(({ path, text }) => [path, finished(text)]));
for (const [name] of routines) {
  files.set(resolve(`dist/lapack/${name}.d.ts`), `export { ${name} } from '../types/lapack/index.js';\n`);
}
for (const folder of new Set([...files.keys()].map(dirname))) {
  const old = existsSync(folder) ? readdirSync(folder).filter((name) => /\.(js|ts)$/.test(name)) : [];
  for (const name of old) if (!files.has(join(folder, name))) rmSync(join(folder, name));
}
for (const [path, text] of files) write(path, text);
chmodSync('dist/cli.js', 0o755);
