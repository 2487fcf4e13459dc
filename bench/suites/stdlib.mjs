// The commonest BLAS calls beside those of stdlib, which are plain JavaScript loops.
import daxpy from '@stdlib/blas-base-daxpy';
import ddot from '@stdlib/blas-base-ddot';
import dgemv from '@stdlib/blas-base-dgemv';
import * as library from 'lapack-ts';
import { printTable } from '../support/report.mjs';
import { problem } from '../support/sweep/problem.mjs';
import { compareLoops, loopOver } from '../support/sweep/speed.mjs';

const PEERS = {
  daxpy: { peer: daxpy, orders: [8, 100, 10_000] },
  ddot: { peer: ddot, orders: [8, 100, 10_000] },
  dgemv: { peer: dgemv, orders: [4, 16, 64, 300], translate: ([, ...rest]) => ['column-major', 'no-transpose', ...rest] },
};

printTable('Speed ÷ @stdlib/blas', Object.entries(PEERS).flatMap(([name, { peer, orders, translate }]) => orders.map((n) => {
  const { values } = problem(name, n, {}), loops = [loopOver(peer, translate?.(values) ?? values), loopOver(library[name], values)];
  for (const loop of loops) loop(Math.ceil(4e6 / n ** (name === 'dgemv' ? 2 : 1))); // until the host has optimized both
  return { Work: `${name}, order ${n.toLocaleString('en')}`, Speed: compareLoops(...loops).ratio };
})));
