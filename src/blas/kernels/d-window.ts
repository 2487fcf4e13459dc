// Level 2 on SIMD, for a matrix that need not be resident. Copying an entry costs a tenth of what TypeScript takes to
// multiply by it, so even a single product gains from passing the columns through a small window.
import { WIDTH } from '../../core/d-precision.js';
import { type Arena, residenceOf } from '../../wasm/arena.js';
import { useSimd } from '../../wasm/backend.js';
import { address, arenaBeside, arenaFor, bytes, withResident } from '../wasm/d-resident.js';
import { type Band, endRow, firstRow, offsetOf, rowCount } from './d-band.js';
import { copy } from './d-vector.js';

/** The window stays in the L1 cache, and has no more columns than a kernel can take pivots. */
const WINDOW_BYTES = 24576, WINDOW_COLUMNS = 1024;
/** A separate copy of a column costs as much as copying this many elements more. */
const COPY_OVERHEAD = 400;
/** The entries from which a window pays, for real data. A complex entry takes four multiplications. */
const WORTH_A_WINDOW = 96;

/** What a pass over the columns of A changes: y, from the first column or from the last; or A. */
export type Pass = 'forward' | 'backward' | 'update';

/**
 * Works on the columns `first` up to `end`. `a` is the address that entry (0, 0) would have, and x and y are those of
 * contiguous vectors. Returns false if it declines the work.
 */
export type ColumnKernel = (arena: Arena, first: number, end: number, a: number, x: number, y: number) => boolean;

/** The mean number of entries in a column. */
function heightOf({ m, n, below, above }: Band): number {
  return Math.min(below + above + 1, below > 0 && above > 0 ? m : (n + 1) >> 1);
}

/** The greatest distance from the first entry of a column to that of the next. */
const pitchOf = (A: Band): number => (A.growth === 0 ? A.stride + 1 : A.m + 1);

function hasNoGaps({ m, n, below, above, stride, growth }: Band): boolean {
  return growth !== 0 || (stride === m && below >= m - 1 && above >= n - 1);
}

/** Whether a pass over A repays the copies, which include the gaps between columns where those are short. */
export function windowPays(A: Band, pass: Pass): boolean {
  const work = heightOf(A) * WIDTH * WIDTH;
  return A.m > 0 && A.n > 0 && useSimd(work * A.n >= WORTH_A_WINDOW * WIDTH && work >= 4 && copiesAreCheap(A, pass, work));
}

/** Whether the copies of a column cost less than this much work in TypeScript. */
function copiesAreCheap(A: Band, pass: Pass, work: number): boolean {
  const areShort = pitchOf(A) <= 6 * work && (pass !== 'update' || work >= 24 || hasNoGaps(A));
  return (A.n > 2 && (areShort || work >= 80)) || residenceOf(A.array) !== undefined;
}

/**
 * Runs a kernel over all columns of A, with x and y, which have nx and ny elements. Returns false, with all unchanged, if
 * there is no WebAssembly memory or the kernel declines, which in an update it may not.
 */
export function throughWindow(
  A: Band, pass: Pass, nx: number, x: Float64Array, ix: number, incx: number,
  ny: number, y: Float64Array, iy: number, incy: number, kernel: ColumnKernel,
): boolean {
  const n = Math.min(A.n, A.m + A.above), Y = (nx + 3) & ~3, window = Y + ((ny + 3) & ~3); // x, y, then the window
  const home = arenaBeside(A.array, window), width = home ? WINDOW_COLUMNS : columnsAtOnce(A);
  const room = home ? window : window + (Math.min(width, n) - 1) * pitchOf(A) + Math.min(A.m, A.below + A.above + 1);
  const arena = home ?? arenaFor(room);
  return arena !== undefined && withResident(room, (memory) => {
    copy(nx, x, ix, incx, memory, 0, 1);
    copy(ny, y, iy, incy, memory, Y, 1);
    for (let done = 0; done < n; done += width) {
      const size = Math.min(width, n - done), first = pass === 'backward' ? n - done - size : done, end = first + size;
      const start = offsetOf(A, firstRow(A, first), first), length = offsetOf(A, endRow(A, end - 1), end - 1) - start;
      if (!home) copy(length, A.array, start, 1, memory, window, 1);
      const a = home ? address(A.array, A.origin) : address(memory, window - start + A.origin);
      if (!kernel(arena, first, end, a, address(memory, 0), address(memory, Y))) return false;
      if (home || pass !== 'update') continue;
      if (hasNoGaps(A)) copy(length, memory, window, 1, A.array, start, 1);
      else storeColumns(A, first, end, memory, window - start);
    }
    if (pass !== 'update') copy(ny, memory, Y, 1, y, iy, incy);
    return true;
  }, arena);
}

/** A multiple of the four columns that the kernels take at a time; but 1 where the gaps are too long to copy. */
function columnsAtOnce(A: Band): number {
  const pitch = pitchOf(A);
  if (A.growth === 0 && pitch > heightOf(A) + COPY_OVERHEAD) return 1;
  return Math.max(4, Math.min(Math.floor(WINDOW_BYTES / bytes(pitch)) & ~3, WINDOW_COLUMNS));
}

/** Copies columns back from where they lie in `memory`, `shift` elements further on. The gaps may be others' data. */
function storeColumns(A: Band, first: number, end: number, memory: Float64Array, shift: number): void {
  for (let j = first; j < end; j++) {
    const start = offsetOf(A, firstRow(A, j), j);
    copy(rowCount(A, j), memory, start + shift, 1, A.array, start, 1);
  }
}
