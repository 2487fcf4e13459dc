import type { Command } from 'commander';
import {
  choiceOption, FORMAT_NAMES, type FormatName, MATRIX_FILE, type TableOptions, withTableOptions,
} from './options.js';
import { tell } from './report.js';

interface ConvertOptions extends TableOptions { format?: FormatName }

export function addConvert(program: Command): void {
  const command = program.command('convert').description('write a matrix file in another format')
    .argument('<input>', MATRIX_FILE)
    .argument('<output>', 'a file that ends in .mtx, .csv, .tsv, .rb or .npy, with or without .gz; - for standard output')
    .addOption(choiceOption('-f, --format <name>', 'the format to write, in place of what the name says', FORMAT_NAMES));
  withTableOptions(command).action(convert);
}

async function convert(input: string, output: string, options: ConvertOptions): Promise<void> {
  const { checkOutput, formatFor, load, matrixOutput, writeOutputs } = await import('./toolkit.js');
  const format = options.format ?? formatFor(output);
  checkOutput(output, [input]);
  const { matrix, rightHandSides, name } = await load(input, options);
  if (rightHandSides) tell('note', `${name}: only the matrix is converted, not its right-hand sides`);
  await writeOutputs([matrixOutput(output, matrix, format)]);
}
