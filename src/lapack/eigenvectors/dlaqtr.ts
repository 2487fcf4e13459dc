// @twins s
import { usedIf } from '../../core/check/argument-check.js';
import { check, round, ULP } from '../../core/d-precision.js';
import { type Ref, report } from '../../core/ref.js';
import { withOrdinary } from '../shared/blocking/d-scratch.js';
import { IN_SCHUR_FORM } from './d-quasi-triangle.js';
import { ShiftedSolver } from './d-shifted-solver.js';

/**
 * Solves op(T)·p = scale·c for an upper quasi-triangular T, or the complex system op(T + i·B)·(p + i·q) = scale·(c +
 * i·d) in real arithmetic.
 *
 * B is w·I, but for its first row, which is `b`. The scale prevents overflow.
 *
 * @param ltran - (in) Whether op is the conjugate transpose, rather than nothing.
 * @param lreal - (in) Whether the system is the real one.
 * @param n - (in) The order of T.
 * @param t - (in) Extent `ldt × n`. T, in standard Schur form. For the complex system, its first diagonal block must
 *   have order 1.
 * @param ldt - (in) The leading dimension of `t`; ldt ≥ max(1, n).
 * @param b - (in) Extent `n`. The first row of B. Not referenced if `lreal`.
 * @param w - (in) The rest of the diagonal of B. Not used if `lreal`.
 * @param scale - (out) The scale; at most 1.
 * @param x - (in, out) Extent `2n`. On entry, c and then d; on exit, p and then q. If `lreal`, only the first n
 *   elements are referenced.
 * @param work - (workspace) Extent `n`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `1` or `2`: a diagonal block of that order was nearly singular, and was perturbed.
 * @category Eigenvectors, general
 */
export function dlaqtr(
  ltran: boolean, lreal: boolean, n: number, t: Float64Array, ldt: number, b: Float64Array, w: number,
  scale: Ref<number>, x: Float64Array, work: Float64Array, info?: Ref<number>,
): number {
  const illegal = check('dlaqtr').logical('ltran', ltran).logical('lreal', lreal).integer('n', n)
    .block('t', t, n, n, ldt, 'in', IN_SCHUR_FORM).vector('b', b, n, usedIf(!lreal)).real('w', w).ref('scale', scale)
    .vector('x', x, lreal ? n : 2 * n, 'out').vector('work', work, n, 'out').info(info);
  if (illegal) return illegal;

  scale.value = 1;
  if (n <= 0) return 0;
  const C = { n, t, it: 0, ldt, shiftRe: 0, shiftIm: lreal ? 0 : -w, border: lreal ? undefined : b };
  return withOrdinary(n * n, (scratch) => {
    const solver = new ShiftedSolver(C, ULP, x, scratch);
    scale.value = round(solver.solve(ltran));
    return report(info, solver.perturbedOrder);
  });
}
