// Cholesky's factorization with complete pivoting, blocked after Lucas, "LAPACK-style codes for Level 2 and 3 pivoted
// Cholesky factorizations". Uᵀ is the factor L of Aᵀ, so an upper triangle is copied into a lower one.
import { gemv } from '../../blas/kernels/d-gemv.js';
import { syrk } from '../../blas/kernels/d-syrk.js';
import { conjugate, scalReal, swap } from '../../blas/kernels/d-vector.js';
import { inTriangle } from '../../core/check/parts.js';
import { abs2, check, EPS, fromReal, get, MINUS_ONE, re, round, set } from '../../core/d-precision.js';
import { HERMITIAN, letter, LOWER, PLAIN, type Uplo } from '../../core/flags.js';
import { type Ref, report } from '../../core/ref.js';
import { LowerForm, onCopy } from '../symmetric/d-lower-form.js';

/** The body of pstrf and pstf2, which take `width` columns at a time. Returns INFO. */
export function checkedPivotedCholesky(
  routine: string, width: number, uplo: Uplo, n: number, a: Float64Array, lda: number, piv: Int32Array,
  rank: Ref<number>, tol: number, work: Float64Array, info: Ref<number> | undefined,
): number {
  const illegal = check(routine).flag('uplo', uplo, 'UL').size('n', n).matrix('a', a, n, n, lda, 'out', inTriangle(uplo))
    .integers('piv', piv, n, 'out').ref('rank', rank).real('tol', tol).validIf(!Number.isNaN(tol), 'must not be NaN')
    .reals('work', work, 2 * n, 'out').info(info);
  if (illegal) return illegal;

  const upper = letter(uplo) === 'U', A = new LowerForm(HERMITIAN, LOWER, n, a, 0, upper ? lda : 1, upper ? 1 : lda);
  rank.value = onCopy('inout', A, 0, (lower) => factor(lower, width > 1 ? width : n, piv, tol, work));
  return report(info, rank.value < n ? 1 : 0);
}

/** Returns the rank. Within a panel, only the diagonal is kept up to date, in `pivots`; a column waits for its turn. */
function factor(A: LowerForm, width: number, piv: Int32Array, tol: number, pivots: Float64Array): number {
  const { n, a, across: ld } = A;
  for (let i = 0; i < n; i++) piv[i] = i + 1;
  for (let first = 0, least = 0; first < n; first += width) {
    const end = Math.min(first + width, n);
    for (let i = first; i < n; i++) pivots[i] = re(A.diagonal(i));
    for (let j = first; j < end; j++) {
      const p = greatest(j, n, pivots), pivot = pivots[p];
      if (!(pivot > least)) {
        if (j > 0) set(a, A.at(j, j), fromReal(pivot));
        return j;
      }
      if (j === 0) least = tol < 0 ? n * EPS * pivot : tol;
      if (p !== j) exchange(A, j, p, piv, pivots);
      findColumn(A, first, j, round(Math.sqrt(pivot)));
      for (let i = j + 1; i < n; i++) pivots[i] -= abs2(get(a, i + j * ld));
    }
    syrk(LOWER, PLAIN, HERMITIAN, n - end, end - first, MINUS_ONE, a, A.at(end, first), ld, a, A.at(end, end), ld);
  }
  return n;
}

/** The place of the first NaN, or else of the first greatest element, from `first` on. */
function greatest(first: number, n: number, x: Float64Array): number {
  let best = first;
  for (let i = first + 1; i < n && !Number.isNaN(x[best]); i++) if (!(x[i] <= x[best])) best = i;
  return best;
}

function exchange(A: LowerForm, j: number, p: number, piv: Int32Array, pivots: Float64Array): void {
  const held = piv[j];
  piv[j] = piv[p];
  piv[p] = held;
  pivots[p] = pivots[j];
  swap(j, A.a, j, A.across, A.a, p, A.across);
  A.exchange(j, p);
}

/** Makes column j that of L, where the columns from `first` on have yet to be taken from it. */
function findColumn(A: LowerForm, first: number, j: number, root: number): void {
  const { n, a, across: ld } = A, row = A.at(j, first), column = A.at(j + 1, j);
  conjugate(j - first, a, row, ld);
  gemv('N', n - j - 1, j - first, MINUS_ONE, a, row + 1, ld, a, row, ld, a, column, 1);
  conjugate(j - first, a, row, ld);
  set(a, A.at(j, j), fromReal(root));
  scalReal(n - j - 1, 1 / root, a, column, 1);
}
