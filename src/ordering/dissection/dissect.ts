import { nestedDissection } from '../kernels/entries.js';
import { DENSE_KNOB, denseLimit, type Graph } from '../pattern.js';
import { runKernel } from '../run-kernel.js';

/** Multilevel nested dissection. Dense rows come last. The order is not a postorder. */
export function dissect(graph: Graph): Int32Array {
  const { columns: n, colptr, rowind } = graph, order = new Int32Array(n);
  runKernel('nestedDissection', nestedDissection, graph, 24, [order], n, colptr, rowind, order, denseLimit(DENSE_KNOB, n));
  return order;
}
