import { counted } from '../../io/error.js';
import type { Entry } from '../../matrix/storage/field.js';
import type { Dense } from '../../matrix/storage/operand.js';
import { entryText } from '../../matrix/storage/text.js';
import { describeShape } from '../input.js';
import { duration, printJson, printRows, scientific, tell } from '../report.js';
import { LARGE_BERR, type Problem, type Solution } from './problem.js';

interface Outcome { problem: Problem; solution: Solution; seconds: number; source: string }

const SHOWN_ROWS = 6, SHOWN_COLUMNS = 4;
const SCALINGS: Record<string, string> = {
  N: 'not scaled', R: 'rows scaled', C: 'columns scaled', B: 'rows and columns scaled',
};

export function reportSolution(outcome: Outcome, json: boolean, stream: NodeJS.WriteStream): void {
  if (json) printJson(asObject(outcome), stream);
  else printReport(outcome, stream);
  const { problem, solution } = outcome;
  const remedy = `--method ${problem.A.isSparse ? 'sparse-qr' : 'qr'} gives one of least squares`;
  if (!solution.X) tell('error', `A is singular, so there is no unique solution; ${remedy}`);
  for (const warning of warningsOf(problem, solution)) tell('warning', warning);
}

function statusOf({ A }: Problem, { X, info }: Solution): string {
  if (!X) return 'singular';
  return A.rows !== A.columns ? 'least-squares' : info > 0 ? 'nearly-singular' : 'solved';
}

function warningsOf({ A, precision }: Problem, { X, info, rcond, rank, berr }: Solution): string[] {
  if (!X) return [];
  const fullRank = Math.min(A.rows, A.columns), square = A.rows === A.columns;
  const unstable = square && info === 0 && berr?.some((error) => error > LARGE_BERR[precision]);
  const warnings = [
    rank !== undefined && rank < fullRank
      ? `A has rank ${rank}, not ${fullRank}, to working precision; X is one of many solutions`
      : info > 0 && `A is singular to working precision (RCOND = ${scientific(rcond)}); X may have no correct digits`,
    X.values.every(Number.isFinite)
      ? unstable && 'BERR is large: X does not satisfy some equation to working precision'
      : 'X has overflowed',
  ];
  return warnings.filter((warning) => typeof warning === 'string');
}

function asObject({ problem, solution, seconds }: Outcome): object {
  const { A, B, trans, precision } = problem;
  const { method, info, equed, rcond, ferr = null, berr = null, rank, residual, growth, X } = solution;
  return {
    status: statusOf(problem, solution), method, precision, field: A.field, trans, m: A.rows, n: A.columns, nrhs: B.columns,
    info, equed, rcond, ferr, berr, rank: rank ?? null, residual: residual ?? null, rpvgrw: growth ?? null,
    seconds, firstRows: X ? firstRows(X, X.columns) : null,
    warnings: warningsOf(problem, solution),
  };
}

function printReport({ problem, solution, seconds, source }: Outcome, stream: NodeJS.WriteStream): void {
  const { A, B, trans, precision } = problem, { method, info, equed, rcond, ferr, berr, rank, residual, X } = solution;
  const explained = (figure: string, meaning: string): string => `${figure.padEnd(10)}(${meaning})`;
  const worst = (errors: number[] | undefined, meaning: string): string | undefined => (errors?.length
    ? explained(scientific(errors.reduce((x, y) => Math.max(x, y))),
    errors.length > 1 ? `${meaning}, in the worst column` : meaning)
    : undefined);
  const status = statusOf(problem, solution), purpose = status === 'least-squares' ? ', least squares' : '';
  const infoMeaning = X ? 'singular to working precision'
    : info > A.rows ? 'singular, as exact arithmetic confirms' : 'singular';
  printRows([
    ['Method', `${method}, ${precision} precision${purpose}${{ N: '', T: ', for Aᵀ·X = B', C: ', for Aᴴ·X = B' }[trans]}`],
    ['Size', describeShape(A)],
    ['B', `${source}${B.columns === 1 ? '' : `, ${counted(B.columns, 'column')}`}`],
    ['INFO', info !== 0 && explained(String(info), infoMeaning)],
    ['Rank', rank !== undefined && String(rank)],
    ['EQUED', explained(equed, SCALINGS[equed])],
    ['RCOND', explained(scientific(rcond), `reciprocal condition number${equed === 'N' ? '' : ', after scaling'}`)],
    ['FERR', worst(ferr, 'bound on the relative error of X')],
    ['BERR', worst(berr, 'componentwise backward error')],
    ['Residual', worst(residual, '‖b − A·x‖ / ‖b‖')],
    ['Time', duration(seconds)],
    ...(X?.columns ? previewOf(X, precision === 'single' ? 6 : 12)
      .map((line, i) => [i === 0 ? 'X' : '', line] as const) : []),
  ], stream);
}

function firstRows(X: Dense, columns: number): Entry[][] {
  const row = (i: number): Entry[] => Array.from({ length: Math.min(X.columns, columns) }, (_, j) => X.get(i, j));
  return Array.from({ length: Math.min(X.rows, SHOWN_ROWS) }, (_, i) => row(i));
}

function previewOf(X: Dense, digits: number): string[] {
  const cells = firstRows(X, SHOWN_COLUMNS).map((row) => row.map((entry) => entryText(entry, digits)));
  const width = Math.max(0, ...cells.flat().map((cell) => cell.length));
  const lines = cells.map((row) =>
    `${row.map((cell) => cell.padEnd(width)).join('  ')}${X.columns > SHOWN_COLUMNS ? '  …' : ''}`.trimEnd());
  return X.rows > SHOWN_ROWS ? [...lines, `… and ${counted(X.rows - SHOWN_ROWS, 'more row')}`] : lines;
}
