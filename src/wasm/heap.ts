// Kernels that make arrays of their own take them from a heap, which is a stretch of an arena.

/** The exports of assembly/heap.ts, which documents them. */
export interface Heap {
  setHeap(from: number, to: number): void;
  isExhausted(): number;
  takeCells(count: number): unknown;
}

/** Runs `work` with the bytes `from` up to `to` as the heap. Undefined if they prove too few. */
export function onHeap<Result>(heap: Heap, from: number, to: number, work: () => Result): Result | undefined {
  heap.setHeap(from, to);
  try {
    return work();
  } catch (error) {
    if (heap.isExhausted()) return undefined;
    throw error;
  }
}

/** Copies the first `length` cells of an array to the heap, and returns their address. */
export function copyToHeap(heap: Heap, buffer: ArrayBufferLike, array: Int32Array | Float64Array, length: number): number {
  const address = Number(heap.takeCells(length * array.BYTES_PER_ELEMENT / 4)) >>> 0;
  viewLike(array, buffer, address, length).set(array.length === length ? array : array.subarray(0, length));
  return address;
}

/** A view of `length` cells at an address, of the same type as `array`. */
export function viewLike(
  array: Int32Array | Float64Array, buffer: ArrayBufferLike, address: number, length: number,
): typeof array {
  return array.BYTES_PER_ELEMENT === 4 ? new Int32Array(buffer, address, length) : new Float64Array(buffer, address, length);
}
