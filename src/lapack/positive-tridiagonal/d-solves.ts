// The bodies of pttrs and ptrfs. Their complex forms start with one more argument, `uplo`, so the check comes half done.
import type { ArgumentCheck } from '../../core/argument-check.js';
import { COMPLEX } from '../../core/d-precision.js';
import type { Ref } from '../../core/ref.js';
import { greater } from '../shared/d-norm.js';
import { clearBounds, MAX_CORRECTIONS, refine } from '../shared/d-refine.js';
import { inverseNorm, substitute, subtractProduct } from './d-ldl.js';

/** Returns INFO. */
export function checkAndSolve(
  checked: ArgumentCheck, upper: boolean, n: number, nrhs: number, d: Float64Array, e: Float64Array, b: Float64Array, ldb: number, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  const illegal = checked.size('n', n).size('nrhs', nrhs).reals('d', d, order).vector('e', e, order - 1).matrix('b', b, n, nrhs, ldb, 'out').info(info);
  if (illegal || n === 0) return illegal;

  for (let j = 0; j < nrhs; j++) substitute(upper, n, d, e, b, j * ldb);
  return 0;
}

/** Continues a check with the workspace of a refinement: n elements and n reals, which real routines keep in one array. */
export function checkWork(checked: ArgumentCheck, n: number, work: Float64Array, rwork: Float64Array | undefined): ArgumentCheck {
  return COMPLEX ? checked.vector('work', work, n, 'out').reals('rwork', rwork, n, 'out') : checked.vector('work', work, 2 * n, 'out');
}

/** Returns INFO. */
export function checkAndRefine(
  checked: ArgumentCheck, upper: boolean, n: number, nrhs: number, d: Float64Array, e: Float64Array, df: Float64Array, ef: Float64Array,
  b: Float64Array, ldb: number, x: Float64Array, ldx: number, ferr: Float64Array, berr: Float64Array,
  work: Float64Array, rwork: Float64Array | undefined, info?: Ref<number>,
): number {
  const order = nrhs > 0 ? n : 0;
  checked.size('n', n).size('nrhs', nrhs).reals('d', d, order).vector('e', e, order - 1).reals('df', df, order).vector('ef', ef, order - 1)
    .matrix('b', b, n, nrhs, ldb).matrix('x', x, n, nrhs, ldx, 'out').errorBounds(nrhs, ferr, berr);
  const illegal = checkWork(checked, order, work, rwork).info(info);
  if (illegal) return illegal;

  if (order === 0) clearBounds(nrhs, ferr, berr);
  else refine({
    n, op: 'N', terms: 4, maxCorrections: MAX_CORRECTIONS,
    subtractProduct: (solution, r, size) => subtractProduct(upper, n, d, e, solution, r, size),
    solve: (_, r) => substitute(upper, n, df, ef, r),
    boundError(w) { // ‖A⁻¹‖·‖w‖
      let largest = 0;
      for (let i = 0; i < n; i++) largest = greater(largest, w[i]);
      return inverseNorm(largest, n, df, ef, w);
    },
  }, nrhs, b, ldb, x, ldx, ferr, berr, { x: work, spare: work, signs: undefined, reals: rwork ?? work.subarray(n) }); // refinement needs no `spare`
  return 0;
}
