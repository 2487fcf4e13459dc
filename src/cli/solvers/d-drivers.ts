// The expert drivers, which come in all four precisions, on a problem from files.
import { allocate, COMPLEX, WIDTH } from '../../core/d-precision.js';
import { ref } from '../../core/ref.js';
import { dgesvx } from '../../lapack/general/dgesvx.js';
import { allocateSecondWork } from '../../lapack/shared/estimates/d-workspace.js';
import { dgtsvx } from '../../lapack/tridiagonal/dgtsvx.js';
import { asDense, asSparse } from '../../matrix/storage/convert.js';
import { locate } from '../../matrix/storage/entries.js';
import type { Matrix } from '../../matrix/storage/operand.js';
import { CONJ, NO, NOTRANS, SLU_DN, SLU_DOUBLE, SLU_GE, SLU_NC, TRANS, YES } from '../../superlu/constants.js';
import { dCreate_CompCol_Matrix, dCreate_Dense_Matrix } from '../../superlu/d-create.js';
import { dgssvx } from '../../superlu/dgssvx.js';
import { StatInit } from '../../superlu/stat.js';
import { mem_usage_t, superlu_options_t, SuperLUStat_t, SuperMatrix } from '../../superlu/structs.js';
import { dataType } from '../../superlu/support/d-arguments.js';
import { driverSolution, type Problem, type Solution } from './problem.js';

export function gesvx(problem: Problem): Solution {
  const { A, B, trans } = problem, n = A.rows, nrhs = B.columns, ld = Math.max(1, n);
  const a = new Float64Array(asDense(A).values), b = new Float64Array(B.values), x = allocate(n * nrhs);
  const equed = ref('N'), rcond = ref(0), ferr = new Float64Array(nrhs), berr = new Float64Array(nrhs), [work, spare] = workspace(ld);
  const info = dgesvx('E', trans, n, nrhs, a, ld, allocate(n * n), ld, new Int32Array(n), equed, new Float64Array(n), new Float64Array(n),
    b, ld, x, ld, rcond, ferr, berr, work, spare);
  return { ...driverSolution('gesvx', problem, info, rcond.value, equed.value, x, ferr, berr), growth: (COMPLEX ? spare : work)[0] };
}

/** A must be tridiagonal. */
export function gtsvx(problem: Problem): Solution {
  const { A, B, trans } = problem, n = A.rows, nrhs = B.columns, ld = Math.max(1, n);
  const x = allocate(n * nrhs), rcond = ref(0), ferr = new Float64Array(nrhs), berr = new Float64Array(nrhs), [work, spare] = workspace(n);
  const info = dgtsvx('N', trans, n, nrhs, diagonalFrom(A, 1, 0), diagonalFrom(A, 0, 0), diagonalFrom(A, 0, 1),
    allocate(n), allocate(n), allocate(n), allocate(n), new Int32Array(n),
    new Float64Array(B.values), ld, x, ld, rcond, ferr, berr, work, spare);
  return driverSolution('gtsvx', problem, info, rcond.value, 'N', x, ferr, berr);
}

export function superlu(problem: Problem): Solution {
  const { rows: n, nnz, colptr, rowind, values } = asSparse(problem.A), nrhs = problem.B.columns, ld = Math.max(1, n), x = allocate(n * nrhs);
  const A = new SuperMatrix(), B = new SuperMatrix(), X = new SuperMatrix(), stat = new SuperLUStat_t();
  dCreate_CompCol_Matrix(A, n, n, nnz, new Float64Array(values), rowind, colptr, SLU_NC, dataType(), SLU_GE);
  dCreate_Dense_Matrix(B, n, nrhs, new Float64Array(problem.B.values), ld, SLU_DN, dataType(), SLU_GE);
  dCreate_Dense_Matrix(X, n, nrhs, x, ld, SLU_DN, dataType(), SLU_GE);
  StatInit(stat);

  const options = Object.assign(new superlu_options_t(), {
    Trans: { N: NOTRANS, T: TRANS, C: CONJ }[problem.trans], IterRefine: SLU_DOUBLE, ConditionNumber: YES, PivotGrowth: YES, PrintStat: NO,
  });
  const equed = ref('N'), growth = ref(0), rcond = ref(0), ferr = new Float64Array(nrhs), berr = new Float64Array(nrhs);
  const info = dgssvx(options, A, new Int32Array(n), new Int32Array(n), new Int32Array(n), equed, new Float64Array(n), new Float64Array(n),
    new SuperMatrix(), new SuperMatrix(), null, 0, B, X, growth, rcond, ferr, berr, new mem_usage_t(), stat);
  if (info > n + 1) throw new RangeError(`SuperLU ran out of memory at ${info - n} bytes`);
  return { ...driverSolution('superlu', problem, info, rcond.value, equed.value, x, ferr, berr), growth: growth.value };
}

const workspace = (n: number) => [new Float64Array(4 * n), allocateSecondWork(2 * n)] as const;

/** The diagonal that begins at entry (i, j). */
function diagonalFrom(A: Matrix, i: number, j: number): Float64Array {
  const diagonal = allocate(A.rows);
  for (let k = 0; k + i + j < A.rows; k++) {
    const at = locate(A, i + k, j + k);
    for (let part = 0; at >= 0 && part < WIDTH; part++) diagonal[k * WIDTH + part] = A.values[at * WIDTH + part];
  }
  return diagonal;
}
