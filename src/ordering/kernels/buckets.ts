import { allocate, filled, type int, type Ints } from './platform.js';

export const NONE = -1;
/** In `previous`: the item is in no list for now. */
export const UNLISTED = -2;
/** In `previous`: the item is not to be listed at all. */
export const HELD = -3;

/** A priority queue for small keys: a doubly linked list of items for each key. Among equals, the latest comes first. */
export class Buckets {
  readonly head: Ints;
  readonly next: Ints;
  readonly previous: Ints;
  /** The key of each listed item. The owner may use the other cells. */
  readonly key: Ints;
  /** No listed item has a lower key. */
  least: int = 0;

  constructor(items: int, largestKey: int, key: Ints) {
    this.head = filled(largestKey + 1, NONE);
    this.next = allocate(items);
    this.previous = filled(items, UNLISTED);
    this.key = key;
  }

  /* @inline */ add(item: int, key: int): void {
    const { head, previous } = this, first = head[key];
    if (first !== NONE) previous[first] = item;
    this.next[item] = first;
    previous[item] = NONE;
    head[key] = item;
    this.key[item] = key;
    if (key < this.least) this.least = key;
  }

  /** Takes an item from its list, if it is in one. */
  /* @inline */ remove(item: int): void {
    const { next, previous } = this, before = previous[item];
    if (before < NONE) return;
    const after = next[item];
    if (after !== NONE) previous[after] = before;
    if (before === NONE) this.head[this.key[item]] = after;
    else next[before] = after;
    previous[item] = UNLISTED;
  }

  /** The first item of least key, or NONE if no key is within `limit`. */
  /* @inline */ first(limit: int): int {
    const { head } = this;
    let key = this.least;
    while (key <= limit && head[key] === NONE) key++;
    this.least = key;
    return key <= limit ? head[key] : NONE;
  }
}
