import { appendFileSync } from 'node:fs';

export function duration(seconds) {
  const [unit, factor] = seconds >= 1 ? ['s', 1] : seconds >= 1e-3 ? ['ms', 1e3] : ['µs', 1e6];
  return `${Number((seconds * factor).toPrecision(3))} ${unit}`;
}

/** Prints rows, objects with the same keys, as a Markdown table. */
export function printTable(title, rows) {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const cell = (value) => (typeof value === 'number' && !Number.isInteger(value) ? value.toFixed(2) : value ?? '');
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((column) => cell(row[column])))];
  console.log(`\n### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

/** Hands a headline figure to the chart: our speed as a multiple of a peer's. */
export function headline(work, peer, speed) {
  if (process.env.BENCH_HEADLINES) appendFileSync(process.env.BENCH_HEADLINES, `${JSON.stringify({ work, peer, speed })}\n`);
}
