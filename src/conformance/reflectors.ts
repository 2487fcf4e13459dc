// Products of reflectors H = I − τ·v·vᴴ, and the ways in which LAPACK stores them.
import type { Complex } from '../core/complex.js';
import { complex, conjugate, Dense, modulus, plus, range, scaled, times } from './dense.js';

/** M := M·(I − τ·v·vᴴ) */
export function reflectColumns(M: Dense, v: Dense, tau: Complex): void {
  const w = M.times(v);
  for (let j = 0; j < M.columns; j++) {
    const { re, im } = times(tau, conjugate(v.at(j)));
    if (re !== 0 || im !== 0) M.addColumn(j, -re, -im, w, 0);
  }
}

/** H₁·H₂ ⋯ Hₖ, whose vectors are the columns of V. */
export function productOf(V: Dense, taus: readonly Complex[]): Dense {
  const Q = Dense.identity(V.rows);
  for (const j of range(V.columns)) reflectColumns(Q, V.column(j), taus[j]);
  return Q;
}

/** The upper triangular T for which that product is I − V·T·Vᴴ. */
export function triangularFactor(V: Dense, taus: readonly Complex[]): Dense {
  const T = new Dense(V.columns, V.columns), gram = V.op('C').times(V).band(-1, Infinity);
  for (const j of range(V.columns)) {
    T.addColumn(j, -taus[j].re, -taus[j].im, T.times(gram.column(j)), 0);
    T.set(j, j, taus[j]);
  }
  return T;
}

/** The triangular factors of blocks of `size` reflectors, side by side; NaN below their diagonals. */
export function blockFactors(V: Dense, taus: readonly Complex[], size: number): Dense {
  const blocks = range(Math.ceil(V.columns / size)).map((b) =>
    triangularFactor(V.block(V.rows, Math.min(size, V.columns - b * size), 0, b * size), taus.slice(b * size)));
  return Dense.build(size, V.columns, (i, j) => (i <= j % size ? blocks[Math.floor(j / size)].at(i, j % size) : NaN));
}

/**
 * M := M·H, for the Hermitian reflector that clears row i beyond column `first`. Returns what applies H to another
 * matrix.
 */
export function clearRow(M: Dense, i: number, first: number): (other: Dense) => void {
  const v = Dense.build(M.columns, 1, (j) => (j < first ? 0 : conjugate(M.at(i, j))));
  const length = v.norm('F'), head = v.at(first);
  v.set(first, 0, plus(head, modulus(head) === 0 ? complex(length) : scaled(head, length / modulus(head))));
  const apply = (other: Dense): void =>
    reflectColumns(other, v, complex(length === 0 ? 0 : 1 / (length * (length + modulus(head)))));
  apply(M);
  return apply;
}

/** Where an array has its reflectors, and how they make up Q. */
export interface Layout {
  /** The whole vectors, as columns. */
  vectors(F: Dense): Dense;
  product(V: Dense, taus: readonly Complex[]): Dense;
}

/** As QR leaves k of them; each unit entry lies `shift` below the diagonal. */
export function forward(k: number, shift = 0): Layout {
  return {
    vectors: (F) => Dense.build(F.rows, Math.max(0, k), (i, j) => (i > j + shift ? F.at(i, j) : Number(i === j + shift))),
    product: productOf,
  };
}

/** As QL leaves them, in the last k columns. */
export function backward(k: number, shift = 0): Layout {
  return {
    vectors: (F) => forward(k, shift).vectors(F.reversed()).reversed(),
    product: (V, taus) => productOf(V.reversed(), taus.slice(0, V.columns).reverse()).reversed(),
  };
}

/** The same in rows, as LQ and RQ leave them. */
export function inRows({ vectors, product }: Layout): Layout {
  return { vectors: (F) => vectors(F.op('C')), product: (V, taus) => product(V, taus).op('C') };
}

/** By the letters of a factorization: `qr`, `ql`, `lq` or `rq`. */
export function layoutOf(letters: string, k: number): Layout {
  const byColumns = letters === 'qr' || letters === 'lq' ? forward(k) : backward(k);
  return letters[0] === 'q' ? byColumns : inRows(byColumns);
}

/** As RZ leaves k of them, in the last l columns. */
export function trapezoidal(k: number, l: number): Layout {
  return {
    vectors: (F) => Dense.build(F.columns, k, (i, j) => (i >= F.columns - l ? F.at(j, i) : Number(i === j))),
    product: productOf,
  };
}

/** As the reduction to Hessenberg form leaves them. Those outside `ilo` to `ihi` are zero. */
export function hessenberg(n: number, ilo: number, ihi: number): Layout {
  return {
    vectors: (F) => forward(n - 1, 1).vectors(F).map((x, i, j) => (j >= ilo - 1 && i < ihi ? x : 0)),
    product: productOf,
  };
}

export const tridiagonal = (uplo: string, n: number): Layout => (uplo === 'U' ? backward : forward)(n - 1, 1);

/** Q or Pᴴ of the reduction of an m×n matrix to bidiagonal form. */
export function bidiagonal(vect: string, m: number, n: number): Layout {
  if (vect === 'Q') return m >= n ? forward(n) : forward(m - 1, 1);
  return inRows(m < n ? forward(m) : forward(n - 1, 1));
}

/** The layout of the factorization whose reflectors a routine such as `orm2r` or `gelq2` has. */
export function lettersIn(routine: string): string {
  const unblocked = /^.(or|un)/.test(routine) ? { '2r': 'qr', '2l': 'ql', 'l2': 'lq', 'r2': 'rq' }[routine.slice(4)]
    : undefined;
  return unblocked ?? /qr|ql|lq|rq/.exec(routine.slice(3))?.[0] ?? 'qr';
}
