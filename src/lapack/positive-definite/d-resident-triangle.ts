import { copyTriangle } from '../../blas/kernels/d-half-block.js';
import { useSimd } from '../../blas/wasm/backend.js';
import { kernelsFor } from '../../blas/wasm/d-dense.js';
import { goodLeadingDimension, withResident } from '../../blas/wasm/d-resident.js';

/** As `onResidentCopy`, but only one triangle is copied. The other has any contents. */
export function onResidentTriangle<Result>(
  pays: boolean, direction: 'in' | 'inout', upper: boolean, n: number, a: Float64Array, lda: number,
  body: (a: Float64Array, lda: number) => Result,
): Result {
  if (!useSimd(pays) || kernelsFor(a)) return body(a, lda);
  const ld = goodLeadingDimension(n);
  return withResident(ld * n, (copy) => {
    copyTriangle(upper, n, a, 0, lda, copy, 0, ld);
    const result = body(copy, ld);
    if (direction === 'inout') copyTriangle(upper, n, copy, 0, ld, a, 0, lda);
    return result;
  });
}
