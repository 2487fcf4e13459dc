// The judge's own eigenvalues and singular values: Householder's reductions, and bisection.
import type { Complex } from '../core/complex.js';
import { complex, Dense, largest, minus, modulus, plus, range, scaled, times } from './dense.js';
import { solve } from './errors.js';
import { clearRow } from './reflectors.js';

/** A Hessenberg matrix that is unitarily similar to A. */
export function hessenbergOf(A: Dense): Dense {
  let H = A.op('C');
  for (let k = 0; k + 2 < A.rows; k++) {
    const reflect = clearRow(H, k, k + 1);
    H = H.op('C');
    reflect(H);
    H = H.op('C');
  }
  return H.op('C').band(1, Infinity);
}

/** The eigenvalues of a real tridiagonal matrix from number `first` on, ascending. */
function bisect(d: readonly number[], e: readonly number[], first = 0): number[] {
  const radius = largest(d.map(Math.abs)) + 2 * largest(e), squares = [0, ...e.map((x) => x * x)];
  const countBelow = (x: number): number => {
    let count = 0;
    for (let i = 0, pivot = 1; i < d.length; i++) if ((pivot = d[i] - x - squares[i] / pivot || -1e-300) < 0) count++;
    return count;
  };
  return range(d.length - first, first).map((k) => {
    let x = 0;
    for (let step = radius / 2; step > radius * 2 ** -55; step /= 2) x += countBelow(x) > k ? -step : step;
    return x;
  });
}

/** Of a Hermitian matrix, ascending. */
export function eigenvaluesOf(A: Dense): number[] {
  const T = A.minus(A.band(1, 1)).norm() === 0 ? A : hessenbergOf(A);
  return bisect(range(A.rows).map((k) => T.at(k, k).re), range(A.rows - 1).map((k) => modulus(T.at(k + 1, k))));
}

/** Descending. They are the eigenvalues that Golub and Kahan's tridiagonal matrix has above zero. */
export function singularValuesOf(A: Dense): number[] {
  const k = Math.min(A.rows, A.columns), couplings: number[] = [];
  for (let M = (A.rows < A.columns ? A : A.op('C')).by(1); couplings.length < 2 * k - 1;) {
    clearRow(M, 0, 0);
    couplings.push(modulus(M.at(0, 0)));
    M = M.block(M.rows - 1, M.columns, 1).op('C');
  }
  return bisect(range(2 * k).fill(0), couplings, k).map(Math.abs).reverse();
}

/** The first row of each diagonal block of a Schur form, with its order. */
export function blocksOf(T: Dense): [row: number, order: number][] {
  const blocks: [number, number][] = [];
  for (let k = 0; k < T.rows; k += blocks[blocks.length - 1][1]) {
    blocks.push([k, k + 1 < T.rows && modulus(T.at(k + 1, k)) !== 0 ? 2 : 1]);
  }
  return blocks;
}

/** The eigenvalues of a Schur form, or of a pencil in that form, row by row. */
export function diagonalValues(S: Dense, T = Dense.identity(S.rows)): Complex[] {
  return blocksOf(S).flatMap(([k, order]) => {
    const M = solve(T.block(order, order, k, k), S.block(order, order, k, k));
    if (order === 1) return [M.at(0)];
    const mean = scaled(plus(M.at(0, 0), M.at(1, 1)), 0.5), half = minus(M.at(0, 0), mean);
    const im = Math.sqrt(-plus(times(half, half), times(M.at(0, 1), M.at(1, 0))).re);
    return [im, -im].map((part) => ({ ...complex(mean.re), im: part }));
  });
}
