import { ref } from '../../core/ref.js';
import { UMFPACK_CONTROL, UMFPACK_INFO } from '../../umfpack/constants.js';
import * as I from '../../umfpack/info.js';
import { Dense, modulus } from '../dense.js';
import type { Invocation } from '../invocation.js';
import type { Family } from '../rule.js';
import type { Trial } from '../trial.js';

/** The entries of Info that every correct implementation must give alike. */
const STATISTICS = {
  STRATEGY_USED: I.UMFPACK_STRATEGY_USED, COL_SINGLETONS: I.UMFPACK_COL_SINGLETONS, ROW_SINGLETONS: I.UMFPACK_ROW_SINGLETONS,
  NEMPTY_ROW: I.UMFPACK_NEMPTY_ROW, NEMPTY_COL: I.UMFPACK_NEMPTY_COL, PATTERN_SYMMETRY: I.UMFPACK_PATTERN_SYMMETRY,
  NZ_A_PLUS_AT: I.UMFPACK_NZ_A_PLUS_AT, NZDIAG: I.UMFPACK_NZDIAG,
};

/** Runs symbolic, then, as far as the case has rows for them, numeric, get_determinant and solve. Complex values are packed. */
function invoke(call: Invocation): void {
  const isComplex = call.precision === 'z', packed = (array: Float64Array): (Float64Array | null)[] => (isComplex ? [array, null] : [array]);
  const run = (name: string, ...values: unknown[]): unknown => (
    (call.need(call.routine.replace('solve', name)) as (...all: unknown[]) => unknown)(...values));
  const A = [call.integers('Ap'), call.integers('Ai'), ...packed(call.array('Ax'))], Symbolic = ref(null), Numeric = ref(null);
  const Control = new Float64Array(UMFPACK_CONTROL).fill(NaN), Info = new Float64Array(UMFPACK_INFO);
  if (call.has('Control')) Control.set(call.array('Control'));

  call.give('symbolic', run('symbolic', call.number('n_row'), call.number('n_col'), ...A, Symbolic, Control, Info));
  for (const [name, at] of Object.entries(STATISTICS)) call.give(`Info.${name}`, Info[at]);
  if (call.has('numeric')) call.give('numeric', run('numeric', ...A, Symbolic.value, Numeric, Control, Info));
  if (call.has('get_determinant')) {
    const mantissa = new Float64Array(2), exponent = new Float64Array(1);
    call.give('get_determinant', run('get_determinant', ...packed(mantissa), exponent, Numeric.value, null));
    call.give('Mx', isComplex ? { re: mantissa[0], im: mantissa[1] } : mantissa[0]);
    call.give('Ex', exponent[0]);
  }
  if (call.has('solve')) {
    const B = call.array('B'), X = new Float64Array(B.length);
    call.give('solve', run('solve', call.number('sys'), ...A, ...packed(X), ...packed(B), Numeric.value, Control, Info));
    call.give('X', X);
  }
  run('free_numeric', Numeric);
  run('free_symbolic', Symbolic);
}

/** X is judged by its residual, and the determinant as one number, since rounding may carry a mantissa past 10. */
function judge(trial: Trial): void {
  const { entry, expected, actual } = trial, n = entry.number('n_row');
  if (trial.writes('Mx')) {
    const wanted = expected.matrix('Mx'), found = actual.matrix('Mx'), size = modulus(found.at(0));
    if (!(size >= 1 && size < 10)) trial.fail('Mx', 'must have a magnitude from 1 to below 10');
    const difference = found.scale([10 ** (actual.number('Ex') - expected.number('Ex'))]).minus(wanted);
    trial.ratio('Mx', 'the determinant', difference.norm(), n * n * wanted.norm());
  }
  if (trial.writes('X')) {
    const A = Dense.compressed(n, entry.list('Ap'), entry.list('Ai'), entry.matrix('Ax').cells);
    trial.solves('X', A.op('NCT'[entry.number('sys')]), actual.matrix('X'), entry.matrix('B'));
  }
}

/** UMFPACK's whole sequence of calls; docs/conformance.md explains the rows. */
export function umfpack(): Family {
  return { umfpack_di_solve: { invoke, judge }, umfpack_zi_solve: { invoke, judge } };
}
