// Reads the routines' doc comments into dist/contracts.json, for `lapack-ts explain` and the playground.
import { modulesIn, read, write } from './files.mjs';

/** Joins the lines of each paragraph or list item, and reduces a link to its name. */
const unwrap = (text) => text.trim().replace(/\{@link (\w+)[^}]*\}/g, '`$1`').replace(/(?<!\n)\n(?!\n|- ) */g, ' ');

function parse(comment, statuses) {
  const [summary, ...blocks] = comment.replace(/^ \* ?/gm, '').split(/^@/m).map(unwrap);
  const tagged = (tag) => blocks.filter((block) => block.startsWith(`${tag} `)).map((block) => block.slice(tag.length + 1));
  const [returns = '', ...cases] = tagged('returns')[0]?.split('\n- ') ?? [];
  return {
    category: tagged('category')[0],
    summary,
    parameters: tagged('param').map((block) => /^(?<name>\S+) - (?<text>.*)$/s.exec(block).groups),
    returns,
    outcomes: cases.map((item) => {
      const { label, text } = /^(?<label>.*?): (?<text>.*)$/s.exec(item).groups, name = label.replaceAll('`', '');
      return { label, text, value: /^-?\d+$/.test(name) ? Number(name) : statuses.get(name) };
    }),
  };
}

const texts = modulesIn('src').filter((path) => !path.endsWith('-binary.ts')).map(read);
const statuses = new Map(texts.flatMap((text) => [...text.matchAll(/^export const ([A-Z]\w+) = (-?\d+);/gm)])
  .map(([, name, value]) => [name, Number(value)]));
const contracts = texts.flatMap((text) =>
  [...text.matchAll(/^\/\*\*\n((?: \*(?!\/).*\n)*? \* @category .*\n) \*\/\nexport (?:function|const) (\w+)/gm)])
  .map(([, comment, name]) => [name, { name, ...parse(comment, statuses) }]);
const byName = Object.fromEntries(contracts.reverse()); // of two overloads, the first wins
for (const contract of Object.values(byName)) {
  const { parameters, returns, outcomes } = byName[/^`(\w+)`, with its arguments/.exec(contract.summary)?.[1]] ?? contract;
  Object.assign(contract, { parameters, returns, outcomes });
}
write('dist/contracts.json', JSON.stringify(byName));
