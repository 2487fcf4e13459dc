import { check } from '../core/d-precision.js';
import { type Diag, letter, type Trans, type Uplo } from '../core/flags.js';
import type { Ref } from '../core/ref.js';
import { SOLVE } from './constants.js';
import { Triangles } from './solve/d-triangles.js';
import { requireStat } from './stat.js';
import type { SuperLUStat_t, SuperMatrix } from './structs.js';
import { requireStructs } from './support/arguments.js';
import { checkFactors } from './support/d-arguments.js';

/**
 * Solves op(T)·x = b, where T is one of the factors of {@link dgstrf}. No permutation is applied.
 *
 * @param uplo - (in) `'L'`: T = L. `'U'`: T = U.
 * @param trans - (in) `'N'`: op(T) = T. `'T'` or `'C'`: op(T) = Tᵀ.
 * @param diag - (in) `'U'`: the diagonal of T is taken to be ones, as that of L always is. `'N'`: it is as it is.
 * @param L - (in) The factor L.
 * @param U - (in) The factor U.
 * @param x - (in, out) Extent `n`. On entry, b; on exit, x.
 * @param stat - (in, out) The operations are added to `ops[SOLVE]`.
 * @param info - (out, optional) Receives the returned value.
 * @returns INFO.
 * - `0`: success.
 * - `-i`: argument i is illegal: `uplo` (1), `trans` (2), `diag` (3), `L` (4) or `U` (5).
 * @category SuperLU
 */
export function sp_dtrsv(
  uplo: Uplo, trans: Trans, diag: Diag, L: SuperMatrix, U: SuperMatrix, x: Float64Array, stat: SuperLUStat_t, info?: Ref<number>,
): number {
  requireStructs('sp_dtrsv', 'SuperMatrix', 'L U', L, U);
  requireStat('sp_dtrsv', stat);
  const c = check('sp_dtrsv').flag('uplo', uplo, 'LU').flag('trans', trans, 'NTC').flag('diag', diag, 'NU');
  checkFactors(c, 4, L, U, L.ncol);
  const illegal = c.vector('x', x, L.ncol, 'out').info(info);
  if (illegal) return illegal;

  const factors = new Triangles(L, U), upper = letter(uplo) === 'U';
  factors.solveWithOne(upper, letter(trans), letter(diag) === 'U', x);
  stat.ops[SOLVE] += factors.operations(upper);
  return 0;
}
