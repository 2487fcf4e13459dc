// The update of the unblocked factorization, in TypeScript. It takes two columns at a time, which share their loads of L.
import { add, conjIf, get, mul, realIf, set, sub } from '../../core/d-precision.js';
import type { LowerForm } from './d-lower-form.js';

/** Takes L·D·Lᴴ from the rest of the matrix, for the pivot in the columns from k up to `end`. */
export function updateLoops(A: LowerForm, k: number, end: number): void {
  if (end === k + 1) updateByOne(A, k);
  else updateByTwo(A, k);
}

function updateByOne(A: LowerForm, k: number): void {
  const { n, a, down, across, hermitian } = A, d = realIf(get(a, A.at(k, k)), hermitian);
  for (let j = k + 1; j < n; j += 2) {
    const l = A.at(j, k), corner = A.at(j, j), left = mul(conjIf(get(a, l), hermitian), d);
    set(a, corner, sub(get(a, corner), mul(get(a, l), left)));
    if (j === n - 1) return;
    const right = mul(conjIf(get(a, l + down), hermitian), d);
    // @unroll 2
    for (let i = j + 1, p = l + down, q = corner + down; i < n; i++, p += down, q += down) {
      const x = get(a, p);
      set(a, q, sub(get(a, q), mul(x, left)));
      set(a, q + across, sub(get(a, q + across), mul(x, right)));
    }
  }
}

function updateByTwo(A: LowerForm, k: number): void {
  const { n, a, down, across, hermitian } = A, pivot = A.at(k, k);
  const d11 = get(a, pivot), d21 = get(a, pivot + down), d12 = conjIf(d21, hermitian), d22 = get(a, pivot + down + across);
  for (let j = k + 2; j < n; j += 2) {
    const l = A.at(j, k), corner = A.at(j, j), x0 = conjIf(get(a, l), hermitian), y0 = conjIf(get(a, l + across), hermitian);
    const leftX = add(mul(d11, x0), mul(d12, y0)), leftY = add(mul(d21, x0), mul(d22, y0)); // column j of D·Lᴴ
    set(a, corner, sub(get(a, corner), add(mul(get(a, l), leftX), mul(get(a, l + across), leftY))));
    if (j === n - 1) return;
    const x1 = conjIf(get(a, l + down), hermitian), y1 = conjIf(get(a, l + down + across), hermitian);
    const rightX = add(mul(d11, x1), mul(d12, y1)), rightY = add(mul(d21, x1), mul(d22, y1));
    for (let i = j + 1, p = l + down, q = corner + down; i < n; i++, p += down, q += down) {
      const x = get(a, p), y = get(a, p + across);
      set(a, q, sub(get(a, q), add(mul(x, leftX), mul(y, leftY))));
      set(a, q + across, sub(get(a, q + across), add(mul(x, rightX), mul(y, rightY))));
    }
  }
}
