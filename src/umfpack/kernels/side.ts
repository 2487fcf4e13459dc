// This folder runs as JavaScript and as WebAssembly; ordering/kernels/platform.ts says what it may use.
import { allocate, filled, type int, type Ints } from '../../wasm/kernels/platform.js';

/** The place of a line that is not in the current front, and of one that has had its pivot. */
export const ABSENT = -1, ELIMINATED = -2;

/** Whether so many more lines than `few` are a sign of a dense row or column, and call for special care. */
export function isFarMore(many: int, few: int): boolean {
  return (many - 64) >> 3 > few;
}

/** The rows, or the columns. Both are treated alike, as *lines* of one side or the other. */
export class Side {
  /** 0 for the rows, 1 for the columns. */
  id: int;
  lines: int;
  /** Line i has the entries `start[i]` to `start[i + 1]` of A, which lie in the lines `crossing` of the other side. */
  start: Ints;
  crossing: Ints;
  /** Each line's position in the front, or ABSENT, or ELIMINATED. */
  place: Ints;
  /** The first of each line's cells in the pool of elements. */
  head: Ints;
  /** The `size` lines of the front. */
  members: Ints;
  size: int = 0;
  /** The `coveredCount` elements whose lines on this side are all in the front. */
  covered: Ints;
  coveredCount: int = 0;
  /** For the element being assembled: the position in it, and the place in the front, of each line that both have. */
  pairs: Ints;

  constructor(id: int, lines: int, start: Ints, crossing: Ints, maxElements: int) {
    this.id = id;
    this.lines = lines;
    this.start = start;
    this.crossing = crossing;
    this.place = filled(lines, ABSENT);
    this.head = filled(lines, 0);
    this.members = allocate(lines);
    this.covered = allocate(maxElements);
    this.pairs = allocate(2 * lines);
  }

  add(line: int): void {
    this.place[line] = this.size;
    this.members[this.size++] = line;
  }

  /** Takes a line out of the front; the last takes its place. */
  remove(place: int): void {
    this.exchange(place, --this.size);
    this.place[this.members[this.size]] = ABSENT;
  }

  exchange(first: int, second: int): void {
    const { members, place } = this, atFirst = members[first], atSecond = members[second];
    members[first] = atSecond;
    members[second] = atFirst;
    place[atSecond] = first;
    place[atFirst] = second;
  }
}
