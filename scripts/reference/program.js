// A call as a program to copy.
import { cellsOf } from './arguments.js';
import { driverKind } from './kinds.js';

/** What a driver's example prints, of the arguments that it writes. */
const RESULTS = {
  system: ['x', 'rcond', 'equed'], fit: ['x', 'y', 'rank', 's'], symmetric: ['w', 'd', 'z'],
  general: ['w', 'wr', 'wi', 'alpha', 'alphar', 'alphai', 'beta'], singular: ['s', 'sva', 'alpha', 'beta'],
};

const literal = (value) => (typeof value === 'string' ? `'${value}'` : String(value));

function declaration(argument) {
  const { name, Type, width, rows, columns, code, at } = argument;
  if (!at) {
    return `const ${name} = new ${Type}(${code ? (width === 2 ? `2 * ${/[-+]/.test(code) ? `(${code})` : code}` : code)
      : width * rows * columns});`;
  }
  const cells = cellsOf(argument, 0), size = width * rows;
  const runs = Array.from({ length: columns }, (_, j) => cells.slice(j * size, (j + 1) * size).join(', '));
  const remarks = [columns > 1 && 'by columns', width === 2 && 're, im, re, im, …'].filter(Boolean).join(': ');
  const line = `const ${name} = ${Type}.of(${runs.join(',  ')});${remarks && ` // ${remarks}`}`;
  return line.length <= 100 || columns === 1 ? line
    : `const ${name} = ${Type}.of( // ${remarks}\n${runs.map((run) => `  ${run},\n`).join('')});`;
}

function callLines(routine, list) {
  const words = list.map(({ name, scalar, callback }) => (typeof scalar === 'string' ? literal(scalar) : callback ?? name));
  const call = `${routine}(${words.join(', ')})`, queried = list.filter(({ isQueried }) => isQueried);
  if (queried.length === 0) return [`const info = ${call};`];
  const best = ({ name }) => `${name}Size`;
  const names = list.filter((each) => each.isQueried || each.extentOf).map(({ name }) => name);
  const sized = (each) => `new ${each.Type}(${each.width === 2 ? '2 * ' : ''}${best(each)}[0]), ${best(each)}[0]`;
  return [
    `const call = (${names.join(', ')}) =>\n  ${call};`,
    `const ${queried.map((each) => `${best(each)} = new ${each.Type}(${2 * each.width})`).join(', ')};`,
    `call(${queried.map((each) => `${best(each)}, -1`).join(', ')}); // asks how much workspace is best`,
    `const info = call(${queried.map(sized).join(queried.length > 1 ? ',\n  ' : '')});`,
  ];
}

function resultsOf({ name: routine, parameters }, list) {
  const kind = driverKind(routine);
  const isWritten = ({ name }) => /^\([^)]*out/.test(parameters.find((each) => each.name === name).text);
  const written = list.filter((each) => isWritten(each) && !each.name.endsWith('work'));
  const has = (wanted) => written.some(({ name }) => name === wanted);
  if (!kind) return written;
  const inPlace = kind === 'system' || kind === 'fit' ? !has('x') && 'b'
    : kind === 'symmetric' && !has('z') && list.some(({ scalar }) => scalar === 'V') && 'a';
  return written.filter(({ name }) => name === inPlace
    || (RESULTS[kind].includes(name) && !(name === 'd' && has('w')) && !(name === 'z' && /2stage/.test(routine))));
}

/** `remarks` are the first comments. */
export function programOf(contract, list, remarks) {
  const numbers = list.filter(({ scalar }) => typeof scalar === 'number'), refs = list.filter((each) => 'ref' in each);
  const constants = (items, value) =>
    (items.length > 0 ? [`const ${items.map((each) => `${each.name} = ${value(each)}`).join(', ')};`] : []);
  return [
    `import { ${contract.name}${refs.length > 0 ? ', ref' : ''} } from 'lapack-ts';`, '',
    ...remarks.map((remark) => `// ${remark}`),
    ...constants(numbers, ({ scalar }) => scalar),
    ...list.filter(({ Type, isQueried }) => Type && !isQueried).map(declaration),
    ...constants(refs, (each) => `ref(${literal(each.ref)})`), '',
    ...callLines(contract.name, list), '',
    "const show = (array) => Array.from(array, (x) => Number(x.toFixed(4))).join(' ');",
    "console.log('info:', info);",
    ...resultsOf(contract, list).map(({ name, Type, ref }) =>
      `console.log('${name}:', ${Type ? `show(${name})`
        : typeof ref === 'string' ? `${name}.value` : `show([${name}.value])`});`),
  ].join('\n');
}
