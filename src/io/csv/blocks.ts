// Cuts a table so that only a part of it is text at any time.
import { textOf } from '../decode.js';
import { MatrixFileError } from '../error.js';
import { isBlank } from '../lines.js';

/** Whole rows of a table, as text. */
export interface Block { text: string; linesAbove: number }

/** One row that is too long for a block, as runs of whole cells. */
export interface LongLine { pieces(): Iterable<Block>; linesAbove: number }

const LINE_FEED = 0x0a, RETURN = 0x0d, QUOTE = 0x22, OPEN = 0x28, CLOSE = 0x29, PLUS = 0x2b, MINUS = 0x2d;
const BLOCK_BYTES = 1 << 16;
/** A stray quote, such as an inch mark in a title, must not make one block of the whole file. */
const LONGEST_QUOTE = 4 * BLOCK_BYTES;

export function* blocksOf(
  bytes: Uint8Array, delimiter: string, name: string | undefined,
): Generator<(Block | LongLine) & { end: number }> {
  for (let start = 0, linesAbove = 0; start < bytes.length;) {
    let end = start, lineStart = start, lines = 0;
    for (let quoted = false; end < bytes.length;) {
      const byte = bytes[end++];
      if (byte > QUOTE) continue;
      if (byte === QUOTE) quoted = !quoted;
      if (byte !== LINE_FEED && (byte !== RETURN || bytes[end] === LINE_FEED)) continue;
      if (end - lineStart > BLOCK_BYTES) break;
      lines++;
      lineStart = end;
      if (end - start >= (quoted ? LONGEST_QUOTE : BLOCK_BYTES)) break;
    }
    const isLong = end - lineStart > BLOCK_BYTES, whole = isLong ? lineStart : end;
    if (whole > start) yield { text: textOf(bytes.subarray(start, whole)).replace(/\r\n?/g, '\n'), linesAbove, end: whole };
    linesAbove += lines;
    if (isLong) {
      const line = bytes.subarray(lineStart, end), above = linesAbove++;
      yield { pieces: () => piecesOf(line, above, delimiter, name), linesAbove: above, end };
    }
    start = end;
  }
}

function* piecesOf(line: Uint8Array, linesAbove: number, delimiter: string, name: string | undefined): Generator<Block> {
  const mark = new TextEncoder().encode(delimiter);
  // Between blanks, the sign of `1 + 2i` belongs to both its neighbours.
  const isCut = (at: number): boolean => (delimiter === ' '
    ? isBlank(line[at]) && !isBlank(line[at + 1]) && !isLoneSign(line, at + 1) && !followsLoneSign(line, at)
    : mark.every((byte, k) => line[at + k] === byte));
  for (let start = 0, end; start <= line.length; start = end + mark.length) {
    let quoted = false, bracketed = false;
    for (end = start; end < line.length && (end - start < BLOCK_BYTES / 4 || quoted || bracketed || !isCut(end)); end++) {
      if (line[end] === QUOTE) quoted = !quoted;
      if (!quoted && (line[end] === OPEN || line[end] === CLOSE)) bracketed = line[end] === OPEN;
      if (end - start < LONGEST_QUOTE) continue;
      throw new MatrixFileError(name, linesAbove + 1, quoted ? 'a quotation mark is never closed'
        : 'a cell is longer than 256 kB');
    }
    yield { text: textOf(line.subarray(start, end)).replace(/[\r\n]/g, ''), linesAbove };
  }
}

const isLoneSign = (line: Uint8Array, at: number): boolean =>
  (line[at] === PLUS || line[at] === MINUS) && isBlank(line[at + 1]);

function followsLoneSign(line: Uint8Array, at: number): boolean {
  let before = at - 1;
  while (isBlank(line[before])) before--;
  return isLoneSign(line, before);
}
