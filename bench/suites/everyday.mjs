// The calls of which programs are made, from order 4 up, beside reference LAPACK. The groups share a process, because code
// that has seen many routines is slower. The variable BENCH_ONLY, a regular expression, picks among the routines.
import * as library from 'lapack-ts';
import { headline, printTable } from '../support/report.mjs';
import { GROUPS } from '../support/sweep/groups.mjs';
import { speedOverReference } from '../support/sweep/speed.mjs';
import { geometricMean } from '../support/timing.mjs';

for (const [group, { orders, calls }] of Object.entries(GROUPS)) {
  const rows = calls.filter(([name]) => name.match(process.env.BENCH_ONLY ?? '')).map(([name, options = {}]) => ({
    call: [name, options.trans, options.band, options.jobz].filter(Boolean).join(' '),
    speeds: orders.map((n) => speedOverReference(library, name, n, options).ratio),
  }));
  if (rows.length === 0) continue;

  const means = orders.map((_, i) => geometricMean(rows.map(({ speeds }) => speeds[i])));
  const titles = orders.map((n) => `order ${n.toLocaleString('en')}`);
  titles.forEach((title, i) => headline(`${group}, ${title}`, 'reference LAPACK, geometric means', means[i]));
  printTable(`Speed ÷ reference: ${group}`, [...rows, { call: 'Geometric mean', speeds: means }]
    .map(({ call, speeds }) => ({ Call: call, ...Object.fromEntries(titles.map((title, i) => [title, speeds[i]])) })));
}
