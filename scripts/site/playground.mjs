// Bundles the playground into the site. It is a classic script, so that the page also opens from a file.
import { cpSync } from 'node:fs';
import { build } from 'esbuild';
import { read } from '../build/files.mjs';
import { driverKind } from '../reference/kinds.js';

const contracts = Object.entries(JSON.parse(read('dist/contracts.json'))).filter(([name]) => driverKind(name))
  .map(([name, { parameters, outcomes }]) => [name, { name, parameters, outcomes }]);
await build({
  entryPoints: ['docs/playground/main.js'], outdir: 'site/playground', bundle: true, minify: true, charset: 'utf8',
  define: { CONTRACTS: JSON.stringify(Object.fromEntries(contracts)) },
});
for (const file of ['index.html', 'style.css']) cpSync(`docs/playground/${file}`, `site/playground/${file}`);
