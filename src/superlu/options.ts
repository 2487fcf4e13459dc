import { check } from '../core/d-precision.js';
import { FILL_GUESS, MAX_SUPERNODE, RELAXED_COLUMNS, WIDE_PANEL } from './kernels/tuning.js';
import { superlu_options_t } from './structs.js';
import { requireStructs } from './support/arguments.js';

/**
 * Sets the default options: `DOFACT`, `Equil = YES`, `COLAMD`, `NOTRANS`, `NOREFINE`, `DiagPivotThresh = 1`,
 * `PrintStat = YES`, and `NO` for `SymmetricMode`, `PivotGrowth` and `ConditionNumber`.
 *
 * @param options - (out) The options.
 * @category SuperLU
 */
export function set_default_options(options: superlu_options_t): void {
  requireStructs('set_default_options', 'superlu_options_t', 'options', options);
  Object.assign(options, new superlu_options_t());
}

/**
 * Gives a tuning parameter of the factorization.
 *
 * @param ispec - (in) 1: the most columns in a panel. 2: the most columns in a relaxed supernode. 3: the most columns in
 *   a supernode. 4 and 5: the rows and columns of the tile in which a real double panel is updated. 6: the first guess
 *   at the entries of L and U for each entry of A. 7: as 3; in C, that of the incomplete factorization.
 * @returns The parameter; or 0 if `ispec` is illegal, and the handler of `setXerbla` has been told.
 * @category SuperLU
 */
export function sp_ienv(ispec: number): number {
  if (check('sp_ienv').integer('ispec', ispec).legalIf(ispec >= 1 && ispec <= 7, 'must be from 1 to 7').rejected()) return 0;
  return [WIDE_PANEL, RELAXED_COLUMNS, MAX_SUPERNODE, 4, 4, FILL_GUESS, MAX_SUPERNODE][ispec - 1];
}
