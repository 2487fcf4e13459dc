// Reads what a precision's module offers for expansion: its constants, and its functions of scalars. The named flags
// are expanded too.
import ts from 'typescript';
import { read } from '../files.mjs';
import { descendants, isReference, parse } from './syntax.mjs';

/**
 * A map from each name to `{ value, isComplex }` for a constant, or to `{ parameters, statements, isComplex }` for a
 * function. A function qualifies if it takes or gives a `Scalar`. Its body has only constants, assignments and a `return`.
 */
export function readMacros(precision) {
  const complex = 'cz'.includes(precision), macros = new Map();
  const isScalar = (node) => node.type?.getText() === 'Scalar';
  const modules = [`${complex ? 'z' : 'd'}-precision`, `${'sc'.includes(precision) ? 's' : 'd'}-machine`, 'complex', 'flags'];

  for (const statement of modules.flatMap((name) => parse(read(`src/core/${name}.ts`)).statements)) {
    if (ts.isVariableStatement(statement)) {
      for (const node of statement.declarationList.declarations.filter(({ name }) => /^[A-Z_]+$/.test(name.text))) {
        macros.set(node.name.text, { value: node.initializer, isComplex: complex && isScalar(node) });
      }
    } else if (ts.isFunctionDeclaration(statement)) {
      if (![statement, ...statement.parameters].some(isScalar) && statement.name.text !== 'round') continue;
      const references = descendants(statement.body).filter(isReference);
      const parameters = statement.parameters.map((node) => {
        const uses = references.filter(({ text }) => text === node.name.text), isComplex = complex && isScalar(node);
        const partsUsed = uses.flatMap(({ parent }) =>
          (ts.isPropertyAccessExpression(parent) ? [parent.name.text] : ['re', 'im']));
        return { name: node.name.text, isComplex, isRepeated: isComplex
          ? new Set(partsUsed).size < partsUsed.length : uses.length > 1 };
      });
      macros.set(statement.name.text,
        { parameters, statements: statement.body.statements, isComplex: complex && isScalar(statement) });
    }
  }
  return macros;
}
