// Results are not moved as they are sorted: their order is a list of places, by which they are gathered in the end.
import { type Condensed, type Doubles, Kept } from './condensed.js';

/** Lists this short are sorted by insertion. */
const SHORT = 24;
const spares = /* @__PURE__ */ new Kept((n) => new Int32Array(n));

/** Lists the places `first` up to `end` at the start of `order`, so that their keys ascend. Equal keys keep their order. */
export function sortPlaces(keys: Doubles, first: number, end: number, order: Int32Array): void {
  for (let i = first; i < end; i++) order[i - first] = i;
  mergeSort(keys, order, 0, end - first, spares.forOrder(end - first));
}

function mergeSort(keys: Doubles, order: Int32Array, first: number, end: number, spare: Int32Array): void {
  if (end - first <= SHORT) {
    for (let i = first + 1; i < end; i++) {
      const place = order[i];
      let j = i;
      for (; j > first && keys[order[j - 1]] > keys[place]; j--) order[j] = order[j - 1];
      order[j] = place;
    }
    return;
  }
  const middle = (first + end) >> 1;
  mergeSort(keys, order, first, middle, spare);
  mergeSort(keys, order, middle, end, spare);
  for (let i = first; i < middle; i++) spare[i] = order[i];
  for (let i = first, j = middle, k = first; i < middle; k++) {
    order[k] = j < end && keys[order[j]] < keys[spare[i]] ? order[j++] : spare[i++];
  }
}

/** The order of eigenvalues. */
export function orderAscending({ d, count, order }: Condensed): void {
  sortPlaces(d, 0, count, order);
}

/** The order of singular values, whose signs do not count. It overwrites `e`. */
export function orderDescending({ d, e, count, order }: Condensed): void {
  for (let i = 0; i < count; i++) e[i] = -Math.abs(d[i]);
  sortPlaces(e, 0, count, order);
}

/** The order after a failure, which leaves the rows in place. */
export function keepOrder({ count, order }: Condensed): void {
  for (let i = 0; i < count; i++) order[i] = i;
}
