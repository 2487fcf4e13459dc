import { counted, printable } from '../io/error.js';
import type { CaseResult, Report } from './run.js';
import type { Failure } from './trial.js';

/** The forms of a report. */
export type ReportFormat = 'text' | 'json' | 'junit';

/**
 * Writes a report.
 *
 * @param report - From {@link runVectors}.
 * @param format - `'text'` lists what did not pass, then the counts. `'json'` and `'junit'`, which is XML, list every case.
 */
export function formatReport(report: Report, format: ReportFormat = 'text'): string {
  if (format === 'text') return asText(report);
  if (format === 'json') return `${JSON.stringify(report, null, 2)}\n`;
  if (format === 'junit') return asJUnit(report);
  throw new RangeError(`formatReport: the format must be 'text', 'json' or 'junit', but is ${String(format)}`);
}

function describeFailure({ argument, index, expected, actual, reason }: Failure): string {
  return `${argument}${index === null ? '' : `[${index}]`}: expected ${expected}, actual ${actual} (${reason})`;
}

const causesOf = ({ message, failures }: CaseResult): string[] => (message ? [message] : failures.map(describeFailure));

function asText({ counts, results }: Report): string {
  const lines: string[] = [];
  for (const result of results) {
    const { status, routine, title, source, output } = result;
    if (status === 'passed' || status === 'missing') continue;
    const details = [...causesOf(result).flatMap((cause) => cause.split('\n')), ...(output?.split('\n').map((line) => `| ${line}`) ?? [])];
    lines.push(`${status.toUpperCase()} ${routine}: ${title}${source ? ` (${source.file}:${source.line})` : ''}`,
      ...details.map((line) => `  ${line}`));
  }
  const missing = new Set(results.filter(({ status }) => status === 'missing').map(({ routine }) => routine));
  if (missing.size > 0) lines.push(`MISSING ${[...missing].join(' ')}`);
  const chatty = results.filter(({ output }) => output);
  if (chatty.length > 0) {
    const [{ routine, output }] = chatty;
    lines.push(`The implementation printed in ${counted(chatty.length, 'case')}, first in ${routine}: ${output?.split('\n')[0]}`);
  }
  const tally = Object.entries(counts).filter(([status, count]) => count > 0 || status === 'passed').map(([status, count]) => `${count} ${status}`);
  lines.push(`${counted(results.length, 'case')}: ${tally.join(', ')}`);
  return lines.map((line) => `${printable(line)}\n`).join('');
}

const escaped = (text: string): string =>
  text.split('\n').map(printable).join('\n').replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);

function testCase(result: CaseResult): string {
  const { status, routine, title, source, output } = result, causes = causesOf(result);
  const tag = status === 'failed' ? 'failure' : status === 'missing' ? 'skipped' : 'error';
  const place = source ? ` file="${escaped(source.file)}" line="${source.line}"` : '';
  const verdict = status === 'passed' ? '' : `<${tag} message="${escaped(causes[0] ?? status)}">${escaped(causes.join('\n'))}</${tag}>`;
  const printed = output ? `<system-out>${escaped(output)}</system-out>` : '';
  return `    <testcase classname="${escaped(routine)}" name="${escaped(title)}"${place}>${verdict}${printed}</testcase>\n`;
}

function asJUnit({ counts, results }: Report): string {
  const totals = `tests="${results.length}" failures="${counts.failed}" errors="${counts.error + counts.timeout}" skipped="${counts.missing}"`;
  return `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites>\n  <testsuite name="lapack-ts conformance" ${totals}>\n`
    + `${results.map(testCase).join('')}  </testsuite>\n</testsuites>\n`;
}
