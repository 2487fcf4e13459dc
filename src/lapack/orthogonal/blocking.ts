import { blockSize, crossover } from '../shared/tuning.js';

/** How many of k reflectors a routine takes at a time; 1 for the unblocked algorithm. */
export function blockWidth(family: string, k: number): number {
  return k > crossover(family) ? Math.min(blockSize(family), k) : 1;
}

/** Whether applying k reflectors to an m×n matrix repays its copy to WebAssembly memory. */
export function reflectorsPayOnSimd(m: number, n: number, k: number): boolean {
  return m * n * k >= 4096;
}
