// The unreduced block on which the QZ iteration works, and the equivalences that it applies to it.
import { phaseOf } from '../../blas/kernels/d-rotation.js';
import { scal } from '../../blas/kernels/d-vector.js';
import { abs, conj, fromReal, get, im, re, set } from '../../core/d-precision.js';
import { annihilate, KEEP_X, KEEP_Y, replay, turn, updateQ, updateZ } from './d-planes.js';
import { ABSENT, ENTRY, WorkingPencil } from './d-working-pencil.js';

/** The steps of a sweep after which the rest of the pencil catches up. */
const WINDOW = 8;

export class ActiveBlock {
  /** Its first and last row and column. */
  first = 0;
  last = 0;
  /** The first row, and the column after the last, that must be kept up to date. */
  top = 0;
  right = 0;

  /** Unless `wantsForm`, nothing outside the block is updated. */
  constructor(readonly pencil: WorkingPencil, readonly wantsForm: boolean) {}

  moveTo(first: number, last: number): void {
    this.first = first;
    this.last = last;
    this.top = this.wantsForm ? 0 : first;
    this.right = this.wantsForm ? this.pencil.n : last + 1;
  }

  /** One implicit QZ step with one or two shifts, whose first column is in the pencil's spare elements. */
  sweep(shifts: number): void {
    const { pencil, first, last, top, right } = this, { ld, B, columnLog } = pencil;
    let length = 0, reached = first; // the columns from `reached` on still lack all rotations of rows
    for (let start = first, stop; start < last; start = stop) {
      stop = pencil.simd ? Math.min((start + WINDOW + 1) & -WINDOW, last) : last;
      const edge = Math.min(stop + shifts, last + 1), log = columnLog + length;
      this.catchUp(length, shifts, reached, edge);
      reached = edge;
      length = this.chase(shifts, start, stop, edge, length);
      replay(pencil, log, columnLog + length, shifts, start - top, top + start * ld, ld, 1);
      replay(pencil, log, columnLog + length, shifts, start - top, B + top + start * ld, ld, 1);
    }
    this.catchUp(length, shifts, reached, right);
    updateQ(pencil, length, shifts, first, 1);
    updateZ(pencil, length, shifts, first, 1);
  }

  /** Applies the log of rows to the columns `from` up to `to`. */
  private catchUp(length: number, shifts: number, from: number, to: number): void {
    const { pencil, first } = this, { ld, B, rowLog } = pencil;
    if (length === 0) return;
    replay(pencil, rowLog, rowLog + length, shifts, to - from, first + from * ld, 1, ld);
    replay(pencil, rowLog, rowLog + length, shifts, to - from, B + first + from * ld, 1, ld);
  }

  /** Moves the bulge from `start` to `stop`, in the rows from `start` and the columns before `edge`. Returns the logs' length. */
  private chase(shifts: number, start: number, stop: number, edge: number, length: number): number {
    const { first, last } = this, { array: a, ld, B, rowLog, columnLog, spare } = this.pencil;
    for (let j = start; j < stop; j++) {
      const bulge = j === first ? spare - first : (j - 1) * ld, height = Math.min(j + shifts + 1, last) + 1 - start;
      for (let i = Math.min(j + shifts, last) - 1; i >= j; i--, length += ENTRY) {
        const ofRows = rowLog + length, ofColumns = columnLog + length, diagonal = B + i * (ld + 1);
        annihilate(a, ofRows, KEEP_X, bulge + i, bulge + i + 1);
        turn(a, ofRows, edge - i, diagonal, 1, ld);
        annihilate(a, ofColumns, KEEP_Y, diagonal + ld + 1, diagonal + 1);
        turn(a, ofRows, edge - j, i + j * ld, 1, ld);
        turn(a, ofColumns, i + 1 - start, B + start + i * ld, ld, 1);
        turn(a, ofColumns, height, start + i * ld, ld, 1);
      }
    }
    return length;
  }

  /** Splits off an infinite eigenvalue, given that B(j,j) is zero: at the top if it is there, and else at the bottom. */
  deflateInfinite(j: number): void {
    const { first, last } = this, { array: a, ld, B, rowLog, columnLog } = this.pencil;
    if (j === first) {
      annihilate(a, rowLog, KEEP_X, j + j * ld, j + 1 + j * ld);
      this.rotateRows(j, j + 1, j + 1);
      return;
    }
    for (; j < last; j++) {
      annihilate(a, rowLog, KEEP_X, B + j + (j + 1) * ld, B + (j + 1) * (ld + 1));
      this.rotateRows(j, j - 1, j + 2);
      annihilate(a, columnLog, KEEP_Y, j + 1 + j * ld, j + 1 + (j - 1) * ld);
      this.rotateColumns(j - 1, j + 1, j);
    }
    annihilate(a, columnLog, KEEP_Y, last + last * ld, last + (last - 1) * ld);
    this.rotateColumns(last - 1, last, last);
  }

  /** Applies the first rotation in the log of rows to the rows i and i + 1, from these columns of A and of B on. */
  rotateRows(i: number, ofA: number, ofB: number): void {
    const { pencil, right } = this, { array: a, ld, B, rowLog } = pencil;
    turn(a, rowLog, right - ofA, i + ofA * ld, 1, ld);
    turn(a, rowLog, right - ofB, B + i + ofB * ld, 1, ld);
    updateQ(pencil, ENTRY, 1, i, 1);
  }

  /** Applies the first rotation in the log of columns to the columns j and j + 1, above these rows of A and of B. */
  rotateColumns(j: number, ofA: number, ofB: number): void {
    const { pencil, top } = this, { array: a, ld, B, columnLog } = pencil;
    turn(a, columnLog, ofA - top, top + j * ld, ld, 1);
    turn(a, columnLog, ofB - top, B + top + j * ld, ld, 1);
    updateZ(pencil, ENTRY, 1, j, 1);
  }

  /** Scales column j, so that B(j,j) is real and not negative. */
  normalizeColumn(j: number): void {
    const { top, last } = this, { n, array: a, ld, B, Z } = this.pencil, diagonal = get(a, B + j + j * ld);
    if (im(diagonal) === 0 && re(diagonal) >= 0) return;
    const factor = conj(phaseOf(diagonal));
    scal(last + 1 - top, factor, a, top + j * ld, 1);
    scal(j - top, factor, a, B + top + j * ld, 1);
    set(a, B + j + j * ld, fromReal(abs(diagonal)));
    if (Z !== ABSENT) scal(n, factor, a, Z + j * ld, 1);
  }
}
