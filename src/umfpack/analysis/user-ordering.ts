import { describeValue } from '../../core/values.js';
import type { OrderingFunction } from './analyze.js';
import { CallerError, isPermutation } from '../support/arguments.js';

/**
 * The caller's fill-reducing ordering, for `umfpack_*_fsymbolic`. It gets an `nrow` × `ncol` pattern, and writes into
 * `Perm` an order of its columns: for A + Aᵀ if `sym` is 1, and for AᵀA if it is 0. It returns a true value on success.
 * `user_info` has three entries that it may write; the library counts the fill for itself.
 */
export type UmfpackOrdering<UserData = unknown> = (
  nrow: number, ncol: number, sym: number, Ap: Int32Array, Ai: Int32Array, Perm: Int32Array, user_params: UserData, user_info: Float64Array,
) => number | boolean;

export function adaptOrdering<UserData>(
  routine: string, ordering: UmfpackOrdering<UserData> | null, parameters: UserData,
): OrderingFunction | null {
  if (ordering === null) return null;
  if (typeof ordering !== 'function') throw new TypeError(`${routine}: user_ordering must be a function, but is ${describeValue(ordering)}`);
  return ({ rows, columns, colptr, rowind }, symmetric) => {
    const order = new Int32Array(columns).fill(-1), Ap = colptr.slice(0, columns + 1), Ai = rowind.slice(0, colptr[columns]);
    try {
      const succeeded = ordering(rows, columns, Number(symmetric), Ap, Ai, order, parameters, new Float64Array(3).fill(-1));
      return succeeded && isPermutation(columns, order) ? order : undefined;
    } catch (cause) {
      throw new CallerError('user_ordering threw', { cause });
    }
  };
}
