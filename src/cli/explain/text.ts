// Contracts as plain text for a terminal.
import type { Contract, Parameter } from './contract.js';

const WIDTH = 100, INDENT = '       ';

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

function parameterText({ name, type, text, drawing }: Parameter, position: number): string {
  const lines = [wrap(`${name}${type && `: ${type}`}`, `  ${String(position + 1).padStart(2)} `), wrap(text, INDENT)];
  return [...lines, ...drawing ? [`\n${drawing.replace(/^/gm, `${INDENT}  `)}\n`] : []].join('\n');
}

export function contractText(contract: Contract): string {
  const { name, declaration, summary, parameters, returns, outcomes, namesakes = [], method, example } = contract;
  const paragraphs = summary.split('\n\n').map((part) => wrap(part, declaration ? '    ' : ''));
  return [
    declaration ? `${wrap(declaration)}\n${paragraphs.shift()}`
      : wrap(`${parameters.map((each) => each.name).join(', ')})`, `${name}(`),
    ...paragraphs,
    method && `Method\n${table(method.map((step, k) => [`${k + 1}.`, step]))}`,
    parameters.length > 0 && `Arguments\n${parameters.map(parameterText).join('\n')}`,
    returns && [
      wrap(returns, 'Returns: '),
      ...outcomes.length > 0 ? [table(outcomes.map(({ label, text }) => [label, text]))] : [],
    ].join('\n'),
    namesakes.length > 0 && `Other precisions: ${namesakes.join(', ')}`,
    example && `Example: lapack-ts explain ${name} --example`,
  ].filter(Boolean).join('\n\n');
}

/** The whole text is a program. */
export function exampleText({ code, output }: NonNullable<Contract['example']>): string {
  return `${code}\n\n// Output:\n${output.replace(/^/gm, '// ')}`;
}

export function indexText(contracts: readonly Contract[]): string {
  const categories = [...new Set(contracts.map(({ category }) => category))].sort();
  return categories.map((category) => {
    const names = [...new Set(contracts.filter((contract) => contract.category === category)
      .map(({ name }) => name))].sort();
    return `${category}\n${wrap(names.join(' '), '  ')}`;
  }).join('\n\n');
}
