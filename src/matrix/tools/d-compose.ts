// @twins z
import { abs, add, allocate, COMPLEX, get, im, isZero, mul, re, type Scalar, set, ZERO } from '../../core/d-precision.js';
import { ColumnBuilder } from '../storage/column-builder.js';
import { identityOrder } from '../storage/compress.js';
import { asDense, asSparse } from '../storage/convert.js';
import { DenseMatrix } from '../storage/dense-matrix.js';
import { columnStart, locate, longestColumn, longestRow, rowAt } from '../storage/entries.js';
import type { Matrix, Sparse } from '../storage/operand.js';

export type Operation = (x: Scalar, y: Scalar) => Scalar;
type Name = 'min' | 'max' | 'product' | 'sum';

/** Complex numbers are ordered as in Octave: by modulus, then by angle. */
function isLess(x: Scalar, y: Scalar): boolean {
  if (!COMPLEX) return re(x) < re(y);
  return abs(x) === abs(y) ? Math.atan2(im(x), re(x)) < Math.atan2(im(y), re(y)) : abs(x) < abs(y);
}

function operationOf(choice: Name | Operation): Operation {
  if (choice === 'min') return (x, y) => (isLess(y, x) || Number.isNaN(abs(y)) ? y : x);
  if (choice === 'max') return (x, y) => (isLess(x, y) || Number.isNaN(abs(y)) ? y : x);
  return choice === 'product' ? mul : choice === 'sum' ? add : choice;
}

/** C(i, j) = snorm over k of tnorm(A(i, k), B(k, j)); or the diagonal of C, as a column. */
export function composition(A: Matrix, B: Matrix, tnormChoice: Name | Operation, snormChoice: Name | Operation, diagonalOnly: boolean): Matrix {
  const tnorm = operationOf(tnormChoice), snorm = operationOf(snormChoice), wantSparse = A.isSparse && B.isSparse;
  // A named snorm takes its terms in any order, and many zeros as it takes one. So terms that act as zeros can be skipped.
  const skipZeros = (A.isSparse || B.isSparse) && typeof snormChoice === 'string' && zerosVanish(tnorm, snorm, A, B);
  const C = skipZeros && !diagonalOnly ? overStoredTerms(asSparse(A), asSparse(B), tnorm, snorm)
    : diagonalOnly ? diagonalOf(A, skipZeros ? asSparse(B) : B, tnorm, snorm, skipZeros) : overAllTerms(A, B, tnorm, snorm);
  return wantSparse ? asSparse(C) : asDense(C);
}

/** Whether each term with a zero operand is zero, or is absorbed by a term that is sure to be: max(min(−1, 0), min(0, 0)) = 0. */
function zerosVanish(tnorm: Operation, snorm: Operation, A: Matrix, B: Matrix): boolean {
  const zerosMeet = longestRow(A) + longestColumn(B) < A.columns;
  const vanishes = (term: Scalar): boolean => isZero(zerosMeet ? snorm(term, ZERO) : term);
  for (let p = columnStart(A, A.columns) - 1; p >= 0; p--) if (!vanishes(tnorm(get(A.values, p), ZERO))) return false;
  for (let p = columnStart(B, B.columns) - 1; p >= 0; p--) if (!vanishes(tnorm(ZERO, get(B.values, p)))) return false;
  return isZero(tnorm(ZERO, ZERO));
}

function entryOf(A: Matrix, i: number, j: number): Scalar {
  const at = locate(A, i, j);
  return at < 0 ? ZERO : get(A.values, at);
}

function overAllTerms(A: Matrix, B: Matrix, tnorm: Operation, snorm: Operation): Matrix {
  const m = A.rows, C = new ColumnBuilder(m, B.columns, A.field), column = allocate(m), allRows = identityOrder(m);
  for (let j = 0; j < B.columns; j++) {
    for (let k = 0; k < A.columns; k++) {
      const right = entryOf(B, k, j), end = columnStart(A, k + 1);
      for (let i = 0, p = columnStart(A, k); i < m; i++) {
        const term = tnorm(p < end && rowAt(A, p, k) === i ? get(A.values, p++) : ZERO, right);
        set(column, i, k === 0 ? term : snorm(get(column, i), term));
      }
    }
    C.addColumn(column, allRows, m);
  }
  return C.finish();
}

function overStoredTerms(A: Sparse, B: Sparse, tnorm: Operation, snorm: Operation): Matrix {
  const m = A.rows, C = new ColumnBuilder(m, B.columns, A.field), column = allocate(m), touched = new Int32Array(m), terms = new Int32Array(m);
  for (let j = 0; j < B.columns; j++) {
    let count = 0;
    for (let q = B.colptr[j]; q < B.colptr[j + 1]; q++) {
      for (let k = B.rowind[q], p = A.colptr[k]; p < A.colptr[k + 1]; p++) {
        const i = A.rowind[p], term = tnorm(get(A.values, p), get(B.values, q));
        if (terms[i]++ === 0) touched[count++] = i;
        set(column, i, terms[i] === 1 ? term : snorm(get(column, i), term));
      }
    }
    for (let t = 0; t < count; terms[touched[t++]] = 0) {
      if (terms[touched[t]] < A.columns) set(column, touched[t], snorm(get(column, touched[t]), ZERO));
    }
    C.addColumn(column, touched, count);
  }
  return C.finish();
}

function diagonalOf(A: Matrix, B: Matrix, tnorm: Operation, snorm: Operation, skipZeros: boolean): Matrix {
  const diagonal = new DenseMatrix(Math.min(A.rows, B.columns), 1, undefined, A.field);
  for (let j = 0; j < diagonal.rows; j++) {
    const first = columnStart(B, j), terms = skipZeros ? columnStart(B, j + 1) - first : A.columns;
    let result = ZERO;
    for (let t = 0; t < terms; t++) {
      const k = skipZeros ? rowAt(B, first + t, j) : t, term = tnorm(entryOf(A, j, k), entryOf(B, k, j));
      result = t === 0 ? term : snorm(result, term);
    }
    set(diagonal.values, j, terms < A.columns ? snorm(result, ZERO) : result);
  }
  return diagonal;
}
