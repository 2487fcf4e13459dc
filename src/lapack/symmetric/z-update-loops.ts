// The update of the unblocked factorization, in TypeScript.
import { axpy } from '../../blas/kernels/z-multiply-add.js';
import { add, conjIf, get, mul, neg } from '../../core/z-precision.js';
import type { LowerForm } from './derived/z-lower-form.js';

/** Takes L·D·Lᴴ from the rest of the matrix, for the pivot in the columns from k up to `end`. */
export function updateLoops(A: LowerForm, k: number, end: number): void {
  const { n, a, down, hermitian } = A;
  for (let column = k; column < end; column++) {
    const other = column === k ? end - 1 : k, diagonal = A.diagonal(column);
    const coupling = conjIf(get(a, A.at(end - 1, k)), hermitian && other < column); // D(other, column)
    for (let j = end; j < n; j++) {
      const own = mul(get(a, A.at(j, column)), diagonal), w = other === column ? own : add(own, mul(get(a, A.at(j, other)), coupling));
      axpy(n - j, neg(conjIf(w, hermitian)), a, A.at(j, column), down, a, A.at(j, j), down); // w = (L·D)(j, column)
    }
  }
}
