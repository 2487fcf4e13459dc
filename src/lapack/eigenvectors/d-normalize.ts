import { divideBy } from '../../blas/kernels/d-vector.js';
import { abs1, fromReal, get } from '../../core/d-precision.js';

/** Scales a vector of one or two columns, so that its largest |re| + |im| is 1. */
export function normalizeLargest(n: number, columns: number, v: Float64Array, iv: number, ldv: number): void {
  let largest = 0;
  for (let p = iv; p < iv + n; p++) {
    const size = columns === 2 ? Math.abs(v[p]) + Math.abs(v[p + ldv]) : abs1(get(v, p));
    if (size > largest) largest = size;
  }
  for (let j = 0; j < columns && largest > 0; j++) divideBy(n, fromReal(largest), v, iv + j * ldv, 1);
}
