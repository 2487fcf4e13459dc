// The symbolic phase: singletons, strategy, order, fronts.
import { columnStructure } from '../../ordering/counts.js';
import { invertPermutation, type Pattern } from '../../ordering/pattern.js';
import { fingerprintOf } from '../support/arguments.js';
import * as U from '../constants.js';
import type { Settings } from '../support/control.js';
import { analysisPeak, valuesEstimate } from '../support/memory.js';
import type { Analysis } from '../support/objects.js';
import { type Bounds, withSingletons } from './bounds.js';
import { buildFronts } from './front-tree.js';
import { assess, orderColumns, orderGraph, type Preorder } from './preorder.js';
import { peel, type Peeling } from './singletons.js';
import { type Magnitude, measureSymmetry, type Pairing, pairRows, type Symmetry } from './symmetry.js';

/** The automatic strategy is symmetric from these shares of mirrored entries and of nonzeros on the diagonal. */
const SYMMETRIC_SHARE = 0.5, DIAGONAL_SHARE = 0.9;

/** Orders the columns of a pattern, for S + Sᵀ or for SᵀS. Gives undefined if it fails. */
export type OrderingFunction = (s: Pattern, symmetric: boolean) => Int32Array | undefined;

/** What the analysis may know of A's values. */
export interface Magnitudes {
  readonly plain: Magnitude;
  /** After the rows are scaled, which takes a pass over the matrix. */
  scaled(): Magnitude;
}

/** An analysis, and what was learnt on the way to it. */
export interface Findings {
  readonly a: Pattern;
  readonly analysis: Analysis;
  readonly peeling: Peeling;
  readonly choice: StrategyChoice;
  readonly preorder: Preorder;
  /** For all of A, if no singleton is zero. */
  readonly bounds: Bounds;
}

interface StrategyChoice {
  readonly strategy: number;
  readonly symmetry?: Symmetry;
  /** In the 2-by-2 strategy: the exchanges, and the symmetry that they leave. */
  readonly pairing?: Pairing;
  readonly pairedSymmetry?: Symmetry;
}

function chooseStrategy(
  { remainder: s, sources, keepsDiagonal }: Peeling, wanted: number, magnitudes: Magnitudes, settings: Settings,
): StrategyChoice {
  if (!keepsDiagonal || wanted === U.UMFPACK_STRATEGY_UNSYMMETRIC) return { strategy: U.UMFPACK_STRATEGY_UNSYMMETRIC };
  const inS = (magnitude: Magnitude): Magnitude => (sources ? (p) => magnitude(sources[p]) : magnitude);
  const symmetry = measureSymmetry(s, inS(magnitudes.plain));
  if (wanted === U.UMFPACK_STRATEGY_2BY2) {
    const pairing = pairRows(s, inS(magnitudes.scaled()), settings.weakTolerance);
    return { strategy: wanted, symmetry, pairing, pairedSymmetry: measureSymmetry(pairing.exchanged, inS(magnitudes.plain)) };
  }
  const isSymmetric = wanted === U.UMFPACK_STRATEGY_SYMMETRIC
    || (symmetry.share >= SYMMETRIC_SHARE && symmetry.diagonalNonzeros >= DIAGONAL_SHARE * s.columns);
  return { strategy: isSymmetric ? U.UMFPACK_STRATEGY_SYMMETRIC : U.UMFPACK_STRATEGY_UNSYMMETRIC, symmetry };
}

function naturalOrder(n: number): Int32Array {
  return new Int32Array(n).map((_, k) => k);
}

/** The columns of S, in the order in which `given` has them. */
function restrict(given: Int32Array, { columnOrder, singletons, remainder }: Peeling): Int32Array {
  const position = invertPermutation(columnOrder);
  return given.map((column) => position[column] - singletons).filter((k) => k >= 0 && k < remainder.columns);
}

function choosePreorder(
  peeling: Peeling, choice: StrategyChoice, settings: Settings, source?: Int32Array | OrderingFunction,
): Preorder | undefined {
  const s = choice.pairing?.exchanged ?? peeling.remainder;
  const graph = choice.strategy === U.UMFPACK_STRATEGY_UNSYMMETRIC ? undefined : (choice.pairedSymmetry ?? choice.symmetry)?.graph;
  const adopt = (order: Int32Array | undefined, method: number): Preorder | undefined => (
    order && (graph ? assess(graph, order, method, false) : { order, method, denseCount: 0, compactions: 0 }));

  if (source && typeof source !== 'function') return adopt(restrict(source, peeling), U.UMFPACK_ORDERING_GIVEN);
  if (source && s.columns > 0) return adopt(source(s, graph !== undefined), U.UMFPACK_ORDERING_USER);
  const computed = [U.UMFPACK_ORDERING_CHOLMOD, U.UMFPACK_ORDERING_AMD, U.UMFPACK_ORDERING_METIS, U.UMFPACK_ORDERING_BEST];
  if ((graph && s.columns === 0) || !computed.includes(settings.ordering)) return adopt(naturalOrder(s.columns), U.UMFPACK_ORDERING_NONE);
  return graph ? orderGraph(s, graph, settings) : orderColumns(s, settings);
}

/** Rearranges the part of `lines` that belongs to S. */
function reorder(lines: Int32Array, first: number, order: Int32Array): Int32Array {
  const result = lines.slice();
  for (let k = 0; k < order.length; k++) result[first + k] = lines[first + order[k]];
  return result;
}

/** Analyzes A. `source` is the caller's order or ordering. Undefined if that fails. */
export function analyze(
  a: Pattern, magnitudes: Magnitudes, settings: Settings, source?: Int32Array | OrderingFunction,
): Findings | undefined {
  const given = typeof source === 'function' ? undefined : source, keepsGiven = given !== undefined && settings.fixQ > 0;
  const wanted = given && settings.strategy !== U.UMFPACK_STRATEGY_SYMMETRIC ? U.UMFPACK_STRATEGY_UNSYMMETRIC : settings.strategy;
  // Singletons could take the diagonal that the caller's symmetric order is meant for.
  const keepsDiagonal = given !== undefined && wanted === U.UMFPACK_STRATEGY_SYMMETRIC && a.rows === a.columns;
  const peeling = peel(a, { wantsSingletons: settings.singletons !== 0 && !keepsDiagonal, given, keepsEmpty: keepsGiven });
  const choice = chooseStrategy(peeling, wanted, magnitudes, settings), preorder = choosePreorder(peeling, choice, settings, source);
  if (!preorder) return undefined;

  const { remainder: s, singletons } = peeling, { strategy, pairing } = choice, { fill } = preorder;
  const isUnsymmetric = strategy === U.UMFPACK_STRATEGY_UNSYMMETRIC;
  const columns = columnStructure(s, preorder.order, isUnsymmetric && !keepsGiven);
  const { tree, rowOrder, bounds: boundsOfS } = buildFronts(s, columns, singletons, a.columns, settings.blockSize);
  const bounds = withSingletons(a, peeling, boundsOfS, settings.fixQ > 0);
  const diagonal = pairing ? columns.order.map((k) => pairing.partner[k]) : columns.order, rowLengths = new Int32Array(a.columns);
  rowLengths.set(columns.counts, singletons);

  const pivots = Math.min(a.rows, a.columns);
  const analysis = {
    rows: a.rows, columns: a.columns, entries: a.colptr[a.columns], fingerprint: fingerprintOf(a), strategy,
    fixQ: Math.sign(settings.fixQ) || (isUnsymmetric ? -1 : 0), singletons, blockSize: settings.blockSize,
    symmetricEntries: fill ? 2 * fill.entries + s.columns : -1, symmetricLongest: fill ? fill.longest : -1,
    valuesEstimate: valuesEstimate(bounds.lower + bounds.upper + pivots, pivots), peakMemory: analysisPeak(a),
    rowOrder: reorder(peeling.rowOrder, singletons, isUnsymmetric ? rowOrder : diagonal),
    columnOrder: reorder(peeling.columnOrder, singletons, columns.order), rowLengths, tree,
  };
  return { a, analysis, peeling, choice, preorder, bounds };
}
