// Permutations in place, cycle by cycle. An entry of the list is negated to mark it, and restored before the end.
import { swap } from '../../blas/kernels/d-vector.js';
import { firstBadPivot } from '../../core/check/quick.js';
import { isArrayOf } from '../../core/values.js';

/** What is wrong with `k`, unless it is a permutation of 1…n. It may be asked of arguments not yet checked. */
export function permutationFault(n: number, k: Int32Array): string | undefined {
  if (!(n > 1 && isArrayOf(Int32Array, k) && n <= k.length)) return undefined;
  let bad = firstBadPivot(k, n);
  if (bad < 0) {
    for (let i = 0; i < n && bad < 0; i++) {
      const target = Math.abs(k[i]) - 1;
      if (k[target] < 0) bad = i;
      else k[target] = -k[target];
    }
    unmark(n, k);
  }
  return bad < 0 ? undefined : `must hold each of 1 to ${n} once, but k[${bad}] is ${k[bad]}`;
}

/** Moves line k(i) to line i, or unless `forward` the reverse. The n lines start `next` apart, and have this `length`. */
export function permute(
  forward: boolean, n: number, k: Int32Array, next: number, length: number, x: Float64Array, step: number,
): void {
  if (n <= 1 || length <= 0) return;
  for (let start = 0; start < n; start++) {
    for (let i = start; k[i] > 0; i = -k[i] - 1) {
      const j = k[i] - 1;
      k[i] = -k[i];
      if (j !== start) swap(length, x, (forward ? i : start) * next, step, x, j * next, step);
    }
  }
  unmark(n, k);
}

function unmark(n: number, k: Int32Array): void {
  for (let i = 0; i < n; i++) k[i] = Math.abs(k[i]);
}
