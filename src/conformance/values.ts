import { letter } from '../core/flags.js';
import { Dense, range } from './dense.js';
import type { Cell, Shape } from './format/case.js';

/** An argument's value at one moment. It is undefined where it may be anything. */
export interface Value {
  shape: Shape;
  value: string | readonly Cell[] | undefined;
}

/**
 * A case's arguments by name: on entry, or on exit from the reference or from the implementation. `*` and `?` read as
 * NaN.
 */
export class Values {
  constructor(private readonly values: ReadonlyMap<string, Value>, private readonly onRead?: (name: string) => void) {}

  has(name: string): boolean {
    return this.values.has(name);
  }

  get(name: string): Value {
    const found = this.values.get(name);
    if (!found) throw new Error(`it has no argument named ${name}`);
    this.onRead?.(name);
    return found;
  }

  /** Any numeric argument. A vector is one column. */
  matrix(name: string): Dense {
    const { shape, value } = this.get(name);
    if (typeof value === 'string') throw new Error(`${name} must be numeric`);
    return Dense.build(shape.rows, shape.columns, (i, j) => {
      const cell = value?.[i + j * shape.rows];
      return typeof cell === 'object' ? cell : NaN;
    });
  }

  /** The elements of a vector that has an increment. */
  strided(name: string, increment: string): Dense {
    const step = this.number(increment), all = this.matrix(name), places = range(all.rows).filter((k) => k % step === 0);
    return all.select(step > 0 ? places : places.reverse());
  }

  /** The elements of a real or integer array. */
  list(name: string): number[] {
    return [...this.matrix(name).re];
  }

  /** A real or integer scalar, or the first element of an array. */
  number(name: string): number {
    return this.matrix(name).at(0).re;
  }

  text(name: string): string {
    const { value = '?' } = this.get(name);
    if (typeof value !== 'string') throw new Error(`${name} must be a text`);
    return value;
  }

  /** A flag's first letter, in upper case; or `absent`, if that is given and the case has no such argument. */
  flag(name: string, absent?: string): string {
    return absent !== undefined && !this.has(name) ? absent : letter(this.text(name));
  }
}
