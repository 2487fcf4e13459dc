// What ../factor/d-factorize.ts and ../solve/d-solve.ts call. In WebAssembly, an array or an object is its address.
// @twins z
import { allocate, allocateReals, filled, type int, type Ints, type Reals, smaller } from '../../wasm/kernels/platform.js';
import { ActivePattern } from './active-pattern.js';
import { Assembler } from './d-assembler.js';
import { Eliminator } from './d-eliminator.js';
import { Refiner } from './d-refiner.js';
import { Solver } from './d-solver.js';
import { Workspace } from './d-workspace.js';
import { FrontPlanner } from './front-planner.js';
import { Plan } from './plan.js';
import { Side } from './side.js';

export { solveBareRows } from './d-solver.js'; // so that it is not inlined, which would leave its loop short of registers

/** The values that make a batch: few enough to be fetched from the cache. */
const BATCH = 16384;

export function createPlan(
  rowOrder: Ints, columnOrder: Ints, rowLengths: Ints, frontPivots: Ints, singletons: int, fixQ: int,
  prefersDiagonal: boolean, maxRows: int, maxColumns: int,
): Plan {
  return new Plan(rowOrder, columnOrder, rowLengths, frontPivots, singletons, fixQ, prefersDiagonal, maxRows, maxColumns);
}

/** Takes in A, and indexes it by rows too. */
export function createAssembler(
  rows: int, columns: int, colptr: Ints, rowind: Ints, values: Reals, scale: Reals, poolSize: int, workspaceSize: int,
): Assembler {
  const entries = colptr[columns], maxElements = smaller(rows, columns);
  const rowptr = filled(rows + 1, 0), colind = allocate(entries), sources = allocate(entries);
  for (let p = 0; p < entries; p++) rowptr[rowind[p]] += 1;
  for (let i = 0; i < rows; i++) rowptr[i + 1] += rowptr[i];
  for (let j = columns - 1; j >= 0; j--) {
    for (let p = colptr[j], end = colptr[j + 1]; p < end; p++) {
      const q = rowptr[rowind[p]] - 1;
      rowptr[rowind[p]] = q;
      colind[q] = j;
      sources[q] = p;
    }
  }
  const active = new ActivePattern(new Side(0, rows, rowptr, colind, maxElements),
    new Side(1, columns, colptr, rowind, maxElements), poolSize);
  return new Assembler(active, new Workspace(workspaceSize, maxElements), values, sources, scale);
}

export function createEliminator(
  plan: Plan, assembler: Assembler, blockSize: int, pivotTolerance: number, diagonalTolerance: number,
): Eliminator {
  return new Eliminator(new FrontPlanner(assembler.active, plan), assembler, blockSize, pivotTolerance, diagonalTolerance);
}

/** Eliminates some fronts. Returns the number of values that they add to the factors, which is 0 when none is left. */
export function eliminateBatch(eliminator: Eliminator): int {
  eliminator.staged = 0;
  eliminator.eliminateSingletons(BATCH);
  while (eliminator.staged < BATCH && eliminator.planner.openFront()) eliminator.eliminateFront();
  return eliminator.staged;
}

export function batchValues(eliminator: Eliminator): Reals { return eliminator.stage; }

/** Ends the factorization, and gives the shapes of the blocks. The other results are valid from then on. */
export function finish(eliminator: Eliminator): Ints { return eliminator.planner.finish(); }
export function indices(eliminator: Eliminator): Ints { return eliminator.planner.active.pool; }
export function rowOrder(eliminator: Eliminator): Ints { return eliminator.planner.rowOrder; }
export function columnOrder(eliminator: Eliminator): Ints { return eliminator.planner.columnOrder; }
export function tally(eliminator: Eliminator): Reals { return eliminator.tally; }

/** Eleven counts, which the caller names. */
export function figures(eliminator: Eliminator): Ints {
  const { planner, workspace } = eliminator, result = allocate(11);
  result[0] = planner.done;
  result[1] = planner.active.front - 1;
  result[2] = planner.active.poolEnd;
  result[3] = planner.offDiagonalPivots;
  result[4] = workspace.peak;
  result[5] = workspace.compactions;
  result[6] = workspace.enlargements;
  result[7] = eliminator.maxRows;
  result[8] = eliminator.maxColumns;
  result[9] = eliminator.maxSize;
  result[10] = planner.indexCount;
  return result;
}

export function createSolver(
  system: int, n: int, rowOrder: Ints, columnOrder: Ints, scale: Reals, blocks: int, shapes: Ints, indices: Ints,
  indexCount: int, values: Reals, valueCount: int, bare: int, bareLines: int,
): Solver {
  return new Solver(system, n, rowOrder, columnOrder, scale, blocks, shapes, indices, indexCount, values, valueCount, bare, bareLines);
}

export function substitute(solver: Solver, b: Reals, x: Reals, work: Reals): void {
  solver.substitute(b, x, work);
}

/** Returns the figures of {@link Refiner.refine}. */
export function refine(solver: Solver, colptr: Ints, rowind: Ints, values: Reals, b: Reals, x: Reals, steps: int, work: Reals): Reals {
  const result = allocateReals(4);
  new Refiner(solver, colptr, rowind, values, work).refine(b, x, steps, result);
  return result;
}
