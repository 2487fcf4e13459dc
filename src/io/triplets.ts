// A list of entries, one to a line: a row, a column, and a value, which may have two parts.
import type { Sparse } from '../matrix/storage/operand.js';
import { counted, quote } from './error.js';
import { SparseEntries } from './entries.js';
import { sizeObjection } from './limits.js';
import { Lines } from './lines.js';
import { moreData, nextData } from './matrix-market.js';
import type { MatrixFile, ReadOptions } from './types.js';

/** SuperLU's form, under a line of sizes. Indices count from 0 if one is 0, and otherwise from 1. */
export function readTriplets(bytes: Uint8Array, options: ReadOptions): Pick<MatrixFile, 'matrix' | 'field'> {
  const survey = new Lines(bytes, { name: options.name }), sizes = readSizes(survey), sizeLine = survey.number;
  const { count, width, least } = surveyEntries(survey), base = Math.min(1, least);
  const [rows, columns, listed] = sizes, field = width === 4 ? 'complex' : 'real';
  if (listed !== count) survey.fail(`${counted(listed, 'entry', 'entries')} declared, ${count} found`, sizeLine);
  const objection = sizeObjection(options, rows, columns, count);
  if (objection) survey.fail(objection, sizeLine);

  const lines = new Lines(bytes, options);
  const entries = new SparseEntries({ rows, columns, field, symmetry: 'general' }, count, lines);
  nextData(lines);
  while (nextData(lines)) {
    const [i, j, re, im = 0] = numbersOf(lines);
    if (i - base >= rows || j - base >= columns) {
      lines.fail(`entry (${i}, ${j}) lies outside ${rows} × ${columns}, counting from ${base}`);
    }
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
    lines.fail(`the size line is ${quote(lines.text()
      .trim())}, but must be the order, or the rows and columns, and then the entries`);
  }
  return sizes.length === 2 ? [sizes[0], ...sizes] : sizes;
}

function surveyEntries(lines: Lines): { count: number; width: number; least: number } {
  let count = 0, width = 0, least = Infinity;
  for (; nextData(lines); count++) {
    const numbers = numbersOf(lines);
    width ||= numbers.length;
    if (numbers.length !== width || width < 3 || width > 4) {
      lines.fail(`${quote(lines.text()
        .trim())} must be a row, a column and a value, real or in two parts as on every other line`);
    }
    for (const side of [0, 1]) {
      const index = numbers[side];
      if (!Number.isInteger(index) || index < 0) lines.fail(`the index ${index} must be a whole number from 0`);
      least = Math.min(least, index);
    }
  }
  return { count, width, least };
}

/** Counts from 1. `entry` spells the value at a position. */
export function* tripletLines({ columns, colptr, rowind }: Sparse, entry: (p: number) => string): Generator<string> {
  for (let j = 0; j < columns; j++) {
    for (let p = colptr[j]; p < colptr[j + 1]; p++) yield `${rowind[p] + 1} ${j + 1} ${entry(p)}`;
  }
}
