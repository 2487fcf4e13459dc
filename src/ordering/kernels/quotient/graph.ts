// The quotient graph, on which every minimum-degree ordering here runs. It holds a partly eliminated matrix in no more room than
// the original: a *variable* is a group of columns that are yet to be eliminated, and an *element* is a clique of variables.
// An eliminated variable becomes an element of the same number. The rows of A are the first elements of the graph of AᵀA.
import { allocate, filled, type int, type Ints } from '../../../wasm/kernels/platform.js';
import { Buckets, NONE } from '../buckets.js';

export class QuotientGraph {
  readonly variables: int;
  /** The number of elements at the start, which are numbered after the variables. */
  readonly rows: int;
  /** The lists of all nodes. That of a variable has its elements, then its variables; that of an element has its variables. */
  readonly pool: Ints;
  readonly capacity: int;
  readonly start: Ints;
  /** 0 for a node that is gone. */
  readonly length: Ints;
  readonly elementCount: Ints;
  /** The columns that a variable stands for: 0 once it has joined another, and negated while it lies in the newest element. */
  readonly weight: Ints;
  /** Of a variable, a bound on the weight of its neighbours. Of an element, the weight of its variables. */
  readonly degree: Ints;
  /** Marks below `stamp` are stale. An absorbed element has mark 0. */
  readonly mark: Ints;
  /** Links the columns of each variable in a ring. NONE for a column that takes no part. */
  readonly ring: Ints;
  /** For an element, the pivot that absorbed it. */
  readonly absorber: Ints;
  /** The variables by degree. One that is HELD counts in its neighbours' degrees, but is never eliminated. */
  readonly candidates: Buckets;
  /** The pivots so far, in order. */
  readonly pivots: Ints;
  /** A hash table of the variables in the newest element. `hashes` and `chain` are indexed by place in that element. */
  readonly hashes: Ints;
  readonly chain: Ints;
  readonly table: Ints;

  /** Whether a step absorbs every element that lies within the new one, even one that lacks the pivot. */
  absorbs: boolean = true;
  /** Whether a step merges the variables that have the same neighbours. */
  merges: boolean = true;
  /** Whether a step returns the pivot's neighbours to the candidates. */
  relists: boolean = true;
  /** Whether a variable's old degree, plus the new element, also bounds its new degree. */
  boundsByOldDegree: boolean = false;

  /** Where the unused end of the pool starts. */
  free: int = 0;
  stamp: int = 2;
  /** Above all cells of `table`. */
  tableBase: int = 0;
  /** The weight of all variables. */
  remaining: int = 0;
  /** No element has had a greater weight. */
  largestElement: int = 0;
  pivotCount: int = 0;
  compactions: int = 0;

  /** A graph of n columns without edges, with room for lists of `entries` in all. */
  constructor(n: int, rows: int, entries: int) {
    const nodes = n + rows, capacity = entries + (entries >> 1) + 2 * n, degree = filled(nodes, 0);
    this.variables = n;
    this.rows = rows;
    this.pool = allocate(capacity);
    this.capacity = capacity;
    this.start = allocate(nodes);
    this.length = filled(nodes, 0);
    this.elementCount = allocate(n);
    this.weight = filled(n, 0);
    this.degree = degree;
    this.mark = filled(nodes, 1);
    this.ring = filled(n, NONE);
    this.absorber = filled(nodes, NONE);
    this.candidates = new Buckets(n, n, degree);
    this.pivots = allocate(n);
    this.hashes = allocate(n);
    this.chain = allocate(n);
    this.table = filled(2 * n, NONE);
  }

  /** Makes column i a variable, whose list the caller has written. A column that is never added takes no part. */
  /* @inline */ addVariable(i: int, start: int, length: int, elementCount: int): void {
    this.start[i] = start;
    this.length[i] = length;
    this.elementCount[i] = elementCount;
    this.weight[i] = 1;
    this.ring[i] = i;
    this.remaining++;
  }

  /** Returns a stamp above all marks, and reserves the `span` values after it. */
  freshStamp(span: int): int {
    if (this.stamp + span >= 0x3fffffff) {
      const { mark } = this;
      for (let node = 0; node < this.variables + this.rows; node++) if (mark[node] !== 0) mark[node] = 1;
      this.stamp = 2;
    }
    const { stamp } = this;
    this.stamp += span + 1;
    return stamp;
  }

  /** Returns a number above all cells of `table`, and reserves `span` values from it. */
  freshTableBase(span: int): int {
    if (this.tableBase + span >= 0x3fffffff) {
      for (let bucket = 0; bucket < 2 * this.variables; bucket++) this.table[bucket] = NONE;
      this.tableBase = 0;
    }
    this.tableBase += span;
    return this.tableBase - span;
  }

  /** Closes the gaps between the lists. */
  compact(): void {
    const { pool, start, length, free } = this;
    // The first cell of each list lends its place to the owner's number, complemented so that a scan can tell it.
    for (let node = 0; node < this.variables + this.rows; node++) {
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
  /* @inline */ join(i: int, j: int): void {
    const { ring } = this, after = ring[i];
    ring[i] = ring[j];
    ring[j] = after;
    this.weight[j] = 0;
    this.length[j] = 0;
  }

  /** Writes the columns that went with `pivot` at `order[at]`, `order[at + step]` and so on, the pivot itself last. */
  writeColumns(pivot: int, order: Ints, at: int, step: int): void {
    const { ring } = this;
    let column = pivot;
    do {
      column = ring[column];
      order[at] = column;
      at += step;
    } while (column !== pivot);
  }
}
