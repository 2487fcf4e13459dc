// Takes the place of ../kernels/platform.ts.
import { Ints } from '../../ordering/assembly/platform';

export { choose, int, Ints, larger, oneIf, Reals, smaller, toInt, toReal } from '../../ordering/assembly/platform';
export const EMPTY = -1;

export function largerReal(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function part(array: Ints, start: i32): Ints {
  return changetype<Ints>(changetype<usize>(array) + (<usize>start << 2));
}
