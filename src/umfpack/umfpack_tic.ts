import { check } from '../core/z-precision.js';
import { umfpack_timer } from './umfpack_timer.js';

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
