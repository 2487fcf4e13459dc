// The cheapest way to give each column a row of its own, by shortest augmenting paths. See Duff and Koster, "On algorithms for
// permuting large entries to the diagonal of a sparse matrix".
import type { Pattern } from './pattern.js';

/** Every entry costs at least the prices of its row and its column together, and a matched one exactly that. */
export interface Matching {
  readonly rowOf: Int32Array;
  readonly rowPrices: Float64Array;
  readonly columnPrices: Float64Array;
}

const NONE = -1;

/** The matching of least total cost in a square pattern; undefined if every one has an infinite cost. No cost is negative. */
export function cheapestMatching(a: Pattern, costs: Float64Array): Matching | undefined {
  const search = new PathSearch(a, costs);
  search.matchGreedily();
  for (let j = 0; j < a.columns; j++) if (search.rowOf[j] === NONE && !search.augmentFrom(j)) return undefined;
  return search;
}

class PathSearch implements Matching {
  readonly rowOf: Int32Array;
  readonly rowPrices: Float64Array;
  readonly columnPrices: Float64Array;
  private readonly columnOf: Int32Array;
  /** For each row: the length of the shortest known path to it, and the column from which that comes. */
  private readonly distances: Float64Array;
  private readonly from: Int32Array;
  private readonly queue = new Queue();

  constructor(private readonly a: Pattern, private readonly costs: Float64Array) {
    [this.rowOf, this.columnOf, this.from] = [0, 0, 0].map(() => new Int32Array(a.columns).fill(NONE));
    [this.rowPrices, this.columnPrices, this.distances] = [0, 0, 0].map(() => new Float64Array(a.columns).fill(Infinity));
  }

  /** Sets the first prices, and matches entries that cost just those. */
  matchGreedily(): void {
    const { a: { columns, colptr, rowind }, costs, rowPrices, columnPrices, rowOf, columnOf } = this;
    for (let p = 0; p < colptr[columns]; p++) rowPrices[rowind[p]] = Math.min(rowPrices[rowind[p]], costs[p]);
    for (let j = 0; j < columns; j++) {
      for (let p = colptr[j]; p < colptr[j + 1]; p++) {
        const i = rowind[p], rest = costs[p] - rowPrices[i];
        if (!(rest <= columnPrices[j])) continue;
        if (rest < columnPrices[j]) rowOf[j] = NONE;
        columnPrices[j] = rest;
        if (columnOf[i] === NONE && (rowOf[j] === NONE || i === j) && rest < Infinity) rowOf[j] = i;
      }
      if (rowOf[j] !== NONE) columnOf[rowOf[j]] = j;
    }
  }

  /** Dijkstra's search from a free column to the nearest free row. Returns false if there is none. */
  augmentFrom(root: number): boolean {
    const { a: { colptr, rowind }, costs, rowPrices, columnPrices, columnOf, distances, from, queue } = this;
    const touched: number[] = [], settled: number[] = [];
    let goal = NONE, shortest = Infinity;
    for (let j = root, length = 0; j !== NONE;) {
      for (let p = colptr[j]; p < colptr[j + 1]; p++) {
        const i = rowind[p], distance = length + Math.max(0, costs[p] - rowPrices[i] - columnPrices[j]);
        if (!(distance < distances[i] && distance < shortest)) continue;
        if (distances[i] === Infinity) touched.push(i);
        distances[i] = distance;
        from[i] = j;
        if (columnOf[i] === NONE) [goal, shortest] = [i, distance];
        else queue.add(distance, i);
      }
      const nearest = queue.takeBelow(shortest, distances);
      j = nearest === NONE ? NONE : columnOf[nearest];
      if (nearest !== NONE) length = distances[settled[settled.push(nearest) - 1]];
    }
    if (goal === NONE) return false;

    columnPrices[root] += shortest;
    for (const i of settled) {
      rowPrices[i] -= shortest - distances[i];
      columnPrices[columnOf[i]] += shortest - distances[i];
    }
    this.exchangeAlongPathTo(goal);
    for (const i of touched) distances[i] = Infinity;
    queue.size = 0;
    return true;
  }

  private exchangeAlongPathTo(goal: number): void {
    for (let i = goal; i !== NONE;) {
      const j = this.columnOf[i] = this.from[i], freed = this.rowOf[j];
      this.rowOf[j] = i;
      i = freed;
    }
  }
}

/** A binary heap of rows, the nearest on top. A row that comes nearer is added again. */
class Queue {
  size = 0;
  private readonly keys: number[] = [];
  private readonly rows: number[] = [];

  add(key: number, row: number): void {
    let at = this.size++;
    for (let parent; at > 0 && this.keys[parent = (at - 1) >> 1] > key; at = parent) this.put(at, this.keys[parent], this.rows[parent]);
    this.put(at, key, row);
  }

  /** Takes out the nearest row, if it is nearer than `limit`. */
  takeBelow(limit: number, distances: Float64Array): number {
    while (this.size > 0 && this.keys[0] < limit) {
      const row = this.rows[0], isCurrent = this.keys[0] === distances[row];
      this.removeTop();
      if (isCurrent) return row;
    }
    return NONE;
  }

  private removeTop(): void {
    const { keys, rows } = this, last = --this.size;
    let at = 0;
    for (let child = 1; child < last; at = child, child = 2 * at + 1) {
      if (child + 1 < last && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      this.put(at, keys[child], rows[child]);
    }
    this.put(at, keys[last], rows[last]);
  }

  private put(at: number, key: number, row: number): void {
    this.keys[at] = key;
    this.rows[at] = row;
  }
}
