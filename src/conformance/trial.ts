import type { Complex } from '../core/complex.js';
import { FILLER, type Slot, valueIn } from './call.js';
import { type Dense, largest, minus, modulus, range } from './dense.js';
import { residual } from './errors.js';
import { type Cell, isOutput, isWholeType, offsetOf, type VectorArgument, type VectorCase } from './format/case.js';
import { formatCell, formatShape } from './format/notation.js';
import { type Value, Values } from './values.js';

/** One way in which a result is wrong. */
export interface Failure {
  argument: string;
  /**
   * The element's offset in the array as it was passed, from 0; a guard lies before 0 or past the end. `null` for a
   * scalar.
   */
  index: number | null;
  expected: string;
  actual: string;
  reason: string;
}

/** LAPACK's own tests pass a ratio below this. */
export const THRESHOLD = 30;

/** Ends the judging of a case whose results are too wrong to compute with. */
export class Dismissed extends Error {}

/** |x − y|; 0 for two NaN or for equal infinities, and infinite for one NaN. */
function distance(x: Complex, y: Complex): number {
  const hasNaN = (z: Complex): boolean => Number.isNaN(z.re) || Number.isNaN(z.im);
  if (hasNaN(x) || hasNaN(y)) return hasNaN(x) && hasNaN(y) ? 0 : Infinity;
  return x.re === y.re && x.im === y.im ? 0 : Number.isFinite(modulus(minus(x, y))) ? modulus(minus(x, y)) : Infinity;
}

/** Most workspaces are never looked at. */
function lazyValue(slot: Slot): Value {
  let known: Value['value'];
  return { shape: slot.shape, get value() { return known ??= valueIn(slot); } };
}

const finiteSize = (cell: Cell): number => (typeof cell === 'object' && Number.isFinite(modulus(cell)) ? modulus(cell) : 0);

/**
 * One case before its judge. A rule takes charge of an output by reading it from {@link actual}, or by naming it in a
 * check. Every other output is compared with the reference's by {@link compareTheRest}, so none goes unjudged.
 */
export class Trial {
  readonly failures: Failure[] = [];
  readonly entry: Values;
  readonly expected: Values;
  readonly actual: Values;
  /** The unit roundoff of the case's precision. */
  readonly eps: number;
  private readonly judged = new Set<string>();

  constructor(readonly vector: VectorCase, slots: readonly Slot[]) {
    const byName = (valueOf: (argument: VectorArgument) => Value['value']): Map<string, Value> =>
      new Map(vector.arguments.map((argument) => [argument.name, { shape: argument.shape, value: valueOf(argument) }]));
    this.entry = new Values(byName((argument) => argument.entry));
    this.expected = new Values(byName((argument) => (isOutput(argument) ? argument.exit : argument.entry)));
    this.actual = new Values(new Map(slots.map((slot) => [slot.name, lazyValue(slot)])), (name) => this.ignore(name));
    this.eps = vector.precision === 's' || vector.precision === 'c' ? 2 ** -24 : 2 ** -53;
  }

  /** Whether the case has this argument, and the call may write it. */
  writes(name: string): boolean {
    return this.vector.arguments.some((argument) => argument.name === name && isOutput(argument));
  }

  /** Whether some output is not given in full, and so is for mathematics to judge. */
  leavesOpen(): boolean {
    const isOpen = ({ exit }: VectorArgument): boolean =>
      exit === undefined || (typeof exit === 'object' && exit.includes('?'));
    return this.vector.arguments.some((argument) => isOutput(argument) && isOpen(argument));
  }

  /** Leaves outputs unjudged, where the contract promises nothing. */
  ignore(...names: string[]): void {
    for (const name of names) this.judged.add(name);
  }

  /** Records a failure at cell k; by default, at the cell farthest from the reference's. An argument fails once only. */
  fail(name: string, reason: string, k = this.farthestCell(name), expected = this.show(this.expected, name, k)): void {
    if (this.failures.some((failure) => failure.argument === name)) return;
    const { shape } = this.actual.get(name);
    const index = shape.kind === 'scalar' || shape.rows === 0 ? null : offsetOf(shape, k);
    this.failures.push({ argument: name, index, expected, actual: this.show(this.actual, name, k), reason });
  }

  /** As {@link fail}, and judges no further. */
  dismiss(name: string, reason: string, k?: number): never {
    this.fail(name, reason, k);
    throw new Dismissed();
  }

  /** LAPACK's test: error / (size · eps) is below 30. `what` names the error. */
  ratio(name: string, what: string, error: number, size: number, k?: number, expected?: string): void {
    this.ignore(name);
    const ratio = error === 0 ? 0 : error / size / this.eps;
    if (!(ratio < THRESHOLD)) {
      this.fail(name, `the test ratio of ${what} is ${ratio.toPrecision(3)}, and must be below ${THRESHOLD}`, k, expected);
    }
  }

  /** `product`, made from the factors in `name`, is A: ‖product − A‖ / (n·‖A‖·eps). */
  reproduces(name: string, product: Dense, A: Dense): void {
    this.ratio(name, 'the product of the factors', product.minus(A).norm(), Math.max(A.rows, A.columns) * A.norm());
  }

  /** Each column of X, which comes from `name`, solves A·x = b: ‖b − A·x‖ / (‖A‖·‖x‖·eps). */
  solves(name: string, A: Dense, X: Dense, B: Dense): void {
    const R = residual(A, X, B);
    for (const j of range(B.columns)) {
      this.ratio(name, `the residual of column ${j + 1}`, R.column(j).norm(), A.norm() * X.column(j).norm());
    }
  }

  /** Each output equals the reference's; or, if `from` is {@link entry}, is unchanged. */
  exact(name: string, from = this.expected): void {
    const wanted = from.get(name).value, found = this.actual.get(name).value;
    const reason = from === this.entry ? 'must not change' : 'must be exact';
    if (typeof wanted === 'string' && found !== wanted) this.fail(name, reason, 0, wanted);
    this.eachCell(name, from, (x, y, k) => distance(x, y) > 0 && this.fail(name, reason, k, this.show(from, name, k)));
  }

  /** Each element is the reference's but for rounding: relative to `size`, or without it, to the element itself. */
  close(name: string, size?: number): void {
    this.eachCell(name, this.expected, (x, y, k) =>
      this.ratio(name, 'the difference', distance(x, y), size ?? finiteSize(y), k));
  }

  /** An estimate, such as RCOND, is within a factor of 30 of the reference's. Zero matches only what is below roundoff. */
  estimate(name: string): void {
    this.eachCell(name, this.expected, ({ re: x }, { re: y }, k) => {
      const ratio = Object.is(x, y) ? 1 : x === 0 || y === 0 ? (x + y) / this.eps : Math.max(x / y, y / x);
      if (x < 0 || !(ratio < THRESHOLD)) {
        this.fail(name, `must be within a factor of ${THRESHOLD} of the reference's estimate`, k);
      }
    });
  }

  /** The elements of an integer output, each of which lies between its `bounds`; otherwise the case is dismissed. */
  indices(name: string, bounds: (k: number) => readonly [number, number]): number[] {
    const list = this.actual.list(name), wrong = list.findIndex((x, k) => !(x >= bounds(k)[0] && x <= bounds(k)[1]));
    return wrong < 0 ? list : this.dismiss(name, `must be from ${bounds(wrong).join(' to ')}`, wrong);
  }

  /** An output that holds each index from `first` on once, counted from 0; otherwise the case is dismissed. */
  permutation(name: string, first = 0): number[] {
    const { length } = this.expected.list(name), list = this.indices(name, () => [first, first + length - 1]);
    const repeated = list.findIndex((x, k) => list.indexOf(x) !== k);
    if (repeated >= 0 || list.length !== length) {
      this.dismiss(name, `must be a permutation of ${length} indices`, Math.max(0, repeated));
    }
    return list.map((x) => x - first);
  }

  /** Integers and texts must be exact, and other numbers close relative to the largest of their array. */
  compareTheRest(): void {
    for (const { name, type, shape, exit } of this.vector.arguments.filter(isOutput)) {
      if (this.judged.has(name) || exit === undefined) continue;
      if (typeof exit === 'string' || isWholeType(type)) this.exact(name);
      else this.close(name, Math.max(shape.rows, shape.columns) * largest(exit.map(finiteSize)));
    }
  }

  /** Visits the cells for which `from` has a number, the actual one first. */
  private eachCell(name: string, from: Values, visit: (actual: Complex, wanted: Complex, k: number) => unknown): void {
    const wanted = from.get(name), found = this.actual.get(name);
    if (typeof wanted.value !== 'object') return;
    if (found.shape.rows !== wanted.shape.rows || found.shape.columns !== wanted.shape.columns) {
      const [expected, actual] = [wanted, found].map(({ shape }) => formatShape(shape) || 'a scalar');
      this.failures.push({ argument: name, index: null, expected, actual, reason: 'has the wrong shape' });
      return;
    }
    const { cells } = this.actual.matrix(name);
    wanted.value.forEach((cell, k) => typeof cell === 'object' && visit(cells[k], cell, k));
  }

  private farthestCell(name: string): number {
    const wanted = this.expected.get(name).value, found = this.actual.get(name).value;
    if (typeof found !== 'object') return 0;
    const distances = found.map((x, k) =>
      (typeof x === 'object' && typeof wanted?.[k] === 'object' ? distance(x, wanted[k]) : 0));
    return Math.max(0, distances.indexOf(largest(distances)));
  }

  private show(from: Values, name: string, k: number): string {
    const { value } = from.get(name);
    const type = this.vector.arguments.find((argument) => argument.name === name)?.type ?? 'float64';
    const cell = value?.[k] ?? '?';
    return typeof value === 'string' ? value
      : typeof cell === 'object' && cell.re === FILLER ? 'not set' : formatCell(cell as Cell, type);
  }
}
