// Options that several subcommands share.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ReadOptions } from '../io/types.js';

export type TableOptions = Pick<ReadOptions, 'delimiter' | 'decimal' | 'header' | 'rowLabels' | 'triplets' | 'variable'>;

export const MATRIX_FILE = 'a Matrix Market, Harwell-Boeing, CSV, Octave or .npy file, gzipped or not; - for standard input';

const NAMED: Record<string, string> = { comma: ',', point: '.', semicolon: ';', tab: '\t', '\\t': '\t', space: ' ' };
const character = (text: string): string => (Object.hasOwn(NAMED, text) ? NAMED[text] : text);

export function withTableOptions(command: Command): Command {
  return command.option('--variable <name>', 'the variable to read from a file of Octave; for solve, A or A,B')
    .optionsGroup('For tables (CSV, TSV), where the content leaves it open:')
    .option('--delimiter <character>',
    'what separates the cells: a character, or comma, semicolon, tab or space', (text) => {
      if (!/^[^\w"\r\n.+-]$/.test(character(text))) {
        throw new InvalidArgumentError('It must be one character that no number holds.');
      }
      return character(text);
    })
    .option('--decimal <mark>', 'the decimal mark: point or comma', (text) => {
      if (!/^[.,]$/.test(character(text))) throw new InvalidArgumentError('It must be point or comma.');
      return character(text);
    })
    .option('--header', 'the first row names the columns').option('--no-header', 'the first row is data')
    .option('--row-labels', 'the first column names the rows').option('--no-row-labels', 'the first column is data')
    .option('--triplets', 'each row is a row, a column and a value')
    .option('--no-triplets', 'each row is a row of the matrix');
}

/** An option with a fixed set of values, in either letter case. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => {
    const choice = choices.find((known) => known.toLowerCase() === text.toLowerCase());
    if (choice === undefined) throw new InvalidArgumentError(`Allowed choices are ${choices.join(', ')}.`);
    return choice;
  });
}

export const FORMAT_NAMES = ['mtx', 'csv', 'tsv', 'rb', 'npy'] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];
