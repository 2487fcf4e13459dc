// A list of entries, one to a line: a row, a column, and a value, which may have two parts.
import { counted, quote } from './error.js';
import { SparseEntries } from './entries.js';
import { sizeObjection } from './limits.js';
import { Lines } from './lines.js';
import { moreData, nextData } from './matrix-market.js';
import type { MatrixFile, ReadOptions } from './types.js';

/** Without a line of sizes, indices count from 1, and the greatest give the sizes. With one, they count from 0 if one is 0. */
export function readTriplets(bytes: Uint8Array, options: ReadOptions, hasSizes: boolean): Pick<MatrixFile, 'matrix' | 'field'> {
  const survey = new Lines(bytes, { name: options.name }), sizes = hasSizes ? readSizes(survey) : undefined, sizeLine = survey.number;
  const { count, width, least, greatest } = surveyEntries(survey, hasSizes ? 0 : 1), base = Math.min(1, least);
  const [rows, columns, listed] = sizes ?? [...greatest, count], field = width === 4 ? 'complex' : 'real';
  if (!hasSizes && count === 0) survey.fail('the file lists no entry');
  if (listed !== count) survey.fail(`${counted(listed, 'entry', 'entries')} declared, ${count} found`, sizeLine);
  const objection = sizeObjection(options, rows, columns, count);
  if (objection) survey.fail(objection, sizeLine);

  const lines = new Lines(bytes, options), entries = new SparseEntries({ rows, columns, field, symmetry: 'general' }, count, lines);
  if (hasSizes) nextData(lines);
  while (nextData(lines)) {
    const [i, j, re, im = 0] = numbersOf(lines);
    if (i - base >= rows || j - base >= columns) lines.fail(`entry (${i}, ${j}) lies outside ${rows} × ${columns}, counting from ${base}`);
    entries.add(i - base, j - base, re, im);
  }
  return { matrix: entries.toMatrix(), field };
}

/** The numbers of this line, or its first five. */
function numbersOf(lines: Lines): number[] {
  const numbers = [lines.value()];
  while (numbers.length < 5 && moreData(lines)) numbers.push(lines.value());
  return numbers;
}

function readSizes(lines: Lines): number[] {
  const sizes = nextData(lines) ? numbersOf(lines) : lines.fail('the file is empty');
  if (sizes.length < 2 || sizes.length > 3 || !sizes.every((size) => Number.isInteger(size) && size >= 0)) {
    lines.fail(`the size line is ${quote(lines.text().trim())}, but must be the order, or the rows and columns, and then the entries`);
  }
  return sizes.length === 2 ? [sizes[0], ...sizes] : sizes;
}

function surveyEntries(lines: Lines, firstIndex: number): { count: number; width: number; least: number; greatest: number[] } {
  const greatest = [0, 0];
  let count = 0, width = 0, least = Infinity;
  for (; nextData(lines); count++) {
    const numbers = numbersOf(lines);
    width ||= numbers.length;
    if (numbers.length !== width || width < 3 || width > 4) {
      lines.fail(`${quote(lines.text().trim())} must be a row, a column and a value, real or in two parts as on every other line`);
    }
    for (const side of [0, 1]) {
      const index = numbers[side];
      if (!Number.isInteger(index) || index < firstIndex) lines.fail(`the index ${index} must be a whole number from ${firstIndex}`);
      greatest[side] = Math.max(greatest[side], index);
      least = Math.min(least, index);
    }
  }
  return { count, width, least, greatest };
}
