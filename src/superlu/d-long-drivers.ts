// The drivers whose C originals take `long`.
import { type LongIndices, narrowIndices, widenIndices } from '../core/long-indices.js';
import type { Ref } from '../core/ref.js';
import { type ExpertHead, runExpertDriver } from './d-expert-driver.js';
import { runSimpleDriver } from './dgssv.js';
import type { GlobalLU_t, mem_usage_t, superlu_options_t, SuperLUStat_t, SuperMatrix } from './structs.js';
import type { ExpertTail } from './support/expert-tail.js';
import { withNarrowIndices } from './support/matrices.js';

/**
 * Does what {@link dgssv} does, and takes each index array, those of A included, as an `Int32Array` or a `BigInt64Array`.
 * The factors have 32-bit indices.
 *
 * @param options - (in) The options.
 * @param A - (in) The n×n matrix, in `SLU_NC` or `SLU_NR`.
 * @param perm_c - (in, out) Extent `n`. The column order.
 * @param perm_r - (out) Extent `n`. The row order.
 * @param L - (out) The factor L.
 * @param U - (out) The factor U.
 * @param B - (in, out) On entry, B; on exit, X.
 * @param stat - (in, out) Receives times and operations.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO, as that of {@link dgssv}.
 * @category SuperLU
 */
export function dgssv_64(
  options: superlu_options_t, A: SuperMatrix, perm_c: LongIndices, perm_r: LongIndices, L: SuperMatrix, U: SuperMatrix, B: SuperMatrix,
  stat: SuperLUStat_t, info?: Ref<number>,
): number {
  const columns = narrowIndices<Int32Array>(perm_c), rows = narrowIndices<Int32Array>(perm_r);
  const result = runSimpleDriver('dgssv_64', options, withNarrowIndices(A), columns, rows, L, U, B, stat, info);
  widenIndices(columns, perm_c);
  widenIndices(rows, perm_r);
  return result;
}

/**
 * Does what {@link dgssvx} does, and takes each index array, those of A included, as an `Int32Array` or a `BigInt64Array`.
 * The factors have 32-bit indices.
 *
 * @param options - (in) What to do.
 * @param A - (in, out) The n×n matrix, in `SLU_NC` or `SLU_NR`. On exit, scaled as `equed` says.
 * @param perm_c - (in, out) Extent `n`. The column order.
 * @param perm_r - (in, out) Extent `n`. The row order.
 * @param etree - (in, out) Extent `n`. The column elimination tree.
 * @param equed - (in, out) How A is scaled.
 * @param R - (in, out) Extent `n`, real. The row factors.
 * @param C - (in, out) Extent `n`, real. The column factors.
 * @param L - (in, out) The factor L.
 * @param U - (in, out) The factor U.
 * @param work - Not referenced.
 * @param lwork - (in) `0`, a budget in bytes, or `-1` for a guess.
 * @param B - (in, out) The right-hand sides.
 * @param X - (out) The solution.
 * @param recip_pivot_growth - (out) The reciprocal pivot growth.
 * @param rcond - (out) The reciprocal condition number.
 * @param ferr - (out) Extent `B.ncol`, real. The forward error bounds.
 * @param berr - (out) Extent `B.ncol`, real. The backward errors.
 * @param Glu - (out) Receives the arrays of the factors. May be `null`, or left out.
 * @param mem_usage - (out) The memory of the factors and of the factorization.
 * @param stat - (in, out) Receives times and operations.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO, as that of {@link dgssvx}.
 * @category SuperLU
 */
export function dgssvx_64(
  options: superlu_options_t, A: SuperMatrix, perm_c: LongIndices, perm_r: LongIndices, etree: LongIndices | null, equed: Ref<string>,
  R: Float64Array | null, C: Float64Array | null, L: SuperMatrix, U: SuperMatrix, work: unknown, lwork: number, B: SuperMatrix, X: SuperMatrix,
  recip_pivot_growth: Ref<number> | null, rcond: Ref<number> | null, ferr: Float64Array | null, berr: Float64Array | null,
  Glu: GlobalLU_t | null, mem_usage: mem_usage_t, stat: SuperLUStat_t, info?: Ref<number>,
): number;
/**
 * The same with the 21 arguments of the versions before SuperLU 5, which lack `Glu`.
 *
 * @category SuperLU
 */
export function dgssvx_64(
  options: superlu_options_t, A: SuperMatrix, perm_c: LongIndices, perm_r: LongIndices, etree: LongIndices | null, equed: Ref<string>,
  R: Float64Array | null, C: Float64Array | null, L: SuperMatrix, U: SuperMatrix, work: unknown, lwork: number, B: SuperMatrix, X: SuperMatrix,
  recip_pivot_growth: Ref<number> | null, rcond: Ref<number> | null, ferr: Float64Array | null, berr: Float64Array | null,
  mem_usage: mem_usage_t, stat: SuperLUStat_t, info?: Ref<number>,
): number;
export function dgssvx_64(...args: [...ExpertHead<LongIndices>, ...ExpertTail]): number {
  const [options, A, perm_c, perm_r, etree, ...rest] = args;
  const columns = narrowIndices<Int32Array>(perm_c), rows = narrowIndices<Int32Array>(perm_r), tree = narrowIndices<Int32Array | null>(etree);
  const result = runExpertDriver('dgssvx_64', [options, withNarrowIndices(A), columns, rows, tree, ...rest]);
  widenIndices(columns, perm_c);
  widenIndices(rows, perm_r);
  widenIndices(tree, etree);
  return result;
}
