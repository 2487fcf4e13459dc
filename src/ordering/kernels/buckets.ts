import { choose, filled, type int, type Ints, smaller } from '../../wasm/kernels/platform.js';

export const NONE = -1;
/** In `previous`: the item is in no list for now. */
export const UNLISTED = -2;
/** In `previous`: the item is not to be listed at all. */
export const HELD = -3;

/** A priority queue for small keys: a doubly linked list of items for each key. Among equals, the latest comes first. */
export class Buckets {
  /** The list of a key starts at `next[heads + key]`, so that its first item has a predecessor too. */
  readonly heads: int;
  readonly next: Ints;
  readonly previous: Ints;
  /** The key of each listed item. The owner may use the other cells. */
  readonly key: Ints;
  /** No listed item has a lower key. */
  least: int = 0;

  constructor(items: int, largestKey: int, key: Ints) {
    this.heads = items;
    this.next = filled(items + largestKey + 1, NONE);
    this.previous = filled(items, UNLISTED);
    this.key = key;
  }

  /* @inline */ add(item: int, key: int): void {
    const { next, previous } = this, head = this.heads + key, first = next[head];
    previous[choose(first === NONE, item, first)] = item;
    next[item] = first;
    previous[item] = head;
    next[head] = item;
    this.key[item] = key;
    this.least = smaller(this.least, key);
  }

  /** Takes an item from its list, if it is in one. */
  /* @inline */ remove(item: int): void {
    const { next, previous } = this, before = previous[item];
    if (before < NONE) return;
    const after = next[item];
    previous[choose(after === NONE, item, after)] = before;
    next[before] = after;
    previous[item] = UNLISTED;
  }

  /** The first item of least key, or NONE if no key is within `limit`. */
  /* @inline */ first(limit: int): int {
    const { next, heads } = this;
    let key = this.least;
    while (key <= limit && next[heads + key] === NONE) key++;
    this.least = key;
    return key <= limit ? next[heads + key] : NONE;
  }
}
