// Runs one test in every precision and on both back ends, on arrays of exact length with guards around them.
import * as library from 'lapack-ts';
import { afterEach, beforeEach, describe, expect } from 'vitest';
import { build, columnsOf, complex } from './matrix.js';

/** The value of every cell that a routine must leave alone: before and behind an array, and in the padding rows. */
const GUARD = -77777;
let guardChecks = [];

function guarded(Type, cells, isPadding = (cell) => cell < 0) {
  const whole = new Type(Math.max(0, cells) + 8).fill(GUARD);
  guardChecks.push(() => whole.every((x, i) => x === GUARD || (i >= 4 && i < whole.length - 4 && !isPadding(i - 4))));
  return whole.subarray(4, whole.length - 4);
}

/** A seeded source of numbers in (−1, 1). */
export function randomNumbers(seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  const next = () => ((state = (state * 48271) % 2147483647) / 2147483647) * 2 - 1;
  next();
  return next;
}

function precision(prefix) {
  const isComplex = 'cz'.includes(prefix), isSingle = 'sc'.includes(prefix);
  const Real = isSingle ? Float32Array : Float64Array, width = isComplex ? 2 : 1, round = isSingle ? Math.fround : (x) => x;
  const at = (array, i) => ({ re: array[width * i], im: isComplex ? array[2 * i + 1] : 0 });
  const p = {
    prefix, isComplex, isSingle, Real, width,
    eps: isSingle ? 2 ** -24 : 2 ** -53,
    /** The library's routines of this precision, without the prefix: `p.lib.gesv`. */
    lib: new Proxy({}, { get: (_, name) => library[prefix + String(name)] }),
    scalar: (x) => (isComplex ? complex(x) : complex(x).re),
    /** Uninitialized arrays. */
    elements: (length) => guarded(Real, length * width),
    reals: (length) => guarded(Real, length),
    integers: (length) => guarded(Int32Array, length),
    /** The `work` and `iwork` or `rwork` of a routine that estimates a norm and needs `reals` cells besides. */
    estimatorWork: (n, reals) => (isComplex ? [p.elements(2 * n), p.reals(reals)] : [p.reals(2 * n + reals), p.integers(n)]),
    vector: (values) => p.store(values.map((x) => [x])),
    /** A list of rows, as a column-major array. */
    store(A, ld = A.length) {
      const m = A.length, n = columnsOf(A);
      const array = guarded(Real, m * n > 0 ? (ld * (n - 1) + m) * width : 0, (cell) => Math.floor(cell / width) % ld >= m);
      A.forEach((row, i) => row.map(complex).forEach(({ re, im }, j) => array.set(isComplex ? [re, im] : [re], (i + j * ld) * width)));
      return array;
    },
    load: (array, m, n, ld = m) => build(m, n, (i, j) => at(array, i + j * ld)),
    /** A column, as a BLAS vector with an increment, and back. */
    strided: (X, inc) => p.store([inc > 0 ? X.flat() : X.flat().reverse()], Math.abs(inc)),
    loadStrided: (array, n, inc) => build(n, 1, (i) => at(array, inc > 0 ? i * inc : (i + 1 - n) * inc)),
    /** A matrix whose entries this precision holds exactly. */
    random(m, n, seed) {
      const next = randomNumbers(seed);
      return build(m, n, () => ({ re: round(next()), im: isComplex ? round(next()) : 0 }));
    },
  };
  return p;
}

export const PRECISIONS = Object.fromEntries([...'sdcz'].map((prefix) => [prefix, precision(prefix)]));

/** Declares `body`'s tests for each precision and back end, and checks all guards after each test. */
export function inEachPrecision(title, body, { prefixes = 'sdcz', backends = ['js', 'wasm'] } = {}) {
  for (const prefix of prefixes) {
    describe.each(backends)(`${title}, ${prefix}, %s`, (backend) => {
      beforeEach(() => {
        guardChecks = [];
        library.setBackend(backend);
      });
      afterEach(() => expect(guardChecks.every((intact) => intact()), 'guards and padding are untouched').toBe(true));
      body(PRECISIONS[prefix]);
    });
  }
}
