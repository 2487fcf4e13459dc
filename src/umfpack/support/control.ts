import { check } from '../../core/d-precision.js';
import * as U from '../constants.js';

/** What `Control` asks for, with defaults in the place of NaN and of unknown choices. */
export interface Settings {
  readonly printLevel: number;
  readonly denseRow: number;
  readonly denseColumn: number;
  readonly pivotTolerance: number;
  readonly blockSize: number;
  readonly strategy: number;
  readonly allocInit: number;
  readonly refinementSteps: number;
  readonly ordering: number;
  readonly singletons: number;
  readonly weakTolerance: number;
  readonly fixQ: number;
  readonly amdDense: number;
  readonly diagonalTolerance: number;
  readonly scaling: number;
  readonly frontAllocInit: number;
  readonly dropTolerance: number;
  readonly aggressive: number;
}

const MAX_COUNT = 2 ** 20;

/** Checks `Control`, and reads all that a solve needs of it. */
export function readRefinementSteps(routine: string, Control: Float64Array | null): number {
  if (Control) check(routine).reals('Control', Control, U.UMFPACK_CONTROL).finish();
  const steps = Control?.[U.UMFPACK_IRSTEP] ?? NaN;
  return Number.isNaN(steps) ? U.UMFPACK_DEFAULT_IRSTEP : Math.max(0, Math.min(MAX_COUNT, steps)) | 0;
}

export function readControl(routine: string, Control: Float64Array | null): Settings {
  const refinementSteps = readRefinementSteps(routine, Control);
  const given = (at: number, fallback: number): number => (!Control || Number.isNaN(Control[at]) ? fallback : Control[at]);
  const within = (least: number, most: number, value: number): number => Math.max(least, Math.min(most, value));
  const choice = (at: number, fallback: number, last: number): number => {
    const value = Math.trunc(given(at, fallback));
    return value >= 0 && value <= last ? value | 0 : fallback;
  };
  return {
    printLevel: Math.trunc(given(U.UMFPACK_PRL, U.UMFPACK_DEFAULT_PRL)),
    denseRow: given(U.UMFPACK_DENSE_ROW, U.UMFPACK_DEFAULT_DENSE_ROW),
    denseColumn: given(U.UMFPACK_DENSE_COL, U.UMFPACK_DEFAULT_DENSE_COL),
    pivotTolerance: within(0, 1, given(U.UMFPACK_PIVOT_TOLERANCE, U.UMFPACK_DEFAULT_PIVOT_TOLERANCE)),
    blockSize: within(1, MAX_COUNT, given(U.UMFPACK_BLOCK_SIZE, U.UMFPACK_DEFAULT_BLOCK_SIZE)) | 0,
    strategy: choice(U.UMFPACK_STRATEGY, U.UMFPACK_DEFAULT_STRATEGY, U.UMFPACK_STRATEGY_SYMMETRIC),
    allocInit: given(U.UMFPACK_ALLOC_INIT, U.UMFPACK_DEFAULT_ALLOC_INIT),
    refinementSteps,
    ordering: choice(U.UMFPACK_ORDERING, U.UMFPACK_DEFAULT_ORDERING, U.UMFPACK_ORDERING_USER),
    singletons: given(U.UMFPACK_SINGLETONS, U.UMFPACK_DEFAULT_SINGLETONS),
    weakTolerance: within(0, 1, given(U.UMFPACK_2BY2_TOLERANCE, U.UMFPACK_DEFAULT_2BY2_TOLERANCE)),
    fixQ: given(U.UMFPACK_FIXQ, U.UMFPACK_DEFAULT_FIXQ),
    amdDense: given(U.UMFPACK_AMD_DENSE, U.UMFPACK_DEFAULT_AMD_DENSE),
    diagonalTolerance: within(0, 1, given(U.UMFPACK_SYM_PIVOT_TOLERANCE, U.UMFPACK_DEFAULT_SYM_PIVOT_TOLERANCE)),
    scaling: choice(U.UMFPACK_SCALE, U.UMFPACK_DEFAULT_SCALE, U.UMFPACK_SCALE_MAX),
    frontAllocInit: given(U.UMFPACK_FRONT_ALLOC_INIT, U.UMFPACK_DEFAULT_FRONT_ALLOC_INIT),
    dropTolerance: Math.max(0, given(U.UMFPACK_DROPTOL, U.UMFPACK_DEFAULT_DROPTOL)),
    aggressive: given(U.UMFPACK_AGGRESSIVE, U.UMFPACK_DEFAULT_AGGRESSIVE),
  };
}

/** The inverse of {@link readControl}. Slot 9 is unused. */
export function controlEntries(s: Settings): number[] {
  return [
    s.printLevel, s.denseRow, s.denseColumn, s.pivotTolerance, s.blockSize, s.strategy, s.allocInit, s.refinementSteps, 1, 0,
    s.ordering, s.singletons, s.weakTolerance, s.fixQ, s.amdDense, s.diagonalTolerance, s.scaling,
    s.frontAllocInit, s.dropTolerance, s.aggressive,
  ];
}
