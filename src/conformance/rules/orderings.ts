// AMD and COLAMD. An order is judged by the fill that it gives.
import { Dense, range } from '../dense.js';
import type { Invocation } from '../invocation.js';
import type { Family } from '../rule.js';
import type { Trial } from '../trial.js';

function invoke(call: Invocation): void {
  const [m, n] = [call.number('n_row'), call.number('n_col')], [Ap, Ai] = [call.integers('Ap'), call.integers('Ai')];
  const run = (name: string, ...values: unknown[]): number => (call.need(name) as (...all: unknown[]) => number)(...values);
  const P = new Int32Array(n + 1), stats = new Int32Array(20);
  if (call.routine === 'colamd') {
    const A = new Int32Array(run('colamd_recommended', Ai.length, m, n));
    A.set(Ai);
    P.set(Ap);
    call.give('status', run('colamd', m, n, A.length, A, P, null, stats));
  } else {
    call.give('status', call.routine === 'symamd' ? run('symamd', n, Ai, Ap, P, null, stats)
      : run('amd_order', n, Ap, Ai, P, null, null));
  }
  call.give('P', P.subarray(0, n));
}

/** The entries of the Cholesky factor of a graph, in an order; without one, by exact minimum degree. */
function fillOf(graph: Dense, order?: readonly number[]): number {
  const left = new Map(range(graph.rows)
    .map((j) => [j, new Set(range(graph.rows).filter((i) => graph.at(i, j).re !== 0)).add(j)]));
  let fill = 0;
  for (let k = 0; left.size > 0; k++) {
    const [pivot, clique] = [...left].reduce((best, next) =>
      ((order ? next[0] === order[k] : next[1].size < best[1].size) ? next : best));
    fill += clique.size;
    left.delete(pivot);
    for (const [j, neighbours] of left) {
      if (clique.has(j)) left.set(j, new Set([...neighbours, ...clique].filter((i) => i !== pivot)));
    }
  }
  return fill;
}

function judge(trial: Trial): void {
  const { entry, expected, actual, vector: { routine } } = trial, rows = entry.list('Ai'), n = entry.number('n_col');
  if (expected.number('status') !== (routine === 'amd_order' ? 0 : 1)) return;
  const order = actual.list('P');
  const A = Dense.compressed(entry.number('n_row'), entry.list('Ap'), rows, rows.map(() => ({ re: 1, im: 0 })));
  if (order.length !== n || range(n).some((j) => !order.includes(j))) {
    trial.dismiss('P', `must be a permutation of ${n} indices`);
  }
  const graph = routine === 'colamd' ? A.op('T').times(A) : A.plus(A.op('T'));
  const fill = fillOf(graph, order), good = fillOf(graph);
  if (fill > 1.25 * good + n / 2) trial.fail('P', `gives a factor of ${fill} entries, where minimum degree gives ${good}`);
}

/** They have no reference vectors. */
export function orderings(): Family {
  return { amd_order: { invoke, judge }, colamd: { invoke, judge }, symamd: { invoke, judge } };
}
