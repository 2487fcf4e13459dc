import type { Matrix } from '../../matrix/storage/operand.js';
import { transposed } from '../../matrix/tools/transpose.js';
import { exactText } from '../decimal.js';

export function* tableLines(A: Matrix, delimiter: string): Generator<string> {
  const { rows, columns, field } = A;
  if (rows * columns === 0) return yield `# empty ${rows}x${columns} matrix`;

  const byRows = transposed(A), { values } = byRows, cells = new Array<string>(columns);
  const entry = (k: number): string => (field === 'real' ? exactText(values[k]) : complexText(values[2 * k], values[2 * k + 1]));
  for (let i = 0; i < rows; i++) {
    if (byRows.isSparse) {
      cells.fill(field === 'real' ? '0' : '0+0i');
      for (let p = byRows.colptr[i]; p < byRows.colptr[i + 1]; p++) cells[byRows.rowind[p]] = entry(p);
    } else {
      for (let j = 0; j < columns; j++) cells[j] = entry(j + i * columns);
    }
    yield cells.join(delimiter);
  }
}

function complexText(re: number, im: number): string {
  const imaginary = exactText(im);
  return `${exactText(re)}${imaginary.startsWith('-') ? '' : '+'}${imaginary}i`;
}
