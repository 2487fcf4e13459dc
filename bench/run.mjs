// Runs the suites named on the command line, or all. Each has its own process, because native libraries of one name
// cannot be loaded side by side.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const known = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace('.mjs', ''));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const suite of chosen) {
  if (!known.includes(suite)) throw new Error(`no suite ${suite}; there are: ${known.join(', ')}`);
  const { status } = spawnSync(process.execPath, [`${import.meta.dirname}/suites/${suite}.mjs`], {
    stdio: 'inherit', env: { ...process.env, OPENBLAS_NUM_THREADS: '1' },
  });
  if (status !== 0) process.exitCode = 1;
}
