// The solvers of square systems. Each returns undefined if it meets a pivot that it cannot use.
// @twins z
import { allocate, get, isZero, re, set, WIDTH } from '../../core/d-precision.js';
import { LOWER } from '../../core/flags.js';
import { dgbtrf } from '../../lapack/band/dgbtrf.js';
import { dgbtrs } from '../../lapack/band/dgbtrs.js';
import { dgetrf } from '../../lapack/general/dgetrf.js';
import { dgetrs } from '../../lapack/general/dgetrs.js';
import { dpbtrf } from '../../lapack/positive-band/dpbtrf.js';
import { dpbtrs } from '../../lapack/positive-band/dpbtrs.js';
import { dpotrf } from '../../lapack/positive-definite/dpotrf.js';
import { dpotrs } from '../../lapack/positive-definite/dpotrs.js';
import { substitute } from '../../lapack/positive-tridiagonal/d-ldl.js';
import { dpttrf } from '../../lapack/positive-tridiagonal/dpttrf.js';
import { dgttrf } from '../../lapack/tridiagonal/dgttrf.js';
import { dgttrs } from '../../lapack/tridiagonal/dgttrs.js';
import { symmetrizedPattern } from '../../ordering/pattern.js';
import { UMFPACK_ORDERING, UMFPACK_ORDERING_CHOLMOD } from '../../umfpack/index.js';
import { columnPlacesFor } from '../lu/column-places.js';
import { SuperLu } from '../lu/d-superlu.js';
import { currentControl, Umfpack } from '../lu/umfpack-calls.js';
import { parameters } from '../spparms.js';
import { zeros } from '../storage/checks.js';
import { identityOrder } from '../storage/compress.js';
import { asDense, asSparse } from '../storage/convert.js';
import { columnStart, locate, rowAt } from '../storage/entries.js';
import type { Dense, Matrix, Sparse } from '../storage/operand.js';
import { analyzeCholesky } from '../supernodal/analyze.js';
import { symmetricOrder } from '../supernodal/choose-order.js';
import { sparseCholesky } from '../supernodal/d-cholesky.js';
import { ctranspose } from '../tools/transpose.js';
import { denseSubstitution, substitution } from './d-substitution.js';
import { inPlace, type Inverse, type Progress } from './inverse.js';
import { hasOnlyRowsDense, type MatrixType, type Solver, triangularPivots } from './structure.js';

export function factor(solver: Solver, A: Matrix, type: MatrixType, progress: Progress): Inverse | undefined {
  if (solver === 'sparse-cholesky') return supernodal(asSparse(A), progress);
  if (solver === 'umfpack') return multifrontal(asSparse(A), progress);
  if (solver === 'superlu') return leftLooking(asSparse(A), progress);
  progress('factor', 0);
  switch (solver) {
    case 'tridiagonal-cholesky': return tridiagonalCholesky(A);
    case 'tridiagonal': return tridiagonal(A);
    case 'band-cholesky': return bandCholesky(A, type.lowerBandwidth);
    case 'band': return band(A, type.lowerBandwidth, type.upperBandwidth);
    case 'cholesky': return denseCholesky(asDense(A));
    case 'lu': return denseLu(asDense(A));
    default: return solver === 'triangular' && !A.isSparse ? denseTriangle(A, type.lowerBandwidth === 0) : sparseTriangle(asSparse(A));
  }
}

function sparseTriangle(A: Sparse): Inverse | undefined {
  const pivots = triangularPivots(A);
  return pivots && substitution(A, pivots);
}

function denseTriangle(A: Dense, upper: boolean): Inverse | undefined {
  for (let j = 0; j < A.rows; j++) if (isZero(get(A.values, j * (A.rows + 1)))) return undefined;
  return denseSubstitution(A, upper);
}

/** The entries A(j + below, j), for below = −1, 0 or 1. */
function diagonalOf(A: Matrix, below: number): Float64Array {
  const length = A.rows - Math.abs(below), diagonal = allocate(length);
  for (let k = 0; k < length; k++) {
    const p = locate(A, k + Math.max(below, 0), k + Math.max(-below, 0));
    if (p >= 0) set(diagonal, k, get(A.values, p));
  }
  return diagonal;
}

function tridiagonalCholesky(A: Matrix): Inverse | undefined {
  const n = A.rows, diagonal = diagonalOf(A, 0), d = new Float64Array(n), e = diagonalOf(A, 1);
  for (let j = 0; j < n; j++) d[j] = re(get(diagonal, j));
  if (dpttrf(n, d, e) !== 0) return undefined;
  return inPlace((x, count) => {
    for (let j = 0; j < count && n > 0; j++) substitute(LOWER, n, d, e, x, j * n);
  });
}

function tridiagonal(A: Matrix): Inverse | undefined {
  const n = A.rows, dl = diagonalOf(A, 1), d = diagonalOf(A, 0), du = diagonalOf(A, -1), du2 = allocate(n), ipiv = new Int32Array(n);
  return dgttrf(n, dl, d, du, du2, ipiv) === 0 ? inPlace((x, count, op) => dgttrs(op, n, count, dl, d, du, du2, ipiv, x, n)) : undefined;
}

/** LAPACK's band storage, with `above + 1 + below` rows. */
function bandOf(A: Matrix, below: number, above: number): Float64Array {
  const ld = above + 1 + below, ab = zeros(`a band of ${ld} diagonals`, ld * A.columns * WIDTH);
  for (let j = 0; j < A.columns; j++) {
    for (let p = columnStart(A, j), end = columnStart(A, j + 1); p < end; p++) {
      const row = above + rowAt(A, p, j) - j;
      if (row >= 0 && row < ld) set(ab, row + j * ld, get(A.values, p));
    }
  }
  return ab;
}

function bandCholesky(A: Matrix, kd: number): Inverse | undefined {
  const n = A.rows, ab = bandOf(A, kd, 0);
  return dpbtrf('L', n, kd, ab, kd + 1) === 0 ? inPlace((x, count) => dpbtrs('L', n, kd, count, ab, kd + 1, x, n)) : undefined;
}

function band(A: Matrix, kl: number, ku: number): Inverse | undefined {
  const n = A.rows, ab = bandOf(A, kl, kl + ku), ld = 2 * kl + ku + 1, ipiv = new Int32Array(n);
  return dgbtrf(n, n, kl, ku, ab, ld, ipiv) === 0 ? inPlace((x, count, op) => dgbtrs(op, n, kl, ku, count, ab, ld, ipiv, x, n)) : undefined;
}

function denseCholesky({ rows: n, values }: Dense): Inverse | undefined {
  const a = values.slice();
  return dpotrf('L', n, a, n) === 0 ? inPlace((x, count) => dpotrs('L', n, count, a, n, x, n)) : undefined;
}

function denseLu({ rows: n, values }: Dense): Inverse | undefined {
  const a = values.slice(), ipiv = new Int32Array(n);
  return dgetrf(n, n, a, n, ipiv) === 0 ? inPlace((x, count, op) => dgetrs(op, n, count, a, n, ipiv, x, n)) : undefined;
}

function supernodal(A: Sparse, progress: Progress): Inverse | undefined {
  progress('order', 0);
  const graph = symmetrizedPattern(A), order = parameters().autommd ? symmetricOrder(graph, WIDTH * WIDTH) : identityOrder(A.rows);
  return sparseCholesky(A, analyzeCholesky(graph, order), progress);
}

function multifrontal(A: Sparse, progress: Progress): Inverse | undefined {
  if (parameters().autoamd && hasOnlyRowsDense(A)) { // a dense row that becomes a pivot early fills U; a dense column never can
    const inverse = multifrontal(ctranspose(A), progress);
    return inverse && ((b, count, adjoint) => inverse(b, count, !adjoint));
  }
  progress('order', 0);
  const control = currentControl().with(UMFPACK_ORDERING, UMFPACK_ORDERING_CHOLMOD); // nested dissection where it pays
  const solver = new Umfpack('mldivide', A, control, parameters().autoamd ? null : identityOrder(A.rows));
  progress('factor', 0);
  return solver.factor().singular ? undefined : solver.inverse(false);
}

function leftLooking(A: Sparse, progress: Progress): Inverse | undefined {
  progress('order', 0);
  const places = columnPlacesFor(A, parameters().autoamd ? 'colamd' : 'natural');
  progress('factor', 0);
  const solver = new SuperLu(A, places, parameters().piv_tol, false);
  return solver.zeroPivot < 0 ? inPlace((x, count, op) => solver.solve(op, x, count)) : undefined;
}
