// The numerical work on one front, after Davis, "A column pre-ordering strategy for the unsymmetric-pattern multifrontal
// method". The pivot columns are assembled and factored first, because the pivot rows decide what other columns it has.
// @twins z
import { copy, swap } from '../../blas/kernels/d-vector.js';
import { abs1, allocate, get, isZero, set, WIDTH } from '../../core/d-precision.js';
import type { Settings } from '../control.js';
import { extent, LIVE, type Side, VALUES } from './active-pattern.js';
import type { Workspace } from './d-workspace.js';
import type { FrontPlanner } from './front-planner.js';

const NO_DEGREE = 2 ** 30 - 1;

export class Eliminator {
  /** The values of the factors, of which `used` elements are filled. */
  values: Float64Array;
  used = 0;
  enlargements = 0;
  maxRows = 0;
  maxColumns = 0;
  maxSize = 0;

  /** `columnValues` and `rowValues` are the scaled entries of A, in the order of either side. */
  constructor(
    private readonly planner: FrontPlanner, private readonly workspace: Workspace, private readonly settings: Settings,
    private readonly blockSize: number, private readonly columnValues: Float64Array, private readonly rowValues: Float64Array, capacity: number,
  ) {
    this.values = allocate(capacity);
  }

  /** Eliminates the front that the planner has opened. Its leading dimension is its number of rows. */
  eliminateFront(): void {
    const { planner, workspace } = this, { active, pivots } = planner, { rows, columns } = active, ld = rows.size;
    this.widenFront(0);
    this.assembleEntries(columns, this.columnValues, rows, 0, ld, 1);
    this.assembleElements(rows, columns);
    this.factorPivotColumns();

    const rest = columns.size - pivots;
    if (rest > 0) {
      this.widenFront(pivots);
      this.assembleEntries(rows, this.rowValues, columns, pivots, 1, ld);
      this.assembleElements(rows, columns);
      this.assembleElements(columns, rows);
      workspace.kernels.eliminate(pivots, ld, workspace.top, ld, workspace.top + pivots * ld, rest);
    }
    this.storeFactors();
    const element = active.closeFront(pivots);
    workspace.push(active.pool, element, workspace.top + pivots * (ld + 1), ld);
  }

  /** Gives the front zeros in its columns from `first` on, and behind them room for a pair of indices for each line. */
  private widenFront(first: number): void {
    const { workspace } = this, { rows, columns, pool } = this.planner.active, ld = rows.size;
    workspace.reserve(pool, ld * columns.size + ld + columns.size, first * ld);
    workspace.kernels.clear(workspace.top + first * ld, (columns.size - first) * ld);
  }

  /** Stores the entries of A that lie in the pivot lines of `own`, and at places of `other` from `first` on. */
  private assembleEntries(own: Side, values: Float64Array, other: Side, first: number, ownStride: number, otherStride: number): void {
    const { start, crossing, members } = own, { place } = other, { top, kernels: { memory } } = this.workspace;
    for (let k = 0, { pivots } = this.planner; k < pivots; k++) {
      for (let p = start[members[k]], end = start[members[k] + 1]; p < end; p++) {
        const target = place[crossing[p]];
        if (target >= first) set(memory, top + k * ownStride + target * otherStride, get(values, p));
      }
    }
  }

  /** From each element whose lines on the side `covering` are all in the front, moves in the lines of `other` that are there too. */
  private assembleElements(covering: Side, other: Side): void {
    const { active } = this.planner, { rows, columns, pool } = active, { top, kernels } = this.workspace, { integers } = kernels;
    const rowPairs = 2 * WIDTH * (top + rows.size * columns.size), columnPairs = rowPairs + 2 * rows.size;
    for (let i = 0; i < covering.coveredCount; i++) {
      const element = covering.covered[i];
      if (pool[element + LIVE] === 0) continue;
      const columnCount = active.match(element, columns, other === columns, integers, columnPairs);
      if (columnCount === 0) continue;
      const rowCount = active.match(element, rows, other === rows, integers, rowPairs);
      kernels.extendAdd(pool[element + VALUES], extent(pool, element, 0), top, rows.size, rowPairs, rowCount, columnPairs, columnCount);
    }
  }

  /** Factors the pivot columns in strips: left-looking within a strip, and by one Level-3 update beyond it. */
  private factorPivotColumns(): void {
    const { planner, blockSize } = this, { pivots } = planner, ld = planner.active.rows.size, { top, kernels } = this.workspace, { memory } = kernels;
    for (let first = 0; first < pivots; first += blockSize) {
      const end = Math.min(pivots, first + blockSize), strip = top + first * (ld + 1);
      for (let k = first; k < end; k++) {
        const column = top + k * ld;
        if (k > first) kernels.eliminate(k - first, ld - first, strip, ld, column + first, 1);
        const place = k + 1 < ld ? this.choosePivot(k, column) : k;
        if (place !== k) swap(pivots, memory, top + k, ld, memory, top + place, ld);
        planner.acceptPivot(k, place);
        if (k + 1 < ld && !isZero(get(memory, column + k))) kernels.divide(ld - k - 1, column + k + 1, get(memory, column + k));
      }
      if (end < pivots) kernels.eliminate(end - first, ld - first, strip, ld, top + end * ld + first, pivots - end);
    }
  }

  /** The place of pivot k's row: the preferred one if it is large enough, or else the sparsest that is. */
  private choosePivot(k: number, column: number): number {
    const { planner, settings } = this, { active } = planner, { rows, columns } = active, { kernels } = this.workspace, { memory } = kernels;
    const largest = kernels.largest(rows.size - k, column + k), preferred = planner.preferredPlace(k);
    if (largest === 0) return Math.max(k, preferred);
    if (preferred >= k) {
      const size = abs1(get(memory, column + preferred));
      const tolerance = planner.isSingleton() ? 0 : planner.hasFirstDiagonal(k) ? settings.diagonalTolerance : settings.pivotTolerance;
      if (size > 0 && !(size < tolerance * largest)) return preferred;
    }
    const threshold = settings.pivotTolerance * largest;
    let best = k, bestSize = 0, least = NO_DEGREE;
    for (let i = k; i < rows.size; i++) {
      const size = abs1(get(memory, column + i));
      if (!(size > 0) || size < threshold || (least === 0 && size <= bestSize)) continue;
      const degree = active.degree(rows, rows.members[i], columns, least);
      if (degree < least || (degree === least && size > bestSize)) {
        best = i;
        bestSize = size;
        least = degree;
      }
    }
    return best;
  }

  /** Appends the front's block of L and U to the factors. */
  private storeFactors(): void {
    const { pivots, active } = this.planner, ld = active.rows.size, width = active.columns.size, { top, kernels: { memory } } = this.workspace;
    const below = ld - pivots, beyond = width - pivots, diagonal = this.used, lower = diagonal + pivots * pivots, upper = lower + pivots * below;
    const values = this.append(pivots * (ld + beyond));
    for (let k = 0; k < pivots; k++) {
      copy(pivots, memory, top + k * ld, 1, values, diagonal + k * pivots, 1);
      copy(below, memory, top + k * ld + pivots, 1, values, lower + k * below, 1);
      for (let j = 0, from = top + pivots * ld + k, to = upper + k * beyond; j < beyond; j++, from += ld) set(values, to + j, get(memory, from));
    }
    if (this.planner.isSingleton()) return; // the analysis gives these no front
    this.maxRows = Math.max(this.maxRows, ld);
    this.maxColumns = Math.max(this.maxColumns, width);
    this.maxSize = Math.max(this.maxSize, ld * width);
  }

  /** Adds `count` zeros to the factors' values, and returns those. */
  append(count: number): Float64Array {
    if (WIDTH * (this.used + count) > this.values.length) {
      const larger = allocate(Math.ceil(1.5 * (this.used + count)));
      larger.set(this.values.subarray(0, WIDTH * this.used));
      this.values = larger;
      this.enlargements++;
    }
    this.used += count;
    return this.values;
  }
}
