// An esbuild plugin that expands the one-line functions and the constants of the real precision modules in place:
// `sub(get(a, i), x)` becomes `a[i] - x`. Hosts do inline them, but check the callee at every call, and only once hot.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const parse = (text) => ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest);

/** A map from each name to its parameters and body. Only a body that uses each parameter once, in order, qualifies. */
function readMacros(path) {
  const text = readFileSync(path, 'utf8'), macros = new Map();
  for (const [, name, list, body] of text.matchAll(/^export function (\w+)\((.*?)\): \w+ \{ (?:return )?([^;]*); \}$/gm)) {
    const parameters = list.match(/\w+(?=:)/g), words = body.replace(/Math\.\w+|\.\w+/g, '').match(/[A-Za-z]\w*/g);
    if (String(words) === String(parameters)) macros.set(name, { parameters, body });
  }
  macros.set('conjIf', { parameters: ['x', 'wanted'], body: 'x' });
  for (const [, name, body] of text.matchAll(/(\b[A-Z_]+): \w+ = (-?\d+|false)\b/g)) macros.set(name, { body });
  return macros;
}

function expand(text, macros) {
  const file = parse(text), imported = new Set();
  const collect = (node) => {
    if (ts.isImportDeclaration(node)) {
      const specifiers = /\/[sd]-precision\.js$/.test(node.moduleSpecifier.text) ? node.importClause?.namedBindings?.elements : undefined;
      for (const { name, propertyName } of specifiers ?? []) if (!propertyName && macros.has(name.text)) imported.add(name.text);
      return;
    }
    const declares = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node) || ts.isFunctionDeclaration(node);
    if (declares) imported.delete(node.name?.text); // shadowed somewhere, so left alone everywhere
    ts.forEachChild(node, collect);
  };
  collect(file);

  const print = (node, parent) => {
    const macro = ts.isCallExpression(node) && imported.has(node.expression.text) ? macros.get(node.expression.text) : undefined;
    if (macro?.parameters?.length === node.arguments?.length && macro && !node.arguments.some(ts.isSpreadElement)) {
      return `(${macro.body.replace(/(?<![.\w])\w+/g, (word) => {
        const position = macro.parameters.indexOf(word);
        return position < 0 ? word : `(${print(node.arguments[position], node)})`;
      })})`;
    }
    if (ts.isIdentifier(node) && imported.has(node.text) && !macros.get(node.text).parameters && parent.name !== node && !ts.isTypeQueryNode(parent)) {
      return `(${macros.get(node.text).body})`;
    }
    let result = '', at = node.getStart(file);
    ts.forEachChild(node, (child) => {
      result += text.slice(at, child.getStart(file)) + print(child, node);
      at = child.end;
    });
    return result + text.slice(at, node.end);
  };
  return print(file);
}

export function inlineScalars() {
  const macros = readMacros('src/core/d-precision.ts');
  return {
    name: 'inline-scalars',
    setup(build) {
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const text = readFileSync(path, 'utf8');
        return /\/[sd]-precision\.js'/.test(text) ? { contents: expand(text, macros), loader: 'ts' } : undefined;
      });
    },
  };
}
