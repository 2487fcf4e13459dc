// The memory of a call is a stack of bytes. It never grows: a call that outruns it traps, and the host runs the
// TypeScript instead.

let top: usize = 0;
let end: usize = 0;
let exhausted = false;

/** Gives the next call these bytes. */
export function setHeap(from: usize, to: usize): void {
  top = from;
  end = to;
  exhausted = false;
}

export function isExhausted(): bool {
  return exhausted;
}

/** Bytes with any contents. */
export function take(bytes: u64): usize {
  const start = top, size = (bytes + 7) & ~7;
  if (size > <u64>(end - top)) {
    exhausted = true;
    unreachable();
  }
  top += <usize>size;
  return start;
}

/** Bytes at a multiple of 16, so that a complex element has a whole offset in the library's view of the memory. */
export function takeAligned(bytes: u64): usize {
  return (take(bytes + 8) + 8) & ~15;
}

/** Room for `count` 32-bit cells. */
export function takeCells(count: u32): usize {
  return takeAligned(<u64>count << 2);
}

export function memoryMark(): i32 {
  return <i32>top;
}

export function releaseTo(mark: i32): void {
  top = <usize>mark;
}
