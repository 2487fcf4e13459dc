// The example of each driver and factorization: a program, and what it prints when run.
import * as library from 'lapack-ts';
import { argumentsOf, flagsOf, SPLIT_COLUMNS } from './arguments.js';
import { kindOf } from './kinds.js';
import { problemOf } from './problems.js';
import { programOf } from './program.js';
import { sparseProgramOf } from './sparse-programs.js';
import { readTyped } from './typed.js';

function denseProgram(contract) {
  const flags = Object.fromEntries(Object.entries(flagsOf(contract)).map(([name, letters]) => [name, letters[0]]));
  const hasB = contract.parameters.some(({ name }) => /^b[pb]?$/.test(name));
  const texts = problemOf(contract.name).slice(0, hasB ? 2 : 1);
  const remarks = [
    texts.map((text, k) => `${'AB'[k]} = ${text}`).join(', '), SPLIT_COLUMNS[contract.name.slice(1)] ?? [],
  ].flat();
  return programOf(contract, argumentsOf(contract, flags, ...texts.map((text) => readTyped(text))), remarks);
}

export function exampleOf(contract) {
  const { name } = contract;
  const code = kindOf(name) ? denseProgram(contract) : sparseProgramOf(name, (word) => word in library);
  if (!code) return undefined;
  const lines = [], console = { log: (...words) => lines.push(words.join(' ')) };
  try {
    new Function('library', 'console',
      code.replace(/^import (\{[^}]*\}) from 'lapack-ts'/, 'const $1 = library'))(library, console);
  } catch (cause) {
    throw new Error(`the example of ${name} fails:\n${code}`, { cause });
  }
  return { code, output: lines.join('\n') };
}
