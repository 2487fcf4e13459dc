// Level 2 on SIMD, for a matrix that need not be resident. Copying an entry costs a tenth of what TypeScript takes to
// multiply by it, so even a single product gains from passing the columns through a small window.
import { REAL_BYTES, WIDTH } from '../../core/d-precision.js';
import { type Arena, residenceOf } from '../../wasm/arena.js';
import { useSimd } from '../../wasm/backend.js';
import { cellsOf, copyFromArena, freeOffset } from '../wasm/d-free-space.js';
import { address, arenaBeside, arenaFor, bytes } from '../wasm/d-resident.js';
import { type Band, endRow, firstRow, offsetOf, rowCount } from './d-band.js';
import { copy } from './d-vector.js';

/** The window stays in the processor's cache, and has no more columns than a kernel can take pivots. */
const WINDOW_BYTES = 65536, WINDOW_COLUMNS = 1024;
/** A gap between columns is copied with them unless it is longer than this, which is what one more copy costs. */
const LONG_GAP = 1600 / (WIDTH * REAL_BYTES);
/** The real multiplications from which it pays to copy the vectors, and the matrix too. */
const WORTH_A_CALL = 70, WORTH_A_WINDOW = 400;

/** What a pass over the columns of A changes: y, from the first column or from the last; or A. */
export type Pass = 'forward' | 'backward' | 'update';

/**
 * Works on the columns `first` up to `end`. `a` is the address that entry (0, 0) would have, `lda` counts bytes, and x and y
 * are the addresses of contiguous vectors. Returns false if it declines the work.
 */
export type ColumnKernel = (arena: Arena, first: number, end: number, a: number, lda: number, x: number, y: number) => boolean;

function hasNoGaps({ m, n, below, above, stride, growth }: Band): boolean {
  return growth !== 0 || (stride === m && below >= m - 1 && above >= n - 1);
}

/** Whether a pass over A repays the copies. */
export function windowPays(A: Band, pass: Pass): boolean {
  return useSimd(A.m * A.n * WIDTH * WIDTH >= WORTH_A_CALL && copiesPay(A, pass)) && A.m > 0 && A.n > 0;
}

function copiesPay(A: Band, pass: Pass): boolean {
  const { m, n, below, above } = A, height = Math.min(below + above + 1, below > 0 && above > 0 ? m : (n + 1) >> 1);
  const work = height * WIDTH * WIDTH; // in a mean column
  if (work < 4 || work * n < WORTH_A_CALL) return false;
  const areShort = (A.growth !== 0 || A.stride < 6 * work) && (pass !== 'update' || work >= 24 || hasNoGaps(A));
  return (work * n >= WORTH_A_WINDOW && n > 2 && (areShort || work >= 80)) || residenceOf(A.array) !== undefined;
}

/**
 * Runs a kernel over all columns of A, with x and y, which have nx and ny elements. Returns false, with all unchanged, if
 * there is no WebAssembly memory or the kernel declines, which in an update it may do only at once.
 */
export function throughWindow(
  A: Band, pass: Pass, nx: number, x: Float64Array, ix: number, incx: number,
  ny: number, y: Float64Array, iy: number, incy: number, kernel: ColumnKernel,
): boolean {
  const n = Math.min(A.n, A.m + A.above), roomX = (nx + 3) & ~3, roomY = (ny + 3) & ~3;
  const home = arenaBeside(A.array, roomX + roomY), tight = Math.min(A.m, A.below + A.above);
  const stride = !home && A.growth === 0 && A.stride > tight + LONG_GAP ? tight : A.stride;
  const pitch = (A.growth === 0 ? stride : A.m) + 1; // bounds the distance from one column to the next
  const width = home ? WINDOW_COLUMNS : Math.min(WINDOW_COLUMNS, ((WINDOW_BYTES / bytes(pitch)) | 3) + 1);
  const arena = home ?? arenaFor(roomX + roomY + Math.min(width, n) * pitch + tight + 1);
  if (!arena) return false;

  const cells = cellsOf(arena), X = freeOffset(arena), Y = X + roomX, window = Y + roomY;
  if (nx > 0) copy(nx, x, ix, incx, cells, X, 1);
  copy(ny, y, iy, incy, cells, Y, 1);
  for (let done = 0; done < n; done += width) {
    const size = Math.min(width, n - done), first = pass === 'backward' ? n - done - size : done, end = first + size;
    const start = offsetOf(A, firstRow(A, first), first), shift = window - start + first * A.stride - first * stride;
    if (!home) loadColumns(A, first, end, cells, shift, stride);
    const a = home ? address(A.array, A.origin) : bytes(shift + A.origin);
    if (!kernel(arena, first, end, a, bytes(stride), bytes(X), bytes(Y))) return false;
    if (!home && pass === 'update') storeColumns(A, first, end, arena, shift, stride);
  }
  if (pass !== 'update') copyFromArena(arena, Y, ny, y, iy, incy);
  return true;
}

/** Copies columns to `cells`, where they have this `stride`, and entry (0, 0) lies `shift` elements further on than in A. */
function loadColumns(A: Band, first: number, end: number, cells: Float64Array, shift: number, stride: number): void {
  const gap = A.growth === 0 ? A.stride - rowCount(A, (first + end) >> 1) : 0;
  const atOnce = stride === A.stride && gap <= LONG_GAP ? end - first : 1;
  for (let j = first; j < end; j += atOnce) {
    const start = offsetOf(A, firstRow(A, j), j), last = j + atOnce - 1, stop = offsetOf(A, endRow(A, last), last);
    copy(stop - start, A.array, start, 1, cells, start + shift + j * stride - j * A.stride, 1);
  }
}

/** The reverse. It never writes a gap, which may hold others' data. */
function storeColumns(A: Band, first: number, end: number, arena: Arena, shift: number, stride: number): void {
  const atOnce = hasNoGaps(A) ? end - first : 1;
  for (let j = first; j < end; j += atOnce) {
    const start = offsetOf(A, firstRow(A, j), j), last = j + atOnce - 1, length = offsetOf(A, endRow(A, last), last) - start;
    const source = start + shift + j * stride - j * A.stride;
    if (atOnce > 1) copyFromArena(arena, source, length, A.array, start, 1);
    else copy(length, cellsOf(arena), source, 1, A.array, start, 1);
  }
}
