import { describeValue } from '../core/values.js';
import { checkChoice, checkNoSurplus, isList, isRecord } from './storage/checks.js';

/** The settings of the sparse functions, in the order of Octave's vector of values. */
export interface SparseParameters {
  /** 1 logs each choice of solver to the console; 2 adds details. */
  spumoni: number;
  /** In `colmmd` and `symmmd`, a stage takes the pivots of degree up to `thr_rel`·(least degree) + `thr_abs`. */
  thr_rel: number;
  /** See `thr_rel`. */
  thr_abs: number;
  /** Nonzero for exact degrees in `colmmd` and `symmmd`; 0 for upper bounds. */
  exact_d: number;
  /** `colmmd` and `symmmd` merge indistinguishable columns once in this many stages; 0 for never. */
  supernd: number;
  /** `colmmd` and `symmmd` drop rows that lie within another once in this many stages; 0 for never. */
  rreduce: number;
  /** `colmmd` ignores the rows with more than this share of nonzeros. */
  wh_frac: number;
  /** 0 keeps the given column order in sparse Cholesky and QR. */
  autommd: number;
  /** 0 keeps the given column order in sparse LU. */
  autoamd: number;
  /** In sparse LU, a pivot must be this share of the greatest entry in its column. */
  piv_tol: number;
  /** A band solver takes a matrix that fills more than this share of its band: 0 for always, 1 for never. */
  bandden: number;
  /** 0 makes SuperLU the sparse LU solver of `mldivide`, in place of UMFPACK. */
  umfpack: number;
  /** What `piv_tol` is for a pivot on the diagonal, under UMFPACK's symmetric strategy. */
  sym_tol: number;
}

/** A key of {@link spparms}. Octave spells the two thresholds `ths_rel` and `ths_abs`. */
export type SparseParameter = keyof SparseParameters | 'ths_rel' | 'ths_abs';

const DEFAULTS: Readonly<SparseParameters> = {
  spumoni: 0, thr_rel: 1.1, thr_abs: 1, exact_d: 0, supernd: 3, rreduce: 3, wh_frac: 0.5,
  autommd: 1, autoamd: 1, piv_tol: 0.1, bandden: 0.5, umfpack: 1, sym_tol: 0.001,
};
const TIGHT = { thr_rel: 1, thr_abs: 0, exact_d: 1, supernd: 1, rreduce: 1, wh_frac: 0.5 };
const SHARES = ['wh_frac', 'piv_tol', 'bandden', 'sym_tol'];

let current = DEFAULTS;

/** The settings in force. */
export function parameters(): Readonly<SparseParameters> {
  return current;
}

/** Logs a line, if `spumoni` asks for this level of detail. */
export function monitor(level: 1 | 2, line: string): void {
  if (current.spumoni >= level) console.log(line);
}

/** Returns a copy of all the settings of the sparse functions. */
export function spparms(): SparseParameters;
/** Returns them as a vector, in the order of {@link SparseParameters}. */
export function spparms(form: 'values'): Float64Array;
/** Returns one setting. */
export function spparms(key: SparseParameter): number;
/** Changes one setting, for all later calls. */
export function spparms(key: SparseParameter, value: number): void;
/**
 * Changes several settings; after an error, none has changed.
 *
 * @param settings - `'default'` restores all. `'tight'` makes `colmmd` and `symmmd` slower and more careful. An object
 *   sets the keys that it has, and an array the leading keys in the order of {@link SparseParameters}.
 */
export function spparms(settings: 'default' | 'tight' | Partial<SparseParameters> | ArrayLike<number>): void;
export function spparms(...given: unknown[]): SparseParameters | Float64Array | number | undefined {
  if (given.length === 0) return { ...current };
  if (given.length === 1 && given[0] === 'values') return Float64Array.from(Object.values(current));
  const [first, value] = given, isKey = typeof first === 'string' && first !== 'default' && first !== 'tight';
  checkNoSurplus('spparms', 'a key and its value, or the settings alone', given.slice(isKey ? 2 : 1));
  if (isKey && given.length === 1) return current[keyOf(first)];
  if (isKey) change({ [first]: value });
  else if (typeof first === 'string') change(first === 'tight' ? TIGHT : DEFAULTS);
  else change(isList(first) ? namedValues(first) : first);
  return undefined;
}

function keyOf(name: string): keyof SparseParameters {
  const key = name.replace(/^ths_/, 'thr_');
  checkChoice('spparms', 'the key', key, Object.keys(DEFAULTS));
  return key as keyof SparseParameters;
}

function namedValues(values: ArrayLike<unknown>): object {
  const keys = Object.keys(DEFAULTS);
  if (values.length > keys.length) {
    throw new RangeError(`spparms: there are ${keys.length} settings, but ${values.length} values`);
  }
  return Object.fromEntries(Array.from(values, (value, k) => [keys[k], value]));
}

function change(settings: unknown): void {
  if (!isRecord(settings)) {
    throw new TypeError(`spparms: expected a key, an object or an array, but got ${describeValue(settings)}`);
  }
  const next = { ...current };
  for (const [name, value] of Object.entries(settings) as [string, unknown][]) {
    const key = keyOf(name), isShare = SHARES.includes(key);
    if (typeof value !== 'number' || !Number.isFinite(value) || (isShare && (value < 0 || value > 1))) {
      throw new RangeError(`spparms: ${name} must be a ${isShare ? 'number from 0 to 1'
        : 'finite number'}, but is ${describeValue(value)}`);
    }
    next[key] = value;
  }
  current = next;
}
