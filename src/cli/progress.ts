// One line on a terminal's standard error, redrawn in place. The work is synchronous, so it draws only when told.
import { printable } from '../io/error.js';


const REDRAW_MS = 100, BAR_WIDTH = 24;
let shownPhase = '', shownAt = 0;

/** `fraction` is the share of this phase that is done, where that is known. */
export function showProgress(phase: string, fraction?: number): void {
  const now = performance.now();
  if (!process.stderr.isTTY || process.env.TERM === 'dumb' || (phase === shownPhase && now - shownAt < REDRAW_MS)) return;
  shownPhase = phase;
  shownAt = now;
  const bar = fraction ? ` [${'#'.repeat(Math.round(fraction * BAR_WIDTH))
    .padEnd(BAR_WIDTH)}] ${Math.floor(100 * fraction)}%` : '…';
  const line = `${(now / 1000).toFixed(1)} s  ${printable(phase)}${bar}`;
  process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
}

export function clearProgress(): void {
  if (shownPhase) process.stderr.write('\r\x1b[K');
  shownPhase = '';
}
