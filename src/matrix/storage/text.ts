// A matrix as people read it: in rows, with the middle of a large one left out.
import type { Entry } from './field.js';
import type { Matrix } from './operand.js';

const MOST_ROWS = 12, MOST_COLUMNS = 8, DIGITS = 6;
const GAP = -1;

/** Node's `console.log` looks for a method of this name. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

export function entryText(entry: Entry, digits = DIGITS): string {
  const short = (value: number): number => (Number.isSafeInteger(value) ? value : Number(value.toPrecision(digits)));
  return typeof entry === 'number' ? String(short(entry))
    : `${short(entry.re)}${entry.im < 0 ? '' : '+'}${short(entry.im)}i`;
}

function shown(count: number, most: number): number[] {
  const run = (length: number, first: number): number[] => Array.from({ length }, (_, k) => first + k);
  return count <= most ? run(count, 0) : [...run(most / 2, 0), GAP, ...run(most / 2, count - most / 2)];
}

export function matrixText(A: Matrix): string {
  const storage = A.isSparse ? `sparse matrix, ${A.nnz} stored` : 'matrix';
  const title = `${A.rows}×${A.columns} ${A.field === 'complex' ? 'complex ' : ''}${storage}`;
  const columns = shown(A.columns, MOST_COLUMNS), rows = columns.length > 0 ? shown(A.rows, MOST_ROWS) : [];
  const cells = rows.map((i) => columns.map((j) => (i === GAP ? '⋮' : j === GAP ? '…' : entryText(A.get(i, j)))));
  const widths = columns.map((_, k) => Math.max(...cells.map((row) => row[k].length)));
  return [title, ...cells.map((row) => row.map((cell, k) => cell.padStart(widths[k] + 2)).join(''))].join('\n');
}
