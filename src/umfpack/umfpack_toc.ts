import { check } from '../core/z-precision.js';
import { umfpack_timer } from './umfpack_timer.js';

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
