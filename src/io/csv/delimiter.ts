import { MatrixFileError } from '../error.js';
import { Lines } from '../lines.js';
import type { ReadOptions } from '../types.js';
import type { Block } from './blocks.js';
import { CellReader } from './cell.js';
import { type Row, rowsOf } from './records.js';

/** In order of preference, where two explain the same digits. */
const CANDIDATES = [',', ';', '\t', '|', ' '];
const SAMPLE_LINES = 200, SAMPLE_LINE_LENGTH = 400;

/** The delimiter that Excel's line `sep=;` names, or else the one under which most of the digits belong to numbers. */
export function detectDelimiter(bytes: Uint8Array, options: ReadOptions): string {
  const lines = sampleLines(bytes, options);
  const stated = /^"?sep=(.)"?$/i.exec(lines[0] ?? '')?.[1];
  if (stated && isDelimiter(stated)) return stated;

  const sample = { text: lines.join('\n'), linesAbove: 0 };
  // With decimal commas, `1,5` is one number: a comma is the delimiter only where quotes make that work better.
  const candidates = options.decimal === ',' ? [...CANDIDATES.slice(1), ','] : CANDIDATES;
  const scores = candidates.map((delimiter) => digitsInNumbers(sample, delimiter, options));
  return candidates[scores.indexOf(Math.max(...scores))];
}

export const isDelimiter = (text: string): boolean => /^[^\w"\r\n.+-]$/.test(text);

/**
 * The beginnings of the first lines that are no comments. A quote that is left open is dropped, to keep the lines
 * apart.
 */
function sampleLines(bytes: Uint8Array, { name }: ReadOptions): string[] {
  const lines = new Lines(bytes, { name }), sample: string[] = [];
  while (sample.length < SAMPLE_LINES && lines.next()) {
    const text = lines.text(lines.start, Math.min(lines.end, lines.start + SAMPLE_LINE_LENGTH));
    if (!/^\s*[#%]/.test(text)) sample.push(text.split('"').length % 2 === 0 ? text.replace(/"([^"]*)$/, '$1') : text);
  }
  return sample;
}

function digitsInNumbers(sample: Block, delimiter: string, options: ReadOptions): number {
  if (delimiter === ';' && !sample.text.includes(';')) return -1; // or `100 200` would pass for one number
  const reader = new CellReader(options.decimal, delimiter === ';');
  let rows: Row[];
  try {
    rows = rowsOf(sample, delimiter, undefined);
  } catch (error) {
    if (error instanceof MatrixFileError) return 0;
    throw error;
  }
  return rows.flatMap(({ cells }) => cells).filter((cell) => reader.read(cell)).join('').replace(/\D/g, '').length;
}
