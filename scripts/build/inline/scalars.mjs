// Expands the scalar arithmetic of a precision's module in place. For real data, `sub(get(a, i), x)` becomes `a[i] - x`.
// For complex data, each value and each local variable becomes two numbers, so that arithmetic makes no `{ re, im }` object.
// An object is made only where a value leaves for a function that is not expanded.
import ts from 'typescript';
import { declarationOf, descendants, grouped, isAtom, isReference, parse, Printer, reprint } from './syntax.mjs';
import { unrolled } from './unroll.mjs';

const { EqualsToken, FirstAssignment, LastAssignment, MinusMinusToken, PlusPlusToken } = ts.SyntaxKind;

const isAssignment = (node) => ts.isBinaryExpression(node) && node.operatorToken.kind === EqualsToken;
const isPart = (node) => ts.isPropertyAccessExpression(node) && (node.name.text === 're' || node.name.text === 'im');
const sequence = (steps, ...last) => grouped([...steps, ...last].join(', '));
const asObject = ({ re, im }) => `{ re: ${re}, im: ${im} }`;
const partsOfVariable = (name) => ({ re: `${name}$re`, im: `${name}$im` });

/**
 * A real value is the text of an expression, and a complex one is `{ re, im }` with two such texts. Each may be evaluated
 * once, after the `steps` that were gathered for it. Within a macro, `scope` maps its parameters and constants to values.
 */
class Expansion {
  #split = new Map();

  constructor(precision, macros) {
    this.macros = macros;
    this.modules = new RegExp(`/(${precision}-precision|flags)\\.js$`);
    this.hasParts = 'cz'.includes(precision);
    this.printer = new Printer('$', (node) => this.expand(node) ?? unrolled(node, this.printer, this.hasParts));
  }

  /** The constant or function of the precision's module that a node names, if any. */
  macroNamed(node, scope) {
    if (!ts.isIdentifier(node) || !this.macros.has(node.text) || !isReference(node) || scope?.has(node.text)) return undefined;
    if (scope) return this.macros.get(node.text);
    const declaration = declarationOf(node);
    const isImported = declaration && ts.isImportSpecifier(declaration) && !declaration.propertyName
      && this.modules.test(declaration.parent.parent.parent.moduleSpecifier.text);
    return isImported ? this.macros.get(node.text) : undefined;
  }

  macroCalled(node, scope) {
    const macro = ts.isCallExpression(node) ? this.macroNamed(node.expression, scope) : undefined;
    return macro?.parameters && !node.arguments.some(ts.isSpreadElement) ? macro : undefined;
  }

  /** Whether an expression is known to be complex. */
  isComplex(node, scope) {
    if (ts.isParenthesizedExpression(node)) return this.isComplex(node.expression, scope);
    if (ts.isConditionalExpression(node)) {
      const branches = [node.whenTrue, node.whenFalse];
      return branches.some((branch) => this.isComplex(branch, scope))
        && !branches.some((branch) => /^(undefined|null)$/.test(branch.getText()));
    }
    if (isAssignment(node)) return this.isComplex(node.left, scope);
    if (!ts.isIdentifier(node)) return this.macroCalled(node, scope)?.isComplex ?? false;
    if (scope?.has(node.text)) return typeof scope.get(node.text) === 'object';
    const macro = this.macroNamed(node, scope);
    return macro ? Boolean(macro.value) && macro.isComplex : !scope && isReference(node) && this.isSplit(declarationOf(node));
  }

  /** Whether a variable becomes two: it is local and complex, and more than an argument for functions that take objects. */
  isSplit(declaration) {
    if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer || !this.hasParts) return false;
    if (!this.#split.has(declaration)) {
      const owner = ts.findAncestor(declaration, ts.isFunctionLike), { name, type, initializer } = declaration;
      const isHandedOn = ({ parent }) => ts.isCallExpression(parent) && !this.macroCalled(parent);
      const isDestructured = ({ parent }) => ts.isArrayLiteralExpression(parent) && parent.parent.left === parent;
      const qualifies = owner && ts.isIdentifier(name) && (type ? type.getText() === 'Scalar' : this.isComplex(initializer));
      const references = qualifies ? descendants(owner).filter((node) => node.text === name.text && isReference(node)) : [];
      this.#split.set(declaration, !references.every(isHandedOn) && !references.some(isDestructured));
    }
    return this.#split.get(declaration);
  }

  /** Whether evaluating a node may change a variable or an array. */
  hasEffects(node, scope) {
    return descendants(node).some((part) => {
      if (ts.isBinaryExpression(part)) {
        return part.operatorToken.kind >= FirstAssignment && part.operatorToken.kind <= LastAssignment;
      }
      if (ts.isCallExpression(part)) return !this.macroCalled(part, scope) && !part.expression.getText().startsWith('Math.');
      return part.operator === PlusPlusToken || part.operator === MinusMinusToken || ts.isNewExpression(part);
    });
  }

  /** Evaluates a value now, into temporaries. A variable or a literal needs none, unless `always`. */
  hold(value, steps, always = false) {
    if (typeof value === 'object') return { re: this.hold(value.re, steps, always), im: this.hold(value.im, steps, always) };
    if (isAtom(value) && !always) return value;
    const name = this.printer.temporary();
    steps.push(`${name} = ${value}`);
    return name;
  }

  /** The value of a call of a macro; undefined if it has none. */
  call({ parameters, statements, isComplex }, { arguments: given }, scope, steps) {
    const inner = new Map(), writes = statements.some(ts.isExpressionStatement);
    const lastWithEffects = given.findLastIndex((argument) => this.hasEffects(argument, scope));
    parameters.forEach((parameter, i) => {
      const value = parameter.isComplex ? this.complex(given[i], scope, steps) : grouped(this.plain(given[i], scope));
      const mustHold = parameter.isRepeated || i <= lastWithEffects || (writes && parameter.isComplex);
      inner.set(parameter.name, mustHold ? this.hold(value, steps, i < lastWithEffects) : value);
    });
    for (const statement of statements) {
      const { expression } = statement;
      if (ts.isReturnStatement(statement)) {
        return isComplex ? this.complex(expression, inner, steps) : this.plain(expression, inner);
      }
      if (expression) steps.push(this.plain(expression, inner));
      for (const { name, initializer } of statement.declarationList?.declarations ?? []) {
        inner.set(name.text, this.hold(this.plain(initializer, inner), steps));
      }
    }
    return undefined;
  }

  /** The two parts of a complex expression. */
  complex(node, scope, steps) {
    if (ts.isParenthesizedExpression(node)) return this.complex(node.expression, scope, steps);
    if (ts.isObjectLiteralExpression(node) && scope) {
      return Object.fromEntries(node.properties.map(({ name, initializer }) =>
        [name.text, grouped(this.plain(initializer, scope))]));
    }
    if (ts.isConditionalExpression(node)) {
      const result = { re: this.printer.temporary(), im: this.printer.temporary() };
      const [whenTrue, whenFalse] = [node.whenTrue, node.whenFalse].map((branch) => {
        const own = [], { re, im } = this.complex(branch, scope, own);
        return sequence(own, `${result.re} = ${re}`, `${result.im} = ${im}`);
      });
      steps.push(`${grouped(this.plain(node.condition, scope))} ? ${whenTrue} : ${whenFalse}`);
      return result;
    }
    if (!this.isComplex(node, scope)) { // an object from elsewhere; the signs tell the host that its parts are numbers
      const object = this.hold(this.plain(node, scope), steps);
      return { re: `(+${object}.re)`, im: `(+${object}.im)` };
    }
    if (isAssignment(node)) {
      const target = partsOfVariable(node.left.text), { re, im } = this.complex(node.right, scope, steps);
      const held = this.hold(im, steps, true);
      steps.push(`${target.re} = ${re}`, `${target.im} = ${held}`);
      return target;
    }
    if (ts.isCallExpression(node)) return this.call(this.macroCalled(node, scope), node, scope, steps);
    const constant = this.macroNamed(node, scope);
    return constant ? this.complex(constant.value, new Map(), steps) : scope?.get(node.text) ?? partsOfVariable(node.text);
  }

  /** The text of any node. */
  plain(node, scope) {
    return scope ? this.expand(node, scope) ?? reprint(node, (child) => this.plain(child, scope)) : this.printer.print(node);
  }

  /** The text of a node that changes as a whole; otherwise undefined. */
  expand(node, scope) {
    const steps = [], macro = this.macroCalled(node, scope);
    if (macro) {
      const value = this.call(macro, node, scope, steps);
      return value === undefined ? sequence(steps) : sequence(steps, macro.isComplex ? asObject(value) : value);
    }
    if (isPart(node) && this.isComplex(node.expression, scope)) {
      const parts = this.complex(node.expression, scope, steps);
      return sequence(steps, parts[node.name.text]);
    }
    if (isAssignment(node) && this.isComplex(node, scope)) {
      const parts = this.complex(node, scope, steps);
      return ts.isExpressionStatement(node.parent) ? sequence(steps) : sequence(steps, asObject(parts));
    }
    if (ts.isVariableDeclaration(node) && this.isSplit(node)) {
      const target = partsOfVariable(node.name.text), { re, im } = this.complex(node.initializer, scope, steps);
      return `${target.re} = ${sequence(steps, re)}, ${target.im} = ${im}`;
    }
    const text = isReference(node) ? this.reference(node, scope) : undefined;
    return text && ts.isShorthandPropertyAssignment(node.parent) ? `${node.text}: ${text}` : text;
  }

  reference(node, scope) {
    const macro = this.macroNamed(node, scope);
    if (macro) return macro.value && !macro.isComplex ? `(${macro.value.getText()})` : undefined;
    if (this.isComplex(node, scope)) return `(${asObject(this.complex(node, scope, []))})`;
    if (!scope || node.text === 'Math') return undefined;
    return scope.get(node.text) ?? `$complex.${node.text}`; // what else a macro names is in core/complex.ts
  }
}

export function expandScalars(text, precision, macros) {
  return new Expansion(precision, macros).printer.print(parse(text));
}
