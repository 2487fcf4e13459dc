// Takes the place of ../kernels/platform.ts, which documents these names.
import { take } from '../../ordering/assembly/heap';
import { Reals } from '../../ordering/kernels/platform';

/** Bytes at a multiple of 16, so that a complex element has a whole offset in the library's view of the memory. */
export function takeAligned(bytes: u64): usize {
  return (take(bytes + 8) + 8) & ~15;
}

export function allocateReals(count: i32): Reals {
  return changetype<Reals>(takeAligned(<u64><u32>count << 3));
}

export function moveReals(count: i32, source: Reals, from: i32, target: Reals, to: i32): void {
  const input = changetype<usize>(source) + (<usize>from << 3);
  const output = changetype<usize>(target) + (<usize>to << 3), bytes = <usize>count << 3;
  if (count > 128) {
    memory.copy(output, input, bytes);
    return;
  }
  let i: usize = 0;
  for (; i + 8 < bytes; i += 16) v128.store(output + i, v128.load(input + i));
  if (i < bytes) store<f64>(output + i, load<f64>(input + i));
}

export function realsFrom(array: Reals, offset: i32): Reals {
  return changetype<Reals>(changetype<usize>(array) + (<usize>offset << 3));
}

export function absolute(x: f64): f64 {
  return abs(x);
}

export function checkedSize(size: f64): i32 {
  if (size >= 2147483648) take(u32.MAX_VALUE); // which no heap has
  return <i32>size;
}
