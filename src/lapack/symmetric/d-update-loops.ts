// The update of the unblocked factorization, in TypeScript. It takes two columns at a time, which share their loads of L.
import type { LowerForm } from './d-lower-form.js';

/** Takes L·D·Lᵀ from the rest of the matrix, for the pivot in the columns from k up to `end`. */
export function updateLoops(A: LowerForm, k: number, end: number): void {
  if (end === k + 1) updateByOne(A, k);
  else updateByTwo(A, k);
}

function updateByOne(A: LowerForm, k: number): void {
  const { n, a, down, across } = A, d = a[A.at(k, k)];
  for (let j = k + 1; j < n; j += 2) {
    let l = A.at(j, k), at = A.at(j, j);
    const left = a[l] * d;
    a[at] -= a[l] * left;
    if (j === n - 1) return;
    const right = a[l + down] * d;
    for (let i = j + 1; i < n; i++) {
      const x = a[l += down];
      a[at += down] -= x * left;
      a[at + across] -= x * right;
    }
  }
}

function updateByTwo(A: LowerForm, k: number): void {
  const { n, a, down, across } = A, pivot = A.at(k, k), d11 = a[pivot], d21 = a[pivot + down], d22 = a[pivot + down + across];
  for (let j = k + 2; j < n; j += 2) {
    let l = A.at(j, k), at = A.at(j, j), x = a[l], y = a[l + across];
    const leftX = x * d11 + y * d21, leftY = x * d21 + y * d22;
    a[at] -= x * leftX + y * leftY;
    if (j === n - 1) return;
    x = a[l + down]; y = a[l + down + across];
    const rightX = x * d11 + y * d21, rightY = x * d21 + y * d22;
    for (let i = j + 1; i < n; i++) {
      x = a[l += down]; y = a[l + across];
      a[at += down] -= x * leftX + y * leftY;
      a[at + across] -= x * rightX + y * rightY;
    }
  }
}
