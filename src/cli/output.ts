// Files are written whole or not at all: beside their place first, then renamed into it.
import { randomBytes } from 'node:crypto';
import {
  accessSync, chmodSync, constants, createWriteStream, fstatSync, realpathSync, renameSync, rmSync, type Stats,
  statSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { fileFailure, UsageError } from './failure.js';
import { clearProgress, showProgress } from './progress.js';

/** `path` is `-` for standard output. A name that ends in `.gz` is gzipped. */
export interface Output { path: string; parts: Iterable<string | Uint8Array> }

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const OPEN_DESCRIPTOR = /^\/(dev\/std|dev\/fd\/|proc\/\w+\/fd\/)/;

/** Finds, before the work, what would stop its result from being written, or would lose an input. */
export function checkOutput(path: string, inputs: readonly (string | undefined)[]): void {
  if (path === '-') return;
  try {
    const existing = statOf(path);
    if (existing?.isDirectory()) throw new UsageError(`cannot write ${path}: it is a folder`);
    const isSame = (input: Stats | undefined): boolean =>
      input?.isFile() === true && input.ino === existing?.ino && input.dev === existing.dev;
    if (inputs.some((input) => input !== undefined && isSame(input === '-' ? fstatSync(0) : statOf(input)))) {
      throw new UsageError(`will not write ${path}: it is an input`);
    }
    if (!existing && !statOf(dirname(path))) {
      throw new UsageError(`cannot write ${path}: the folder ${dirname(path)} does not exist`);
    }
    accessSync(existing ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileFailure('write', path, error);
  }
}

const statOf = (path: string): Stats | undefined => statSync(path, { throwIfNoEntry: false });

/** No file takes its place until all have been written. */
export async function writeOutputs(outputs: readonly Output[]): Promise<void> {
  const drafts: { draft: string; place: string }[] = [];
  const discard = (): void => drafts.forEach(({ draft }) => rmSync(draft, { force: true }));
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    clearProgress();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupt);

  let current = '';
  try {
    for (const { path, parts } of outputs) {
      const existing = path === '-' ? undefined : statOf(current = path);
      if (path === '-') {
        await print(parts);
      } else if (existing && (!existing.isFile() || OPEN_DESCRIPTOR.test(path))) {
        // A pipe, a device or a redirection must not be replaced.
        await stream(parts, path, createWriteStream(path, { flags: 'a' }));
      } else {
        const place = existing ? realpathSync(path) : path;
        const draft = join(dirname(place), `.lapack-ts-${randomBytes(6).toString('hex')}.tmp`);
        drafts.push({ draft, place });
        await stream(parts, path, createWriteStream(draft, { flags: 'wx', mode: existing?.mode, flush: true }));
        if (existing) chmodSync(draft, existing.mode);
      }
    }
    for (const { draft, place } of drafts) renameSync(draft, current = place);
  } catch (error) {
    discard();
    throw fileFailure('write', current, error);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    clearProgress();
  }
}

async function stream(parts: Output['parts'], path: string, file: NodeJS.WritableStream): Promise<void> {
  showProgress(`writing ${path}`);
  await (/\.gz$/i.test(path) ? pipeline(parts, createGzip(), file) : pipeline(parts, file));
}

/** Stops early if the reader has gone. */
async function print(parts: Output['parts']): Promise<void> {
  clearProgress();
  for (const part of parts) if (await new Promise((done) => process.stdout.write(part, done))) return;
}
