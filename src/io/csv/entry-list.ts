// A table whose rows are entries of a sparse matrix: a row, a column, and a value, which may have two parts.
import { compress } from '../../matrix/storage/compress.js';
import { fromCompressed } from '../../matrix/storage/convert.js';
import { widthOf } from '../../matrix/storage/field.js';
import type { Dense } from '../../matrix/storage/operand.js';
import { MatrixFileError, type ReadOptionName } from '../error.js';
import { sizeObjection } from '../limits.js';
import type { MatrixFile, ReadOptions } from '../types.js';

const isIndex = (x: number): boolean => Number.isInteger(x) && x >= 0;
const greatest = (list: Float64Array): number => list.reduce((most, x) => Math.max(most, x), 0);

/** A column's real parts; NaN for an entry that is not real. */
export function columnOf({ rows, values, field }: Dense, j: number): Float64Array {
  if (field === 'real') return values.subarray(j * rows, (j + 1) * rows);
  return new Float64Array(rows).map((_, i) => (values[2 * (i + j * rows) + 1] === 0 ? values[2 * (i + j * rows)] : NaN));
}

/** A small table of whole numbers is taken for a list only if its indices are low and sorted. */
export function resemblesEntryList(table: Dense): boolean {
  if (table.rows < 2 || (table.columns !== 3 && (table.columns !== 4 || table.rows <= 4))) return false;
  const [i, j, v] = [0, 1, 2].map((k) => columnOf(table, k));
  if (!i.every(isIndex) || !j.every(isIndex)) return false;
  const rises = (major: Float64Array, minor: Float64Array): boolean =>
    major.every((x, k) => k === 0 || x > major[k - 1] || (x === major[k - 1] && minor[k] > minor[k - 1]));
  const isLow = Math.max(greatest(i), greatest(j)) <= table.rows, isSorted = rises(i, j) || rises(j, i);
  return !v.every(Number.isInteger) || (table.rows > 3 ? isLow || isSorted : isLow && isSorted);
}

/** `header` says whether a first row of numbers gives the rows, the columns and the count. */
export function asEntryList(file: MatrixFile, options: ReadOptions, hasNames: boolean): MatrixFile {
  const fail = (reason: string, remedy?: ReadOptionName): never => {
    throw new MatrixFileError(options.name, undefined, reason, remedy);
  };
  const table = file.matrix as Dense, isSplit = table.columns === 4 && table.field === 'real';
  if (table.columns !== 3 && !isSplit) {
    fail(`a list of entries has a row, a column and a value, but this has ${table.columns} columns`);
  }
  const [allI, allJ, third] = [0, 1, 2].map((k) => columnOf(table, k));
  const wrong = allI.findIndex((index, k) => !isIndex(index) || !isIndex(allJ[k]));
  if (wrong >= 0) {
    fail(`row ${wrong + 1} of the list starts with ${allI[wrong]} and ${allJ[wrong]}, which are not both indices`);
  }

  const maySize = !hasNames && third[0] === table.rows - 1 && allI[0] === greatest(allI) && allJ[0] === greatest(allJ);
  if (maySize && options.header === undefined) {
    fail('the first row may be an entry, or the sizes and the count of the list', 'header');
  }
  const first = Number(!hasNames && options.header === true), count = table.rows - first;
  if (first && !maySize) fail(`the first row does not give the sizes and the count of the ${count} entries below it`);
  const i = allI.subarray(first), j = allJ.subarray(first), base = i.includes(0) || j.includes(0) ? 0 : 1;
  const [rows, columns] = first ? [allI[0], allJ[0]] : [greatest(i) + 1 - base, greatest(j) + 1 - base];
  if (count > 0 && (greatest(i) - base >= rows || greatest(j) - base >= columns)) {
    fail(`counting from 0, an entry lies outside ${rows} × ${columns}`);
  }
  const objection = sizeObjection(options, rows, columns, count);
  if (objection) fail(objection);

  const field = isSplit ? 'complex' : table.field, start = (2 * table.rows + first) * widthOf(table.field);
  const values = isSplit ? new Float64Array(2 * count).map((_, k) => table.values[start + (k >> 1) + (k & 1) * table.rows])
    : table.values.subarray(start);
  const indices = (list: Float64Array): Int32Array => Int32Array.from(list, (index) => index - base);
  const matrix = fromCompressed(rows, columns, compress(rows, columns, indices(i), indices(j), values, field), field);
  return {
    ...file, matrix, field,
    notes: [...file.notes, ...base === 0 ? ['counted rows and columns from 0, as an index is 0'] : []],
  };
}
