// @twins z
import { usedIf } from '../../core/argument-check.js';
import { check, COMPLEX, divReal, WIDTH } from '../../core/d-precision.js';
import { arePointers, checkInfo, unlessOutOfMemory, withStatus } from '../arguments.js';
import * as U from '../constants.js';
import { readControl } from '../control.js';
import { checkValues, DIVIDE_FLOPS, read, UPDATE_FLOPS, valuesOf, write } from '../d-values.js';
import * as I from '../info.js';
import { type Factors, isNumeric, type UmfpackNumeric } from '../objects.js';
import { refine } from '../solve/d-refinement.js';
import { substitute } from '../solve/d-substitute.js';
import { type System, systemOf } from '../solve/systems.js';
import { umfpack_timer } from '../timer.js';

type Reals = Float64Array | null;

/** The operations of one substitution, on the values as they are stored. */
function substitutionFlops({ lower, upper }: System, { shapes, rows: n }: Factors): number {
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
  const refines = steps > 0 && system.lower && system.upper && !pivots.singular;
  if (!Xx || !Bx || (refines && !(Ap && Ai && Ax)) || (workspace && !(Wi && W))) return finish(U.UMFPACK_ERROR_argument_missing);
  if (refines && Ap && !arePointers(routine, n, Ap)) return finish(U.UMFPACK_ERROR_invalid_matrix);

  if (!Xz || !Bz || (refines && !Az)) Az = Xz = Bz = null; // one missing imaginary part makes all values packed
  const entries = refines && Ap ? Ap[n] : 0, checker = check(routine).integers('Ai', Ai, entries);
  checkValues(checker, 'Ax', Ax, Az, entries, 'in');
  checkValues(checker, COMPLEX ? 'Xx' : 'X', Xx, Xz, n, 'out');
  checkValues(checker, COMPLEX ? 'Bx' : 'B', Bx, Bz, n, 'in');
  const workLength = refines ? 5 * WIDTH * n : WIDTH * WIDTH * n, access = usedIf(workspace !== undefined, 'out');
  checker.integers('Wi', Wi, n, access).reals('W', W, workLength, access).finish();

  const x = valuesOf(Xx, Xz), b = valuesOf(Bx, Bz);
  return finish(unlessOutOfMemory(() => {
    const work = W ?? new Float64Array(refines ? (3 * WIDTH + 2) * n : WIDTH * n);
    substitute(system, factors, b, x, work);
    const refinement = refines && Ap && Ai && Ax
      ? refine(system, factors, { rows: n, columns: n, colptr: Ap, rowind: Ai }, valuesOf(Ax, Az), x, b, steps, work) : undefined;
    if (Info) {
      const solves = 1 + (refinement?.attempted ?? 0);
      Info[I.UMFPACK_NROW] = Info[I.UMFPACK_NCOL] = n;
      if (refinement) Info[I.UMFPACK_NZ] = entries;
      Info[I.UMFPACK_IR_TAKEN] = refinement?.taken ?? 0;
      Info[I.UMFPACK_IR_ATTEMPTED] = solves - 1;
      Info[I.UMFPACK_OMEGA1] = refinement?.omega1 ?? -1;
      Info[I.UMFPACK_OMEGA2] = refinement?.omega2 ?? -1;
      Info[I.UMFPACK_SOLVE_FLOPS] = solves * (substitutionFlops(system, factors) + (UPDATE_FLOPS + 2) * entries);
      Info[I.UMFPACK_SOLVE_TIME] = Info[I.UMFPACK_SOLVE_WALLTIME] = umfpack_timer() - start;
    }
    return system.upper && pivots.singular ? U.UMFPACK_WARNING_singular_matrix : U.UMFPACK_OK;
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
