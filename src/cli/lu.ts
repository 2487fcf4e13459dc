import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Command } from 'commander';
import type { Matrix } from '../matrix/index.js';
import { UsageError } from './failure.js';
import { choiceOption, FORMAT_NAMES, type FormatName, MATRIX_FILE, type TableOptions, withTableOptions } from './options.js';
import { showProgress } from './progress.js';
import { duration, printRows, tell } from './report.js';

interface LuOptions extends TableOptions { output?: string; format: FormatName }

export function addLu(program: Command): void {
  const command = program.command('lu').description('write the factors of P·A = L·U, or for a sparse matrix of P·A·Q = L·U')
    .argument('<A>', MATRIX_FILE)
    .option('-o, --output <prefix>', 'write PREFIX-L.mtx and so on, or L.mtx and so on if it is a folder (default: the name of A)')
    .addOption(choiceOption('-f, --format <name>', 'the format of the factors', FORMAT_NAMES).default('mtx'));
  withTableOptions(command).action(factor);
}

async function factor(path: string, options: LuOptions): Promise<void> {
  const { checkOutput, describeShape, load, matrixOutput, requireFinite, useCoresFor, writeOutputs } = await import('./toolkit.js');
  const { lu } = await import('../matrix/index.js');
  const prefix = options.output ?? basename(path).replace(/(?<=.)(\.\w+)?(\.gz)?$/i, '');
  if (prefix === '-') throw new UsageError('the factors are several files; give --output a prefix for their names');
  const isFolder = options.output !== undefined && (/[\\/]$/.test(prefix) || statSync(prefix, { throwIfNoEntry: false })?.isDirectory());
  const pathOf = (name: string): string => (isFolder ? join(prefix, `${name}.${options.format}`) : `${prefix}-${name}.${options.format}`);
  for (const name of 'LUPQ') checkOutput(pathOf(name), [path]);

  const { matrix: A, name } = await load(path, options);
  requireFinite(A, name);
  useCoresFor(A, false);
  showProgress('factoring');
  const start = performance.now(), result = A.isSparse ? lu(A, { form: 'LUPQ' }) : { ...lu(A), Q: undefined };
  const seconds = (performance.now() - start) / 1000;
  const { L, U, P, Q } = result, factors: [string, Matrix][] = Object.entries({ L, U, P, ...(Q && { Q }) });

  await writeOutputs(factors.map(([letter, matrix]) => matrixOutput(pathOf(letter), matrix, options.format)));
  printRows([
    ['Factors', Q ? 'P·A·Q = L·U' : 'P·A = L·U'],
    ...factors.map(([letter, matrix]) => [letter, `${pathOf(letter)}: ${describeShape(matrix)}`] as const),
    ['Time', duration(seconds)],
  ]);
  const zeroPivot = firstZeroPivot(U);
  if (zeroPivot) tell('warning', `U(${zeroPivot},${zeroPivot}) is zero${A.rows === A.columns ? ', so A is singular' : ''}`);
}

/** Counted from 1; 0 if there is none. */
function firstZeroPivot(U: Matrix): number {
  for (let k = 0; k < Math.min(U.rows, U.columns); k++) {
    const pivot = U.get(k, k);
    if (typeof pivot === 'number' ? pivot === 0 : pivot.re === 0 && pivot.im === 0) return k + 1;
  }
  return 0;
}
