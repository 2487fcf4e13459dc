import { checkShape, type Declaration } from '../entries.js';
import { printable, quote } from '../error.js';
import { sizeObjection } from '../limits.js';
import { Lines } from '../lines.js';
import type { FileField, ReadOptions, Symmetry } from '../types.js';
import { splitFormats } from './format.js';

export interface Header extends Declaration {
  title: string;
  entries: number;
  formats: { line: number; pointers: string; indices: string; values: string; rightHandSides: string };
  /** Full right-hand sides are columns of values; sparse ones are stored as the matrix is, with `entries` indices. */
  rightHandSides?: { count: number; sparse: boolean; entries: number };
}

const TYPE_LINE = /^\s*([rcipq])([suhzr])([ae])\s+(\d+)\s+(\d+)\s+(\d+)(\s|$)/i;
const COUNTS_LINE = /^\s*\d+(\s+\d+){3,4}(\s|$)/;
const FIELDS: Record<string, FileField> = { r: 'real', c: 'complex', i: 'integer', p: 'pattern', q: 'pattern' };
const SYMMETRIES: Record<string, Symmetry> = { s: 'symmetric', u: 'general', r: 'general', h: 'hermitian', z: 'skew-symmetric' };
/** The type is on the third line, or the second if the title is blank. Comments may have been put above. */
const MOST_LINES_ABOVE = 8;

export function isHarwellBoeing(bytes: Uint8Array): boolean {
  const lines = new Lines(bytes, {}), above = findTypeLine(lines);
  return above !== undefined && (COUNTS_LINE.test(above.at(-1) ?? '') || (lines.next() && lines.word().startsWith('(')));
}

/** Goes to the line of type and sizes, and returns those above it. */
function findTypeLine(lines: Lines): string[] | undefined {
  for (const above = []; above.length <= MOST_LINES_ABOVE && lines.next(); above.push(lines.text())) {
    if (TYPE_LINE.test(lines.text())) return above;
  }
  return undefined;
}

export function readHeader(lines: Lines, options: ReadOptions): Header {
  const above = findTypeLine(lines), type = above && TYPE_LINE.exec(lines.text().toLowerCase());
  if (!above || !type) {
    return lines.fail('the third line must give the type and the sizes, such as "RUA  130  130  1282"', Math.min(3, lines.number));
  }
  if (type[3] === 'e') {
    const code = type.slice(1, 4).join('').toUpperCase();
    lines.fail(`the matrix is elemental (type ${code}), a sum of finite elements; only assembled matrices can be read`);
  }
  const [rows, columns, entries] = type.slice(4, 7).map(Number);
  const declared = { rows, columns, field: FIELDS[type[1]], symmetry: SYMMETRIES[type[2]] };
  const objection = sizeObjection(options, rows, columns, entries);
  if (objection) lines.fail(objection);
  checkShape(declared, lines);

  if (!lines.next()) lines.fail('the file ends before its line of Fortran formats');
  const [pointers = '', indices = '', values = '', lastFormat = values] = splitFormats(lines.text());
  const formats = { line: lines.number, pointers, indices, values, rightHandSides: lastFormat };

  // Only Harwell-Boeing has a fifth count, of the lines of right-hand sides.
  const hasRightHandSides = Number(above.at(-1)?.trim().split(/\s+/)[4]) > 0;
  const title = printable(above.at(-2) ?? '').slice(0, 72).trim();
  return { ...declared, title, entries, formats, rightHandSides: hasRightHandSides ? describeRightHandSides(lines, rows, options) : undefined };
}

function describeRightHandSides(lines: Lines, rows: number, options: ReadOptions): Header['rightHandSides'] {
  const parts = lines.next() && /^\s*([FM])[A-Z ]{0,2}\s+(\d+)(?:\s+(\d+))?/i.exec(lines.text());
  if (!parts) {
    return lines.fail(`right-hand sides are declared, so ${quote(lines.text().trim())} should give their type, F or M, and their count`);
  }
  const count = Number(parts[2]), entries = Number(parts[3] ?? 0);
  const objection = sizeObjection(options, rows, count, Math.max(entries, rows * count));
  if (objection) lines.fail(objection);
  return count > 0 ? { count, sparse: parts[1].toUpperCase() === 'M', entries } : undefined;
}
