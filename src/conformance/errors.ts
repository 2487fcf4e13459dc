// The true errors of a computed solution, against which FERR and BERR are judged.
import type { Complex } from '../core/complex.js';
import { div } from '../core/z-precision.js';
import { abs1, Dense, largest, minus, modulus, range, times, total } from './dense.js';

/** Σ xₖ·yₖ in about twice the working precision: Dot2 of Ogita, Rump and Oishi, "Accurate sum and dot product". */
function accurateDot(pairs: readonly (readonly [number, number])[]): number {
  const upperHalf = (x: number): number => (2 ** 27 + 1) * x - ((2 ** 27 + 1) * x - x);
  let sum = 0, lost = 0;
  for (const [x, y] of pairs) {
    const product = x * y, next = sum + product, part = next - sum, xHigh = upperHalf(x), yHigh = upperHalf(y);
    lost += (sum - (next - part)) + (product - part);
    lost += (x - xHigh) * (y - yHigh) - (((product - xHigh * yHigh) - (x - xHigh) * yHigh) - xHigh * (y - yHigh));
    sum = next;
  }
  return Number.isFinite(lost) ? sum + lost : sum; // splitting overflows near the end of the range
}

/** B − A·X, to nearly full relative accuracy. */
export function residual(A: Dense, X: Dense, B: Dense): Dense {
  return B.map((b, i, j) => {
    const terms = range(A.columns).map((k) => [A.at(i, k), X.at(k, j)]);
    return {
      re: accurateDot([[b.re, 1], ...terms.flatMap(([a, x]) => [[-a.re, x.re], [a.im, x.im]] as const)]),
      im: accurateDot([[b.im, 1], ...terms.flatMap(([a, x]) => [[-a.re, x.im], [-a.im, x.re]] as const)]),
    };
  });
}

/** A⁻¹·B, by Gauss-Jordan elimination. */
export function solve(A: Dense, B: Dense): Dense {
  const n = A.rows, rows: Complex[][] = range(n).map((i) => [...A.select([i]).cells, ...B.select([i]).cells]);
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) if (modulus(rows[i][k]) > modulus(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    rows[k] = rows[k].map((x) => div(x, rows[k][k]));
    for (let i = 0; i < n; i++) if (i !== k) rows[i] = rows[i].map((x, j) => minus(x, times(rows[i][k], rows[k][j])));
  }
  return Dense.build(n, B.columns, (i, j) => rows[i][n + j]);
}

/** ‖x − A⁻¹·b‖∞ / ‖x‖∞, for one column. */
export function forwardError(A: Dense, x: Dense, b: Dense): number {
  const error = solve(A, residual(A, x, b)).norm('M');
  return error === 0 ? 0 : error / x.norm('M');
}

/** max |b − A·x|ᵢ / (|A|·|x| + |b|)ᵢ, for one column, with |re| + |im| as the size of a complex number. */
export function backwardError(A: Dense, x: Dense, b: Dense): number {
  return largest(residual(A, x, b).cells.map((r, i) => {
    return abs1(r) === 0 ? 0 : abs1(r) / (abs1(b.at(i)) + total(x.cells.map((xk, k) => abs1(A.at(i, k)) * abs1(xk))));
  }));
}
