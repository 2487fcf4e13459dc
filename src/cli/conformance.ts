import { type Command, InvalidArgumentError, Option } from 'commander';
import type { ConformanceOptions } from './conformance-run.js';
import { choiceOption } from './options.js';

function notBlank(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.');
  return text;
}

const names = (text: string, earlier: string[] = []): string[] =>
  [...earlier, ...text.split(',').map((name) => notBlank(name).trim())];

function precisions(text: string, earlier: string[] = []): string[] {
  if (!/^[sdcz][sdcz,]*$/i.test(text)) throw new InvalidArgumentError('The precisions are s, d, c and z.');
  return [...earlier, ...text.toLowerCase().replaceAll(',', '')];
}

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a positive number of seconds.');
  return Number(text);
}

export function addConformance(program: Command): void {
  program.command('conformance')
    .description('run test vectors against this library or another implementation')
    .argument('[path...]', 'files of vectors, or folders of them (default: the reference vectors and the generated cases)')
    .addOption(new Option('--impl <module>', 'test a JavaScript module').argParser(notBlank).conflicts('exec'))
    .option('--exec <command>', 'test a program that speaks the line protocol', notBlank)
    .option('-r, --routine <names>', 'only these routines, such as dgesv, gesvx or "gt*", with commas between', names)
    .option('-p, --precision <letters>', 'only these of s, d, c and z', precisions)
    .addOption(new Option('--quick', 'only a few small cases of each routine').conflicts('stored'))
    .option('--stored', 'only the reference vectors, and no generated case')
    .option('--skip-illegal', 'leave out the cases with an illegal argument')
    .option('--save-failures <file>', 'write the cases that did not pass as a file of vectors', notBlank)
    .addOption(new Option('--list', 'show what is covered, and run nothing').conflicts(['impl', 'exec', 'saveFailures']))
    .addOption(choiceOption('--format <format>', 'the form of the report', ['text', 'json', 'junit']).default('text'))
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .option('--timeout <seconds>', 'how long one call of --impl or --exec may take', seconds, 10)
    .option('--allow-missing', 'do not fail for routines that the implementation lacks')
    .addOption(new Option('--serve <module>', 'speak the line protocol for a JavaScript module').hideHelp())
    .addHelpText('after', '\nExit status: 0 if every case passed, 1 if not, 2 if the run could not start.')
    .action(async (paths: string[], options: ConformanceOptions & { serve?: string }) => {
      if (options.serve !== undefined) await (await import('./conformance-serve.js')).serve(options.serve);
      else await (await import('./conformance-run.js')).runConformance(paths, options);
    });
}
