import { FACT, NPHASES, SOLVE } from './constants.js';
import { WIDE_PANEL } from './kernels/tuning.js';
import { SuperLUStat_t } from './structs.js';
import { requireStructs } from './support/arguments.js';

/**
 * Sets all times and counts to zero.
 *
 * @param stat - (out) The statistics.
 * @category SuperLU
 */
export function StatInit(stat: SuperLUStat_t): void {
  requireStructs('StatInit', 'SuperLUStat_t', 'stat', stat);
  stat.panel_histo = new Int32Array(WIDE_PANEL + 1);
  stat.utime = new Float64Array(NPHASES);
  stat.ops = new Float64Array(NPHASES);
  stat.TinyPivots = stat.RefineSteps = stat.expansions = 0;
}

/**
 * Prints the time and the operations of the factorization and of the solve, with `console.log`.
 *
 * @param stat - (in) The statistics.
 * @category SuperLU
 */
export function StatPrint(stat: SuperLUStat_t): void {
  requireStructs('StatPrint', 'SuperLUStat_t', 'stat', stat);
  const lines = ([['Factor', FACT], ['Solve', SOLVE]] as const).flatMap(([name, phase]) => {
    const seconds = stat.utime[phase] ?? 0, flops = stat.ops[phase] ?? 0;
    const rate = seconds > 0 ? `\tMflops = ${(flops / seconds / 1e6).toFixed(2)}` : '';
    return [`${name} time  = ${seconds.toFixed(5)}`, `${name} flops = ${flops.toExponential(6)}${rate}`];
  });
  console.log([...lines, `Number of memory expansions: ${stat.expansions}`].join('\n'));
}

/**
 * Drops the arrays of the statistics. Leaving it out leaks nothing.
 *
 * @param stat - (out) The statistics.
 * @category SuperLU
 */
export function StatFree(stat: SuperLUStat_t): void {
  requireStructs('StatFree', 'SuperLUStat_t', 'stat', stat);
  const { panel_histo, utime, ops } = new SuperLUStat_t();
  Object.assign(stat, { panel_histo, utime, ops });
}

/** Checks a routine's `stat`, and sets it up if the caller has not. */
export function requireStat(routine: string, stat: SuperLUStat_t): void {
  requireStructs(routine, 'SuperLUStat_t', 'stat', stat);
  if (stat.utime.length < NPHASES) StatInit(stat);
}

export const secondsSince = (start: number): number => (performance.now() - start) / 1000;
