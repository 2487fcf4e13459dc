import type { Matrix } from '../../matrix/storage/operand.js';
import { exactText } from '../decimal.js';
import { tripletLines } from '../triplets.js';

/** A variable named A. */
export function* octaveLines(A: Matrix): Generator<string> {
  const { rows, columns, values } = A, isReal = A.field === 'real';
  const entry = (k: number): string =>
    (isReal ? exactText(values[k]) : `(${exactText(values[2 * k])},${exactText(values[2 * k + 1])})`);
  yield '# name: A';
  yield `# type: ${A.isSparse ? 'sparse ' : ''}${isReal ? '' : 'complex '}matrix`;
  if (A.isSparse) yield `# nnz: ${A.nnz}`;
  yield `# rows: ${rows}`;
  yield `# columns: ${columns}`;
  if (A.isSparse) return yield* tripletLines(A, entry);
  for (let i = 0; i < rows && columns > 0; i++) {
    yield Array.from({ length: columns }, (_, j) => ` ${entry(i + j * rows)}`).join('');
  }
}
