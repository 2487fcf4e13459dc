// What ../run-kernel.ts can call. Each ordering fills `order`, and some report `figures`.
import { filled, type int, type Ints, type Reals, toReal } from '../../wasm/kernels/platform.js';
import { dissectGraph } from './dissection/dissect.js';
import { columnQuotient, symmetricQuotient } from './quotient/build.js';
import { eliminateAll } from './quotient/eliminate.js';
import { boundFactor, writePivotOrder, writeSymmetricOrder } from './quotient/results.js';
import { eliminateInStages } from './quotient/stages.js';

export { writeCholeskyCounts, writeColumnStructure } from './counts.js';
export { writeSymmetrized, writeTranspose } from './patterns.js';
export { writeSingletons } from './singletons.js';
export { writeColumnTree, writePostorderedColumnTree, writeSymmetricTree } from './trees.js';

/** Figures: the three of {@link boundFactor}, the dense rows, the compactions, and the cells of the pool. */
export function approximateDegree(n: int, colptr: Ints, rowind: Ints, order: Ints, figures: Reals, dense: int, aggressive: boolean): void {
  const graph = symmetricQuotient(n, colptr, rowind, dense, filled(n, 0));
  graph.absorbs = aggressive;
  eliminateAll(graph);
  const denseCount = writeSymmetricOrder(graph, order);
  boundFactor(graph, denseCount, figures);
  figures[3] = toReal(denseCount);
  figures[4] = toReal(graph.compactions);
  figures[5] = toReal(graph.capacity);
}

/** Figures: the four of {@link columnQuotient}, and the compactions. */
export function approximateColumnDegree(
  rows: int, n: int, colptr: Ints, rowind: Ints, order: Ints, figures: Reals, denseRow: int, denseColumn: int, aggressive: boolean,
): void {
  const graph = columnQuotient(rows, n, colptr, rowind, denseRow, denseColumn, order, figures);
  graph.absorbs = aggressive;
  eliminateAll(graph);
  writePivotOrder(graph, order);
  figures[4] = toReal(graph.compactions);
}

export function multipleDegree(
  n: int, colptr: Ints, rowind: Ints, order: Ints, dense: int,
  relativeTolerance: number, absoluteTolerance: number, exactDegrees: boolean, mergeEvery: int, absorbEvery: int,
): void {
  const graph = symmetricQuotient(n, colptr, rowind, dense, filled(n, 0));
  eliminateInStages(graph, relativeTolerance, absoluteTolerance, exactDegrees, mergeEvery, absorbEvery);
  writeSymmetricOrder(graph, order);
}

/** Figures: the four of {@link columnQuotient}. */
export function multipleColumnDegree(
  rows: int, n: int, colptr: Ints, rowind: Ints, order: Ints, figures: Reals, denseRow: int, denseColumn: int,
  relativeTolerance: number, absoluteTolerance: number, exactDegrees: boolean, mergeEvery: int, absorbEvery: int,
): void {
  const graph = columnQuotient(rows, n, colptr, rowind, denseRow, denseColumn, order, figures);
  eliminateInStages(graph, relativeTolerance, absoluteTolerance, exactDegrees, mergeEvery, absorbEvery);
  writePivotOrder(graph, order);
}

export function nestedDissection(n: int, colptr: Ints, rowind: Ints, order: Ints, dense: int): void {
  dissectGraph(n, colptr, rowind, dense, order);
}
