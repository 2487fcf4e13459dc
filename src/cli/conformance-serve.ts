// The adapter for a JavaScript module. `--impl` runs it in a second process.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { describeError, moduleImplementation } from '../conformance/module.js';
import { formatReply, GREETING, MARK, parseCall } from './conformance-protocol.js';
import { UsageError } from './failure.js';

/** The exports of a file, or of a package installed for the current folder. Those of a default export count too. */
async function load(name: string): Promise<object> {
  let path = resolve(name);
  try {
    path = createRequire(resolve('index.js')).resolve(existsSync(path) ? path : name);
  } catch {
    throw new Error(`there is no file or package named ${name}`);
  }
  const module = await import(pathToFileURL(path).href) as { default?: object };
  return { ...module.default, ...module };
}

/** Answers calls from standard input until it ends. */
export async function serve(name: string): Promise<void> {
  const write = process.stdout.write.bind(process.stdout); // before the module can replace it
  let implementation;
  try {
    implementation = moduleImplementation(await load(name));
  } catch (error) {
    write(formatReply({ status: 'error', message: describeError(error) }));
    process.exitCode = 2;
    return;
  }

  let lines: string[] | undefined;
  for await (const line of createInterface({ input: process.stdin })) {
    if (!lines) {
      if (line !== GREETING) throw new UsageError(`--serve speaks "${GREETING}", which must be its first line of input`);
      write(`${MARK}ready\n`);
      lines = [];
      continue;
    }
    lines.push(line);
    const call = parseCall(lines);
    if (!call) continue;
    lines = [];
    write(formatReply(implementation(call)));
  }
}
