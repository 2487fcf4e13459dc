import { readdirSync, existsSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { inlineChecksAndScalars } from './scripts/build/inline/plugin.mjs';

const layers = readdirSync('src').filter((layer) => layer !== 'core' && existsSync(`src/${layer}/index.ts`));

export default defineConfig({
  entry: { index: 'src/index.ts', ...Object.fromEntries(layers.map((layer) => [layer, `src/${layer}/index.ts`])) },
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  external: [/^node:/],
  removeNodeProtocol: false,
  splitting: true, // all entry points share one copy of each module
  clean: ['!types/**'], // tsc writes the declarations
  esbuildPlugins: [inlineChecksAndScalars()],
  silent: true,
});
