// The reduction to Hessenberg-triangular form of Moler and Stewart, "An algorithm for generalized matrix eigenvalue
// problems". All the rotations that clear a column of A are found first, as in Dackland and Kågström, "Blocked algorithms and
// software for reduction of a regular matrix pair to generalized Schur form", so that they can run down each other column.
import { letter } from '../../core/flags.js';
import { annihilate, KEEP_X, KEEP_Y, replay, turn, updateQ, updateZ } from './d-planes.js';
import { ENTRY, withWorkingPencil, WorkingPencil } from './d-working-pencil.js';

/** B is taken so many rows or columns at a time, to follow its triangle. */
const WINDOW = 8;

/** Makes A Hessenberg in the rows and columns `low` up to `high`. B must be triangular, with zeros below, and stays so. */
export function reduceToHessenberg(pencil: WorkingPencil, low: number, high: number): void {
  const { n, array: a, ld, B, rowLog, columnLog } = pencil;
  for (let j = low; j < high - 2; j++) {
    const first = j + 1, last = high - 1, length = (last - first) * ENTRY, end = rowLog + length;
    for (let i = last, at = rowLog; i > first; i--, at += ENTRY) annihilate(a, at, KEEP_Y, i - 1 + j * ld, i + j * ld);
    replay(pencil, rowLog, end, 1, n - first, last + first * ld, -1, ld);
    for (let k = first; k < n; k += WINDOW) {
      const bottom = Math.min(k + WINDOW, last); // below it, these columns of B stay zero
      replay(pencil, rowLog + (last - bottom) * ENTRY, end, 1, Math.min(WINDOW, n - k), B + bottom + k * ld, -1, ld);
    }
    restoreTriangle(pencil, first, last);
    replay(pencil, columnLog, columnLog + length, 1, high, last * ld, -ld, 1);
    updateQ(pencil, length, 1, last, -1);
    updateZ(pencil, length, 1, last, -1);
  }
}

/** Clears the subdiagonal of B, from row `last` up to row `first`, and logs the rotations of columns. */
function restoreTriangle(pencil: WorkingPencil, first: number, last: number): void {
  const { array: a, ld, B } = pencil;
  for (let i = last, at = pencil.columnLog; i > first;) {
    const start = at, corner = B + i * ld, top = pencil.simd ? (i - 1) & -WINDOW : 0;
    for (; i > Math.max(top, first); i--, at += ENTRY) {
      const column = B + i * ld;
      annihilate(a, at, KEEP_X, column + i, column + i - ld);
      turn(a, at, i - top, column + top, -ld, 1);
    }
    replay(pencil, start, at, 1, top, corner, -ld, 1);
  }
}

/** The body of gghrd and gghd3. */
export function reducePair(
  compq: string, compz: string, n: number, ilo: number, ihi: number, a: Float64Array, lda: number, b: Float64Array,
  ldb: number, q: Float64Array, ldq: number, z: Float64Array, ldz: number,
): void {
  if (n === 0) return;
  withWorkingPencil(n, a, lda, b, ldb, letter(compq) !== 'N', letter(compz) !== 'N', (pencil) => {
    pencil.startFactor(pencil.Q, compq, q, ldq);
    pencil.startFactor(pencil.Z, compz, z, ldz);
    pencil.clearBelowB();
    reduceToHessenberg(pencil, ilo - 1, ihi);
    pencil.storeAll(a, lda, b, ldb, q, ldq, z, ldz);
  });
}
