// Numbers, shapes and values as text, in both directions. The readers throw a SyntaxError that gives the cause.
import { counted, quote } from '../../io/error.js';
import {
  type Cell, type Declaration, type ElementType, isComplexType, isSingleType, isWholeType, matrixShape, scalarShape, type Shape, vectorShape,
} from './case.js';

/** Far above any case that a person would read; it keeps a mistyped shape from exhausting memory. */
const MOST_ELEMENTS = 4_000_000;

const REAL = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|inf|infinity|nan)$/i;

export function oneOf<T extends string>(what: string, word: string, choices: readonly T[], others: string[] = []): T {
  const choice = choices.find((known) => known === word);
  if (!choice) throw new SyntaxError(`the ${what} ${quote(word)} is none of ${[...choices, ...others].join(', ')}`);
  return choice;
}

/** Rounding to 6 digits finds every shorter form too, but for subnormal numbers. 9 digits always do. */
function shortestSingle(x: number): number {
  for (let digits = Math.abs(x) < 2 ** -126 ? 1 : 6; digits <= 9; digits++) {
    const rounded = Number(x.toPrecision(digits));
    if (Math.fround(rounded) === x) return rounded;
  }
  return x;
}

/** The shortest text that reads back as the same number of this type. */
export function formatReal(x: number, type: ElementType): string {
  if (Object.is(x, -0)) return '-0';
  if (!Number.isFinite(x)) return String(x).replace('Infinity', 'Inf');
  if (isWholeType(type) || (Number.isInteger(x) && Math.abs(x) < 1e6)) return String(x);
  const shortest = isSingleType(type) ? shortestSingle(x) : x, size = Math.abs(shortest);
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? shortest.toExponential() : String(shortest);
}

/** Reads an integer, a real number or one part of a complex number. */
export function parseReal(text: string, type: ElementType): number {
  if (!REAL.test(text)) throw new SyntaxError(`${quote(text)} is not a number such as 1, -2.5e-3, Inf or NaN`);
  const x = Number(text.replace(/inf.*/i, 'Infinity'));
  if (type === 'bool' && x !== 0 && x !== 1) throw new SyntaxError(`${quote(text)} is not 0 or 1`);
  if (type === 'int' && (x | 0) !== x) throw new SyntaxError(`${quote(text)} is not a 32-bit integer`);
  const rounded = isWholeType(type) ? x | 0 : isSingleType(type) ? Math.fround(x) : x;
  if (!Number.isFinite(rounded) && /\d/.test(text)) throw new SyntaxError(`${quote(text)} is too large for ${type}`);
  return rounded;
}

export function formatCell(cell: Cell, type: ElementType): string {
  if (typeof cell === 'string') return cell;
  if (Object.is(cell.im, 0)) return formatReal(cell.re, type);
  const im = formatReal(cell.im, type);
  return `${formatReal(cell.re, type)}${im.startsWith('-') ? '' : '+'}${im}i`;
}

function parseCell(text: string, type: ElementType): Cell {
  if (text === '*' || text === '?') return text;
  if (!isComplexType(type) || !text.endsWith('i')) return { re: parseReal(text, type), im: 0 };
  const sign = text.search(/[^eE][+-]/) + 1;
  if (sign === 0) throw new SyntaxError(`${quote(text)} is not a complex number such as 0+2i`);
  return { re: parseReal(text.slice(0, sign), type), im: parseReal(text.slice(sign, -1), type) };
}

export function formatShape({ kind, rows, columns, ld }: Shape): string {
  if (kind === 'matrix') return `${rows}x${columns}${ld === rows ? '' : `/${ld}`}`;
  return kind === 'vector' ? String(rows) : '';
}

export function parseShape(text: string): Shape {
  if (text === '') return scalarShape();
  const match = /^(\d+)(?:x(\d+)(?:\/(\d+))?)?$/.exec(text);
  if (!match) throw new SyntaxError(`the shape ${quote(text)} is not a length such as 3, or a size such as 3x2 or 3x2/4`);
  const [, rows, columns, ld = rows] = match;
  const shape = columns === undefined ? vectorShape(Number(rows)) : matrixShape(Number(rows), Number(columns), Number(ld));
  if (shape.ld < shape.rows) throw new SyntaxError(`the shape ${text} has a leading dimension below its rows`);
  if (Math.max(1, shape.ld) * Math.max(1, shape.columns) > MOST_ELEMENTS) {
    throw new SyntaxError(`the shape ${quote(text)} has more than ${MOST_ELEMENTS} elements`);
  }
  return shape;
}

/** Spaces part the cells, and semicolons the rows of a matrix. */
export function formatCells(cells: readonly Cell[], { type, shape: { kind, rows, columns } }: Declaration): string {
  const words = cells.map((cell) => formatCell(cell, type));
  if (kind !== 'matrix' || words.length === 0) return words.join(' ');
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => words[i + j * rows]).join(' ')).join('; ');
}

export function parseCells(text: string, { type, shape: { kind, rows, columns } }: Declaration): Cell[] {
  const isMatrix = kind === 'matrix' && rows * columns > 0, perLine = isMatrix ? columns : rows * columns;
  const lines = (isMatrix ? text.split(';') : [text]).map((line) => line.match(/\S+/g) ?? []);
  if (isMatrix && lines.length !== rows) {
    throw new SyntaxError(`the shape has ${rows} rows, but the value has ${lines.length}`);
  }
  const wrong = lines.findIndex((line) => line.length !== perLine);
  if (wrong >= 0) {
    throw new SyntaxError(`${isMatrix ? `row ${wrong + 1}`
      : 'it'} has ${counted(lines[wrong].length, 'value')}, but the shape needs ${perLine}`);
  }
  return Array.from({ length: rows * columns }, (_, k) =>
    parseCell(isMatrix ? lines[k % rows][Math.floor(k / rows)] : lines[0][k], type));
}
