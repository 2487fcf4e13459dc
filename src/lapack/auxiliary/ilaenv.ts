import { check } from '../../core/d-precision.js';
import { blockSize, crossover, leastBlockSize } from '../shared/blocking/tuning.js';

/**
 * Gives a tuning parameter. {@link xlaenv} overrides the first three.
 *
 * @param ispec - (in) The parameter. `1`: the block size, where 1 means unblocked. `2`: the least block size worth
 *   using. `3`: the order below which to use unblocked code. `4` to `11` have LAPACK's values, for translated code
 *   that asks: shifts (6), least block width (2), the SVD's crossover (1.6·min(n1, n2)), processors (1), the multishift
 *   crossover (50), the leaf size of divide and conquer (25), and that NaN and infinity are safe (1 and 1).
 * @param name - (in) The name of the routine that asks, in either case.
 * @param opts - (in) Its flags, joined. No parameter depends on them.
 * @param n1 - (in) Its first dimension, or -1.
 * @param n2 - (in) Its second dimension, or -1.
 * @param n3 - (in) Its third dimension, or -1. No parameter depends on it.
 * @param n4 - (in) Its fourth dimension, or -1. No parameter depends on it.
 * @returns The value; or `-1` for any other `ispec`, such as those of the Hessenberg QR algorithm.
 * @category Auxiliary
 */
export function ilaenv(ispec: number, name: string, opts: string, n1: number, n2: number, n3: number, n4: number): number {
  check('ilaenv').integer('ispec', ispec).flag('name', name).flag('opts', opts)
    .integer('n1', n1).integer('n2', n2).integer('n3', n3).integer('n4', n4).finish();

  const family = name.trim().slice(1).toUpperCase();
  const values = [blockSize(family), leastBlockSize(), crossover(family), 6, 2, Math.trunc(1.6 * Math.min(n1, n2)), 1,
    50, 25, 1, 1];
  return values[ispec - 1] ?? -1;
}
