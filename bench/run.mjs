// Runs the suites named on the command line, or all. Each has its own process, because native libraries of one name
// cannot be loaded side by side. The chart goes to the file that follows --chart, or to a temporary one.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { drawChart } from './support/chart.mjs';

const { values: options, positionals } = parseArgs({ allowPositionals: true, options: { chart: { type: 'string' } } });
const known = readdirSync(new URL('suites', import.meta.url)).map((file) => file.replace('.mjs', ''));
const unknown = positionals.find((suite) => !known.includes(suite));
if (unknown) {
  console.error(`There is no suite ${unknown}. There are: ${known.join(', ')}.`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'lapack-ts-bench-')), headlines = join(folder, 'headlines.jsonl');
writeFileSync(headlines, '');
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const suite of positionals.length > 0 ? positionals : known) {
  const { status } = spawnSync(process.execPath, [`${import.meta.dirname}/suites/${suite}.mjs`], {
    stdio: 'inherit', env: { ...process.env, OPENBLAS_NUM_THREADS: '1', BENCH_HEADLINES: headlines },
  });
  if (status !== 0) process.exitCode = 1;
}

const figures = readFileSync(headlines, 'utf8').split('\n').filter(Boolean).map((line) => JSON.parse(line));
if (figures.length > 0) {
  const chart = options.chart ?? join(folder, 'performance.svg');
  writeFileSync(chart, drawChart(figures));
  console.log(`\nThe chart is in ${chart}`);
}
