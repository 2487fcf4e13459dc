// What the expansions need of TypeScript's syntax trees.
import ts from 'typescript';

export const parse = (text) => ts.createSourceFile('module.ts', text, ts.ScriptTarget.Latest, true);

/** A node and all below it. */
export function descendants(node, found = []) {
  found.push(node);
  ts.forEachChild(node, (child) => void descendants(child, found));
  return found;
}

/** The text of a node, with each child as `print` gives it. */
export function reprint(node, print) {
  const { text } = node.getSourceFile();
  let result = '', at = node.getStart();
  ts.forEachChild(node, (child) => {
    result += text.slice(at, child.getStart()) + print(child);
    at = child.end;
  });
  return result + text.slice(at, node.end);
}

/** Whether this text needs neither parentheses nor a temporary. */
export const isAtom = (text) => /^([\w$]+|'\w*')$/.test(text);
export const grouped = (text) => (isAtom(text) ? text : `(${text})`);

/** Whether an identifier stands for a variable, rather than naming a property, a type or what it declares. */
export function isReference(node) {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  return parent.name !== node && parent.propertyName !== node && !ts.isTypeNode(parent) && !ts.isExportSpecifier(parent);
}

const bound = (declaration) => (ts.isIdentifier(declaration.name) ? [declaration]
  : declaration.name.elements.filter(ts.isBindingElement).flatMap(bound));

function declaredIn(scope) {
  if (ts.isFunctionLike(scope)) return scope.parameters.flatMap(bound);
  if (scope.initializer && ts.isVariableDeclarationList(scope.initializer)) {
    return scope.initializer.declarations.flatMap(bound);
  }
  return (scope.statements ?? []).flatMap((statement) => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations.flatMap(bound);
    if (ts.isImportDeclaration(statement)) return statement.importClause?.namedBindings?.elements ?? [];
    return ts.isFunctionDeclaration(statement) ? [statement] : [];
  });
}

const scopes = new WeakMap();

/** The declaration to which a reference belongs; undefined for a global. */
export function declarationOf(reference) {
  for (let scope = reference.parent; scope; scope = scope.parent) {
    if (!scopes.has(scope)) scopes.set(scope, new Map(declaredIn(scope).map((node) => [node.name.text, node])));
    const found = scopes.get(scope).get(reference.text);
    if (found) return found;
  }
  return undefined;
}

/** Prints a module, and declares each temporary at the top of the function that uses it. */
export class Printer {
  #count = 0;
  #temporaries = [];

  /** `expand` gives the new text of a node, or undefined to print its children. */
  constructor(prefix, expand) {
    this.prefix = prefix;
    this.expand = expand;
  }

  temporary() {
    const name = this.prefix + this.#count++;
    this.#temporaries.push(name);
    return name;
  }

  print(node) {
    const isScope = ts.isSourceFile(node) || (ts.isFunctionLike(node.parent) && node.parent.body === node);
    if (!isScope) return this.#expanded(node);

    const outer = this.#temporaries, own = this.#temporaries = [], text = this.#expanded(node);
    this.#temporaries = outer;
    if (own.length === 0) return text;
    const declaration = `let ${own.join(', ')};`;
    if (ts.isSourceFile(node)) return `${declaration}\n${text}`;
    return ts.isBlock(node) ? `{ ${declaration}${text.slice(1)}` : `{ ${declaration} return ${text}; }`;
  }

  #expanded(node) {
    return this.expand(node) ?? reprint(node, (child) => this.print(child));
  }
}
