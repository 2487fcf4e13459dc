import type { int, Reals } from '../../wasm/kernels/platform.js';

/** The greatest of `count` numbers once the `skipped` greatest are left out, by Hoare's selection. It rearranges them. */
export function greatestAfter(skipped: int, x: Reals, count: int): number {
  for (let low = 0, high = count - 1; low < high;) {
    const pivot = x[(low + high) >> 1];
    let i = low, j = high;
    while (i <= j) {
      while (x[i] > pivot) i++;
      while (x[j] < pivot) j--;
      if (i > j) break;
      const held = x[i];
      x[i++] = x[j];
      x[j--] = held;
    }
    if (j < skipped) low = i;
    if (skipped < i) high = j;
  }
  return x[skipped];
}
