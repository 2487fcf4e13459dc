// How the dense and tridiagonal drivers grow with the problem, and whether a long loop of solves holds its memory.
import { dsyevr, dsytrd, ref } from 'lapack-ts';
import { contender, gesv, gesvx, gtsvx, ours } from '../support/dense-problems.mjs';
import { printTable } from '../support/report.mjs';
import { race } from '../support/timing.mjs';

printTable('Resident memory over a loop of solves', [[gesv(4), 1_000_000], [gesvx(100), 2000]].map(([task, count]) => {
  const { run } = contender(task, ours(task), count), row = { Work: `${count.toLocaleString('en')} × ${task.routine}, order ${task.n}` };
  for (const loop of [1, 2, 3, 4]) {
    run();
    row[`After loop ${loop}`] = `${Math.round(process.memoryUsage().rss / 2 ** 20)} MiB`;
  }
  return row;
}));

printTable('Ten times the unknowns', [[gtsvx, 200_000, 10], [gesv, 200, 1000]].map(([make, n, operations]) => {
  const tasks = [make(n), make(10 * n)], best = race(Object.fromEntries(tasks.map((task, i) => [i, contender(task, ours(task))])), { rounds: 5 });
  return { 'Work': `${tasks[0].routine}, from order ${n.toLocaleString('en')}`, 'Operations grow by': operations, 'Time grows by': best[1] / best[0] };
}));

{
  const n = 1000, A = Float64Array.from({ length: n * n }, (_, k) => Math.sin(k * k)), a = A.slice();
  const [d, e, tau, z, work] = [n, n, n, 10 * n, 26 * n].map((length) => new Float64Array(length));
  const iwork = new Int32Array(10 * n), support = new Int32Array(20), reset = () => a.set(A);
  const best = race({
    reduction: { reset, run: () => dsytrd('L', n, a, n, d, e, tau, work, 26 * n) },
    pairs: { reset, run: () => dsyevr('V', 'I', 'L', n, a, n, 0, 0, 1, 10, 0, ref(0), d, z, n, support, work, 26 * n, iwork, 10 * n) },
  }, { rounds: 15 });
  printTable('Ten eigenpairs of order 1,000', [{ 'Time of dsyevr ÷ that of dsytrd': best.pairs / best.reduction }]);
}
