import type { Workspace } from './d-workspace.js';

export type { Workspace };

export function splitWorkspace(n: number, work: Float64Array, rwork = work.subarray(0, 0)): Workspace {
  return { x: work.subarray(0, 2 * n), spare: work.subarray(2 * n, 4 * n), signs: undefined, reals: rwork };
}

export function realCells(_work: Float64Array, rwork: Float64Array): Float64Array {
  return rwork;
}
