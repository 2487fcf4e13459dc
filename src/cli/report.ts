// What the subcommands print.
import { printable } from '../io/error.js';
import { clearProgress } from './progress.js';

/** A label and its text. A row without text is left out. */
export type ReportRow = readonly [label: string, text: string | undefined | false];

export function printRows(rows: readonly ReportRow[], stream: NodeJS.WriteStream = process.stdout): void {
  const shown = rows.filter(([, text]) => typeof text === 'string');
  const width = Math.max(...shown.map(([label]) => label.length)) + 2;
  clearProgress();
  stream.write(shown.map(([label, text]) => `${label.padEnd(width)}${printable(String(text))}\n`).join(''));
}

/** JSON has no NaN or infinity, and null would hide them, so they become strings. */
export function printJson(report: object, stream: NodeJS.WriteStream = process.stdout): void {
  clearProgress();
  const spelled = (_key: string, value: unknown): unknown =>
    (typeof value === 'number' && !Number.isFinite(value) ? String(value) : value);
  stream.write(`${JSON.stringify(report, spelled)}\n`);
}

export function tell(kind: 'note' | 'warning' | 'error', message: string): void {
  clearProgress();
  process.stderr.write(`${kind}: ${printable(message)}\n`);
}

export function scientific(value: number): string {
  return value === 0 ? '0' : value.toExponential(2);
}

export function duration(seconds: number): string {
  return seconds < 1 ? `${Number((1000 * seconds).toPrecision(3))} ms` : `${seconds.toFixed(2)} s`;
}
