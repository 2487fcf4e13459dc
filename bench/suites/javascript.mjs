// Beside the other JavaScript libraries, where they offer the work. A peer gets ten seconds for one run.
import { runInNewContext } from 'node:vm';
import { DenseMatrix, mldivide, SparseMatrix } from 'lapack-ts/matrix';
import { contender, denseTasks, ours, repeatsFor, titleOf } from '../support/dense-problems.mjs';
import { emlapack, mathjs, mathjsSparse, mlMatrix } from '../support/javascript-peers.mjs';
import { printTable } from '../support/report.mjs';
import { sparseSuite } from '../support/sparse-problems.mjs';
import { race } from '../support/timing.mjs';

const PATIENCE = 10;

/** Our speed as a multiple of the peer's. A slow peer runs only once. */
function speedOver(peer, seconds) {
  const start = performance.now();
  try {
    runInNewContext('run()', { run: peer.run }, { timeout: 1000 * PATIENCE });
  } catch (error) {
    if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return `over ${Math.floor(PATIENCE / seconds)}`;
  }
  const first = (performance.now() - start) / 1000;
  return Number(((first > 2 ? first : race({ peer }, { seconds: 0.3 }).peer) / seconds).toPrecision(2));
}

printTable('Speed ÷ other JavaScript libraries, dense', denseTasks().map((task) => {
  const repeats = repeatsFor(task), peers = Object.entries({ mathjs, 'ml-matrix': mlMatrix, emlapack }).map(([name, prepare]) => [name, prepare(task)]);
  const seconds = race({ ours: contender(task, ours(task), repeats) }).ours;
  return { Work: titleOf(task), ...Object.fromEntries(peers.map(([name, peer]) => [name, peer ? String(speedOver(contender(peer, peer.call, repeats), seconds)) : '—'])) };
}));

printTable('Speed of mldivide ÷ mathjs, sparse', sparseSuite().filter(({ complex }) => !complex).map((problem) => {
  const { n, colptr, rowind, values, b } = problem, A = new SparseMatrix(n, n, colptr, rowind, values), B = new DenseMatrix(n, 1, b);
  const seconds = race({ ours: { run: () => mldivide(A, B) } }, { seconds: 0.3, rounds: 2 }).ours;
  return { Matrix: problem.name, mathjs: String(speedOver({ run: mathjsSparse(problem) }, seconds)) };
}));
