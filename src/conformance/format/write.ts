import { COLUMNS, isOutput, SIGNATURE, type VectorArgument, type VectorCase, VERSION } from './case.js';
import { formatCells, formatShape } from './notation.js';

/**
 * Writes test vectors in the form that {@link parseVectors} reads. Every number reads back exactly.
 *
 * @param cases - The cases.
 * @param notes - Remarks for the top of the file, such as where the results came from.
 * @returns The file's contents.
 */
export function formatVectors(cases: readonly VectorCase[], notes: readonly string[] = []): string {
  const rows = [
    [SIGNATURE, String(VERSION)],
    COLUMNS,
    ...notes.map((note) => ['note', '', '', '', note]),
    ...cases.flatMap((vector) => [[], ['case', vector.routine, vector.precision, '', vector.title], ...vector.arguments.map(argumentRow)]),
    [],
    ['end'],
  ];
  return rows.map((row) => `${row.length > 0 ? COLUMNS.map((_, k) => csvField(row[k] ?? '')).join() : ''}\n`).join('');
}

const csvField = (text: string): string => (/[",\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

function argumentRow(argument: VectorArgument): string[] {
  const { name, direction, type, shape } = argument;
  const [entry, exit] = [argument.entry, argument.exit].map((value) => {
    if (value === undefined || typeof value === 'string') return value ?? '?';
    return value.length > 0 && value.every((cell) => cell === '?') ? '?' : formatCells(value, argument);
  });
  const isRead = direction === 'in' || direction === 'inout', isKept = direction === 'inout' && exit === entry && exit !== '?';
  return [direction, name, type, formatShape(shape), isRead || entry !== '?' ? entry : '', !isOutput(argument) ? '' : isKept ? '=' : exit];
}
