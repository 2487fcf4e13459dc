import { getSystemErrorMap } from 'node:util';
import { CommanderError } from 'commander';
import { printable } from '../io/error.js';
import { clearProgress } from './progress.js';

export const SINGULAR = 1, BAD_INPUT = 2, INTERNAL_ERROR = 3;

/** A user's mistake. Its message is all that is shown. */
export class UsageError extends Error {}

/** Reports a failure on standard error, with a stack trace only if it is our own fault. */
export function exitStatusOf(error: unknown): number {
  clearProgress();
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : BAD_INPUT; // commander has said why
  if (error instanceof UsageError) return complain(error.message, BAD_INPUT);
  if (error instanceof Error && /allocation failed|memory|invalid (typed )?array (buffer )?length/i.test(error.message)) {
    return complain(`the problem does not fit in memory (${error.message})`, BAD_INPUT);
  }
  return complain(`a fault in lapack-ts itself; please report it\n${error instanceof Error ? error.stack
    : String(error)}`, INTERNAL_ERROR);
}

function complain(message: string, status: number): number {
  process.stderr.write(`error: ${message.split('\n').map(printable).join('\n')}\n`);
  return status;
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

/** Turns an error of the operating system into a user's, in plain words. Others pass unchanged. */
export function fileFailure(verb: 'read' | 'write', path: string, error: unknown): unknown {
  if (codeOf(error) === 'ERR_FS_FILE_TOO_LARGE') {
    return new UsageError(`cannot read ${path}: it is past the limit of 2 GiB`);
  }
  const cause = error instanceof Error && 'errno' in error && getSystemErrorMap().get(Number(error.errno))?.[1];
  return cause ? new UsageError(`cannot ${verb} ${path}: ${codeOf(error) === 'EISDIR' ? 'it is a folder' : cause}`) : error;
}

/** A reader that has seen enough, such as `head`, is no failure. A full disk is. */
export function survivePipes(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') process.exit(exitStatusOf(fileFailure('write', 'standard output', error)));
  });
}
