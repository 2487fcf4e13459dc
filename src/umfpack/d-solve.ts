// The solve: substitution, then refinement.
// @twins z
import { WIDTH } from '../core/d-precision.js';
import type { Pattern } from '../ordering/pattern.js';
import { onMachine } from './d-machine.js';
import { factorsSize, UNIT_BYTES } from './memory.js';
import type { Factors } from './objects.js';

/** Up to this size, factors repay a copy into WebAssembly memory. Larger ones have large blocks, on which TypeScript keeps up. */
const MOST_BYTES = 2 ** 24;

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
  system: number, factors: Factors, b: Float64Array, x: Float64Array, refinement?: Refinement, work?: Float64Array,
): number[] {
  const { rows: n, shapes, indices, values } = factors, cells = WIDTH * n, entries = refinement?.pattern.colptr[n] ?? 0;
  const bytes = UNIT_BYTES * (factorsSize(factors) + (WIDTH + 1) * entries + 5 * cells + 5 * n + 128);
  return onMachine(bytes <= MOST_BYTES ? bytes : 0, ({ kernels, pass, room, reals }) => {
    const solver = kernels.createSolver(
      system, n, pass(factors.rowOrder, n), pass(factors.columnOrder, n), pass(factors.scale, n),
      shapes.length / 3, pass(shapes, shapes.length),
      pass(indices, indices.length), indices.length, pass(values, values.length), values.length / WIDTH);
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
