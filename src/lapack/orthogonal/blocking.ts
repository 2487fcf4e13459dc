import { blockSize, crossover } from '../shared/blocking/tuning.js';

/**
 * How many of k reflectors a routine applies to an m×n matrix at a time. It is 1, for the unblocked algorithm, unless
 * the work exceeds that of a square matrix of the crossover order; so a long, thin matrix is blocked too.
 */
export function blockWidth(family: string, m: number, n: number, k = Math.min(m, n)): number {
  const order = crossover(family);
  return m * n * k > order * order * order ? Math.min(blockSize(family), k) : 1;
}

/** Whether applying k reflectors to an m×n matrix repays its copy to WebAssembly memory. */
export function reflectorsPayOnSimd(m: number, n: number, k: number): boolean {
  return m * n * k >= 6000;
}

/** The same for a QR factorization, which takes all its steps in one call. */
export function qrPaysOnSimd(m: number, n: number): boolean {
  return m * n * Math.min(m, n) >= 500 && n > 1;
}
