import type { Access } from '../../core/check/argument-check.js';
import { letter, type Uplo } from '../../core/flags.js';

/**
 * What is wrong with `ipiv`, if it is an input that sytrf cannot have given for this triangle. It may be asked of arguments
 * not yet checked.
 */
export function pivotFault(uplo: Uplo, n: number, ipiv: Int32Array | undefined, access: Access = 'in'): string | undefined {
  if (access !== 'in' || !ipiv || !(n <= ipiv.length)) return undefined;
  const step = letter(uplo) === 'U' ? -1 : 1;
  for (let i = step > 0 ? 0 : n - 1; i >= 0 && i < n; i += step) {
    const first = i, pivot = ipiv[i], row = Math.abs(Number(pivot)) - 1;
    if (pivot < 0) i += step; // a pivot of order 2 has two equal entries, and exchanges its second row
    if (row < 0 || row >= n || (row - i) * step < 0 || ipiv[i] !== pivot) {
      return `must hold the pivots of a factorization of this triangle, but ipiv[${first}] is ${pivot}`;
    }
  }
  return undefined;
}
