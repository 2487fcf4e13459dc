// What the module exports besides the entries.
import { takeAligned } from './platform';

export { isExhausted, setHeap } from '../../ordering/assembly/heap';

/** Room for `count` 32-bit cells. */
export function takeCells(count: u32): usize {
  return takeAligned(<u64>count << 2);
}
