// The numerical work on one front, after Davis, "A column pre-ordering strategy for the unsymmetric-pattern multifrontal
// method". The pivot columns are assembled and factored first, because the pivot rows decide what other columns it has.
// @twins z
import { COMPLEX, WIDTH } from '../../core/d-precision.js';
import {
  allocateReals, checkedSize, type int, larger, moveReals, type Reals, smaller, toReal,
} from '../../wasm/kernels/platform.js';
import type { Assembler } from './d-assembler.js';
import { divide, eliminate, largest } from './d-dense.js';
import { countNonzeros, magnitude, tallyBlock } from './d-measures.js';
import { stageSingleton } from './d-singletons.js';
import type { Workspace } from './d-workspace.js';
import { type FrontPlanner, NO_LIMIT } from './front-planner.js';
import { isFarMore } from './side.js';

/** U is transposed in tiles of this many columns, which stay in the cache. */
const TILE = 32;

function exchangeRows(memory: Reals, first: int, second: int, ld: int, columns: int): void {
  for (let column = 0; column < WIDTH * ld * columns; column += WIDTH * ld) {
    for (let part = column; part < column + WIDTH; part++) {
      const held = memory[WIDTH * first + part];
      memory[WIDTH * first + part] = memory[WIDTH * second + part];
      memory[WIDTH * second + part] = held;
    }
  }
}

export class Eliminator {
  planner: FrontPlanner;
  assembler: Assembler;
  workspace: Workspace;
  blockSize: int;
  pivotTolerance: number;
  diagonalTolerance: number;
  /** The latest `staged` elements of the factors' values, which wait to be fetched. */
  stage: Reals;
  stageCapacity: int = 0;
  staged: int = 0;
  /** As `tallyBlock` counts. */
  tally: Reals;
  maxRows: int = 0;
  maxColumns: int = 0;
  maxSize: int = 0;

  constructor(planner: FrontPlanner, assembler: Assembler, blockSize: int, pivotTolerance: number, diagonalTolerance: number) {
    const tally = allocateReals(3);
    for (let i = 0; i < 3; i++) tally[i] = 0;
    this.planner = planner;
    this.assembler = assembler;
    this.workspace = assembler.workspace;
    this.blockSize = blockSize;
    this.pivotTolerance = pivotTolerance;
    this.diagonalTolerance = diagonalTolerance;
    this.stage = allocateReals(0);
    this.tally = tally;
  }

  /** Eliminates the next singletons, until `most` values are staged. */
  eliminateSingletons(most: int): void {
    const { planner, assembler, tally } = this;
    for (let room = planner.roomForSingleton(); room > 0 && this.staged < most; room = planner.roomForSingleton()) {
      if (this.staged + room > this.stageCapacity) this.enlargeStage(this.staged + room);
      const count = stageSingleton(planner, assembler, this.stage, this.staged, tally);
      if (count === 0) return;
      this.staged += count;
    }
  }

  /** Eliminates the front that the planner has opened. */
  eliminateFront(): void {
    const { planner, assembler, workspace } = this, { active, pivots } = planner, ld = active.rows.size;
    assembler.assemblePivotColumns();
    this.factorPivotColumns();
    if (active.columns.size > pivots) {
      assembler.assembleRest(pivots);
      if (isFarMore(active.columns.size, ld)) this.dropZeroColumns();
      eliminate(workspace.memory, pivots, ld, workspace.top, ld, workspace.top + pivots * ld, active.columns.size - pivots);
    }
    const beyond = active.columns.size - pivots;
    this.stageFactors(pivots, ld - pivots, beyond);
    if (!planner.isSingleton()) { // the analysis gives those no front
      this.maxRows = larger(this.maxRows, ld);
      this.maxColumns = larger(this.maxColumns, pivots + beyond);
      this.maxSize = larger(this.maxSize, ld * (pivots + beyond));
    }
    const element = active.closeFront(pivots);
    workspace.push(active.pool, element, workspace.top + pivots * (ld + 1), ld);
  }

  /** What a dense pivot row adds to later rows often decays to nothing. Without this, its pattern would be carried to the end. */
  private dropZeroColumns(): void {
    const { planner, workspace } = this, columns = planner.active.columns, { top, memory } = workspace, ld = planner.active.rows.size;
    for (let j = columns.size - 1; j >= planner.pivots; j--) {
      if (countNonzeros(ld, memory, top + j * ld, 1) > 0) continue;
      columns.remove(j);
      moveReals(WIDTH * ld, memory, WIDTH * (top + columns.size * ld), memory, WIDTH * (top + j * ld));
    }
  }

  /** Factors the pivot columns in strips: left-looking within a strip, and by one Level-3 update beyond it. */
  private factorPivotColumns(): void {
    const { planner, workspace, blockSize } = this, { pivots } = planner, { top, memory } = workspace, ld = planner.active.rows.size;
    for (let first = 0; first < pivots; first += blockSize) {
      const end = smaller(pivots, first + blockSize), strip = top + first * (ld + 1);
      for (let k = first; k < end; k++) {
        const column = top + k * ld;
        if (k > first) eliminate(memory, k - first, ld - first, strip, ld, column + first, 1);
        const place = k + 1 < ld ? this.choosePivot(k, column) : k;
        if (place !== k) exchangeRows(memory, top + k, top + place, ld, pivots);
        planner.acceptPivot(k, place);
        if (k + 1 < ld && magnitude(memory, column + k) !== 0) divide(memory, column + k + 1, ld - k - 1, memory, column + k);
      }
      if (end < pivots) eliminate(memory, end - first, ld - first, strip, ld, top + end * ld + first, pivots - end);
    }
  }

  /** The place of pivot k's row: the preferred one if it is large enough, or else the sparsest that is. */
  private choosePivot(k: int, column: int): int {
    const { planner, workspace } = this, { active } = planner, { rows, columns } = active, { memory } = workspace;
    const greatest = largest(memory, column + k, rows.size - k), preferred = planner.preferredPlace(k);
    if (greatest === 0) return larger(k, preferred);
    if (preferred >= k) {
      const size = magnitude(memory, column + preferred);
      if (size !== 0 && planner.isSingleton()) return preferred;
      if (size > 0 && !(size < (planner.hasFirstDiagonal(k) ? this.diagonalTolerance : this.pivotTolerance) * greatest)) return preferred;
    }
    const threshold = this.pivotTolerance * greatest;
    let best = k, bestSize = toReal(0), least = NO_LIMIT;
    for (let i = k; i < rows.size; i++) {
      const size = magnitude(memory, column + i), enough = size > bestSize ? least : least - 1; // of equally sparse rows, the larger wins
      if (!(size > 0) || size < threshold || enough < 0) continue;
      const degree = active.degree(rows, rows.members[i], columns, enough);
      if (degree > enough) continue;
      best = i;
      bestSize = size;
      least = degree;
    }
    return best;
  }

  private enlargeStage(needed: int): void {
    const full = this.stage, capacity = 2 * toReal(needed) + 1024;
    this.stage = allocateReals(checkedSize(toReal(WIDTH) * capacity));
    this.stageCapacity = checkedSize(capacity);
    moveReals(WIDTH * this.staged, full, 0, this.stage, 0);
  }

  /** Appends the front's block of L and U to the stage. */
  private stageFactors(pivots: int, below: int, beyond: int): void {
    const { workspace } = this, { top, memory } = workspace, ld = pivots + below;
    const diagonal = this.staged, lower = diagonal + pivots * pivots, upper = lower + pivots * below;
    if (upper + pivots * beyond > this.stageCapacity) this.enlargeStage(upper + pivots * beyond);
    this.staged = upper + pivots * beyond;
    const { stage } = this;
    for (let k = 0; k < pivots; k++) {
      moveReals(WIDTH * pivots, memory, WIDTH * (top + k * ld), stage, WIDTH * (diagonal + k * pivots));
      moveReals(WIDTH * below, memory, WIDTH * (top + k * ld + pivots), stage, WIDTH * (lower + k * below));
    }
    for (let first = 0; first < beyond; first += TILE) {
      for (let k = 0, count = smaller(TILE, beyond - first); k < pivots; k++) {
        for (let j = 0, from = top + (pivots + first) * ld + k, to = upper + k * beyond + first; j < count; j++, from += ld, to++) {
          stage[WIDTH * to] = memory[WIDTH * from];
          if (COMPLEX) stage[2 * to + 1] = memory[2 * from + 1];
        }
      }
    }
    tallyBlock(stage, diagonal, pivots, below, beyond, this.tally);
  }
}
