// How the dense and tridiagonal drivers grow with the problem, and whether a long loop of solves holds its memory.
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
