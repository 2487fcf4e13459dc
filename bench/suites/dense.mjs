// Large dense and tridiagonal problems beside reference LAPACK and OpenBLAS, all on one thread.
import { contender, denseTasks, gemm, ours, titleOf } from '../support/dense-problems.mjs';
import { openBlas, reference } from '../support/native-lapack.mjs';
import { duration, headline, printTable } from '../support/report.mjs';
import { race } from '../support/timing.mjs';

printTable('Dense and tridiagonal', denseTasks().filter(({ n }) => n >= 500).map((task) => {
  const calls = { ours: ours(task), reference: reference(task.routine, task.args), openBlas: openBlas(task.routine, task.args) };
  const contenders = Object.entries(calls).map(([name, call]) => [name, contender(task, call)]);
  const best = race(Object.fromEntries(contenders), { seconds: task.n > 1000 ? 10 : 2, rounds: 8 });
  headline(titleOf(task), 'reference LAPACK', best.reference / best.ours);
  return {
    'Work': titleOf(task), 'lapack-ts': duration(best.ours),
    'Speed ÷ reference': best.reference / best.ours, 'Speed ÷ OpenBLAS': best.openBlas / best.ours,
  };
}));

// Loaded last: the compiler grows a WebAssembly memory, after which V8 checks every typed array in the process for detachment.
const { peakLoops } = await import('../support/simd-peak.mjs');
const loops = await peakLoops(), best = race({ ...loops, gemm: { run: ours(gemm(1000)) } }, { seconds: 10 });
const peak = Math.max(...Object.entries(loops).map(([name, { flops }]) => flops / best[name])), reached = 2e9 / best.gemm;
printTable('Share of the SIMD peak', [{ 'Peak, GFLOP/s': peak / 1e9, 'dgemm, order 1,000': reached / 1e9, 'Share': `${Math.round(100 * reached / peak)}%` }]);
