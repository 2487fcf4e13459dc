import { parseDecimal, parseNonFinite } from './decimal.js';
import { textOf } from './decode.js';
import { MatrixFileError, quote } from './error.js';
import type { ReadOptions } from './types.js';

const LINE_FEED = 0x0a, RETURN = 0x0d, SPACE = 0x20, TAB = 0x09;
const PROGRESS_LINES = 0xffff;
/** No header line or number is longer, so no more of one is ever made a string. */
const LONGEST_TEXT = 4096;

export const isBlank = (byte: number): boolean => byte === SPACE || byte === TAB;

/** A cursor over the lines of a file, with any line ends, and over the words of the current line. */
export class Lines {
  /** The number of the current line, from 1, and its extent without the line end. */
  number = 0;
  start = 0;
  end = 0;
  /** The extent of the current word. */
  wordStart = 0;
  wordEnd = 0;
  private following = 0;

  constructor(readonly bytes: Uint8Array, private readonly options: ReadOptions) {}

  /** The bytes after the current line. */
  get remaining(): number { return Math.max(0, this.bytes.length - this.following); }

  /** Goes to the next line that is not blank, and to its first word. Returns false at the end of the file. */
  next(): boolean {
    while (this.nextEvenIfBlank()) if (this.nextWord()) return true;
    return false;
  }

  /** Goes to the next line, before its first word. */
  nextEvenIfBlank(): boolean {
    const { bytes } = this, { length } = bytes;
    let at = this.following;
    if (at >= length) return false;
    this.start = this.wordStart = this.wordEnd = at;
    while (at < length && (bytes[at] > RETURN || (bytes[at] !== LINE_FEED && bytes[at] !== RETURN))) at++;
    this.end = at;
    this.following = at + 1 < length && bytes[at] === RETURN && bytes[at + 1] === LINE_FEED ? at + 2 : at + 1;
    if ((++this.number & PROGRESS_LINES) === 0) this.options.onProgress?.(at / length);
    return true;
  }

  /** Goes to the next word of this line. Returns false if there is none. */
  nextWord(): boolean {
    const { bytes, end } = this;
    let at = this.wordEnd;
    while (at < end && isBlank(bytes[at])) at++;
    this.wordStart = at;
    while (at < end && !isBlank(bytes[at])) at++;
    this.wordEnd = at;
    return at > this.wordStart;
  }

  text(start = this.start, end = this.end): string {
    return textOf(this.bytes.subarray(start, Math.min(end, start + LONGEST_TEXT)));
  }

  word(): string { return this.text(this.wordStart, this.wordEnd); }

  /** The current word as a number. */
  value(): number {
    const value = parseDecimal(this.bytes, this.wordStart, this.wordEnd);
    return Number.isFinite(value) ? value : this.nonFinite(this.word(), value);
  }

  /** The value of a word that parsed as no finite number: it must spell NaN or an infinity. */
  nonFinite(word: string, parsed: number): number {
    if (parsed === parsed) this.fail(`${quote(word)} is too large for double precision`);
    const hint = word.includes(',') ? '; this format has decimal points, and blanks between numbers' : '';
    return parseNonFinite(word) ?? this.fail(`${quote(word)} is not a number${hint}`);
  }

  fail(reason: string, line = this.number): never {
    throw new MatrixFileError(this.options.name, line || undefined, reason);
  }
}
