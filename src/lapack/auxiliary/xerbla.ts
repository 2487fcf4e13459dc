import { check } from '../../core/d-precision.js';
import { notifyXerbla } from '../../core/xerbla.js';

/**
 * Reports an illegal argument, for use in translated code. It calls the handler given to `setXerbla`; without one,
 * it throws a `RangeError`.
 *
 * @param srname - (in) The name of the routine that found the mistake.
 * @param info - (in) The position of the argument, counted from 1.
 * @category Auxiliary
 */
export function xerbla(srname: string, info: number): void {
  check('xerbla').flag('srname', srname).integer('info', info).finish();
  if (!notifyXerbla(srname.trim(), info)) throw new RangeError(`${srname.trim()}: argument ${info} has an illegal value`);
}
