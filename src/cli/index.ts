#!/usr/bin/env node
// The subcommands only declare themselves here. Each loads the library when it runs, so that the command starts fast.
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { addConformance } from './conformance.js';
import { addConvert } from './convert.js';
import { addExplain } from './explain.js';
import { exitStatusOf, survivePipes } from './failure.js';
import { addInfo } from './info.js';
import { addLu } from './lu.js';
import { addSolve } from './solve.js';
import { addSpy } from './spy.js';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')) as { version: string };
const program = new Command('lapack-ts').description('Solves, inspects and converts matrix files with LAPACK, SuperLU and UMFPACK.')
  .version(version).showHelpAfterError('(add --help for usage)').exitOverride();

addSolve(program);
addInfo(program);
addLu(program);
addSpy(program);
addConvert(program);
addExplain(program);
addConformance(program);

survivePipes();
try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = exitStatusOf(error);
}
