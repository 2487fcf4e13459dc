import { readFileSync } from 'node:fs';
import type { Command } from 'commander';
import { type Contract, meaningOf } from './explain/contract.js';
import { contractText, indexText, wrap } from './explain/text.js';
import { UsageError } from './failure.js';

export function addExplain(program: Command): void {
  program.command('explain').description("print a routine's contract, or what one of its INFO or status values means")
    .argument('[routine]', 'such as dgesvx, dgssvx or umfpack_di_numeric; without it, list all routines')
    .argument('[info]', 'a returned value, such as -10, 3, n+1 or UMFPACK_ERROR_invalid_matrix')
    .action((routine: string | undefined, info: string | undefined) => {
      process.stdout.write(`${explain(routine, info)}\n`);
    });
}

function explain(routine: string | undefined, info: string | undefined): string {
  // The build makes this file from the doc comments.
  const contracts = Object.values(JSON.parse(readFileSync(new URL('contracts.json', import.meta.url), 'utf8')) as Record<string, Contract>);
  if (routine === undefined) return indexText(contracts);
  const contract = findContract(contracts, routine);
  if (info === undefined) return contractText(contract);

  const { name, outcomes } = contract, meaning = meaningOf(contract, info);
  if (outcomes.length === 0) throw new UsageError(`${name} has no INFO or status`);
  if (meaning.length === 0) throw new UsageError(`${name} never returns ${info}; "lapack-ts explain ${name}" lists what it does return`);
  return [`${name} returned ${info}.`, ...meaning.map((paragraph) => wrap(paragraph))].join('\n\n');
}

function findContract(contracts: readonly Contract[], routine: string): Contract {
  const wanted = routine.toLowerCase().replace(/_$/, ''); // as Fortran or a linker spells it
  const found = contracts.find(({ name }) => name === routine) ?? contracts.find(({ name }) => name.toLowerCase() === wanted);
  if (found) return found;
  const stem = wanted.replace(/^umfpack_(..(?=_)_)?/, ''), alike = contracts.map(({ name }) => name).filter((name) => name.toLowerCase().includes(stem)).sort();
  const hint = alike.length > 0 ? `did you mean ${alike.slice(0, 8).join(', ')}?` : '"lapack-ts explain" lists them all';
  throw new UsageError(`there is no routine ${routine}; ${hint}`);
}
