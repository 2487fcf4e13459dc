import type { NumericArray } from '../values.js';
import { bufferOf, byteOffsetOf } from '../views.js';
import { type Part, rowsOf } from './parts.js';
import { areApart } from './quick.js';

/** An array argument, as columns of `rows` elements that start `ld` elements apart. An element takes `width` cells. */
export interface Region {
  readonly name: string;
  readonly array: NumericArray;
  readonly isWritten: boolean;
  readonly width: number;
  readonly rows: number;
  readonly columns: number;
  readonly ld: number;
  readonly part?: Part;
}

/** The bytes that the call references in column j. */
function bytesOf({ array, width, rows, ld, part }: Region, j: number): [start: number, end: number] {
  const [first, end] = rowsOf(part, rows, j), size = width * array.BYTES_PER_ELEMENT;
  const column = byteOffsetOf(array) + j * ld * size;
  return [column + first * size, column + end * size];
}

/** Whether two regions of one buffer have a referenced byte in common. It walks both from column to column. */
function intersect(x: Region, y: Region): boolean {
  const columnsOf = ({ array, width, columns, ld }: Region): number =>
    (ld > 0 ? Math.min(columns, array.length / width / ld) : 1);
  for (let i = 0, j = 0; i < columnsOf(x) && j < columnsOf(y);) {
    const [xStart, xEnd] = bytesOf(x, i), [yStart, yEnd] = bytesOf(y, j);
    if (Math.max(xStart, yStart) < Math.min(xEnd, yEnd)) return true;
    if (xStart >= xEnd || (yStart < yEnd && xEnd <= yEnd)) i++;
    else j++;
  }
  return false;
}

/**
 * The names of two arguments that share memory although one is written, if any. Fortran forbids that, and gives wrong
 * results in silence. Only arguments whose first columns meet are looked at further, so that the usual call stays cheap.
 */
export function findOverlap(regions: readonly Region[]): string | undefined {
  const buffers = regions.length > 1 ? regions.map(({ array }) => bufferOf(array)) : [];
  for (let j = 1; j < regions.length; j++) {
    for (let i = 0; i < j; i++) {
      const x = regions[i], y = regions[j];
      if (buffers[i] !== buffers[j] || !(x.isWritten || y.isWritten)) continue;
      if (!areApart(x.array, x.rows * x.width, y.array, y.rows * y.width) && intersect(x, y)) {
        return `${x.name} and ${y.name}`;
      }
    }
  }
  return undefined;
}
