import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import { type Contract, meaningOf } from './explain/contract.js';
import { decoded, nearNames } from './explain/names.js';
import { contractText, exampleText, indexText, wrap } from './explain/text.js';
import { UsageError } from './failure.js';

export function addExplain(program: Command): void {
  program.command('explain').description("print a function's contract, an example, or what an INFO or status value means")
    .argument('[routine]', 'such as dgesvx, dgssvx, umfpack_di_numeric or mldivide; without it, list all')
    .argument('[info]', 'a returned value, such as -10, 3, n+1 or UMFPACK_ERROR_invalid_matrix')
    .option('--example', 'print a program that calls a driver or a factorization, with its output in comments')
    .action((routine: string | undefined, info: string | undefined, { example = false }: { example?: boolean }) => {
      process.stdout.write(`${explain(routine, info, example)}\n`);
    });
}

/** The build makes these files from the doc comments. */
const contractsIn = (file: string): Contract[] =>
  Object.values(JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8')));

function explain(routine: string | undefined, info: string | undefined, wantsExample: boolean): string {
  const contracts = ['contracts.json', 'matrix-contracts.json'].flatMap(contractsIn);
  if (wantsExample && (routine === undefined || info !== undefined)) {
    throw new UsageError('--example takes the name of a routine, and no INFO');
  }
  if (routine === undefined) return indexText(contracts);
  const forms = findForms(contracts, routine), [contract] = forms, { name, outcomes, example } = contract;
  if (wantsExample && example) return exampleText(example);
  if (wantsExample) {
    const callers = contracts.filter(({ method }) => method?.some((step) => step.includes(`\`${name}\``)))
      .map((each) => each.name).sort();
    const hint = contract.declaration ? '; docs/matrix.md and the folder examples have programs'
      : callers.length > 0 ? `; try ${callers[0]}, of which it is a step` : '';
    throw new UsageError(`only LAPACK's and the sparse drivers and factorizations have an example, and ${name} is none${hint}`);
  }
  if (info === undefined) return forms.map(contractText).join('\n\n');

  const meaning = meaningOf(contract, info);
  if (outcomes.length === 0) throw new UsageError(`${name} has no INFO or status`);
  if (meaning.length === 0) {
    throw new UsageError(`${name} never returns ${info}; "lapack-ts explain ${name}" lists what it does return`);
  }
  return [`${name} returned ${info}.`, ...meaning.map((paragraph) => wrap(paragraph))].join('\n\n');
}

/** A function of the matrix layer has a contract for each overload, and a class one for each member. */
function findForms(contracts: readonly Contract[], routine: string): Contract[] {
  const wanted = routine.toLowerCase().replace(/_$/, ''); // as Fortran or a linker spells it
  const found = contracts.find(({ name }) => name === routine)
    ?? contracts.find(({ name }) => name.toLowerCase() === wanted);
  if (found) return contracts.filter(({ name }) => name === found.name);
  const near = nearNames(wanted, [...new Set(contracts.map(({ name }) => name))]), meaning = decoded(wanted);
  const hint = near.length > 0 ? `did you mean ${near.join(', ')}?` : '"lapack-ts explain" lists them all';
  throw new UsageError(`there is no routine ${routine}; ${hint}${meaning ? `\nThis library lacks it. Its name reads: ${meaning}.` : ''}`);
}
