// Lists the public interface of the built package: every export of every import path, and the command's options.
// `npm run interface` rewrites interface.txt; CI fails if that file is out of date.
import { execFileSync } from 'node:child_process';
import ts from 'typescript';
import { read, write } from './build/files.mjs';

const printer = ts.createPrinter({ removeComments: true });

/** Spells out the flags whose letters depend on the precision. */
function withLetters(line) {
  const isComplex = /^function [cz]/.test(line);
  return line.replace(isComplex ? /Adjoint( \| 'C')?/ : /Adjoint/, isComplex ? "'C'" : "'T'").replace('SymmetricTrans', isComplex ? "Flag<'N' | 'T'>" : 'Trans');
}

function declarationsOf(checker, symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target.declarations.flatMap((node) => {
    if (ts.isSourceFile(node)) return checker.getExportsOfModule(target).flatMap((member) => declarationsOf(checker, member)).map((line) => `${symbol.name}: ${line}`);
    const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^\s*private [^\n]*\n/gm, '');
    return withLetters(`${ts.isVariableDeclaration(node) ? 'const ' : ''}${text}`.replace(/^(export )?(declare )?/, '').replace(/\s+/g, ' '));
  });
}

function modules() {
  const entries = Object.entries(JSON.parse(read('package.json')).exports).filter(([path, { types }]) => types && !path.includes('*'));
  const program = ts.createProgram(entries.map(([, { types }]) => types), { module: ts.ModuleKind.NodeNext, types: [] }), checker = program.getTypeChecker();
  const listed = entries.map(([path, { types }]) => ({
    path: `lapack-ts${path.slice(1)}`,
    lines: checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
      .sort((x, y) => (x.name < y.name ? -1 : 1)).flatMap((symbol) => declarationsOf(checker, symbol)),
  }));
  const [root, ...layers] = listed, inRoot = layers.filter(({ lines }) => lines.every((line) => root.lines.includes(line)));
  root.lines = [...inRoot.map(({ path }) => `all of ${path}`), ...root.lines.filter((line) => !inRoot.some(({ lines }) => lines.includes(line)))];
  return listed;
}

function commands() {
  const help = (...words) => execFileSync(process.execPath, ['dist/cli.js', ...words, '--help'], { encoding: 'utf8' });
  return help().split('Commands:')[1].match(/(?<=^ {2})(?!help)\w+/gm).map((command) => {
    const text = help(command);
    return { path: /^Usage: (.*)/.exec(text)[1], lines: text.match(/(?<=^ {2})-\S+(?: \S+)*/gm) };
  });
}

export const listing = () => [...modules(), ...commands()].map(({ path, lines }) => `# ${path}\n${lines.join('\n')}\n`).join('\n');

if (process.argv[1] === import.meta.filename) write('interface.txt', listing());
