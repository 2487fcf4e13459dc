// mldivide on three-dimensional grids, against native UMFPACK with its defaults; then on real matrices.
import { ref, UMFPACK_A } from 'lapack-ts';
import { DenseMatrix, mldivide, SparseMatrix } from 'lapack-ts/matrix';
import { native } from '../support/native-umfpack.mjs';
import { duration, headline, printTable } from '../support/report.mjs';
import { backwardError, convectionDiffusion, sharedMatrices } from '../support/sparse-problems.mjs';
import { race } from '../support/timing.mjs';

/** The grid without its drift, which is symmetric and positive definite. */
function laplacian(...sides) {
  const problem = convectionDiffusion(...sides);
  return { ...problem, values: problem.values.map((value) => (value < 0 ? -1 : value)) };
}

function solve({ n, complex, colptr, rowind, values, b }) {
  const field = complex ? 'complex' : 'real';
  return mldivide(new SparseMatrix(n, n, colptr, rowind, values, field), new DenseMatrix(n, 1, b, field));
}

/** The peer neither looks for structure nor estimates the condition, as mldivide does within its time. */
function solveNatively({ n, colptr, rowind, values, b }) {
  const symbolic = ref(null), numeric = ref(null), x = new Float64Array(n);
  const statuses = [
    native.umfpack_di_symbolic(n, n, colptr, rowind, values, symbolic, null, null),
    native.umfpack_di_numeric(colptr, rowind, values, symbolic.value, numeric, null, null),
    native.umfpack_di_solve(UMFPACK_A, colptr, rowind, values, x, b, numeric.value, null, null),
  ];
  if (statuses.some((status) => status !== 0)) throw new Error(`native UMFPACK returned ${statuses}`);
  native.umfpack_di_free_symbolic(symbolic);
  native.umfpack_di_free_numeric(numeric);
}

function report(problem, { solver, rcond, x }) {
  return { solver, rcond: rcond.toExponential(1), 'backward error': backwardError(problem, x.values).toExponential(1) };
}

const sides = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [30, 40];
printTable('mldivide on grids', sides.flatMap((side) => [['Laplacian', laplacian], ['convection-diffusion', convectionDiffusion]].map(([kind, make]) => {
  const problem = make(side, side, side), work = `${kind}, ${problem.name}`;
  let solution;
  const { ours, theirs } = race({ ours: { run: () => { solution = solve(problem); } }, theirs: { run: () => solveNatively(problem) } }, { seconds: 3 });
  headline(`mldivide, ${work}`, 'native UMFPACK', theirs / ours);
  return { problem: work, ...report(problem, solution), mldivide: duration(ours), 'native UMFPACK': duration(theirs), speed: theirs / ours };
})));

const real = sharedMatrices().map((problem) => {
  const { ours } = race({ ours: { run: () => solve(problem) } }, { seconds: 0.05 });
  return { problem: problem.name, n: problem.n, ...report(problem, solve(problem)), mldivide: duration(ours) };
});
if (real.length > 0) printTable('mldivide on real matrices', real);
