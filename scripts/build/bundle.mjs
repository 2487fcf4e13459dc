// Bundles the sources into dist, twice. A layer is a few large files, which load quickly. The path of a single LAPACK
// routine is a few small ones, which hold only what it needs. Both import the same modules for all that has state.
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { read, write } from './files.mjs';
import { finished } from './finish.mjs';
import { inlineChecksAndScalars } from './inline/plugin.mjs';

/** Each entry in `dist/state`, and its sources. */
const STATE = {
  core: ['src/core/xerbla.ts', 'src/core/one-copy.ts'],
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
    const names = [...stateOf.keys()].map((path) => basename(path, '.ts'));
    onResolve({ filter: new RegExp(`/(${names.join('|')})\\.js$`) }, ({ path, resolveDir }) => {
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

const layers = readdirSync('src').filter((layer) => layer !== 'core' && existsSync(`src/${layer}/index.ts`));
const ROUTINE_LIST = 'src/lapack/derived/routines.ts';
const routines = new Map([...read(ROUTINE_LIST)
  .matchAll(/^export \{ (\w+) \} from '(.*)'/gm)].map(([, name, path]) => [name, path]));

/** A module that exports these routines, each as the copy that was loaded first. */
const exporting = (names) => ({
  resolveDir: dirname(ROUTINE_LIST),
  contents: `import { oneCopy } from '../../core/one-copy.js';\n${names.map((name) => `
    import { ${name} } from '${routines.get(name)}';
    const ${name}_ = /* @__PURE__ */ oneCopy('${name}', ${name});
    export { ${name}_ as ${name} };`).join('')}`,
});
const routineEntries = {
  name: 'routine-entries',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^routine:/ }, ({ path }) => ({ path: path.slice(8), namespace: 'routine' }));
    onLoad({ filter: /./, namespace: 'routine' }, ({ path }) => exporting([path]));
    onLoad({ filter: /lapack.derived.routines\.ts$/ }, () => exporting([...routines.keys()]));
  },
};

const expansions = inlineChecksAndScalars();
const bundle = (entryPoints, outdir, state) => build({
  entryPoints, outdir, bundle: true, splitting: true, format: 'esm', target: 'es2022', platform: 'neutral', write: false,
  plugins: [state, routineEntries, packages, expansions],
});

const builds = await Promise.all([
  bundle({
    index: 'src/index.ts',
    ...Object.fromEntries(layers.map((layer) => [layer, `src/${layer}/index.ts`])),
    ...Object.fromEntries(Object.keys(STATE).map((entry) => [`state/${entry}`, `state:${entry}`])),
  }, 'dist', stateEntries),
  bundle(Object.fromEntries([...routines.keys()].map((name) => [name, `routine:${name}`])), 'dist/lapack', stateFromLayers),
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
