// The quotient graph, on which every minimum-degree ordering here runs. It holds a partly eliminated matrix in no more room than
// the original: a *variable* is a group of columns that are yet to be eliminated, and an *element* is a clique of variables.
// An eliminated variable becomes an element of the same number. The rows of A are the first elements of the graph of AᵀA.

export const NONE = -1;
/** In `previous`: the variable is in no degree list for now. */
export const UNLISTED = -2;
/** In `previous`: the variable counts in its neighbours' degrees, but is never eliminated. */
export const HELD = -3;

export class QuotientGraph {
  /** The lists of all nodes. That of a variable has its elements, then its variables; that of an element has its variables. */
  readonly pool: Int32Array;
  readonly start: Int32Array;
  /** 0 for a node that is gone. */
  readonly length: Int32Array;
  readonly elementCount: Int32Array;
  /** The columns that a variable stands for: 0 once it has joined another, and negated while it lies in the newest element. */
  readonly weight: Int32Array;
  /** Of a variable, a bound on the weight of its neighbours. Of an element, the weight of its variables. */
  readonly degree: Int32Array;
  /** Marks below `stamp` are stale. An absorbed element has mark 0. */
  readonly mark: Int32Array;
  /** Links the columns of each variable in a ring. NONE for a column that takes no part. */
  readonly ring: Int32Array;
  /** For an element, the pivot that absorbed it. */
  readonly absorber: Int32Array;
  /** A doubly linked list of variables for each degree. */
  readonly head: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** The pivots so far, in order. */
  readonly pivots: Int32Array;
  /** A hash table of the variables in the newest element. `hashes` and `chain` are indexed by place in that element. */
  readonly hashes: Int32Array;
  readonly chain: Int32Array;
  readonly buckets: Int32Array;

  /** Where the unused end of the pool starts. */
  free = 0;
  stamp = 2;
  /** The weight of all variables. */
  remaining = 0;
  /** No element has had a greater weight. */
  largestElement = 0;
  pivotCount = 0;
  /** No listed variable has a lower degree. */
  leastDegree = 0;
  compactions = 0;

  /** A graph without edges, with room for lists of `entries` in all. `rows` is the number of elements at the start. */
  constructor(readonly variables: number, readonly rows: number, entries: number) {
    const n = variables, nodes = n + rows;
    // Allocation is a large share of the time for a small matrix, so the arrays are cut from one.
    const cells = new Int32Array(5 * nodes + 11 * n + 3);
    let used = 0;
    const take = (count: number): Int32Array => cells.subarray(used, used += count);
    this.pool = new Int32Array(entries + Math.floor(entries / 2) + 2 * n);
    this.start = take(nodes);
    this.length = take(nodes);
    this.degree = take(nodes);
    this.mark = take(nodes).fill(1);
    this.absorber = take(nodes).fill(NONE);
    this.elementCount = take(n);
    this.weight = take(n);
    this.ring = take(n).fill(NONE);
    this.head = take(n + 1).fill(NONE);
    this.next = take(n);
    this.previous = take(n).fill(UNLISTED);
    this.pivots = take(n);
    this.hashes = take(n);
    this.chain = take(n);
    this.buckets = take(2 * n + 2);
  }

  /** Makes column i a variable, whose list the caller has written. A column that is never added takes no part. */
  addVariable(i: number, start: number, length: number, elementCount: number): void {
    this.start[i] = start;
    this.length[i] = length;
    this.elementCount[i] = elementCount;
    this.weight[i] = 1;
    this.ring[i] = i;
    this.remaining++;
  }

  /** Puts i first among the variables of this degree. */
  list(i: number, degree: number): void {
    const first = this.head[degree];
    if (first !== NONE) this.previous[first] = i;
    this.next[i] = first;
    this.previous[i] = NONE;
    this.head[degree] = i;
    this.degree[i] = degree;
    if (degree < this.leastDegree) this.leastDegree = degree;
  }

  /** Takes i from its degree list, if it is in one. */
  unlist(i: number): void {
    const before = this.previous[i];
    if (before < NONE) return;
    const after = this.next[i];
    if (after !== NONE) this.previous[after] = before;
    if (before === NONE) this.head[this.degree[i]] = after;
    else this.next[before] = after;
    this.previous[i] = UNLISTED;
  }

  /** The first listed variable of least degree, or NONE if there is none of degree up to `limit`. */
  cheapest(limit: number): number {
    const { head } = this;
    let degree = this.leastDegree;
    while (degree <= limit && head[degree] === NONE) degree++;
    this.leastDegree = degree;
    return degree <= limit ? head[degree] : NONE;
  }

  /** Returns a stamp above all marks, and reserves the `span` values after it. */
  freshStamp(span: number): number {
    if (this.stamp + span >= 0x3fffffff) {
      const { mark } = this;
      for (let node = 0; node < mark.length; node++) if (mark[node] !== 0) mark[node] = 1;
      this.stamp = 2;
    }
    const { stamp } = this;
    this.stamp += span + 1;
    return stamp;
  }

  /** Closes the gaps between the lists. */
  compact(): void {
    const { pool, start, length, free } = this;
    // The first cell of each list lends its place to the owner's number, complemented so that a scan can tell it.
    for (let node = 0; node < length.length; node++) {
      if (length[node] === 0) continue;
      const first = start[node];
      start[node] = pool[first];
      pool[first] = ~node;
    }
    let to = 0;
    for (let from = 0; from < free;) {
      const node = ~pool[from++];
      if (node < 0) continue;
      pool[to] = start[node];
      start[node] = to++;
      for (let left = length[node] - 1; left > 0; left--) pool[to++] = pool[from++];
    }
    this.free = to;
    this.compactions++;
  }

  /** Moves the columns of variable j to variable i. The weight of i is the caller's to update. */
  join(i: number, j: number): void {
    const { ring } = this, after = ring[i];
    ring[i] = ring[j];
    ring[j] = after;
    this.weight[j] = this.length[j] = 0;
  }

  /** Writes the columns that went with `pivot` at `order[at]`, `order[at + step]` and so on, the pivot itself last. */
  writeColumns(pivot: number, order: Int32Array, at: number, step: number): void {
    const { ring } = this;
    let column = pivot;
    do {
      order[at] = column = ring[column];
      at += step;
    } while (column !== pivot);
  }
}
