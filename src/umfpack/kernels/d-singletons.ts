// A singleton needs no front: its row of U, or its column of L, is what is left of that line in A.
// @twins z
import { COMPLEX, WIDTH } from '../../core/d-precision.js';
import { type int, type Reals, toReal } from '../../wasm/kernels/platform.js';
import type { Assembler } from './d-assembler.js';
import { divide } from './d-dense.js';
import { countNonzeros, magnitude } from './d-measures.js';
import type { FrontPlanner } from './front-planner.js';
import { ELIMINATED } from './side.js';

/* @inline */ function storeScaled(values: Reals, entry: int, divisor: number, stage: Reals, at: int): void {
  stage[WIDTH * at] = values[WIDTH * entry] / divisor;
  if (COMPLEX) stage[2 * at + 1] = values[2 * entry + 1] / divisor;
}

/**
 * Writes the block of the next singleton at `at` in the stage, notes its lines in the pool, and counts it in `tally`. Returns
 * its number of values; or 0, if it is a zero with other entries in its column, of which a front must pick one.
 */
/* @inline */ export function stageSingleton(planner: FrontPlanner, assembler: Assembler, stage: Reals, at: int, tally: Reals): int {
  const { active, plan, next } = planner, { rows, columns, pool, poolEnd } = active, { values, sources, scale } = assembler;
  const row = plan.rowOrder[next], column = plan.columnOrder[next], divisor = scale[row];
  let beyond = 0, below = 0;
  for (let p = rows.start[row], end = rows.start[row + 1], { crossing } = rows, { place } = columns; p < end; p++) {
    const j = crossing[p];
    if (place[j] === ELIMINATED) continue;
    if (j !== column) pool[poolEnd + 2 + beyond++] = j;
    storeScaled(values, sources[p], divisor, stage, j === column ? at : at + beyond);
  }
  for (let p = columns.start[column], end = beyond > 0 ? p : columns.start[column + 1]; p < end; p++) {
    const i = columns.crossing[p];
    if (rows.place[i] === ELIMINATED || i === row) continue;
    pool[poolEnd + 2 + below++] = i;
    storeScaled(values, p, scale[i], stage, at + below);
  }
  if (below > 0 && magnitude(stage, at) === 0) return 0;

  if (below > 0) divide(stage, at + 1, below, stage, at);
  tally[below > 0 ? 0 : 1] += toReal(countNonzeros(below + beyond, stage, at + 1, 1));
  planner.acceptSingleton(below, beyond);
  return 1 + below + beyond;
}
