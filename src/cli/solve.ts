import type { Command } from 'commander';
import type { Op } from '../core/flags.js';
import { METHODS, type Method } from './solvers/methods.js';
import {
  choiceOption, FORMAT_NAMES, type FormatName, MATRIX_FILE, type TableOptions, withTableOptions,
} from './options.js';

export interface SolveOptions extends TableOptions {
  method: Method;
  trans: Op;
  precision: 'single' | 'double';
  storedRhs?: boolean;
  output?: string;
  format?: FormatName;
  json?: boolean;
}

export function addSolve(program: Command): void {
  const command = program.command('solve').description('solve A·X = B, and report how far X can be trusted')
    .argument('<A>', MATRIX_FILE)
    .argument('[B]', 'the right-hand sides, one to a column (default: A·1, so that X is all ones)')
    .addOption(choiceOption('-m, --method <name>', 'the solver', METHODS).default('auto'))
    .addOption(choiceOption('-t, --trans <op>',
    'solve with A, its transpose or its conjugate transpose', ['N', 'T', 'C']).default('N'))
    .addOption(choiceOption('-p, --precision <name>', 'the precision to work in', ['single', 'double']).default('double'))
    .option('--stored-rhs', 'take B from the Harwell-Boeing file of A')
    .option('-o, --output <file>',
    'write X to a .mtx, .csv, .tsv, .rb or .npy file; - prints it as CSV, and the report on standard error')
    .addOption(choiceOption('-f, --format <name>', 'the format of X, in place of what the name says', FORMAT_NAMES))
    .option('--json', 'print the report as one JSON object')
    .addHelpText('after', '\nExit status: 0 solved, 1 singular, 2 bad input.');
  withTableOptions(command).action(async (a: string, b: string | undefined, options: SolveOptions) => {
    await (await import('./solvers/run.js')).runSolve(a, b, options);
  });
}
