import type { Sparse } from '../../matrix/storage/operand.js';
import { exactText } from '../decimal.js';

const LINE_WIDTH = 80, VALUE_WIDTH = 26;

/** A run of numbers, in slots that leave a blank before each. */
interface Run { count: number; width: number; text(k: number): string }

const perLine = ({ width }: Run): number => Math.floor(LINE_WIDTH / width);
const lineCount = (run: Run): number => Math.ceil(run.count / perLine(run));

export function* rutherfordBoeingLines({ rows, columns, nnz, field, colptr, rowind, values }: Sparse): Generator<string> {
  const pointers: Run = { count: columns + 1, width: String(nnz + 1).length + 1, text: (k) => String(colptr[k] + 1) };
  const indices: Run = { count: nnz, width: String(rows).length + 1, text: (k) => String(rowind[k] + 1) };
  const numbers: Run = { count: values.length, width: VALUE_WIDTH, text: (k) => fortranText(values[k]) };
  const runs = [pointers, indices, numbers], counts = runs.map(lineCount);
  const integers = (list: number[]): string => list.map((integer) => String(integer).padStart(14)).join('');
  const integerFormat = (run: Run): string => `(${perLine(run)}I${run.width})`.padEnd(16);

  yield `${'Written by lapack-ts'.padEnd(72)}${'MATRIX'.padEnd(8)}`;
  yield integers([counts[0] + counts[1] + counts[2], ...counts]);
  yield `${field === 'real' ? 'r' : 'c'}${rows === columns ? 'u' : 'r'}a`.padEnd(14) + integers([rows, columns, nnz, 0]);
  yield `${integerFormat(pointers)}${integerFormat(indices)}${`(${perLine(numbers)}E${VALUE_WIDTH}.16)`.padEnd(20)}`;
  for (const run of runs) {
    for (let first = 0; first < run.count; first += perLine(run)) {
      let line = '';
      for (let k = first; k < Math.min(run.count, first + perLine(run)); k++) line += run.text(k).padStart(run.width);
      yield line;
    }
  }
}

/** Always with a point: without one, Fortran takes the last digits for the fraction. */
function fortranText(value: number): string {
  if (!Number.isFinite(value)) return exactText(value);
  return value === 0 ? `${exactText(value)}.0` : value.toExponential().replace(/^(-?\d)e/, '$1.0e').toUpperCase();
}
