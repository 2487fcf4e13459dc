import { check } from '../core/d-precision.js';
import { LargeDiag_MC64 } from './constants.js';
import { FILL_GUESS, INCOMPLETE_PANEL, MAX_SUPERNODE, RELAXED_COLUMNS, WIDE_PANEL } from './kernels/tuning.js';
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
 * Sets the default options of the incomplete factorization: those of {@link set_default_options}, with `DiagPivotThresh = 0.1`
 * and `RowPerm = LargeDiag_MC64`. Both give `DROP_BASIC | DROP_AREA`, `ILU_DropTol = 1e-4`, `ILU_FillFactor = 10`, `INF_NORM`,
 * `ILU_FillTol = 1e-2`, `SILU` and `ILU_MILU_Dim = 3`.
 *
 * @param options - (out) The options.
 * @category SuperLU
 */
export function ilu_set_default_options(options: superlu_options_t): void {
  requireStructs('ilu_set_default_options', 'superlu_options_t', 'options', options);
  Object.assign(options, new superlu_options_t(), { DiagPivotThresh: 0.1, RowPerm: LargeDiag_MC64 });
}

/**
 * Gives a tuning parameter of the factorization.
 *
 * @param ispec - (in) 1: the most columns in a panel. 2: the most columns in a relaxed supernode. 3: the most columns in
 *   a supernode. 4 and 5: the rows and columns of the tile in which a real double panel is updated. 6: the first guess
 *   at the entries of L and U for each entry of A. 7: as 3, for the incomplete factorization.
 * @returns The parameter; or 0 if `ispec` is illegal, and the handler of `setXerbla` has been told.
 * @category SuperLU
 */
export function sp_ienv(ispec: number): number {
  if (check('sp_ienv').integer('ispec', ispec).legalIf(ispec >= 1 && ispec <= 7, 'must be from 1 to 7').rejected()) return 0;
  return [WIDE_PANEL, RELAXED_COLUMNS, MAX_SUPERNODE, 4, 4, FILL_GUESS, INCOMPLETE_PANEL][ispec - 1];
}
