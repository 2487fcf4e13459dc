// @twins z
import {
  add, allocate, div, divReal, get, isZero, mul, mulReal, re, type Scalar, set, sub, WIDTH, ZERO,
} from '../../core/d-precision.js';
import { withoutZeros } from '../storage/compress.js';
import { fromCompressed } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import type { Dense, Sparse } from '../storage/operand.js';

export interface Task {
  readonly name: 'plus' | 'minus' | 'times' | 'rdivide';
  readonly isFirstReal: boolean;
  readonly isSecondReal: boolean;
}

/** A real factor is applied as such, lest its imaginary zero meet an infinity. */
function combine({ name, isFirstReal, isSecondReal }: Task, x: Scalar, y: Scalar): Scalar {
  if (name === 'plus') return add(x, y);
  if (name === 'minus') return sub(x, y);
  if (name === 'rdivide') return isSecondReal ? divReal(x, re(y)) : div(x, y);
  return isSecondReal ? mulReal(x, re(y)) : isFirstReal ? mulReal(y, re(x)) : mul(x, y);
}

/** The steps from an entry to those below and beside it: 0 along a side that is repeated. */
const stepsOf = ({ rows, columns }: Dense): [number, number] => [rows === 1 ? 0 : 1, columns === 1 ? 0 : rows];

export function onAll(A: Dense, B: Dense, rows: number, columns: number, task: Task): Dense {
  const C = new DenseMatrix(rows, columns, undefined, A.field);
  const [downA, acrossA] = stepsOf(A), [downB, acrossB] = stepsOf(B);
  for (let j = 0; j < columns; j++) {
    for (let i = 0; i < rows; i++) {
      set(C.values, i + j * rows,
        combine(task, get(A.values, i * downA + j * acrossA), get(B.values, i * downB + j * acrossB)));
    }
  }
  return C;
}

/** Only where S stores an entry. */
export function onPattern(S: Sparse, B: Dense, task: Task): Sparse {
  const { rows, columns, field } = S, colptr = S.colptr.slice(), rowind = S.rowind.slice(), values = allocate(S.nnz);
  const [down, across] = stepsOf(B);
  for (let j = 0; j < columns; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) {
      set(values, p, combine(task, get(S.values, p), get(B.values, rowind[p] * down + j * across)));
    }
  }
  return fromCompressed(rows, columns, withoutZeros({ colptr, rowind, values }, field), field);
}

/** Merges the sorted columns. A product keeps only the places that both matrices store. */
export function merged(A: Sparse, B: Sparse, task: Task): Sparse {
  const needsBoth = task.name === 'times';
  const { rows, columns, field } = A, room = needsBoth ? Math.min(A.nnz, B.nnz) : A.nnz + B.nnz;
  const colptr = new Int32Array(columns + 1), rowind = new Int32Array(room), values = allocate(room);
  let count = 0;
  for (let j = 0, p = 0, q = 0; j < columns; colptr[++j] = count) {
    for (const endA = A.colptr[j + 1], endB = B.colptr[j + 1]; p < endA || q < endB;) {
      const inA = p < endA ? A.rowind[p] : rows, inB = q < endB ? B.rowind[q] : rows;
      const entry = combine(task, inA <= inB ? get(A.values, p) : ZERO, inB <= inA ? get(B.values, q) : ZERO);
      if (inA <= inB) p++;
      if (inB <= inA) q++;
      if (isZero(entry) || (needsBoth && inA !== inB)) continue;
      set(values, count, entry);
      rowind[count++] = Math.min(inA, inB);
    }
  }
  if (count === room) return fromCompressed(rows, columns, { colptr, rowind, values }, field);
  return fromCompressed(rows, columns, {
    colptr, rowind: rowind.slice(0, count), values: values.slice(0, count * WIDTH),
  }, field);
}
