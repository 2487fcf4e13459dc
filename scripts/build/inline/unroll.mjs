// Unrolls a `for` loop that follows the comment `// @unroll N`. On each turn of a loop, hosts look up the type, length and
// place of every array again, which costs more than a multiplication. Complex arithmetic is long already, and gets N / 2.
import ts from 'typescript';
import { descendants } from './syntax.mjs';

/** The text of the unrolled loop; undefined for any other node. Each copy keeps the loop's test, so there is no remainder. */
export function unrolled(node, printer, isComplex) {
  if (!ts.isForStatement(node)) return undefined;
  const count = /\/\/ @unroll (\d+)\s*$/.exec(node.getSourceFile().text.slice(node.pos, node.getStart()))?.[1];
  if (!count) return undefined;
  if (descendants(node.statement).some((part) => ts.isContinueStatement(part) || ts.isFunctionLike(part))) {
    throw new Error(`A loop with a continue or a closure cannot be unrolled: ${node.getText()}`);
  }
  const parts = [node.initializer, node.condition, node.incrementor, node.statement];
  const [start, test, step, body] = parts.map((part) => (part ? printer.print(part) : ''));
  const turns = Array(Math.ceil(Number(count) / (isComplex ? 2 : 1))).fill(`{ ${body} }`);
  return `for (${start}; ${test}; ${step}) { ${turns.join(` ${step}; if (!(${test})) break; `)} }`;
}
