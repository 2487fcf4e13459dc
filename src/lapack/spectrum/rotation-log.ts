// A QR iteration only writes its rotations down. They reach the vectors many sweeps at a time, a strip of rows after
// another, so that each strip stays in the cache. See Van Zee, van de Geijn and Quintana-Ortí, "Restructuring the
// tridiagonal and bidiagonal QR algorithms for performance".
import type { Doubles } from './condensed.js';

const CELLS = 2 ** 15;
const spares: Doubles[] = [];

/** Takes the first `length` cells of a log. */
export type LogReader = (cells: Doubles, length: number) => void;

/**
 * A list of sweeps. Each has the columns `from` and `to`, and then c and s for each step from the one to the other. A step
 * from x to its neighbour y is [x y] := [c·x + s·y, c·y − s·x].
 */
export class RotationLog {
  readonly cells: Doubles;
  private length = 0;

  /** For a matrix of order n. Without a `reader`, the rotations are dropped. */
  constructor(n: number, private readonly reader?: LogReader) {
    this.cells = 2 * n + 2 > CELLS ? new Float64Array(2 * n + 2) : spares.pop() ?? new Float64Array(CELLS);
  }

  /** Adds a sweep, and returns the cell of its first cosine. */
  begin(from: number, to: number): number {
    const size = 2 + 2 * Math.abs(to - from);
    if (this.length + size > this.cells.length) this.flush();
    const at = this.length;
    this.cells[at] = from;
    this.cells[at + 1] = to;
    this.length += size;
    return at + 2;
  }

  /** Adds a sweep of one step. */
  add(from: number, to: number, c: number, s: number): void {
    const at = this.begin(from, to);
    this.cells[at] = c;
    this.cells[at + 1] = s;
  }

  /** Hands over what is left. The log is of no use afterwards. */
  finish(): void {
    this.flush();
    if (this.cells.length === CELLS) spares.push(this.cells);
  }

  private flush(): void {
    if (this.length > 0) this.reader?.(this.cells, this.length);
    this.length = 0;
  }
}

/** The sweeps that undo those of a log. */
export function inverseOf(cells: Doubles, length: number): Doubles {
  const inverse = new Float64Array(length);
  for (let at = 0; at < length;) {
    const size = 2 + 2 * Math.abs(cells[at + 1] - cells[at]), start = length - at - size;
    inverse[start] = cells[at + 1];
    inverse[start + 1] = cells[at];
    for (let k = 2; k < size; k += 2) {
      inverse[start + k] = cells[at + size - k];
      inverse[start + k + 1] = cells[at + size - k + 1];
    }
    at += size;
  }
  return inverse;
}

/** A reader for two that may be missing. */
export function bothReaders(first: LogReader | undefined, second: LogReader | undefined): LogReader | undefined {
  if (!first || !second) return first ?? second;
  return (cells, length) => {
    first(cells, length);
    second(cells, length);
  };
}
