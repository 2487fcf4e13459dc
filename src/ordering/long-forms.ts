// The forms of AMD and COLAMD whose C originals take `long`. Each index array may be a BigInt64Array.
import { type LongIndices, withNarrowIndices } from '../core/long-indices.js';
import { amd_control, amd_defaults, amd_info, amd_order, amd_valid } from './amd.js';
import { colamd, colamd_recommended, colamd_report, colamd_set_defaults, symamd, symamd_report } from './colamd.js';

/**
 * {@link amd_defaults}, with its arguments.
 *
 * @category Ordering
 */
export function amd_l_defaults(Control: Float64Array | null): void {
  amd_defaults(Control);
}

/**
 * {@link amd_valid}, with its arguments and result.
 *
 * @category Ordering
 */
export function amd_l_valid(n_row: number, n_col: number, Ap: LongIndices | null, Ai: LongIndices | null): number {
  return withNarrowIndices([Ap, Ai], (Ap, Ai) => amd_valid(n_row, n_col, Ap, Ai));
}

/**
 * {@link amd_order}, with its arguments and result.
 *
 * @category Ordering
 */
export function amd_l_order(
  n: number, Ap: LongIndices | null, Ai: LongIndices | null, P: LongIndices | null, Control: Float64Array | null, Info: Float64Array | null,
): number {
  return withNarrowIndices([Ap, Ai, P], (Ap, Ai, P) => amd_order(n, Ap, Ai, P, Control, Info));
}

/**
 * {@link colamd_recommended}, with its arguments and result.
 *
 * @category Ordering
 */
export function colamd_l_recommended(nnz: number, n_row: number, n_col: number): number {
  return colamd_recommended(nnz, n_row, n_col);
}

/**
 * {@link colamd_set_defaults}, with its arguments.
 *
 * @category Ordering
 */
export function colamd_l_set_defaults(knobs: Float64Array | null): void {
  colamd_set_defaults(knobs);
}

/**
 * {@link colamd}, with its arguments and result.
 *
 * @category Ordering
 */
export function colamd_l(
  n_row: number, n_col: number, Alen: number, A: LongIndices | null, p: LongIndices | null, knobs: Float64Array | null, stats: LongIndices | null,
): number {
  return withNarrowIndices([A, p, stats], (A, p, stats) => colamd(n_row, n_col, Alen, A, p, knobs, stats));
}

/**
 * {@link symamd}, with its arguments and result.
 *
 * @category Ordering
 */
export function symamd_l(
  n: number, A: LongIndices | null, p: LongIndices | null, perm: LongIndices, knobs: Float64Array | null, stats: LongIndices | null,
  allocate?: unknown, release?: unknown,
): number {
  return withNarrowIndices([A, p, perm, stats], (A, p, perm, stats) =>
    symamd(n, A, p, perm as Int32Array, knobs, stats, allocate, release));
}

/**
 * {@link colamd_report}, with its arguments.
 *
 * @category Ordering
 */
export function colamd_l_report(stats: LongIndices | null): void {
  withNarrowIndices([stats], (stats) => colamd_report(stats));
}

/**
 * {@link symamd_report}, with its arguments.
 *
 * @category Ordering
 */
export function symamd_l_report(stats: LongIndices | null): void {
  withNarrowIndices([stats], (stats) => symamd_report(stats));
}

/**
 * {@link amd_control}, with its arguments.
 *
 * @category Ordering
 */
export function amd_l_control(Control: Float64Array | null): void {
  amd_control(Control);
}

/**
 * {@link amd_info}, with its arguments.
 *
 * @category Ordering
 */
export function amd_l_info(Info: Float64Array | null): void {
  amd_info(Info);
}
