import { asDense, denseColumns } from '../../matrix/storage/convert.js';
import type { Dense, Matrix } from '../../matrix/storage/operand.js';
import { minus } from '../../matrix/tools/arithmetic.js';
import { abs } from '../../matrix/tools/elementary.js';
import { mtimes } from '../../matrix/tools/mtimes.js';
import { norm } from '../../matrix/dense/norm.js';

/** For each column, ‖r‖₂ / ‖b‖₂ and Oettli and Prager's max |r| / (|A|·|x| + |b|), where r = b − A·x. */
export function residualErrors(A: Matrix, X: Dense, B: Dense): { residual: number[]; berr: number[] } {
  const R = asDense(minus(B, mtimes(A, X)));
  const sizeOfB = abs(B).values, sizeOfAx = asDense(mtimes(abs(A), abs(X))).values;
  const ratios = abs(R).values.map((size, k) => size && size / (sizeOfAx[k] + sizeOfB[k]));
  const length = (M: Dense, j: number): number => norm(denseColumns(M, j, j + 1), 'fro');
  return {
    residual: Array.from({ length: B.columns }, (_, j) => length(R, j) && length(R, j) / length(B, j)),
    berr: Array.from({ length: B.columns }, (_, j) =>
      ratios.subarray(j * B.rows, (j + 1) * B.rows).reduce((x, y) => Math.max(x, y), 0)),
  };
}
