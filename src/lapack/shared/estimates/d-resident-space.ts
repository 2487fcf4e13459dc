import { arenaBeside, withResident } from '../../../blas/wasm/d-resident.js';
import type { Workspace } from './d-workspace.js';

/** Runs an estimate of order n in `space`; if the `factors` are resident, with its vector beside them. */
export function besideFactors<Result>(
  factors: Float64Array, n: number, space: Workspace, body: (space: Workspace) => Result,
): Result {
  const arena = arenaBeside(factors, n), { spare, signs, reals } = space;
  return arena ? withResident(n, (x) => body({ x, spare, signs, reals }), arena) : body(space);
}
