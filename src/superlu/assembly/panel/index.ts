// The factorization of ../../kernels, on the values of one precision. ../../factor/d-storage.ts declares these exports.
import { factorPanels } from '../../kernels/factor';
import { Symbolic } from '../../kernels/state';
import { Ints, Reals } from '../../../wasm/assembly/platform';
import { substitute } from '../substitute';
import { Values } from '../values';

function stateAt(m: i32, n: i32, ledger: usize, cells: usize, lsub: usize, usub: usize): Symbolic {
  heap.reset(); // the two objects of a call are all that lives on the heap, which lies in the workspace at the start of the arena
  return new Symbolic(m, n, changetype<Reals>(ledger), changetype<Ints>(cells), changetype<Ints>(lsub), changetype<Ints>(usub));
}

export function run(
  m: i32, n: i32, ledger: usize, cells: usize, lsub: usize, usub: usize, a: usize, panel: usize, lower: usize, upper: usize, scratch: usize,
): bool {
  return factorPanels(stateAt(m, n, ledger, cells, lsub, usub), new Values(a, panel, lower, upper, scratch));
}

export function solve(n: i32, cells: usize, lsub: usize, usub: usize, lower: usize, upper: usize, x: usize): bool {
  return substitute(stateAt(n, n, 0, cells, lsub, usub), lower, upper, x);
}
