import type { Command } from 'commander';
import type { MatrixType } from '../matrix/divide/structure.js';
import { MATRIX_FILE, type TableOptions, withTableOptions } from './options.js';
import { printJson, printRows, scientific } from './report.js';
import { methodFor } from './solvers/methods.js';

interface InfoOptions extends TableOptions { json?: boolean }

export function addInfo(program: Command): void {
  const command = program.command('info').description('show the shape and structure of a matrix, and the method that solve would choose')
    .argument('<A>', MATRIX_FILE).option('--json', 'print one JSON object');
  withTableOptions(command).action(info);
}

async function info(path: string, options: InfoOptions): Promise<void> {
  const { describeShape, load } = await import('./toolkit.js'), { matrixType, norm } = await import('../matrix/index.js');
  const { matrix, format, field, symmetry, title, rightHandSides } = await load(path, options), { rows, columns } = matrix;
  const { solver, ...type } = matrixType(matrix), finite = matrix.values.every(Number.isFinite);
  const method = finite ? methodFor(solver) : null, norm1 = norm(matrix, 1), stored = rightHandSides?.columns ?? 0;
  if (options.json) {
    const storage = matrix.isSparse ? 'sparse' : 'dense';
    return printJson({ format, title: title ?? null, m: rows, n: columns, field: matrix.field, storage, ...type, norm1, nrhs: stored, method });
  }
  printRows([
    ['Format', format === 'csv' ? format : `${format}, declared ${field} and ${symmetry}`],
    ['Title', title || undefined],
    ['Size', describeShape(matrix)],
    ['Nonzeros', `${type.nnz}${rows * columns > 0 ? ` (${percent(type.nnz / (rows * columns))})` : ''}`],
    ['Symmetry', rows === columns && symmetryOf(type, matrix.field === 'complex')],
    ['Diagonal', type.positiveDiagonal ? 'positive' : 'not all positive'],
    ['Bandwidths', `${type.lowerBandwidth} below, ${type.upperBandwidth} above; the band is ${percent(type.bandDensity)} full`],
    ['1-norm', scientific(norm1)],
    ['Stored B', stored > 0 && `${rows} × ${stored}`],
    ['Method', method?.replace(/cholesky$/, '$&, or LU if A is not positive definite') ?? 'none: some entries are NaN or infinite'],
  ]);
}

const percent = (share: number): string => `${Number((100 * share).toPrecision(3))}%`;

function symmetryOf({ symmetric, hermitian, patternSymmetric }: Omit<MatrixType, 'solver'>, complex: boolean): string {
  if (hermitian && complex) return 'Hermitian';
  return symmetric ? 'symmetric' : patternSymmetric ? 'in the pattern, but not in the values' : 'none';
}
