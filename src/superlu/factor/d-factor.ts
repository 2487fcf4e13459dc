// The supernode-panel factorization of Demmel, Eisenstat, Gilbert, Li and Liu, "A supernodal approach to sparse partial
// pivoting". It takes a few columns at a time, the panel, and applies every finished supernode to all of them at once.
import { withResident } from '../../blas/wasm/d-resident.js';
import { add, COMPLEX, get, set, WIDTH } from '../../core/d-precision.js';
import { FACT, GEMV, SamePattern_SameRowPerm, SYSTEM, TRSV, USER } from '../constants.js';
import { secondsSince } from '../stat.js';
import type { GlobalLU_t, superlu_options_t, SuperLUStat_t, SuperMatrix } from '../structs.js';
import { dataType } from '../support/d-arguments.js';
import { lendRow, searchColumn } from './column-search.js';
import { Progress, prune, storeLower, storeUpper } from './d-column.js';
import { guessBytes, Storage } from './d-storage.js';
import { Updater } from './d-update.js';
import { finishStructure, handOver } from './hand-over.js';
import { nextPanel, type Plan, relaxSupernodes } from './panel-plan.js';
import { releasePanel, searchPanel, selectColumn } from './panel-search.js';
import type { PermutedPattern } from './symbolic.js';

/**
 * The body of `gstrf`, for lwork ≥ 0; returns its INFO. If memory runs out, `perm_r`, L, U and `Glu` stay as they were.
 */
export function factor(
  options: superlu_options_t, a: PermutedPattern, values: Float64Array, plan: Plan, lwork: number,
  perm_c: Int32Array, perm_r: Int32Array, L: SuperMatrix, U: SuperMatrix, Glu: GlobalLU_t | null, stat: SuperLUStat_t,
): number {
  const { m, n } = a, progress = new Progress(options.DiagPivotThresh, options.Fact === SamePattern_SameRowPerm);
  const start = performance.now();
  let reached = 0;
  try {
    return withResident(Storage.lengthFor(a), (memory) => {
      const storage = new Storage(a, memory), s = storage.symbolic;
      for (let j = 0; j < n; j++) s.diagonalRow[perm_c[j]] = j;
      if (progress.keepsPivots) for (let i = 0; i < m; i++) if (perm_r[i] < n) s.earlierPivot[perm_r[i]] = i;
      relaxSupernodes(s, plan);

      for (let updater = new Updater(storage); ;) {
        reached = storage.bytesUpTo(s.end);
        if (lwork > 0 && reached > lwork) return n + reached;
        if (s.end === n) break;
        nextPanel(s, plan);
        searchPanel(s);
        if (storage.reserve()) updater = new Updater(storage);
        factorPanel(storage, updater, values, progress);
        releasePanel(s);
        stat.panel_histo[s.end - s.first]++;
      }

      const glu = finishStructure(s);
      glu.lusup = storage.lusup.slice(0, glu.nzlumax * WIDTH);
      glu.ucol = storage.ucol.slice(0, glu.nzumax * WIDTH);
      glu.MemModel = lwork > 0 ? USER : SYSTEM;
      perm_r.set(s.stepOf);
      handOver(glu, m, dataType(), options.Fact === SamePattern_SameRowPerm, L, U);
      if (Glu) Object.assign(Glu, glu);
      record(progress, glu, stat);
      stat.utime[FACT] = secondsSince(start);
      return progress.zeroPivot;
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error; // a RangeError is how a host refuses an array
    return n + (reached || guessBytes(m, n, a.entries));
  }
}

function factorPanel(storage: Storage, updater: Updater, values: Float64Array, progress: Progress): void {
  const s = storage.symbolic, { first, end, glu } = s;
  loadPanel(storage, values);
  for (let u = s.updates - 1; u >= 0; u--) updater.apply(s.updateFirst[u], s.updateLast[u], 0);

  for (let j = first; j < end; j++) {
    const segments = searchColumn(0, j, s.stepOf, selectColumn(s, j), s.candidates, s.segrep, s.repfnz, s.xprune, s.marker, s.parent, s.xplore, glu);
    if (glu.xlsub[j + 1] === glu.xlsub[j]) lendRow(s, j);
    storeUpper(storage, j, segments, progress);
    const pivotRow = storeLower(storage, j, progress);
    prune(storage, pivotRow, segments);
    if (j + 1 < end) updater.apply(j, j, j + 1 - first);
  }
}

/** Fills the panel with its columns of A. Entries of one position add up. */
function loadPanel({ symbolic, panel, stride }: Storage, values: Float64Array): void {
  const { colbeg, colend, rowind } = symbolic.a, { first, end, slotOf } = symbolic;
  panel.fill(0, 0, symbolic.slots * stride * WIDTH);
  for (let j = first; j < end; j++) {
    for (let p = colbeg[j], stop = colend[j]; p < stop; p++) {
      const at = slotOf[rowind[p]] * stride + j - first;
      set(panel, at, add(get(panel, at), get(values, p)));
    }
  }
}

function record({ solves, products, divisions }: Progress, glu: GlobalLU_t, stat: SuperLUStat_t): void {
  const multiplyAdd = COMPLEX ? 8 : 2, multiply = COMPLEX ? 6 : 1;
  stat.ops[TRSV] += multiplyAdd * solves;
  stat.ops[GEMV] += multiplyAdd * products;
  stat.ops[FACT] += multiplyAdd * (solves + products) + multiply * divisions;
  stat.expansions = glu.num_expansions;
}
