// With its rows and columns in reverse order, A = Q·L is a QR factorization, whose reflectors come in reverse order too.
// So each QL routine is its QR routine between two reversals, and each RQ routine is that on an adjoint copy.
import { copy, swap } from '../../blas/kernels/d-vector.js';
import { letter, type Side } from '../../core/flags.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { onAdjoint } from './d-adjoint.js';
import { IN_COLUMNS, multiplyByQ } from './d-multiply-by-q.js';
import { factorQr, formQ } from './d-qr.js';

/** A = Q·L, as geqlf leaves it; with `inRows`, A = R·Q, as gerqf does. */
export function factorReversed(
  inRows: boolean, m: number, n: number, a: Float64Array, lda: number, tau: Float64Array, width: number,
): void {
  onReversed(inRows, m, n, a, lda, (rows, columns, v, ldv) => factorQr(rows, columns, v, 0, ldv, tau, 0, width));
  reverse(Math.min(m, n), 1, tau, 1);
}

/** The work of orgql, and with `inRows` that of orgrq. */
export function formReversedQ(
  inRows: boolean, m: number, n: number, k: number, a: Float64Array, lda: number, tau: Float64Array, width: number,
): void {
  withReversedCopy(k, 1, tau, k, (factors) => onReversed(inRows, m, n, a, lda,
    (rows, columns, v, ldv) => formQ(rows, columns, k, v, ldv, factors, width)));
}

/** The work of ormql, and with `inRows` that of ormrq. */
export function multiplyByReversedQ(
  inRows: boolean, side: Side, trans: string, m: number, n: number, k: number, a: Float64Array, lda: number,
  tau: Float64Array, c: Float64Array, ldc: number, width: number,
): void {
  if (m === 0 || n === 0 || k === 0) return;
  const order = letter(side) === 'L' ? m : n, rows = inRows ? k : order;
  withReversedCopy(k, 1, tau, k, (factors) => withReversedCopy(rows, inRows ? order : k, a, lda, (v) => {
    onReversed(IN_COLUMNS, m, n, c, ldc, () => multiplyByQ(inRows, side, trans, m, n, k, v, rows, factors, c, ldc, width));
  }));
}

/** Runs `body` on A reversed, or with `inRows` on its adjoint reversed, and stores the result in the same way. */
function onReversed(
  inRows: boolean, m: number, n: number, a: Float64Array, lda: number,
  body: (rows: number, columns: number, v: Float64Array, ldv: number) => void,
): void {
  if (m === 0 || n === 0) return;
  reverse(m, n, a, lda);
  if (inRows) onAdjoint('inout', m, n, a, lda, (adjoint, ld) => body(n, m, adjoint, ld));
  else body(m, n, a, lda);
  reverse(m, n, a, lda);
}

/** Lends `body` a reversed copy of an input, whose leading dimension is m. */
function withReversedCopy(m: number, n: number, a: Float64Array, lda: number, body: (reversed: Float64Array) => void): void {
  withOrdinary(m * n, (reversed) => {
    for (let j = 0; j < n; j++) copy(m, a, m - 1 + (n - 1 - j) * lda, -1, reversed, j * m, 1);
    body(reversed);
  });
}

/** Reverses the order of the rows and of the columns. */
export function reverse(m: number, n: number, a: Float64Array, lda: number): void {
  for (let j = 0, mirror = n - 1; j <= mirror; j++, mirror--) {
    swap(j < mirror ? m : m >> 1, a, j * lda, 1, a, m - 1 + mirror * lda, -1);
  }
}
