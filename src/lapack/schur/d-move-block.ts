// Moves a diagonal block of a Schur form, by exchanging it with one neighbour after another.
import { rot, Rotation } from '../../blas/kernels/d-rotation.js';
import { LARGE } from '../../core/complex.js';
import { abs1, COMPLEX, conj, get, mulReal, set, sub } from '../../core/d-precision.js';
import { rotateColumns } from '../shared/rotations/d-column-pairs.js';
import { exchangeBlocks } from './d-exchange-blocks.js';
import { isPair, type SchurForm } from './d-schur-form.js';

export type { SchurForm };

const rotation = /* @__PURE__ */ new Rotation();

/**
 * Moves the block that has row `from` to the place of the block that has row `to`. Returns the row at which it now
 * starts, or the complement of that row, which is negative, if an exchange was refused.
 */
export function moveBlock(S: SchurForm, from: number, to: number): number {
  const start = isPair(S, from - 1) ? from - 1 : from, target = isPair(S, to - 1) ? to - 1 : to;
  const order = isPair(S, start) ? 2 : 1;
  if (target <= start) return moveUp(S, start, order, target);
  return moveDown(S, start, order, target + (isPair(S, target) ? 2 : 1));
}

/** Moves a block up until it starts at row `top`. A pair that has become two real eigenvalues goes on one at a time. */
function moveUp(S: SchurForm, row: number, order: number, top: number): number {
  while (row > top) {
    if (order === 2 && !isPair(S, row)) {
      const first = moveUp(S, row, 1, top);
      return first < 0 || moveUp(S, row + 1, 1, top + 1) >= 0 ? first : ~first;
    }
    const above = isPair(S, row - 2) ? 2 : 1;
    if (!exchange(S, row - above, above, order)) return ~row;
    row -= above;
  }
  return row;
}

/** Moves a block down until it ends just before row `end`. */
function moveDown(S: SchurForm, row: number, order: number, end: number): number {
  while (row + order < end) {
    if (order === 2 && !isPair(S, row)) return moveDown(S, row + 1, 1, end) < 0 ? ~row : moveDown(S, row, 1, end - 1);
    const below = isPair(S, row + order) ? 2 : 1;
    if (!exchange(S, row, order, below)) return ~row;
    row += below;
  }
  return row;
}

/** Exchanges the block of order n1 at row j with the next, of order n2. Returns false if that would not be stable. */
export function exchange(S: SchurForm, j: number, n1: number, n2: number): boolean {
  if (!COMPLEX && n1 + n2 > 2) return exchangeBlocks(S, j, n1, n2);
  exchangeEigenvalues(S, j);
  return true;
}

/** In [a c; 0 b], the eigenvector of b is (c, b − a). The rotation that makes it the first axis leaves c as it is. */
function exchangeEigenvalues({ n, t, it, ldt, q, iq, ldq, rowsQ }: SchurForm, j: number): void {
  const column = it + j * ldt, next = column + ldt;
  const a = get(t, column + j), b = get(t, next + j + 1), shrink = abs1(a) + abs1(b) > LARGE ? 0.25 : 1;
  const { c, s } = rotation.find(mulReal(get(t, next + j), shrink), sub(mulReal(b, shrink), mulReal(a, shrink)));
  set(t, column + j, b);
  set(t, next + j + 1, a);
  rot(n - j - 2, t, next + ldt + j, ldt, t, next + ldt + j + 1, ldt, c, s);
  const adjoint = conj(s);
  rotateColumns(j, t, column, next, c, adjoint);
  rotateColumns(rowsQ, q, iq + j * ldq, iq + (j + 1) * ldq, c, adjoint);
}
