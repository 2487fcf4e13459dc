// Vectors are made in scratch, as columns, and reach the user's array only when they are finished.
import { scaleBlock, setToIdentity } from '../../../blas/kernels/d-block.js';
import { copy } from '../../../blas/kernels/d-vector.js';
import { goodLeadingDimension } from '../../../blas/wasm/d-resident-copies.js';
import { check, conj, fromReal, get, set, WIDTH, ZERO } from '../../../core/d-precision.js';
import { letter } from '../../../core/flags.js';
import type { Basis, Condensed } from '../../spectrum/condensed.js';
import type { LogReader } from '../../spectrum/rotation-log.js';
import { withScratch } from '../blocking/d-scratch.js';
import { rotating } from '../rotations/d-apply-log.js';
import type { Factor } from './d-factor.js';

/** Changes the leading columns of a matrix in place. */
export type Step = (columns: number, q: Float64Array, ldq: number) => void;

export interface Destination {
  /** The elements of a finished vector. */
  readonly length: number;
  /** If fewer vectors than this are found, columns of the identity follow them, and take the same steps. */
  readonly leastCount: number;
  readonly array: Float64Array;
  readonly ld: number;
  /** Whether the array takes the adjoint of each vector as a row. */
  readonly inRows: boolean;
  /** What is still to be done with the vectors. */
  readonly finish: Step | undefined;
}

export function intoColumns(length: number, array: Float64Array, ld: number, leastCount = 0): Destination {
  return { length, leastCount, array, ld, inRows: false, finish: undefined };
}

export function intoRows(length: number, array: Float64Array, ld: number, leastCount = 0): Destination {
  return { length, leastCount, array, ld, inRows: true, finish: undefined };
}

/** Columns, if the flag `job` asks for vectors. */
export function columnsIf(job: string, length: number, array: Float64Array, ld: number): Destination | undefined {
  return letter(job) === 'N' ? undefined : intoColumns(length, array, ld);
}

/** The same where RANGE chooses. An interval does not tell how many columns it needs, so their room is checked late. */
export function chosenColumnsIf(
  job: string, routine: string, name: string, length: number, array: Float64Array, ld: number,
): Destination | undefined {
  return after(columnsIf(job, length, array, ld), (columns) => {
    check(routine).columns(name, array, length, columns, ld, 'out').finish();
  });
}

/** The destination that takes `step` before its own. */
export function after(destination: Destination | undefined, step: Step): Destination | undefined {
  if (!destination) return undefined;
  const { length, leastCount, array, ld, inRows, finish } = destination;
  const both: Step = (columns, q, ldq) => {
    step(columns, q, ldq);
    finish?.(columns, q, ldq);
  };
  return { length, leastCount, array, ld, inRows, finish: both };
}

/**
 * Lends `make` a matrix in which to write `count` vectors, each of `rows` elements; the rest are zero. Then it finishes and
 * stores them. With an `order`, it lists the columns to take first, second, …, as far as `sorted`.
 */
export function deliver(
  to: Destination, rows: number, count: number, make: (q: Float64Array, ldq: number) => void, order?: Int32Array, sorted = 0,
): void {
  const { length, array, ld, inRows } = to, columns = Math.max(count, to.leastCount), ldq = goodLeadingDimension(length);
  withScratch(spectraPayOnSimd(length, columns), ldq * columns, (q) => {
    if (rows < length) scaleBlock(length - rows, count, ZERO, q, rows, ldq);
    setToIdentity(length, count, columns, q, 0, ldq);
    make(q, ldq);
    to.finish?.(columns, q, ldq);
    for (let j = 0; j < columns; j++) {
      const source = (order && j < sorted ? order[j] : j) * ldq;
      if (inRows) for (let i = 0; i < length; i++) set(array, j + i * ld, conj(get(q, source + i)));
      else copy(length, q, source, 1, array, j * ld, 1);
    }
  });
}

/** Delivers Q·Y, for the real vectors Y that a solver has found. */
export function deliverProduct({ n, count, order }: Condensed, Q: Factor, Y: Basis, to: Destination | undefined): void {
  if (!to) return;
  deliver(to, n, count, (q, ldq) => {
    const y = Y.array;
    for (let j = 0; j < count; j++) {
      // @unroll 4
      for (let p = Y.offset + order[j] * Y.ld, r = j * ldq, end = r + n; r < end; p++, r++) set(q, r, fromReal(y[p]));
    }
    Q.multiply(Math.max(count, Math.min(Q.order, to.leastCount)), q, ldq);
  });
}

/** Runs a QR iteration on T, and delivers Q times its rotations. Returns what `iterate` does. */
export function withRotations(
  T: Condensed, Q: Factor, to: Destination | undefined, iterate: (reader?: LogReader) => number,
): number {
  if (!to) return iterate();
  const count = Math.max(T.n, Math.min(Q.order, to.leastCount));
  let failed = 0;
  deliver(to, Q.order, count, (q, ldq) => {
    Q.form(count, q, ldq);
    failed = iterate(rotating(Q.order, q, 0, ldq));
  }, T.order, T.n);
  return failed;
}

export function spectraPayOnSimd(m: number, n: number): boolean {
  return m * n * WIDTH >= 100;
}
