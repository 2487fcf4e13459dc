// Takes the place of ../kernels/platform.ts.
import { Ints } from '../../ordering/assembly/platform';

export { int, Ints, larger, leadingZeros, Reals, smaller, toInt, toReal } from '../../ordering/assembly/platform';
export const EMPTY = -1;

export function part(array: Ints, start: i32): Ints {
  return changetype<Ints>(changetype<usize>(array) + (<usize>start << 2));
}
