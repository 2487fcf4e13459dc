// An unknown that overflows would spread NaN to the others. So such a column is solved again, scaled down.
import { allFinite } from '../storage/operand.js';

const SHRINKINGS = [2 ** -64, 2 ** -320, 2 ** -1000];
/** What would shrink below this is solved apart, as it is. */
const LEAST_KEPT = 2 ** -900;

/** Solves for `count` columns, the first of which has this index. */
type BlockSolver = (b: Float64Array, count: number, first: number) => Float64Array;

/** Returns undefined if some finite column has no finite solution at any scale: the solver is then at fault. */
export function solveWithoutSpoiling(solve: BlockSolver, b: Float64Array, count: number): Float64Array | undefined {
  const x = solve(b, count, 0), height = b.length / count, length = x.length / count;
  if (allFinite(x)) return x;
  for (let j = 0; j < count; j++) {
    const side = b.subarray(j * height, (j + 1) * height), column = x.subarray(j * length, (j + 1) * length);
    if (allFinite(column) || !allFinite(side)) continue;
    const again = solveShrunk((part) => solve(part, 1, j), side);
    if (!again) return undefined;
    column.set(again);
  }
  return x;
}

function solveShrunk(solve: (b: Float64Array) => Float64Array, b: Float64Array): Float64Array | undefined {
  for (const factor of SHRINKINGS) {
    const isSmall = (value: number): boolean => Math.abs(value) * factor < LEAST_KEPT;
    const ofSmall = solve(b.map((value) => (isSmall(value) ? value : 0))), isApart = allFinite(ofSmall);
    const ofRest = solve(b.map((value) => (isApart && isSmall(value) ? 0 : value * factor)));
    if (allFinite(ofRest)) return ofRest.map((value, k) => value / factor + (isApart ? ofSmall[k] : 0));
  }
  return undefined;
}
