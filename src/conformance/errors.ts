// The true errors of a computed solution, against which FERR and BERR are judged.
import { abs1, complex, Dense, largest, modulus, over, range } from './dense.js';

const upperHalf = (x: number): number => (2 ** 27 + 1) * x - ((2 ** 27 + 1) * x - x);

/**
 * A sum of products in about twice the working precision: Dot2 of Ogita, Rump and Oishi, "Accurate sum and dot
 * product".
 */
class AccurateSum {
  private lost = 0;

  constructor(private sum: number) {}

  add(x: number, y: number): void {
    const { sum } = this, product = x * y, next = sum + product;
    const part = next - sum, xHigh = upperHalf(x), yHigh = upperHalf(y);
    this.lost += (sum - (next - part)) + (product - part);
    this.lost += (x - xHigh) * (y - yHigh) - (((product - xHigh * yHigh) - (x - xHigh) * yHigh) - xHigh * (y - yHigh));
    this.sum = next;
  }

  value(): number {
    return Number.isFinite(this.lost) ? this.sum + this.lost : this.sum; // splitting overflows near the end of the range
  }
}

/** B − A·X, to nearly full relative accuracy. */
export function residual(A: Dense, X: Dense, B: Dense): Dense {
  if (A.columns !== X.rows || A.rows !== B.rows || X.columns !== B.columns) {
    throw new RangeError('the sizes of a system do not fit together');
  }
  return B.map((b, i, j) => {
    const re = new AccurateSum(b.re), im = new AccurateSum(b.im);
    for (let k = 0, p = i, q = j * X.rows; k < A.columns; k++, p += A.rows, q++) {
      re.add(-A.re[p], X.re[q]);
      re.add(A.im[p], X.im[q]);
      im.add(-A.re[p], X.im[q]);
      im.add(-A.im[p], X.re[q]);
    }
    return { re: re.value(), im: im.value() };
  });
}

/** A⁻¹·B, by Gauss-Jordan elimination with partial pivoting. Each equation is a column of the array that it works on. */
export function solve(A: Dense, B: Dense): Dense {
  const n = A.rows, W = A.beside(B).op('T'), order = range(n);
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) {
      if (modulus(W.at(k, order[i])) > modulus(W.at(k, order[k]))) [order[i], order[k]] = [order[k], order[i]];
    }
    for (const other of order.filter((i) => i !== order[k] && abs1(W.at(k, i)) !== 0)) {
      const { re, im } = over(W.at(k, other), W.at(k, order[k]));
      W.addColumn(other, -re, -im, W, order[k]);
      W.set(k, other, complex(0));
    }
  }
  return Dense.build(n, B.columns, (i, j) => over(W.at(n + j, order[i]), W.at(i, order[i])));
}

export const inverseOf = (A: Dense): Dense => solve(A, Dense.identity(A.rows));

/** |A|·|X| + |B|, with |re| + |im| as the size of a complex number. */
export const termSizes = (A: Dense, X: Dense, B: Dense): Dense => A.map(abs1).times(X.map(abs1)).plus(B.map(abs1));

/** max |r|ᵢ / sizeᵢ, for one column of the residual and of {@link termSizes}. */
export function backwardError(r: Dense, sizes: Dense): number {
  return largest(r.cells.map((x, i) => (abs1(x) === 0 ? 0 : abs1(x) / sizes.re[i])));
}
