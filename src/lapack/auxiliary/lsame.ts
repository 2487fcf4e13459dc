import { check } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';

/**
 * Compares two flags by their first letters, in either case.
 *
 * @param ca - (in) A flag.
 * @param cb - (in) Another.
 * @returns Whether they start with the same letter.
 * @category Auxiliary
 */
export function lsame(ca: string, cb: string): boolean {
  check('lsame').flag('ca', ca).flag('cb', cb).finish();
  return letter(ca) === letter(cb);
}
