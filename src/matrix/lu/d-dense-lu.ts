// @twins z
import { copy } from '../../blas/kernels/d-vector.js';
import { allocate, ONE, set } from '../../core/d-precision.js';
import { dgetrf } from '../../lapack/general/dgetrf.js';
import { identityOrder } from '../storage/compress.js';
import { copyOf } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Dense } from '../storage/operand.js';

/** L·U = A(p, :), with both factors in Y as getrf leaves them. */
export function packedLu(A: Dense): { Y: Dense; p: Int32Array } {
  const { rows: m, columns: n } = A, Y = copyOf(A), ipiv = new Int32Array(Math.min(m, n)), p = identityOrder(m);
  dgetrf(m, n, Y.values, Math.max(1, m), ipiv);
  ipiv.forEach((row, k) => { [p[k], p[row - 1]] = [p[row - 1], p[k]]; });
  return { Y, p };
}

export function unpack({ rows: m, columns: n, values, field }: Dense): { L: Dense; U: Dense } {
  const k = Math.min(m, n), l = allocate(m * k), u = allocate(k * n);
  for (let j = 0; j < n; j++) copy(Math.min(j + 1, k), values, j * m, 1, u, j * k, 1);
  for (let j = 0; j < k; j++) {
    copy(m - j, values, j * (m + 1), 1, l, j * (m + 1), 1);
    set(l, j * (m + 1), ONE);
  }
  return { L: new DenseMatrix(m, k, l, field), U: new DenseMatrix(k, n, u, field) };
}
