// @twins z
import { usedIf } from '../../core/check/argument-check.js';
import { allocate, check, COMPLEX, divReal, get, WIDTH } from '../../core/d-precision.js';
import { checkInfo, checkSettings, patternStatus, unlessOutOfMemory, withStatus } from '../arguments.js';
import * as U from '../constants.js';
import { readControl } from '../control.js';
import { solveSystem } from '../d-solve.js';
import { checkValues, DIVIDE_FLOPS, packedValues, read, UPDATE_FLOPS, valuesOf, write } from '../d-values.js';
import * as I from '../info.js';
import { CONJUGATED, LOWER, PERMUTED, TRANSPOSED, UPPER } from '../kernels/system.js';
import { type Factors, isNumeric, type UmfpackNumeric } from '../objects.js';
import { umfpack_timer } from '../timer.js';

type Reals = Float64Array | null;

/** The properties of the system that a value of `sys` names. */
function systemOf(sys: number): number | undefined {
  const A = LOWER | UPPER | PERMUTED, L = LOWER, PL = LOWER | PERMUTED, UQ = UPPER | PERMUTED, T = TRANSPOSED, H = TRANSPOSED | CONJUGATED;
  return [A, A | H, A | T, PL, L, PL | H, PL | T, L | H, L | T, UQ, UPPER, UQ | H, UQ | T, UPPER | H, UPPER | T][sys];
}

/** The operations of one substitution, on the values as they are stored. */
function substitutionFlops(lower: boolean, upper: boolean, { shapes, rows: n }: Factors): number {
  let updates = 0;
  for (let at = 0; at < shapes.length; at += 3) {
    const pivots = shapes[at], triangle = pivots * (pivots - 1) / 2;
    updates += (lower ? triangle + pivots * shapes[at + 1] : 0) + (upper ? triangle + pivots * shapes[at + 2] : 0);
  }
  return UPDATE_FLOPS * updates + (upper ? DIVIDE_FLOPS * n : 0) + (lower && upper ? WIDTH * n : 0);
}

/** `workspace` is wsolve's Wi and W. */
export function solve(
  routine: string, sys: number, Ap: Int32Array | null, Ai: Int32Array | null, Ax: Reals, Az: Reals, Xx: Reals, Xz: Reals, Bx: Reals, Bz: Reals,
  Numeric: UmfpackNumeric | null, Control: Reals, Info: Reals, workspace?: [Int32Array | null, Reals],
): number {
  const start = umfpack_timer(), steps = readControl(routine, Control).refinementSteps, [Wi, W] = workspace ?? [];
  check(routine).integer('sys', sys).finish();
  checkInfo(routine, Info);
  const finish = (status: number): number => {
    if (status < 0) Info?.fill(-1, I.UMFPACK_IR_TAKEN, I.UMFPACK_SOLVE_WALLTIME + 1);
    return withStatus(Info, status);
  };
  if (!isNumeric(Numeric, COMPLEX)) return finish(U.UMFPACK_ERROR_invalid_Numeric_object);
  const { factors, pivots } = Numeric, n = factors.rows, system = systemOf(sys);
  if (!system || n !== factors.columns) return finish(U.UMFPACK_ERROR_invalid_system);
  const lower = (system & LOWER) !== 0, upper = (system & UPPER) !== 0, refines = steps > 0 && lower && upper && !pivots.singular;
  if (!Xx || !Bx || (refines && !(Ap && Ai && Ax)) || (workspace && !(Wi && W))) return finish(U.UMFPACK_ERROR_argument_missing);
  const pattern = refines && Ap && Ai ? { rows: n, columns: n, colptr: Ap, rowind: Ai } : undefined;
  if (pattern && patternStatus(routine, pattern) !== U.UMFPACK_OK) return finish(U.UMFPACK_ERROR_invalid_matrix);

  if (!Xz || !Bz || (refines && !Az)) Az = Xz = Bz = null; // one missing imaginary part makes all values packed
  const entries = pattern?.colptr[n] ?? 0, checker = check(routine).integers('Ai', Ai, entries);
  checkValues(checker, 'Ax', Ax, Az, entries, 'in');
  checkValues(checker, COMPLEX ? 'Xx' : 'X', Xx, Xz, n, 'out');
  checkValues(checker, COMPLEX ? 'Bx' : 'B', Bx, Bz, n, 'in');
  const workLength = refines ? 5 * WIDTH * n : WIDTH * WIDTH * n, access = usedIf(workspace !== undefined, 'out');
  checkSettings(checker, Control, Info).integers('Wi', Wi, n, access).reals('W', W, workLength, access).finish();

  return finish(unlessOutOfMemory(() => {
    const x = Xz ? allocate(n) : Xx, refinement = pattern && Ax ? { pattern, values: packedValues(Ax, Az, entries), steps } : undefined;
    const [taken, attempted, omega1, omega2] = solveSystem(system, factors, packedValues(Bx, Bz, n), x, refinement, W ?? undefined);
    if (Xz) for (let i = 0, split = valuesOf(Xx, Xz); i < n; i++) write(split, i, get(x, i));
    if (Info) {
      Info[I.UMFPACK_NROW] = Info[I.UMFPACK_NCOL] = n;
      if (refinement) Info[I.UMFPACK_NZ] = entries;
      Info[I.UMFPACK_IR_TAKEN] = taken;
      Info[I.UMFPACK_IR_ATTEMPTED] = attempted;
      Info[I.UMFPACK_OMEGA1] = omega1;
      Info[I.UMFPACK_OMEGA2] = omega2;
      Info[I.UMFPACK_SOLVE_FLOPS] = (1 + attempted) * (substitutionFlops(lower, upper, factors) + (UPDATE_FLOPS + 2) * entries);
      Info[I.UMFPACK_SOLVE_TIME] = Info[I.UMFPACK_SOLVE_WALLTIME] = umfpack_timer() - start;
    }
    return upper && pivots.singular ? U.UMFPACK_WARNING_singular_matrix : U.UMFPACK_OK;
  }));
}

export function scale(routine: string, Xx: Reals, Xz: Reals, Bx: Reals, Bz: Reals, Numeric: UmfpackNumeric | null): number {
  if (!isNumeric(Numeric, COMPLEX)) return U.UMFPACK_ERROR_invalid_Numeric_object;
  if (!Xx || !Bx) return U.UMFPACK_ERROR_argument_missing;
  if (!Xz || !Bz) Xz = Bz = null;
  const factors = Numeric.factors.scale, checker = checkValues(check(routine), COMPLEX ? 'Xx' : 'X', Xx, Xz, factors.length, 'out');
  if (Xx !== Bx || Xz !== Bz) checkValues(checker, COMPLEX ? 'Bx' : 'B', Bx, Bz, factors.length, 'in'); // scaling in place is safe
  checker.finish();
  const x = valuesOf(Xx, Xz), b = valuesOf(Bx, Bz);
  for (let i = 0; i < factors.length; i++) write(x, i, divReal(read(b, i), factors[i]));
  return U.UMFPACK_OK;
}
