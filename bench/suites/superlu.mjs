// gssv against native SuperLU: ordering, factorization and solve, with the default options, on one thread.
// Arguments pick the problems whose names contain them.
import * as lib from 'lapack-ts/superlu';
import { nativeGssv } from '../support/native-superlu.mjs';
import { duration, headline, printTable } from '../support/report.mjs';
import { backwardError, convectionDiffusion, sparseSuite } from '../support/sparse-problems.mjs';
import { geometricMean, race } from '../support/timing.mjs';

function ours({ n, complex, colptr, rowind, values, b }) {
  const prefix = complex ? 'z' : 'd', type = complex ? lib.SLU_Z : lib.SLU_D, x = b.slice(), perm_c = new Int32Array(n), perm_r = new Int32Array(n);
  const A = new lib.SuperMatrix(), B = new lib.SuperMatrix(), options = new lib.superlu_options_t(), gssv = lib[`${prefix}gssv`];
  lib[`${prefix}Create_CompCol_Matrix`](A, n, n, colptr[n], values, rowind, colptr, lib.SLU_NC, type, lib.SLU_GE);
  lib[`${prefix}Create_Dense_Matrix`](B, n, 1, x, n, lib.SLU_DN, type, lib.SLU_GE);
  return {
    x, entries: [0], reset: () => x.set(b),
    run() {
      const L = new lib.SuperMatrix(), U = new lib.SuperMatrix(), stat = new lib.SuperLUStat_t();
      lib.StatInit(stat);
      if (gssv(options, A, perm_c, perm_r, L, U, B, stat) !== 0) throw new Error('gssv failed');
      this.entries[0] = L.Store.nnz + U.Store.nnz - n;
      this.entries[1] = stat.ops[lib.FACT];
    },
  };
}

function native({ n, complex, colptr, rowind, values, b }) {
  const x = b.slice(), entries = new Float64Array(1);
  return {
    entries, reset: () => x.set(b),
    run() {
      if (nativeGssv(complex ? lib.SLU_Z : lib.SLU_D, n, colptr, rowind, values, x, entries) !== 0) throw new Error('native gssv failed');
    },
  };
}

function compare(problem) {
  const contenders = { ours: ours(problem), native: native(problem) }, best = race(contenders, { seconds: 0.5, rounds: 3 });
  return {
    matrix: problem.name, n: problem.n, ours: duration(best.ours), native: duration(best.native), 'time ratio': best.ours / best.native,
    'entries of L + U': contenders.ours.entries[0], 'fill ratio': contenders.ours.entries[0] / contenders.native.entries[0],
    'backward error': backwardError(problem, contenders.ours.x).toExponential(1),
  };
}

/** Ten times the unknowns should cost no more than the operations that they add. */
function growth(kind, small, large) {
  const contenders = { small: ours(small), large: ours(large) }, best = race(contenders, { seconds: 0.2, rounds: 2 });
  const operations = contenders.large.entries[1] / contenders.small.entries[1];
  return { problem: kind, unknowns: `${small.n} → ${large.n}`, 'operations grow by': operations, 'time grows by': best.large / best.small };
}

function memoryOverLoop(problem) {
  const solver = ours(problem), row = {};
  for (let solves = 1; solves <= 8000; solves++) {
    solver.reset();
    solver.run();
    if (solves % 2000 === 0) row[`after ${solves}`] = `${Math.round(process.memoryUsage().rss / 2 ** 20)} MiB`;
  }
  return row;
}

const chosen = process.argv.slice(2), isChosen = (name) => chosen.length === 0 || chosen.some((part) => name.includes(part));
if (isChosen('memory')) printTable('Resident memory over a loop of solves on a 20×20 grid', [memoryOverLoop(convectionDiffusion(20, 20))]);

const rows = sparseSuite().filter(({ name }) => isChosen(name)).map(compare);
if (rows.length > 0) {
  const [time, fill] = ['time ratio', 'fill ratio'].map((column) => geometricMean(rows.map((row) => row[column])));
  printTable('gssv against native SuperLU on OpenBLAS', [...rows, { matrix: 'geometric mean', 'time ratio': time, 'fill ratio': fill }]);
  headline('dgssv, sparse suite', 'native SuperLU', 1 / time);
}
if (isChosen('growth')) {
  printTable('gssv on ten times the unknowns', [
    growth('strip', convectionDiffusion(4, 25000), convectionDiffusion(4, 250000)),
    growth('square grid', convectionDiffusion(95, 95), convectionDiffusion(300, 300)),
  ]);
}
