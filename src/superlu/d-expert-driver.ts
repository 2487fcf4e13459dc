// The phases of gssvx and gsisx.
import { copyBlock } from '../blas/kernels/d-block.js';
import { conjugate } from '../blas/kernels/d-vector.js';
import { usedIf } from '../core/check/argument-check.js';
import { check, EPS } from '../core/d-precision.js';
import { letter, type Op } from '../core/flags.js';
import { type Ref, ref, report } from '../core/ref.js';
import { isRef } from '../core/values.js';
import { solvedInfo } from '../lapack/shared/expert/expert-driver.js';
import {
  allPositive, chooseScaling, scaleRows, scalesColumns, scalesRows,
} from '../lapack/shared/scaling/d-equilibrate.js';
import { invertPermutation } from '../ordering/pattern.js';
import {
  CONJ, DOFACT, EQUIL, FACTORED, MY_PERMC, MY_PERMR, NOREFINE, NOROWPERM, NOTRANS, ROWPERM, SamePattern_SameRowPerm,
  SLU_NR, YES,
} from './constants.js';
import { reciprocalGrowth } from './dPivotGrowth.js';
import { dQuerySpace } from './dQuerySpace.js';
import { estimateCondition } from './dgscon.js';
import { findSparseScaling } from './dgsequ.js';
import { refineInPlace } from './dgsrfs.js';
import { solveInPlace } from './dgstrs.js';
import { largestSum } from './dlangs.js';
import { scaleStored } from './dlaqgs.js';
import { factor, orderAndFactor } from './factor/d-factor.js';
import { findLargeDiagonal } from './factor/d-large-diagonal.js';
import { guessBytes } from './factor/d-storage.js';
import { COMPLETE, defaultPlan } from './factor/plan.js';
import { Triangles } from './solve/d-triangles.js';
import { requireStat, secondsSince } from './stat.js';
import type { GlobalLU_t, mem_usage_t, superlu_options_t, SuperLUStat_t, SuperMatrix } from './structs.js';
import {
  checkBudget, checkDropping, checkOptions, checkOwnFactors, checkPermutation, checkTree, requireStructs, struct,
} from './support/arguments.js';
import { checkDense, checkFactors, checkSystem, leadingDimension, valuesOf } from './support/d-arguments.js';
import { type Stored, withoutDuplicates } from './support/d-stored.js';
import { type ExpertTail, withGlu } from './support/expert-tail.js';
import { opOf, storedPattern } from './support/matrices.js';

/** The arguments of gssvx. Those that the call does not reference may be null, whatever their type says. */
interface ExpertCall {
  options: superlu_options_t; A: SuperMatrix; perm_c: Int32Array; perm_r: Int32Array; etree: Int32Array;
  equed: Ref<string>; R: Float64Array; C: Float64Array; L: SuperMatrix; U: SuperMatrix; lwork: number; B: SuperMatrix; X: SuperMatrix;
  recip_pivot_growth: Ref<number>; rcond: Ref<number>; ferr: Float64Array; berr: Float64Array;
  Glu: GlobalLU_t | null; mem_usage: mem_usage_t; stat: SuperLUStat_t; info: Ref<number> | undefined;
  isIncomplete: boolean;
}

/** The arguments that both lists have in the same places. */
export type ExpertHead<Indices> = [
  options: superlu_options_t, A: SuperMatrix, perm_c: Indices, perm_r: Indices, etree: Indices | null, equed: Ref<string>,
  R: Float64Array | null, C: Float64Array | null, L: SuperMatrix, U: SuperMatrix, work: unknown, lwork: number, B: SuperMatrix, X: SuperMatrix,
  recip_pivot_growth: Ref<number> | null, rcond: Ref<number> | null, ferr: Float64Array | null, berr: Float64Array | null,
];

export function runExpertDriver(routine: string, args: [...ExpertHead<Int32Array>, ...ExpertTail], isIncomplete = COMPLETE): number {
  const [options, A, perm_c, perm_r, etree, equed, R, C, L, U, , lwork, B, X, recip_pivot_growth, rcond, ferr, berr, ...tail] = args;
  const [Glu, mem_usage, stat, info] = withGlu(tail);
  const call = {
    options, A, perm_c, perm_r, etree, equed, R, C, L, U, lwork, B, X, recip_pivot_growth, rcond, ferr, berr, Glu, mem_usage, stat, info,
    isIncomplete,
  } as ExpertCall;
  return checkCall(routine, call) || report(call.info, call.lwork === -1 ? guessMemory(call) : factorAndSolve(call));
}

function checkCall(routine: string, call: ExpertCall): number {
  const { options, A, equed, R, C, L, U, lwork, B, X } = call;
  requireStructs(routine, 'superlu_options_t', 'options', options);
  requireStructs(routine, 'SuperMatrix', 'A L U B X', A, L, U, B, X);
  if (call.Glu !== null) requireStructs(routine, 'GlobalLU_t', 'Glu', call.Glu);
  requireStructs(routine, 'mem_usage_t', 'mem_usage', call.mem_usage);
  requireStat(routine, call.stat);

  const c = check(routine), n = A.ncol, { Fact } = options, isGiven = Fact === FACTORED, mayScale = !isGiven && options.Equil === YES;
  checkOptions(c, options);
  if (call.isIncomplete) checkDropping(c, options);
  checkSystem(c, A, true, mayScale ? 'out' : 'in');
  if (lwork === -1) return c.info(call.info);

  checkPermutation(c, 3, 'perm_c', call.perm_c, n, Fact === DOFACT ? 'out' : 'in', Fact !== DOFACT || options.ColPerm === MY_PERMC);
  checkPermutation(c, 4, 'perm_r', call.perm_r, n, isGiven ? 'in' : 'out', isGiven || Fact === SamePattern_SameRowPerm || hasRowOrder(call));
  checkTree(c, 5, call.etree, n, Fact === DOFACT ? 'out' : usedIf(!isGiven));
  c.at(6).ref('equed', equed);
  const given = isGiven && isRef(equed) ? equed.value : 'N', hasR = scalesRows(letter(given)), hasC = scalesColumns(letter(given));
  c.at(6).flag('equed.value', given, 'NRCB')
    .reals('R', R, n, mayScale ? 'out' : usedIf(hasR)).legalIf(!hasR || allPositive(n, R))
    .reals('C', C, n, mayScale ? 'out' : usedIf(hasC)).legalIf(!hasC || allPositive(n, C));
  if (isGiven) checkFactors(c, 9, L, U, n);
  else checkOwnFactors(c, 9, L, U, A, B, X);
  checkBudget(c, 12, lwork);
  checkDense(c, 13, 'B', B, n, mayScale || hasR || hasC ? 'out' : 'in');
  if (B.ncol !== 0) checkDense(struct(c, 14, 'X').legalIf(X.ncol === B.ncol), 14, 'X', X, n, 'out');
  if (options.PivotGrowth === YES) c.ref('recip_pivot_growth', call.recip_pivot_growth);
  if (options.ConditionNumber === YES) c.ref('rcond', call.rcond);
  if (refines(call) || call.ferr || call.berr) c.errorBounds(B.ncol, call.ferr, call.berr);
  return c.info(call.info);
}

const refines = ({ isIncomplete, options }: ExpertCall): boolean => !isIncomplete && options.IterRefine !== NOREFINE;
const hasRowOrder = ({ isIncomplete, options }: ExpertCall): boolean => isIncomplete && options.RowPerm === MY_PERMR;

function guessMemory({ A, mem_usage }: ExpertCall): number {
  const n = A.ncol;
  mem_usage.total_needed = guessBytes(n, n, storedPattern(A).colptr[n]);
  return n + mem_usage.total_needed;
}

function factorAndSolve(call: ExpertCall): number {
  const { options, A, perm_c, L, U, rcond, stat } = call, n = A.ncol;
  const failure = options.Fact === FACTORED ? 0 : scaleAndFactor(call);
  if (failure > n) return failure;
  dQuerySpace(L, U, call.mem_usage);

  let summed: Stored | undefined;
  const stored = (): Stored => summed ??= withoutDuplicates(A), factors = new Triangles(L, U), zeroPivot = factors.zeroPivot();
  if (options.PivotGrowth === YES || (zeroPivot && isRef(call.recip_pivot_growth))) {
    call.recip_pivot_growth.value = reciprocalGrowth(zeroPivot || n, stored(), perm_c, L, U);
  }
  // A matrix stored by rows is the transpose of the one that was factored.
  const op = A.Stype !== SLU_NR ? opOf(options.Trans) : options.Trans === NOTRANS ? 'T' : 'N';
  if (options.ConditionNumber === YES) rcond.value = estimateCondition(op === 'N', factors, largestSum(stored(), op === 'N'), stat);
  if (zeroPivot) return zeroPivot;

  if (call.B.ncol > 0) solve(call, op, factors, stored);
  return call.isIncomplete && failure ? failure : options.ConditionNumber === YES ? solvedInfo(n, rcond.value, EPS) : 0;
}

/** Returns the INFO of the factorization. */
function scaleAndFactor(call: ExpertCall): number {
  const { options, A, perm_c, etree, L, U, stat } = call, stored = storedPattern(A), { rowOf, isScaled } = chooseDiagonal(call);
  if (isScaled) scaleStored(A, call.equed.value = 'B', call.R, call.C);
  else call.equed.value = options.Equil === YES ? equilibrate(call) : 'N';

  // The rows stay where they are. Only the ordering sees them moved, and the pivoting prefers the new diagonal.
  const placeOf = rowOf && invertPermutation(rowOf);
  const moved = placeOf ? { ...stored, rowind: stored.rowind.subarray(0, stored.colptr[A.ncol]).map((i) => placeOf[i]) } : stored;
  const failure = orderAndFactor(options, moved, perm_c, etree, stat, (a) => {
    const diagonal = rowOf && invertPermutation(perm_c.subarray(0, A.ncol)).map((j) => rowOf[j]);
    const plan = defaultPlan(etree, call.isIncomplete, diagonal);
    return factor(options, { ...a, rowind: stored.rowind }, valuesOf(A), plan, call.lwork, perm_c, call.perm_r, L, U, call.Glu, stat);
  });
  if (failure <= A.ncol) call.mem_usage.expansions = stat.expansions;
  return failure;
}

/** The row on the diagonal of each column, if `RowPerm` moves it; and whether R and C now have the scaling that goes with it. */
function chooseDiagonal(call: ExpertCall): { rowOf?: Int32Array; isScaled?: boolean } {
  const { options, A, stat } = call, start = performance.now(), scales = options.Equil === YES;
  if (!call.isIncomplete || A.ncol === 0 || options.RowPerm === NOROWPERM) return {};
  if (hasRowOrder(call)) return options.Fact === SamePattern_SameRowPerm ? {} : { rowOf: invertPermutation(call.perm_r.subarray(0, A.ncol)) };
  const found = findLargeDiagonal(withoutDuplicates(A), scales ? call.R : undefined, scales ? call.C : undefined);
  stat.utime[ROWPERM] = secondsSince(start);
  return found ?? {};
}

/** Scales A where that is worth while, and returns `equed`. A matrix with a zero row or column stays as it is. */
function equilibrate({ A, R, C, stat }: ExpertCall): string {
  const start = performance.now(), rowcnd = ref(0), colcnd = ref(0), amax = ref(0);
  const isScalable = A.ncol > 0 && findSparseScaling(withoutDuplicates(A), R, C, rowcnd, colcnd, amax) === 0;
  const equed = isScalable ? chooseScaling(rowcnd.value, colcnd.value, amax.value) : 'N';
  scaleStored(A, equed, R, C);
  stat.utime[EQUIL] = secondsSince(start);
  return equed;
}

function solve(call: ExpertCall, op: Op, factors: Triangles, stored: () => Stored): void {
  const { options, perm_c, perm_r, B, X, ferr, berr, stat } = call, { n } = factors, nrhs = B.ncol, equed = letter(call.equed.value);
  const R = scalesRows(equed) ? call.R : null, C = scalesColumns(equed) ? call.C : null, [ofB, ofX] = op === 'N' ? [R, C] : [C, R];
  // With M = Aᵀ factored, Aᴴ·x = b is M·conj(x) = conj(b).
  const conjugateIfNeeded = (Y: SuperMatrix): void => {
    if (call.A.Stype === SLU_NR && options.Trans === CONJ) for (let j = 0; j < nrhs; j++) conjugate(n, valuesOf(Y), j * leadingDimension(Y), 1);
  };

  if (ofB) scaleRows(n, nrhs, ofB, valuesOf(B), leadingDimension(B));
  conjugateIfNeeded(B);
  copyBlock(n, nrhs, valuesOf(B), 0, leadingDimension(B), valuesOf(X), 0, leadingDimension(X));
  solveInPlace(op, factors, perm_c, perm_r, X, stat);
  if (refines(call)) refineInPlace(op, stored(), factors, perm_c, perm_r, ofX, B, X, ferr, berr, stat);
  else for (let j = 0; j < nrhs && ferr; j++) ferr[j] = berr[j] = 1;
  conjugateIfNeeded(B);
  conjugateIfNeeded(X);
  if (ofX) scaleRows(n, nrhs, ofX, valuesOf(X), leadingDimension(X));
}
