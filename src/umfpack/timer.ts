import { check } from '../core/d-precision.js';

/**
 * Reads the wall clock.
 *
 * @returns The seconds since a moment that stays the same while the program runs.
 * @category UMFPACK
 */
export function umfpack_timer(): number {
  return performance.now() / 1000;
}

/**
 * Starts a stopwatch.
 *
 * @param stats - (out) Extent `2`. The time, in both entries, for {@link umfpack_toc}.
 * @category UMFPACK
 */
export function umfpack_tic(stats: Float64Array): void {
  check('umfpack_tic').reals('stats', stats, 2, 'out').finish();
  stats.fill(umfpack_timer(), 0, 2);
}

/**
 * Reads a stopwatch.
 *
 * @param stats - (in, out) Extent `2`. On entry, as {@link umfpack_tic} left it; on exit, the seconds since then, in both entries.
 * @category UMFPACK
 */
export function umfpack_toc(stats: Float64Array): void {
  check('umfpack_toc').reals('stats', stats, 2, 'out').finish();
  stats.fill(umfpack_timer() - stats[0], 0, 2);
}
