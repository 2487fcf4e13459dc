// Contracts as plain text for a terminal.
import type { Contract } from './contract.js';

const WIDTH = 100;

/** Wraps a paragraph after `lead`, with the later lines indented as far, and drops the Markdown. */
export function wrap(text: string, lead = ''): string {
  const lines = [''];
  for (const word of text.replaceAll('`', '').split(/\s+/)) {
    const line = lines[lines.length - 1];
    if (line !== '' && lead.length + line.length + 1 + word.length > WIDTH) lines.push(word);
    else lines[lines.length - 1] = line === '' ? word : `${line} ${word}`;
  }
  return lead + lines.join(`\n${' '.repeat(lead.length)}`);
}

function table(rows: readonly (readonly [string, string])[]): string {
  const terms = rows.map(([term]) => term.replaceAll('`', '')), width = Math.max(...terms.map(({ length }) => length)) + 2;
  return rows.map(([, text], i) => wrap(text, `  ${terms[i].padEnd(width)}`)).join('\n');
}

export function contractText({ name, summary, parameters, returns, outcomes }: Contract): string {
  const sections = [wrap(`${parameters.map((parameter) => parameter.name).join(', ')})`, `${name}(`), ...summary.split('\n\n').map((part) => wrap(part))];
  if (parameters.length > 0) {
    sections.push(`Arguments\n${table(parameters.map((parameter, i) => [`${String(i + 1).padStart(2)} ${parameter.name}`, parameter.text]))}`);
  }
  if (returns) sections.push([wrap(returns, 'Returns: '), ...outcomes.length > 0 ? [table(outcomes.map(({ label, text }) => [label, text]))] : []].join('\n'));
  return sections.join('\n\n');
}

export function indexText(contracts: readonly Contract[]): string {
  const categories = [...new Set(contracts.map(({ category }) => category))].sort();
  return categories.map((category) => {
    const names = contracts.filter((contract) => contract.category === category).map(({ name }) => name).sort();
    return `${category}\n${wrap(names.join(' '), '  ')}`;
  }).join('\n\n');
}
