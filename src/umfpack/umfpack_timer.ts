/**
 * Reads the wall clock.
 *
 * @returns The seconds since a moment that stays the same while the program runs.
 * @category UMFPACK
 */
export function umfpack_timer(): number {
  return performance.now() / 1000;
}
