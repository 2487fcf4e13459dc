// Gathers what `lapack-ts explain`, the site and the playground say of each function, from its doc comment and its
// declaration.
import { posix } from 'node:path';
import ts from 'typescript';
import { drawingOf } from '../reference/drawings.js';
import { exampleOf } from '../reference/examples.js';
import { namesakes } from '../reference/kinds.js';
import { methodOf } from '../reference/methods.js';
import { modulesIn, read, write } from './files.mjs';

/** Joins the lines of each paragraph or list item, and reduces a link to its name. */
const unwrap = (text) => text.trim().replace(/\{@link ([\w.]+)[^}]*\}/g, '`$1`').replace(/(?<!\n)\n(?!\n|- ) */g, ' ');
const oneLine = (text) => text.replace(/\s+/g, ' ').replace(/\( /g, '(').replace(/,? \)/g, ')');

const texts = new Map(modulesIn('src').filter((path) => !/-binary\.ts$|\/assembly\//.test(path))
  .map((path) => [path, read(path)]));
const statuses = new Map([...texts.values()].flatMap((text) => [...text.matchAll(/^export const ([A-Z]\w+) = (-?\d+);/gm)])
  .map(([, name, value]) => [name, Number(value)]));

function outcomeOf(item) {
  const { label, text } = /^(?<label>.*?): (?<text>.*)$/s.exec(item).groups, name = label.replaceAll('`', '');
  return { label, text, value: /^-?\d+$/.test(name) ? Number(name) : statuses.get(name) };
}

/** `node` is a documented declaration. */
function contractOf(node, file) {
  const comment = node.jsDoc.at(-1).getText(file).replace(/^\/\*\*|\*\/$/g, '').replace(/^ *\* ?/gm, '');
  const [summary, ...blocks] = comment.split(/^@/m).map(unwrap);
  const tagged = (tag) => blocks.filter((block) => block.startsWith(`${tag} `)).map((block) => block.slice(tag.length + 1));
  const [returns = '', ...cases] = tagged('returns')[0]?.split('\n- ') ?? [];
  const types = new Map(node.parameters?.map(({ name, type, initializer }) =>
    [name.getText(file), oneLine(type?.getText(file) ?? (initializer ? 'number' : ''))]));
  const parameters = tagged('param').map((block) => /^(?<name>\S+) - (?<text>.*)$/s.exec(block).groups)
    .map(({ name, text }) => ({ name, type: types.get(name) ?? '', text }));
  return {
    name: (node.name ?? node.declarationList?.declarations[0].name)?.text ?? 'constructor', category: tagged('category')[0],
    source: file.fileName,
    summary: [summary, ...tagged('throws').map((text) => `It throws ${text.replace(/^If/, 'if')}`)].join('\n\n'),
    parameters, returns, outcomes: cases.map(outcomeOf),
  };
}

const parse = (path) => ts.createSourceFile(path, texts.get(path), ts.ScriptTarget.Latest);
const isDocumented = (node) =>
  node.jsDoc && (ts.isFunctionDeclaration(node) || ts.isVariableStatement(node) || ts.isClassDeclaration(node));

const routines = {};
for (const file of [...texts].filter(([, text]) => text.includes('@category')).map(([path]) => parse(path))) {
  for (const contract of file.statements.filter(isDocumented).map((node) => contractOf(node, file))) {
    if (contract.category) routines[contract.name] ??= contract; // of two overloads, the first wins
  }
}
const names = new Set(Object.keys(routines));
for (const contract of Object.values(routines)) {
  const { parameters, returns, outcomes } = routines[/^`(\w+)`, with its arguments/.exec(contract.summary)?.[1]]
    ?? contract;
  Object.assign(contract, { parameters, returns, outcomes });
  for (const parameter of parameters) parameter.drawing = drawingOf(contract, parameter);
  Object.assign(contract, {
    namesakes: namesakes(contract.name, names), method: methodOf(contract), example: exampleOf(contract),
  });
}
write('dist/contracts.json', JSON.stringify(routines));

/** Each overload of a function, or a class and its members. */
function formsIn(file, name) {
  const nodes = file.statements.filter((node) => isDocumented(node) && node.name?.text === name);
  return nodes.flatMap((node) => [node, ...node.members?.filter(({ jsDoc }) => jsDoc) ?? []])
    .filter((node) => !/^(private|\[)/.test(node.getText(file))).map((node) => {
      const end = node.body?.pos ?? (node.members ? node.members.pos - 1 : node.end);
      const text = file.text.slice(node.getStart(file), end);
      return { ...contractOf(node, file), name, declaration: oneLine(text).replace(/^export (function )?|[; ]+$/g, '') };
    });
}

const objects = ['matrix', 'io'].flatMap((layer) =>
  [...read(`src/${layer}/index.ts`).matchAll(/^export \{([^}]*)\} from '(.*)\.js'/gm)]
  .flatMap(([, list, path]) =>
  list.split(',').flatMap((name) => formsIn(parse(`${posix.join('src', layer, path)}.ts`), name.trim())))
  .map((form) => ({ ...form, category: `lapack-ts/${layer}` })));
write('dist/matrix-contracts.json', JSON.stringify(objects));
