// The solve: substitution, then refinement.
// @twins z
import { WIDTH } from '../../core/d-precision.js';
import type { Pattern } from '../../ordering/pattern.js';
import { residenceOf } from '../../wasm/arena.js';
import { useSimd } from '../../wasm/backend.js';
import { shelfFor, shelve } from '../../wasm/shelf.js';
import { onMachine } from '../support/d-machine.js';
import { factorsSize, UNIT_BYTES } from '../support/memory.js';
import { type Factors, NumericObject } from '../support/objects.js';

/** Up to this size, factors repay a copy into WebAssembly memory. Larger ones have large blocks, on which TypeScript keeps up. */
const MOST_BYTES = 2 ** 24;
/** A move costs about as much as this many solves save by it. */
const SOLVES_BEFORE_MOVING = 3;

/** What refinement needs: A, and the most steps. */
export interface Refinement {
  readonly pattern: Pattern;
  readonly values: Float64Array;
  readonly steps: number;
}

/**
 * Solves a system, which is a sum of the properties in kernels/system.ts. `work`, if given, has n elements; for refinement,
 * 3·n elements and 2·n reals. Returns the steps of refinement kept and tried, and both backward errors.
 */
export function solveSystem(
  system: number, Numeric: NumericObject, b: Float64Array, x: Float64Array, refinement?: Refinement, work?: Float64Array,
): number[] {
  const n = Numeric.factors.rows, cells = WIDTH * n, entries = refinement?.pattern.colptr[n] ?? 0;
  if (++Numeric.solves === SOLVES_BEFORE_MOVING) Numeric.factors = moved(Numeric.factors, entries);

  const { factors } = Numeric, { shapes, indices, values } = factors, home = residenceOf(values);
  const { bare, bareLines } = Numeric.outline(), bytes = scratchBytes(n, entries) + (home ? 0 : UNIT_BYTES * factorsSize(factors));
  return onMachine(home || bytes <= MOST_BYTES ? bytes : 0, home, ({ kernels, pass, room, reals }) => {
    const solver = kernels.createSolver(
      system, n, pass(factors.rowOrder, n), pass(factors.columnOrder, n), pass(factors.scale, n),
      shapes.length / 3, pass(shapes, shapes.length),
      pass(indices, indices.length), indices.length, pass(values, values.length), values.length / WIDTH, bare, bareLines);
    const B = pass(b, cells), X = room(cells, x), W = room(refinement ? 3 * cells + 2 * n : cells, work);
    kernels.substitute(solver, B, X, W);
    let figures = [0, 0, -1, -1];
    if (refinement) {
      const { pattern, steps } = refinement, colptr = pass(pattern.colptr, n + 1), rowind = pass(pattern.rowind, entries);
      const result = reals(kernels.refine(solver, colptr, rowind, pass(refinement.values, WIDTH * entries), B, X, steps, W), 4);
      figures = [result[0], result[1], result[2], result[3]];
    }
    if (X !== x) x.set(reals(X, cells));
    return figures;
  });
}

/** What a solve needs beside the factors, if it refines with so many entries of A. */
function scratchBytes(n: number, entries: number): number {
  return UNIT_BYTES * ((WIDTH + 1) * entries + 5 * WIDTH * n + 5 * n + 128);
}

/** The factors in WebAssembly memory, where solves need not copy them; or as they were, if there is no room. */
function moved(factors: Factors, entries: number): Factors {
  const { rows: n, rowOrder, columnOrder, scale, shapes, indices, values } = factors;
  const scratch = scratchBytes(n, Math.max(entries, Math.min(values.length / WIDTH, 32 * n)));
  const shelf = useSimd() && shelfFor([rowOrder, columnOrder, scale, shapes, indices, values], scratch);
  return !shelf ? factors : {
    rows: n, columns: n, rowOrder: shelve(shelf, rowOrder), columnOrder: shelve(shelf, columnOrder), scale: shelve(shelf, scale),
    shapes: shelve(shelf, shapes), indices: shelve(shelf, indices), values: shelve(shelf, values),
  };
}
