// What a second thread gains.
import { setNumThreads } from 'lapack-ts';
import { gemm, getrf, ours, titleOf } from '../support/dense-problems.mjs';
import { duration, printTable } from '../support/report.mjs';
import { race } from '../support/timing.mjs';

printTable('Threads', [gemm(2000), getrf('dgetrf', 3000)].map((task) => {
  const [one, two] = [1, 2].map((threads) => {
    setNumThreads(threads);
    return race({ ours: { reset: task.reset, run: ours(task) } }, { rounds: 10 }).ours;
  });
  return { 'Work': titleOf(task), 'One thread': duration(one), 'Two threads': duration(two), 'Gain': one / two };
}));
