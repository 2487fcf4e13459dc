import { letter } from '../flags.js';
import type { Ref } from '../ref.js';
import {
  describeValue, isArrayOf, isComplex, isRef, type NumericArray, type NumericArrayType, withArticle,
} from '../values.js';
import { notifyXerbla } from '../xerbla.js';
import { findOverlap, type Region } from './overlap.js';
import { extentOf, type Part } from './parts.js';
import { firstBadPivot, isFlag } from './quick.js';

/** What a call does with an array: only reads it, writes it (and may read it), or does not reference it. */
export type Access = 'in' | 'out' | 'unused';

export function usedIf(condition: boolean, access: Access = 'in'): Access {
  return condition ? access : 'unused';
}

/**
 * Checks a routine's arguments. The routine names each one in turn, which gives it its position, and ends the chain
 * with {@link info} or {@link rejected}. Two kinds of mistake are told apart:
 *
 * - An *illegal* argument is one that the original rejects. The first gives INFO its code.
 * - A *fault* is what Fortran cannot see, such as a short array. The first is thrown, unless an argument is illegal.
 *
 * Each precision reuses one checker, so no routine may be called in the middle of a chain.
 *
 * In BLAS and LAPACK a chain is one expression, whose arguments have no effects and are safe to evaluate whatever the user
 * passed. The build puts inline tests in front of it (scripts/build/inline/checks.mjs), so a legal call seldom gets here.
 */
export class ArgumentCheck {
  private routine = '';
  private position = 0;
  private name = '';
  private illegalPosition = 0;
  private illegalReason = '';
  private fault: Error | undefined;
  private isQuery = false;
  private regions: Region[] = [];

  constructor(private readonly realType: Float32ArrayConstructor | Float64ArrayConstructor, private readonly width: number) {}

  start(routine: string): this {
    this.routine = routine;
    this.position = this.illegalPosition = 0;
    this.fault = undefined;
    this.isQuery = false;
    this.regions = [];
    return this;
  }

  /** In a workspace query, no array but the one given to {@link work} is referenced. */
  query(isQuery: boolean): this {
    this.isQuery = isQuery;
    return this;
  }

  /** Gives the next argument this position, for a routine that checks out of order. */
  at(position: number): this {
    this.position = position - 1;
    return this;
  }

  /** Makes the argument just named illegal, unless `condition` holds. */
  legalIf(condition: boolean, need = 'has an illegal value'): this {
    if (!condition && this.illegalPosition === 0) {
      this.illegalPosition = this.position;
      this.illegalReason = `${this.name}, ${need}`;
    }
    return this;
  }

  /** Makes the argument just named a fault, unless `condition` holds. */
  validIf(condition: boolean, need: string): this {
    if (!condition) this.fault ??= new RangeError(`${this.routine}: ${this.name} ${need}`);
    return this;
  }

  /** Makes the argument just named a fault, if there is a `need` that it fails. */
  withoutFault(need: string | undefined): this {
    return need === undefined ? this : this.validIf(false, need);
  }

  /** A flag that starts with one of `letters`; without them, any string. */
  flag(name: string, value: string, letters?: string): this {
    this.next(name);
    if (typeof value !== 'string') return this.wrongType('a string', value);
    if (letters === undefined || isFlag(value, letters)) return this;
    return this.legalIf(false, `must start with one of ${[...letters].join(', ')}, but is '${value}'`);
  }

  /** Any integer. */
  integer(name: string, value: number): this {
    this.next(name);
    if (typeof value !== 'number') return this.wrongType('an integer', value);
    return (value | 0) === value ? this : this.validIf(false, `must be a 32-bit integer, but is ${value}`);
  }

  /** An integer that is illegal below `least`. */
  size(name: string, value: number, least = 0): this {
    this.integer(name, value);
    return typeof value === 'number' && value < least ? this.legalIf(false, `must be at least ${least}, but is ${value}`) : this;
  }

  real(name: string, value: number): this {
    this.next(name);
    return typeof value === 'number' ? this : this.wrongType('a number', value);
  }

  logical(name: string, value: boolean): this {
    this.next(name);
    return typeof value === 'boolean' ? this : this.wrongType('true or false', value);
  }

  /** A function that the routine calls if `isUsed`; a query calls none. */
  callback(name: string, value: unknown, isUsed: boolean): this {
    this.next(name);
    return typeof value === 'function' || !isUsed || this.isQuery ? this : this.wrongType('a function', value);
  }

  /** A scalar of the routine's precision. */
  scalar(name: string, value: unknown): this {
    if (this.width === 1) return this.real(name, value as number);
    this.next(name);
    return isComplex(value) ? this : this.wrongType('a complex number { re, im }', value);
  }

  ref(name: string, value: Ref<unknown>): this {
    this.next(name);
    return isRef(value) ? this : this.wrongType('a Ref, such as ref(0)', value);
  }

  /** An array of `length` elements of the routine's precision. */
  vector(name: string, array: unknown, length: number, access: Access = 'in'): this {
    return this.array(name, array, this.realType, length * this.width, length * this.width, access);
  }

  /** An array that is real in every precision. */
  reals(name: string, array: unknown, length: number, access: Access = 'in'): this {
    return this.array(name, array, this.realType, length, length, access);
  }

  integers(name: string, array: unknown, length: number, access: Access = 'in'): this {
    return this.array(name, array, Int32Array, length, length, access);
  }

  /** One triangle of a matrix of order n, in packed storage. */
  packed(name: string, array: unknown, n: number, access: Access = 'in'): this {
    return this.vector(name, array, n > 0 ? n * (n + 1) / 2 : 0, access);
  }

  /** An input of `length` row numbers from 1 to `length`. */
  pivots(name: string, ipiv: Int32Array, length: number, access: Access = 'in'): this {
    this.integers(name, ipiv, length, access);
    const i = access === 'in' && !this.isQuery && this.passing() ? firstBadPivot(ipiv, length) : -1;
    return i < 0 ? this : this.validIf(false, `must hold row numbers from 1 to ${length}, but ${name}[${i}] is ${ipiv[i]}`);
  }

  /** Two arguments: a vector, and its increment, which may be zero. */
  sequence(name: string, array: unknown, length: number, increment: number, access: Access = 'in'): this {
    if (increment === 1) this.vector(name, array, length, access);
    else this.columns(name, array, 1, length, Math.abs(increment), access);
    return (increment | 0) === increment ? this.next('its increment') : this.integer(`inc${name.at(-1)}`, increment);
  }

  /** Two arguments: a vector, and its increment, which is illegal if zero. */
  strided(name: string, array: unknown, length: number, increment: number, access: Access = 'in'): this {
    this.sequence(name, array, length, increment, access);
    if (increment !== 0) return this;
    this.name = `inc${name.at(-1)}`;
    return this.legalIf(false, 'must not be 0');
  }

  /** Two arguments: a matrix, of which the call may reference only a `part`, and its leading dimension. */
  matrix(name: string, array: unknown, rows: number, columns: number, ld: number, access: Access = 'in', part?: Part): this {
    return this.columns(name, array, rows, columns, ld, access, part).leadingDimension(ld, Math.max(1, rows));
  }

  /** The array of a matrix. */
  columns(name: string, array: unknown, rows: number, columns: number, ld: number, access: Access, part?: Part): this {
    const { width } = this;
    if (this.accepts(name, array, this.realType, extentOf(part, rows, columns, ld) * width, access)) {
      this.regions.push({ name, array, isWritten: access === 'out', width, rows, columns, ld, part });
    }
    return this;
  }

  /** The leading dimension of the matrix just named, which is illegal below `least`. */
  leadingDimension(ld: number, least: number): this {
    return (ld | 0) === ld && ld >= least ? this.next('its leading dimension') : this.size(`ld${this.name}`, ld, least);
  }

  /** As {@link matrix}, for an auxiliary whose original has no checks: columns that overlap are a fault. */
  block(name: string, array: unknown, rows: number, columns: number, ld: number, access: Access = 'in', part?: Part): this {
    this.columns(name, array, rows, columns, ld, access, part).leadingDimension(ld, -Infinity);
    if (!(ld < rows && rows > 0 && columns > 1)) return this;
    this.name = `ld${name}`;
    return this.validIf(false, `must be at least ${rows}, but is ${ld}`);
  }

  /** Two arguments: `work`, and `lwork`, which is illegal below `least` unless the call is a {@link query}. */
  work(work: unknown, lwork: number, least: number): this {
    return this.workspace('work', work, this.realType, this.width, lwork, least);
  }

  /** The same for a workspace that is real in every precision, such as `rwork` with `lrwork`. */
  realWork(name: string, work: unknown, lwork: number, least: number): this {
    return this.workspace(name, work, this.realType, 1, lwork, least);
  }

  /** The same for a second workspace of the routine's precision. */
  secondSizedWork(name: string, work: unknown, lwork: number, least: number): this {
    return this.workspace(name, work, this.realType, this.width, lwork, least);
  }

  /** The same for `iwork` and `liwork`. */
  integerWork(iwork: unknown, liwork: number, least: number): this {
    return this.workspace('iwork', iwork, Int32Array, 1, liwork, least);
  }

  /** Four arguments, which choose among n values as `range` says: `vl`, `vu`, `il` and `iu`. */
  bounds(range: string, n: number, vl: number, vu: number, il: number, iu: number): this {
    const byValue = letter(range) === 'V', byIndex = letter(range) === 'I';
    return this.real('vl', vl).validIf(!(byValue && Number.isNaN(vl)), 'must not be NaN')
      .real('vu', vu).validIf(!(byValue && Number.isNaN(vu)), 'must not be NaN').legalIf(!(byValue && n > 0 && vu <= vl))
      .integer('il', il).legalIf(!(byIndex && (il < 1 || il > Math.max(1, n))))
      .integer('iu', iu).legalIf(!(byIndex && (iu < Math.min(n, il) || iu > n)));
  }

  /** Two arguments: `ferr` and `berr`. */
  errorBounds(nrhs: number, ferr: unknown, berr: unknown): this {
    return this.reals('ferr', ferr, nrhs, 'out').reals('berr', berr, nrhs, 'out');
  }

  /**
   * Two arguments: the workspace of a routine that estimates a norm, and needs `reals` real cells besides.
   * Real routines keep those in `work` and add `iwork`; complex routines keep them in `rwork`.
   */
  estimatorWork(n: number, reals: number, work: unknown, second?: unknown): this {
    const isReal = this.width === 1;
    return this.vector('work', work, isReal ? 2 * n + reals : 2 * n, 'out').secondWork(second, isReal ? n : reals);
  }

  /** The workspace that is `iwork` in a real routine, and `rwork` in its complex twin. */
  secondWork(work: unknown, length: number): this {
    return this.width === 1 ? this.integers('iwork', work, length, 'out') : this.reals('rwork', work, length, 'out');
  }

  /** An array of any type, of which the call uses `cells` cells, the first `contiguous` of them without a gap. */
  array(name: string, array: unknown, type: NumericArrayType, cells: number, contiguous: number, access: Access): this {
    if (this.accepts(name, array, type, cells, access)) {
      this.regions.push({ name, array, isWritten: access === 'out', width: 1, rows: contiguous, columns: 1, ld: 0,
        part: undefined });
    }
    return this;
  }

  /** Whether all is well so far, so that the arrays already named may be read. */
  passing(): boolean {
    return this.illegalPosition === 0 && this.fault === undefined;
  }

  /** Ends the check of a routine that has INFO. Returns INFO, 0 or negative, and stores it. */
  info(info: Ref<number> | undefined): number {
    const position = this.illegalPosition, { routine } = this;
    if (info !== undefined && info !== null) this.ref('info', info);
    this.finish();
    const code = position === 0 ? 0 : -position;
    if (info && isRef(info)) info.value = code;
    if (position !== 0) notifyXerbla(routine, position);
    return code;
  }

  /** Ends the check of a routine without INFO. An illegal argument throws, or goes to the user's handler and gives true. */
  rejected(): boolean {
    this.finish();
    if (this.illegalPosition === 0) return false;
    if (notifyXerbla(this.routine, this.illegalPosition)) return true;
    throw new RangeError(`${this.routine}: argument ${this.illegalPosition}, ${this.illegalReason}`);
  }

  /** Ends the check of a routine whose original rejects nothing. Throws the first fault, if no argument is illegal. */
  finish(): void {
    const pair = this.passing() ? findOverlap(this.regions) : undefined;
    this.regions = [];
    if (pair) throw new RangeError(`${this.routine}: ${pair} share memory, but must be separate arrays`);
    if (this.fault && this.illegalPosition === 0) throw this.fault;
  }

  private workspace(name: string, work: unknown, type: NumericArrayType, width: number, lwork: number, least: number): this {
    const { isQuery } = this, cells = (isQuery ? 1 : Math.max(1, lwork)) * width;
    this.query(false).array(name, work, type, cells, cells, 'out').query(isQuery);
    return isQuery ? this.integer(`l${name}`, lwork) : this.size(`l${name}`, lwork, least);
  }

  /** Names an array, and returns whether it is used and fit for that. */
  private accepts(
    name: string, array: unknown, type: NumericArrayType, cells: number, access: Access,
  ): array is NumericArray {
    this.next(name);
    if (!(cells > 0) || access === 'unused' || this.isQuery) return false;
    if (!isArrayOf(type, array)) this.wrongType(withArticle(type.name), array);
    else if (array.length < cells) this.validIf(false, `must have a length of at least ${cells}, but has ${array.length}`);
    else return true;
    return false;
  }

  private next(name: string): this {
    this.position++;
    this.name = name;
    return this;
  }

  private wrongType(need: string, value: unknown): this {
    this.fault ??= new TypeError(`${this.routine}: ${this.name} must be ${need}, but is ${describeValue(value)}`);
    return this;
  }
}
