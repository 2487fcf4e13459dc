// From lists of entries to compressed columns.
import { type Field, isZeroAt, widthOf } from './field.js';

/** The three arrays of a sparse matrix. */
export interface Compressed {
  readonly colptr: Int32Array;
  readonly rowind: Int32Array;
  readonly values: Float64Array;
}

/** Where each key's run starts in a list sorted by key; the last of the `size + 1` starts is the length. */
export function startsOf(keys: Int32Array, size: number): Int32Array {
  const starts = new Int32Array(size + 1);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let key = 0; key < size; key++) starts[key + 1] += starts[key];
  return starts;
}

/** The column of each stored entry. */
export function columnIndices(colptr: Int32Array): Int32Array {
  const columns = colptr.length - 1, indices = new Int32Array(colptr[columns]);
  for (let j = 0; j < columns; j++) for (let p = colptr[j]; p < colptr[j + 1]; p++) indices[p] = j;
  return indices;
}

/** 0, 1, …, n − 1 */
export function identityOrder(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let k = 0; k < n; k++) order[k] = k;
  return order;
}

/** A stable sort of the positions in `order` by their keys. */
export function sortedBy(keys: Int32Array, size: number, order: Int32Array): Int32Array {
  if (size > 64 * keys.length) return order.sort((p, q) => keys[p] - keys[q]); // counting would cost more than comparing
  const next = startsOf(keys, size), sorted = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) sorted[next[keys[order[k]]]++] = order[k];
  return sorted;
}

/** Sorts entries whose indices are in range. Of those at one place it keeps the sum, or if `unique` the last. */
export function compress(m: number, n: number, i: Int32Array, j: Int32Array, v: Float64Array, field: Field, unique = false): Compressed {
  const width = widthOf(field), order = sortedBy(j, n, sortedBy(i, m, identityOrder(i.length)));
  const colptr = new Int32Array(n + 1), rowind = new Int32Array(i.length), values = new Float64Array(i.length * width);
  let count = 0;
  for (let k = 0, lastRow = -1, lastColumn = -1; k < order.length; k++) {
    const p = order[k], repeats = i[p] === lastRow && j[p] === lastColumn;
    if (!repeats) {
      rowind[count++] = lastRow = i[p];
      colptr[(lastColumn = j[p]) + 1]++;
    }
    for (let part = 0, to = (count - 1) * width; part < width; part++, to++) {
      values[to] = repeats && !unique ? values[to] + v[p * width + part] : v[p * width + part];
    }
  }
  for (let column = 0; column < n; column++) colptr[column + 1] += colptr[column];
  return count === i.length ? { colptr, rowind, values } : { colptr, rowind: rowind.slice(0, count), values: values.slice(0, count * width) };
}

/** The same entries less the zeros; the argument itself if it has none. */
export function withoutZeros(entries: Compressed, field: Field): Compressed {
  const { colptr: starts, rowind: rows, values: cells } = entries, width = widthOf(field);
  let count = 0;
  for (let p = 0; p < rows.length; p++) if (!isZeroAt(field, cells, p)) count++;
  if (count === rows.length) return entries;

  const colptr = new Int32Array(starts.length), rowind = new Int32Array(count), values = new Float64Array(count * width);
  for (let j = 0, to = 0; j + 1 < starts.length; colptr[++j] = to) {
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      if (isZeroAt(field, cells, p)) continue;
      for (let part = 0; part < width; part++) values[to * width + part] = cells[p * width + part];
      rowind[to++] = rows[p];
    }
  }
  return { colptr, rowind, values };
}
