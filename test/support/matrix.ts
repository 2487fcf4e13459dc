// The tests' own arithmetic, which owes nothing to the library. A matrix is a list of rows of complex numbers.

export const complex = (x) => (typeof x === 'number' ? { re: x, im: 0 } : x);
export const plus = (x, y) => ({ re: x.re + y.re, im: x.im + y.im });
export const times = (x, y) => ({ re: x.re * y.re - x.im * y.im, im: x.re * y.im + x.im * y.re });
export const conjugate = (x) => ({ re: x.re, im: -x.im });
export const modulus = (x) => Math.hypot(x.re, x.im);

export const build = (m, n, entry) => Array.from({ length: m }, (_, i) => Array.from({ length: n }, (_, j) => complex(entry(i, j))));
export const columnsOf = (A) => A[0]?.length ?? 0;
export const map = (A, f) => A.map((row, i) => row.map((x, j) => complex(f(complex(x), i, j))));
export const identity = (n) => build(n, n, (i, j) => Number(i === j));
export const scaled = (alpha, A) => map(A, (x) => times(complex(alpha), x));
export const sum = (A, B) => map(A, (x, i, j) => plus(x, complex(B[i][j])));
export const difference = (A, B) => sum(A, scaled(-1, B));

export function product(A, B) {
  return build(A.length, columnsOf(B), (i, j) => A[i].reduce((total, x, k) => plus(total, times(complex(x), complex(B[k][j]))), complex(0)));
}

/** op(A), for a TRANS flag. */
export function op(trans, A) {
  if (trans === 'N') return A;
  return build(columnsOf(A), A.length, (i, j) => (trans === 'C' ? conjugate(complex(A[j][i])) : A[j][i]));
}

/** The triangle of A that UPLO and DIAG describe. */
export function triangle(uplo, diag, A) {
  return map(A, (x, i, j) => (i === j ? (diag === 'U' ? 1 : x) : (i < j) === (uplo === 'U') ? x : 0));
}

/** A norm, for a NORM flag. */
export function norm(kind, A) {
  const sizes = (kind === '1' ? op('T', A) : A).map((row) => row.map((x) => modulus(complex(x))));
  if (kind === 'M') return sizes.flat().reduce((x, y) => Math.max(x, y), 0);
  if (kind === 'F') return sizes.flat().reduce((x, y) => Math.hypot(x, y), 0);
  return Math.max(0, ...sizes.map((row) => row.reduce((x, y) => x + y, 0)));
}

/** A⁻¹, by Gauss-Jordan elimination. */
export function inverse(A) {
  const n = A.length, rows = build(n, 2 * n, (i, j) => (j < n ? A[i][j] : Number(j - n === i)));
  for (let k = 0; k < n; k++) {
    for (let i = k + 1; i < n; i++) if (modulus(rows[i][k]) > modulus(rows[k][k])) [rows[i], rows[k]] = [rows[k], rows[i]];
    const reciprocal = times(conjugate(rows[k][k]), complex(modulus(rows[k][k]) ** -2));
    [rows[k]] = scaled(reciprocal, [rows[k]]);
    for (let i = 0; i < n; i++) if (i !== k) [rows[i]] = difference([rows[i]], scaled(rows[i][k], [rows[k]]));
  }
  return rows.map((row) => row.slice(n));
}

/** ‖A − B‖ in units of eps·size. LAPACK's tests pass such a ratio below 30. */
export function ratio(A, B, eps, size = norm('1', B)) {
  const error = norm('1', difference(A, B));
  return error === 0 ? 0 : error / size / eps;
}

/** The test ratio of a solution X of A·X = B. */
export const residualRatio = (A, X, B, eps) => ratio(product(A, X), B, eps, norm('1', A) * norm('1', X));
