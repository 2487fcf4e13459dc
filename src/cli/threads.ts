import { availableParallelism } from 'node:os';
import type { Matrix } from '../matrix/storage/operand.js';
import { setNumThreads } from '../wasm/threads.js';

/** Below these sizes a factorization is over before the workers have started. */
const LARGE_DENSE_WORK = 1e9, LARGE_SPARSE_ENTRIES = 150_000;
const MOST_THREADS = 64;

/** Call it before the factorization allocates. `dense` says whether A will be factored as a dense matrix. */
export function useCoresFor(A: Matrix, dense: boolean): void {
  const large = A.isSparse && !dense ? A.nnz >= LARGE_SPARSE_ENTRIES : A.rows * A.columns * Math.min(A.rows, A.columns) >= LARGE_DENSE_WORK;
  if (large) setNumThreads(Math.min(availableParallelism(), MOST_THREADS));
}
