// The checks that the QR, LQ and RZ routines share. Each goes up to the workspace, which the routine itself names.
import { type ArgumentCheck, usedIf } from '../../core/argument-check.js';
import { check, COMPLEX } from '../../core/d-precision.js';
import { letter } from '../../core/flags.js';

/** The arguments of geqrf, gelqf and their kin. */
export function checkFactoring(
  routine: string, isQuery: boolean, m: number, n: number, a: Float64Array, lda: number, tau: Float64Array,
): ArgumentCheck {
  return check(routine).query(isQuery).size('m', m).size('n', n).matrix('a', a, m, n, lda, 'out').vector('tau', tau, Math.min(m, n), 'out');
}

/** The arguments of orgqr, and with `inRows` those of orglq. */
export function checkForming(
  routine: string, isQuery: boolean, inRows: boolean, m: number, n: number, k: number, a: Float64Array, lda: number, tau: Float64Array,
): ArgumentCheck {
  return check(routine).query(isQuery).size('m', m).size('n', n).legalIf(!(inRows ? m > n : n > m))
    .size('k', k).legalIf(!(k > Math.min(m, n))).matrix('a', a, m, n, lda, 'out').vector('tau', tau, k);
}

/** The arguments of ormqr, and with `inRows` those of ormlq. `own` names any that follow `k`. */
export function checkApplying(
  routine: string, isQuery: boolean, inRows: boolean, side: string, trans: string, m: number, n: number, k: number,
  a: Float64Array, lda: number, tau: Float64Array, c: Float64Array, ldc: number, own?: (checked: ArgumentCheck, order: number) => void,
): ArgumentCheck {
  const order = letter(side) === 'L' ? m : n, input = usedIf(m > 0 && n > 0);
  const checked = check(routine).query(isQuery).flag('side', side, 'LR').flag('trans', trans, COMPLEX ? 'NC' : 'NT')
    .size('m', m).size('n', n).size('k', k).legalIf(!(k > order));
  own?.(checked, order);
  return checked.matrix('a', a, inRows ? k : order, inRows ? order : k, lda, input).vector('tau', tau, k, input)
    .matrix('c', c, m, n, ldc, 'out');
}
