import { build, complex, mapMatrix, work } from './arguments.mjs';

export const times = (x, factor) => (typeof x === 'string' ? x : { re: complex(x).re * factor, im: complex(x).im * factor });

/** diag(r)·A·diag(c); a factor that is left out is 1. */
export const scaled = (A, r = [], c = []) => mapMatrix(A, (x, i, j) => times(x, (r[i] ?? 1) * (c[j] ?? 1)));

/** Makes A singular in a way that gives the same INFO whatever the pivot order. */
export const withZeroColumn = (A, column) => mapMatrix(A, (x, i, j) => (j === column && x !== '*' ? 0 : x));

/** A precision: its types, and random data that depends only on the precision and on `seed`, a text. */
export function precision(letter, seed) {
  const isComplex = 'cz'.includes(letter), isSingle = 'sc'.includes(letter), real = isSingle ? 'float32' : 'float64';
  let state = [...seed + letter].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) % 2147483646, 7) + 1;
  /** A whole number from −9 to 9, not 0: short to read, and exact in every precision. */
  const digit = () => {
    state = (state * 48271) % 2147483647;
    return (1 + (state % 9)) * (state & 1024 ? 1 : -1);
  };
  const p = {
    letter, isComplex, isSingle, real,
    type: isComplex ? (isSingle ? 'complex64' : 'complex128') : real,
    eps: isSingle ? 2 ** -24 : 2 ** -53,
    number: () => ({ re: digit(), im: isComplex ? digit() : 0 }),
    vector: (n) => Array.from({ length: Math.max(0, n) }, p.number),
    matrix: (m, n) => build(m, n, p.number),
    /** x to three digits: a solution that needs refining. */
    roughly: (x) => ({ re: Number(complex(x).re.toPrecision(3)), im: Number(complex(x).im.toPrecision(3)) }),
    /** `work` and `iwork` or `rwork`, of a routine that estimates a norm and needs `reals` real cells besides. */
    estimatorWork: (n, reals) => (isComplex
      ? { work: work(p.type, 2 * n), rwork: work(real, reals) }
      : { work: work(real, 2 * n + reals), iwork: work('int', n) }),
    /** A quarter of a list; the four precisions together cover it. */
    share: (list) => list.filter((_, k) => (k + Math.floor(k / 4)) % 4 === 'sdcz'.indexOf(letter)),
  };
  return p;
}

/** Every choice of one letter for each flag: `combinations({ uplo: 'UL', diag: 'NU' })` gives four objects. */
export function combinations(flags) {
  return Object.entries(flags).reduce((all, [name, letters]) =>
    all.flatMap((some) => [...letters].map((letter) => ({ ...some, [name]: letter }))), [{}]);
}

export const describe = (flags) => Object.entries(flags).map(([name, value]) => `${name}=${value}`).join(' ');
