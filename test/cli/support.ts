import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readMatrix } from 'lapack-ts/io';
import { test as base } from 'vitest';

export const CLI = join(import.meta.dirname, '../../dist/cli.js');

/** Collects what a process prints, and how it ends. */
export function finished(child) {
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed)) child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  return new Promise((resolve) => child.on('close', (status, signal) => resolve({ status, signal, ...printed })));
}

function folderAt(path) {
  const start = (...words) => spawn(process.execPath, [CLI, ...words], { cwd: path });
  const run = (...words) => finished(start(...words));
  return {
    path, start, run,
    /** Writes a file, in whose text ` / ` separates lines, and returns its name. */
    put: (name, text) => (writeFileSync(join(path, name), text.replaceAll(' / ', '\n')), name),
    text: (name) => readFileSync(join(path, name), 'utf8'),
    matrix: (name) => readMatrix(readFileSync(join(path, name))).matrix,
    list: () => readdirSync(path).sort(),
    async json(...words) {
      const { stdout, stderr, status } = await run(...words, '--json');
      if (!stdout) throw new Error(stderr);
      return { ...JSON.parse(stdout), stderr, exit: status };
    },
  };
}

/** A test with an empty folder, in which it runs the command. */
export const test = base.extend({
  folder: async ({ task }, use) => {
    const path = mkdtempSync(join(tmpdir(), `lapack-ts-${task.id}-`));
    await use(folderAt(path));
    rmSync(path, { recursive: true });
  },
}).concurrent;
