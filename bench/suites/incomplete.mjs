// The incomplete factors of gsisx beside native SuperLU's, as preconditioners of one GMRES(50), to a residual of 1e-8. Both have
// the default options with NOROWPERM, and the same equilibrated matrix. A run that does not converge counts as 1,000 iterations.
import { NOTRANS, SLU_D } from 'lapack-ts';
import { gmres } from '../../examples/lib/gmres.mjs';
import { nativeFactor, nativeGstrs } from '../support/native-superlu.mjs';
import { printTable } from '../support/report.mjs';
import { equilibrated, multiply, sparseSuite } from '../support/sparse-problems.mjs';
import { factorWithSuperLU } from '../support/superlu-factors.mjs';
import { geometricMean } from '../support/timing.mjs';

const LIMIT = 1000;

function ours(problem, x) {
  const { entries, solve } = factorWithSuperLU(problem.complex ? 'z' : 'd', problem, x, true);
  return { entries, solve: () => solve(NOTRANS) };
}

function native({ n, complex, colptr, rowind, values }, x) {
  return { entries: nativeFactor(SLU_D + (complex ? 2 : 0), 1, n, colptr, rowind, values), solve: () => nativeGstrs(NOTRANS, 1, x) };
}

/** A complex system is solved as a real one of twice the order. */
function measure(factor, problem) {
  const x = problem.b.slice(), { entries, solve } = factor(problem, x);
  const { iterations, hasConverged } = gmres((from, to) => to.set(multiply(problem, from)), (z) => {
    x.set(z);
    solve();
    z.set(x);
  }, problem.b, { limit: LIMIT });
  return { entries, iterations: hasConverged ? iterations : LIMIT };
}

const rows = sparseSuite().map(equilibrated).map((problem) => {
  const [mine, theirs] = [ours, native].map((factor) => measure(factor, problem)), ratio = (what) => mine[what] / theirs[what];
  return {
    matrix: problem.name, iterations: mine.iterations, 'native\'s': theirs.iterations,
    'iteration ratio': ratio('iterations'), 'entry ratio': ratio('entries'),
  };
});
const means = ['iteration ratio', 'entry ratio'].map((column) => [column, geometricMean(rows.map((row) => row[column]))]);
printTable('Incomplete LU against native SuperLU', [...rows, { matrix: 'geometric mean', ...Object.fromEntries(means) }]);
