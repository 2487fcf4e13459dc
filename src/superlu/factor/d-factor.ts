// Runs the factorization of ../kernels, gives it more memory when it asks, and copies the factors out.
import { allocateResident, withResident } from '../../blas/wasm/d-resident.js';
import { COMPLEX, WIDTH } from '../../core/d-precision.js';
import type { Pattern } from '../../ordering/pattern.js';
import { prepareColumns } from '../column-order.js';
import { FACT, GEMV, SamePattern_SameRowPerm, SYSTEM, TRSV, USER } from '../constants.js';
import { DIVISIONS, PANELS_OF_WIDTH, PRODUCTS, SOLVES, type Symbolic, ZERO_PIVOT } from '../kernels/state.js';
import { WIDE_PANEL } from '../kernels/tuning.js';
import { secondsSince } from '../stat.js';
import type { GlobalLU_t, superlu_options_t, SuperLUStat_t, SuperMatrix } from '../structs.js';
import { dataType } from '../support/d-arguments.js';
import type { PermutedPattern } from '../support/matrices.js';
import { blockLength, firstExtents, guessBytes, Storage } from './d-storage.js';
import { copyStructure, handOver } from './hand-over.js';
import { type Plan, setProblem } from './plan.js';

/** The body of `gstrf`, for lwork ≥ 0; returns its INFO. If memory runs out, no output is written. */
export function factor(
  options: superlu_options_t, a: PermutedPattern, values: Float64Array, plan: Plan, lwork: number,
  perm_c: Int32Array, perm_r: Int32Array, L: SuperMatrix, U: SuperMatrix, Glu: GlobalLU_t | null, stat: SuperLUStat_t,
): number {
  const { m, n } = a, start = performance.now(), isRepeat = options.Fact === SamePattern_SameRowPerm;
  let extents = firstExtents(a, lwork), needed = 0, expansions = 0;
  try {
    return withResident(blockLength(a, extents), (memory) => {
      let storage = new Storage(a, extents, memory);
      setProblem(storage.symbolic, a, plan, options, perm_c, isRepeat ? perm_r : undefined);
      if (a.entries > 0) storage.a.set(values.subarray(0, a.entries * WIDTH));
      for (; ; expansions++) {
        const isDone = storage.run();
        needed = storage.bytesNeeded();
        if (lwork > 0 && needed > lwork) return n + needed;
        if (isDone) break;
        extents = storage.nextExtents();
        storage = new Storage(a, extents, allocateResident(blockLength(a, extents)), storage);
      }

      const s = storage.symbolic, glu = copyStructure(s);
      glu.lusup = storage.lower.slice(0, glu.nzlumax * WIDTH);
      glu.ucol = storage.upper.slice(0, glu.nzumax * WIDTH);
      glu.MemModel = lwork > 0 ? USER : SYSTEM;
      stat.expansions = glu.num_expansions = expansions;
      if (m > 0) perm_r.set(s.stepOf.subarray(0, m));
      handOver(glu, m, dataType(), isRepeat, L, U);
      if (Glu) Object.assign(Glu, glu);
      record(s, stat);
      stat.utime[FACT] = secondsSince(start);
      return s.ledger[ZERO_PIVOT] | 0;
    });
  } catch (error) {
    return outOfMemory(error, n, needed || guessBytes(m, n, a.entries));
  }
}

/** What the drivers do: orders the columns of a square matrix as `options` asks, and then calls `factorIt`, which gives INFO. */
export function orderAndFactor(
  options: superlu_options_t, a: Pattern, perm_c: Int32Array, etree: Int32Array, stat: SuperLUStat_t, factorIt: (a: PermutedPattern) => number,
): number {
  const n = a.columns, entries = a.colptr[n];
  try {
    prepareColumns(options, a, perm_c, etree, stat);
  } catch (error) {
    return outOfMemory(error, n, guessBytes(n, n, entries));
  }
  return factorIt({ m: n, n, entries, columns: a.colptr, rowind: a.rowind });
}

function outOfMemory(error: unknown, n: number, bytes: number): number {
  if (!(error instanceof RangeError)) throw error; // a RangeError is how a host refuses an array
  return n + bytes;
}

function record({ ledger }: Symbolic, stat: SuperLUStat_t): void {
  const multiplyAdd = COMPLEX ? 8 : 2, multiply = COMPLEX ? 6 : 1;
  stat.ops[TRSV] += multiplyAdd * ledger[SOLVES];
  stat.ops[GEMV] += multiplyAdd * ledger[PRODUCTS];
  stat.ops[FACT] += multiplyAdd * (ledger[SOLVES] + ledger[PRODUCTS]) + multiply * ledger[DIVISIONS];
  for (let width = 1; width <= WIDE_PANEL; width++) stat.panel_histo[width] += ledger[PANELS_OF_WIDTH + width];
}
