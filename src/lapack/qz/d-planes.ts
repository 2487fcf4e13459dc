// Rotations of neighbours x and y in the lines, rows or columns, of a working pencil: [x; y] := [c s; −conj(s) c]·[x; y].
// Each is written, as c and s, to a log in the pencil's array. Only the entries that decide the next rotations get it at
// once. The rest get a whole chain of them later.
// With one shift, a chain acts on the places (0,1), (1,2), (2,3), … of a line. With two, it acts on (1,2), (0,1), (2,3),
// (1,2), …, and an odd one at its end has no partner before it.
import { Rotation } from '../../blas/kernels/d-rotation.js';
import { conjugate } from '../../blas/kernels/d-vector.js';
import { bytes } from '../../blas/wasm/d-resident.js';
import {
  abs2, add, COMPLEX, conj, divReal, fromParts, fromReal, get, im, mul, mulReal, re, set, sub, ZERO,
} from '../../core/d-precision.js';
import { ABSENT, ENTRY, WorkingPencil } from './d-working-pencil.js';

/** Which of x and y is left when the other is cleared. */
export const KEEP_X = 1, KEEP_Y = -1;
/** Between these, the product of two squares neither overflows nor underflows. */
const LEAST_SQUARE = 2 ** -500, GREATEST_SQUARE = 2 ** 500;
/** The elements of a log that rows take at a time, so that few columns are in use; the columns that TypeScript takes. */
const STRETCH = 32 * ENTRY, STRIP = 16;
const careful = /* @__PURE__ */ new Rotation();

/** Rotates the element at offset `cleared` into that at `kept`, and logs the rotation at `entry`. */
export function annihilate(a: Float64Array, entry: number, which: number, kept: number, cleared: number): void {
  const f = get(a, kept), g = get(a, cleared), square = abs2(f), sum = square + abs2(g);
  if (square > LEAST_SQUARE && sum < GREATEST_SQUARE) {
    const root = Math.sqrt(square * sum), s = divReal(mul(f, conj(g)), root);
    set(a, entry, fromReal(square / root));
    set(a, entry + 1, fromParts(which * re(s), im(s)));
    set(a, kept, mulReal(f, sum / root));
    set(a, cleared, ZERO);
  } else annihilateExtreme(a, entry, which, kept, cleared);
}

const annihilateExtreme: typeof annihilate = (a, entry, which, kept, cleared) => {
  const { c, s, r } = careful.find(get(a, kept), get(a, cleared));
  set(a, entry, fromReal(c));
  set(a, entry + 1, fromParts(which * re(s), im(s)));
  set(a, kept, r);
  set(a, cleared, ZERO);
};

/** Applies one logged rotation to `count` lines that lie `across` apart. In the first, y lies `along` from offset x. */
export function turn(a: Float64Array, entry: number, count: number, x: number, along: number, across: number): void {
  const c = re(get(a, entry)), s = get(a, entry + 1);
  for (; count > 0; count--, x += across) {
    const first = get(a, x), second = get(a, x + along);
    set(a, x, add(mulReal(first, c), mul(s, second)));
    set(a, x + along, sub(mulReal(second, c), mul(conj(s), first)));
  }
}

/** The same for the chain from `log` up to `end`. */
export function replay(
  pencil: WorkingPencil, log: number, end: number, shifts: number, count: number, x: number, along: number, across: number,
): void {
  const { simd, origin } = pencil, stretch = across === 1 ? STRETCH : end - log;
  if (count <= 0) return;
  if (!simd) replayInLoops(pencil, log, end, shifts, count, x, along, across);
  else for (; log < end; log += stretch, x += along * (STRETCH / ENTRY >> shifts - 1)) {
    simd.replay(origin + bytes(log), origin + bytes(Math.min(log + stretch, end)), shifts, count, origin + bytes(x),
      bytes(along), bytes(across));
  }
}

const replayInLoops: typeof replay = ({ array }, log, end, shifts, count, x, along, across) => {
  for (const strip = across === 1 ? count : STRIP; count > 0; count -= strip, x += strip * across) {
    const lines = Math.min(strip, count);
    for (let at = log, place = x; at < end; at += ENTRY, place += along) {
      if (shifts === 2 && at + ENTRY < end) {
        turn(array, at, lines, place + along, along, across);
        at += ENTRY;
      }
      turn(array, at, lines, place, along, across);
    }
  }
};

/** Multiplies Q by the adjoint of the chain in the log of rows, which that uses up. It starts at `first` and moves by `step`. */
export function updateQ(pencil: WorkingPencil, length: number, shifts: number, first: number, step: number): void {
  const { n, array: a, ld, Q, rowLog } = pencil;
  if (Q === ABSENT) return;
  if (COMPLEX) conjugate(length, a, rowLog, 1);
  replay(pencil, rowLog, rowLog + length, shifts, n, Q + first * ld, step * ld, 1);
}

/** Multiplies Z by the chain in the log of columns. */
export function updateZ(pencil: WorkingPencil, length: number, shifts: number, first: number, step: number): void {
  const { n, ld, Z, columnLog } = pencil;
  if (Z !== ABSENT) replay(pencil, columnLog, columnLog + length, shifts, n, Z + first * ld, step * ld, 1);
}
