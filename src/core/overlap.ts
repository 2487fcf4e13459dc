import type { NumericArray } from './values.js';

interface Entry {
  name: string;
  array: NumericArray | undefined;
  /** The array's buffer, once it has been needed: fetching it is slow. */
  buffer: ArrayBufferLike | undefined;
  start: number;
  end: number;
  written: boolean;
}

/**
 * Finds two array arguments that share memory although one is written. Fortran forbids that, and gives wrong results
 * in silence. Of a matrix only the first column counts, because blocks of one matrix may interleave.
 */
export class OverlapFinder {
  /** Reused from call to call, so that a check allocates nothing. */
  private readonly entries: Entry[] = [];
  private count = 0;

  /** Notes that the call uses the first `cells` cells of `array`. */
  add(name: string, array: NumericArray, cells: number, written: boolean): void {
    const entry = this.entries[this.count++] ??= { name, array, buffer: undefined, start: 0, end: 0, written };
    entry.name = name;
    entry.array = array;
    entry.start = array.byteOffset;
    entry.end = entry.start + cells * array.BYTES_PER_ELEMENT;
    entry.written = written;
  }

  /** The names of the first pair that overlaps, if any. */
  find(): string | undefined {
    for (let j = 1; j < this.count; j++) {
      const y = this.entries[j];
      for (let i = 0; i < j; i++) {
        const x = this.entries[i];
        if (!(x.written || y.written) || x.start >= y.end || y.start >= x.end) continue;
        if ((x.buffer ??= x.array?.buffer) === (y.buffer ??= y.array?.buffer)) return `${x.name} and ${y.name}`;
      }
    }
    return undefined;
  }

  /** Lets go of the user's arrays. */
  clear(): void {
    while (this.count > 0) {
      const entry = this.entries[--this.count];
      entry.array = entry.buffer = undefined;
    }
  }
}
