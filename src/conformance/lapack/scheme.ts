import { Dense, range } from '../dense.js';
import type { Trial } from '../trial.js';
import type { Values } from '../values.js';

/** A factorization, multiplied out. */
export interface Factors {
  /** A, but for rounding: permutations are undone. */
  product: Dense;
  /** U of an LU factorization whose expert driver reports the pivot growth. */
  upper?: Dense;
  /** Those of partial pivoting, which |re| + |im| bounds by 1. */
  multipliers?: Dense;
}

/** How a matrix type stores A and its factors. The rules of `linear-systems.ts` need to know nothing else about it. */
export interface Scheme {
  /** The arrays that hold A; they hold the factors in a routine that has no other place for them. */
  a: readonly string[];
  /** The arrays that hold the factors in a routine that has both. */
  af: readonly string[];
  /** Whether the factors are complete when INFO is positive, as LU's are and Cholesky's are not. */
  completesWhenSingular: boolean;
  /** A in full. `inPlace` says that the factors will overwrite it, for which band storage leaves room. */
  matrix(values: Values, inPlace: boolean): Dense;
  /** Reads the factors from the arrays `names`, which are `a` or `af`, and from the pivots, all in `trial.actual`. */
  factors(trial: Trial, names: readonly string[]): Factors;
}

/** The m × n matrix with kl subdiagonals and ku superdiagonals whose diagonal is row `diagonalRow` of band storage. */
export function fromBand(stored: Dense, m: number, kl: number, ku: number, diagonalRow = ku): Dense {
  return Dense.build(m, stored.columns, (i, j) => (i - j <= kl && j - i <= ku ? stored.at(diagonalRow + i - j, j) : 0));
}

/** The order of m rows after row k has been exchanged with row `pivots[k]`, from 1, for each k in turn. */
export function exchangedOrder(m: number, pivots: readonly number[]): number[] {
  const order = range(m);
  pivots.forEach((pivot, k) => { [order[k], order[pivot - 1]] = [order[pivot - 1], order[k]]; });
  return order;
}

/**
 * P₁·L₁·P₂·L₂ ⋯ U, as band and tridiagonal LU leave it: column k of `multipliers` holds Lₖ below the diagonal,
 * untouched by later exchanges.
 */
export function undoEliminations(multipliers: Dense, pivots: readonly number[], U: Dense): Dense {
  const rows = U.op('T'), order = range(U.rows);
  for (let k = pivots.length - 1; k >= 0; k--) {
    for (let i = k + 1; i < U.rows; i++) {
      const { re, im } = multipliers.at(i, k);
      if (re !== 0 || im !== 0) rows.addColumn(order[i], re, im, rows, order[k]);
    }
    [order[k], order[pivots[k] - 1]] = [order[pivots[k] - 1], order[k]];
  }
  return rows.op('T').select(order);
}
