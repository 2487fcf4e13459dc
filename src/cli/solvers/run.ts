import { counted } from '../../io/error.js';
import { asDense, promoted } from '../../matrix/storage/convert.js';
import { DenseMatrix } from '../../matrix/storage/dense-matrix.js';
import { join } from '../../matrix/storage/field.js';
import type { Dense } from '../../matrix/storage/operand.js';
import { mtimes } from '../../matrix/tools/mtimes.js';
import { transposed } from '../../matrix/tools/transpose.js';
import { SINGULAR, UsageError } from '../failure.js';
import { checkOutput, formatFor, load, matrixOutput, requireFinite, writeOutputs } from '../toolkit.js';
import { type Input, requireDenseRoom } from '../input.js';
import { tell } from '../report.js';
import type { SolveOptions } from '../solve.js';
import { solveBy } from './choose.js';
import { applyOp, type Problem } from './problem.js';
import { reportSolution } from './report.js';

export async function runSolve(aPath: string, bPath: string | undefined, options: SolveOptions): Promise<void> {
  const { output, trans, precision } = options;
  if (aPath === '-' && bPath === '-') throw new UsageError('only one of A and B can come from standard input');
  if (bPath !== undefined && options.storedRhs) throw new UsageError('give either a file for B or --stored-rhs, not both');
  if (output === undefined && options.format) throw new UsageError('--format is the format of the file that --output names, and there is none');
  const target = output === undefined ? undefined : { path: output, format: options.format ?? formatFor(output) };
  if (target) checkOutput(target.path, [aPath, bPath]);

  const a = await load(aPath, options);
  requireFinite(a.matrix, a.name, precision === 'single');
  const { B, source } = await rightHandSides(a, bPath, options);
  requireFinite(B, source, precision === 'single');
  const field = join(a.matrix.field, B.field), problem: Problem = { A: promoted(a.matrix, field), B: promoted(B, field), trans, precision };

  const start = performance.now(), solution = solveBy(options.method, problem), seconds = (performance.now() - start) / 1000;
  if (target && solution.X) await writeOutputs([matrixOutput(target.path, solution.X, target.format)]);
  reportSolution({ problem, solution, seconds, source }, options.json === true, output === '-' ? process.stderr : process.stdout);
  if (!solution.X) process.exitCode = SINGULAR;
}

async function rightHandSides(a: Input, path: string | undefined, options: SolveOptions): Promise<{ B: Dense; source: string }> {
  const { matrix: A, rightHandSides: stored } = a, { trans } = options, plain = trans === 'N';
  if (path === undefined && !options.storedRhs) {
    if (stored) tell('note', `${a.name} holds ${counted(stored.columns, 'right-hand side')}; pass --stored-rhs to solve for that`);
    const operator = applyOp(trans, A), ones = new DenseMatrix(operator.columns, 1, new Float64Array(operator.columns).fill(1));
    return { B: asDense(mtimes(operator, ones)), source: { N: 'A·1', T: 'Aᵀ·1', C: 'Aᴴ·1' }[trans] };
  }

  const { matrix: given, name } = path === undefined ? { matrix: stored, name: a.name } : await load(path, options, a);
  if (!given) throw new UsageError(`${a.name} holds no right-hand sides`);
  const equations = plain ? A.rows : A.columns, isRow = given.rows === 1 && given.columns === equations && equations !== 1;
  if (given.rows !== equations && !isRow) {
    const why = `${a.name} has ${counted(equations, plain ? 'row' : 'column')}`;
    throw new UsageError(`${name} has ${counted(given.rows, 'row')}, but must have ${equations}, as ${why}`);
  }
  if (isRow) tell('note', `${name}: took its one row as a column`);
  requireDenseRoom(given, `${name} cannot be the right-hand sides`);
  return { B: asDense(isRow ? transposed(given) : given), source: name };
}
