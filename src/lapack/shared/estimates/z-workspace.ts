import { viewOf } from '../../../blas/kernels/derived/z-vector.js';
import type { Workspace } from './d-workspace.js';

export type { Workspace };

export function splitWorkspace(n: number, work: Float64Array, rwork = work): Workspace {
  return { x: work, spare: viewOf(work, n, n), signs: undefined, reals: rwork };
}

export function allocateSecondWork(length: number): Float64Array {
  return new Float64Array(length);
}

export function realCells(_work: Float64Array, rwork: Float64Array): Float64Array {
  return rwork;
}
