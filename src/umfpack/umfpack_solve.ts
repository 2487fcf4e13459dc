import { usedIf } from '../core/check/argument-check.js';
import { allocate, check, COMPLEX, get, WIDTH } from '../core/z-precision.js';
import {
  UMFPACK_ERROR_argument_missing, UMFPACK_ERROR_invalid_matrix, UMFPACK_ERROR_invalid_Numeric_object,
  UMFPACK_ERROR_invalid_system, UMFPACK_OK, UMFPACK_WARNING_singular_matrix,
} from './constants.js';
import {
  UMFPACK_IR_ATTEMPTED, UMFPACK_IR_TAKEN, UMFPACK_NCOL, UMFPACK_NROW, UMFPACK_NZ, UMFPACK_OMEGA1, UMFPACK_OMEGA2,
  UMFPACK_SOLVE_FLOPS, UMFPACK_SOLVE_TIME, UMFPACK_SOLVE_WALLTIME,
} from './info.js';
import { CONJUGATED, LOWER, PERMUTED, TRANSPOSED, UPPER } from './kernels/system.js';
import { solveSystem } from './solve/derived/z-solve.js';
import { checkInfo, checkSettings, patternStatus, unlessOutOfMemory, withStatus } from './support/arguments.js';
import { readRefinementSteps } from './support/control.js';
import { isNumeric, type NumericObject, type UmfpackNumeric } from './support/objects.js';
import { checkValues, DIVIDE_FLOPS, packedValues, UPDATE_FLOPS, valuesOf, write } from './support/z-values.js';
import { umfpack_timer } from './umfpack_timer.js';

/**
 * Solves a square system of order n from the factors of {@link umfpack_zi_numeric}, with iterative refinement.
 *
 * @param sys - (in) The system: `UMFPACK_A`, `_At` (Aᴴ) or `_Aat` (Aᵀ), which are scaled and refined; or one with a single factor:
 *   `UMFPACK_L`, `_Lt`, `_Lat`, `_Pt_L`, `_Lt_P`, `_Lat_P`, `_U`, `_Ut`, `_Uat`, `_U_Qt`, `_Q_Ut` or `_Q_Uat`.
 * @param Ap - (in) Extent `n + 1`. The column pointers of the matrix that was factored. Only refinement reads the matrix; without it,
 *   this may be `null`.
 * @param Ai - (in) Extent `nz`. Its row indices.
 * @param Ax - (in) Extent `nz`. Its values.
 * @param Az - (in, optional) Extent `nz`, real. The imaginary parts, if `Ax` has only the real parts. `null`: `Ax` has both,
 *   interleaved.
 * @param Xx - (out) Extent `n`. The solution.
 * @param Xz - (out, optional) Extent `n`, real. The imaginary parts, if `Xx` has only the real parts. `null`: `Xx` has both,
 *   interleaved.
 * @param Bx - (in) Extent `n`. The right-hand side.
 * @param Bz - (in, optional) Extent `n`, real. The imaginary parts, if `Bx` has only the real parts. `null`: `Bx` has both,
 *   interleaved. If this, `Xz`, or an `Az` that is read is `null`, all three count as `null`.
 * @param Numeric - (in) The result of {@link umfpack_zi_numeric}.
 * @param Control - (in, optional) Extent `UMFPACK_CONTROL`. `null`, or NaN in an entry, gives the default. Read: `IRSTEP`.
 * @param Info - (out, optional) Extent `UMFPACK_INFO`. Gets the status and the statistics of the solve; other entries stay.
 * @returns The status.
 * - `UMFPACK_OK`: success.
 * - `UMFPACK_WARNING_singular_matrix`: U is singular and was used, or A was not finite; the solution may have Inf or NaN.
 * - `UMFPACK_ERROR_invalid_Numeric_object`: `Numeric` is no factorization of a complex matrix.
 * - `UMFPACK_ERROR_invalid_system`: `sys` is unknown, or A is not square.
 * - `UMFPACK_ERROR_argument_missing`: an array that is needed is `null`.
 * - `UMFPACK_ERROR_invalid_matrix`: refinement is asked for, and `Ap` and `Ai` are no valid pattern.
 * - `UMFPACK_ERROR_out_of_memory`: the host cannot give the memory.
 * @category UMFPACK
 */
export function umfpack_zi_solve(
  sys: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null, Xx: Float64Array | null,
  Xz: Float64Array | null, Bx: Float64Array | null, Bz: Float64Array | null, Numeric: UmfpackNumeric | null,
  Control: Float64Array | null, Info: Float64Array | null,
): number {
  return runSolve('umfpack_zi_solve', sys, Ap, Ai, Ax, Az, Xx, Xz, Bx, Bz, Numeric, Control, Info);
}

/** The body of the two routines that solve. `workspace` is wsolve's Wi and W. */
export function runSolve(
  routine: string, sys: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Float64Array | null, Az: Float64Array | null,
  Xx: Float64Array | null, Xz: Float64Array | null, Bx: Float64Array | null, Bz: Float64Array | null, Numeric: UmfpackNumeric | null,
  Control: Float64Array | null, Info: Float64Array | null, workspace?: [Int32Array | null, Float64Array | null],
): number {
  const start = Info ? umfpack_timer() : 0, steps = readRefinementSteps(routine, Control), [Wi, W] = workspace ?? [];
  check(routine).integer('sys', sys).finish();
  checkInfo(routine, Info);
  const finish = (status: number): number => {
    if (status < 0) Info?.fill(-1, UMFPACK_IR_TAKEN, UMFPACK_SOLVE_WALLTIME + 1);
    return withStatus(Info, status);
  };
  if (!isNumeric(Numeric, COMPLEX)) return finish(UMFPACK_ERROR_invalid_Numeric_object);
  const { factors, pivots } = Numeric, n = factors.rows, system = systemOf(sys);
  if (!system || n !== factors.columns) return finish(UMFPACK_ERROR_invalid_system);
  const lower = (system & LOWER) !== 0, upper = (system & UPPER) !== 0, refines = steps > 0 && lower && upper && !pivots.singular;
  if (!Xx || !Bx || (refines && !(Ap && Ai && Ax)) || (workspace && !(Wi && W))) return finish(UMFPACK_ERROR_argument_missing);
  const pattern = refines && Ap && Ai ? { rows: n, columns: n, colptr: Ap, rowind: Ai } : undefined;
  if (pattern && patternStatus(routine, pattern) !== UMFPACK_OK) return finish(UMFPACK_ERROR_invalid_matrix);

  if (!Xz || !Bz || (refines && !Az)) Az = Xz = Bz = null; // one missing imaginary part makes all values packed
  const entries = pattern?.colptr[n] ?? 0, checker = check(routine).integers('Ai', Ai, entries);
  checkValues(checker, 'Ax', Ax, Az, entries, 'in');
  checkValues(checker, 'Xx', Xx, Xz, n, 'out');
  checkValues(checker, 'Bx', Bx, Bz, n, 'in');
  const workLength = refines ? 5 * WIDTH * n : WIDTH * WIDTH * n, access = usedIf(workspace !== undefined, 'out');
  checkSettings(checker, Control, Info).integers('Wi', Wi, n, access).reals('W', W, workLength, access).finish();

  return finish(unlessOutOfMemory(() => {
    const x = Xz ? allocate(n) : Xx, refinement = pattern && Ax ? { pattern, values: packedValues(Ax, Az, entries), steps } : undefined;
    const [taken, attempted, omega1, omega2] = solveSystem(system, Numeric, packedValues(Bx, Bz, n), x, refinement, W ?? undefined);
    if (Xz) for (let i = 0, split = valuesOf(Xx, Xz); i < n; i++) write(split, i, get(x, i));
    if (Info) {
      Info[UMFPACK_NROW] = Info[UMFPACK_NCOL] = n;
      if (refinement) Info[UMFPACK_NZ] = entries;
      Info[UMFPACK_IR_TAKEN] = taken;
      Info[UMFPACK_IR_ATTEMPTED] = attempted;
      Info[UMFPACK_OMEGA1] = omega1;
      Info[UMFPACK_OMEGA2] = omega2;
      Info[UMFPACK_SOLVE_FLOPS] = (1 + attempted) * (substitutionFlops(lower, upper, Numeric) + (UPDATE_FLOPS + 2) * entries);
      Info[UMFPACK_SOLVE_TIME] = Info[UMFPACK_SOLVE_WALLTIME] = umfpack_timer() - start;
    }
    return upper && pivots.singular ? UMFPACK_WARNING_singular_matrix : UMFPACK_OK;
  }));
}

/** The properties of the system that a value of `sys` names. */
function systemOf(sys: number): number | undefined {
  const A = LOWER | UPPER | PERMUTED, L = LOWER, PL = LOWER | PERMUTED, UQ = UPPER | PERMUTED, T = TRANSPOSED, H = TRANSPOSED | CONJUGATED;
  return [A, A | H, A | T, PL, L, PL | H, PL | T, L | H, L | T, UQ, UPPER, UQ | H, UQ | T, UPPER | H, UPPER | T][sys];
}

/** The operations of one substitution, on the values as they are stored. */
function substitutionFlops(lower: boolean, upper: boolean, Numeric: NumericObject): number {
  const { factors } = Numeric, n = factors.rows, { inLower } = Numeric.outline();
  const updates = (lower ? inLower : 0) + (upper ? factors.values.length / WIDTH - inLower - n : 0);
  return UPDATE_FLOPS * updates + (upper ? DIVIDE_FLOPS * n : 0) + (lower && upper ? WIDTH * n : 0);
}
