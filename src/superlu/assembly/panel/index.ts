// The factorization of ../../kernels, on the values of one precision. ../../factor/d-storage.ts declares these exports.
import { factorPanels } from '../../kernels/factor';
import { Symbolic } from '../../kernels/state';
import { Ints, Reals } from '../../../wasm/assembly/platform';
import { Values } from '../values';

export function run(
  m: i32, n: i32, ledger: usize, cells: usize, lsub: usize, usub: usize, a: usize, panel: usize, lower: usize, upper: usize, scratch: usize,
): bool {
  heap.reset(); // the few objects of a call are all that lives on the heap, which lies in the workspace at the start of the arena
  const state = new Symbolic(m, n, changetype<Reals>(ledger), changetype<Ints>(cells), changetype<Ints>(lsub), changetype<Ints>(usub));
  return factorPanels(state, new Values(a, panel, lower, upper, scratch));
}
