// The sources in a `kernels` folder of ordering, superlu or umfpack are ordinary TypeScript that AssemblyScript compiles too.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { read } from './files.mjs';

/**
 * A module as AssemblyScript reads it. `kernels/NAME.ts` gives way to `assembly/NAME.ts` where that exists. Otherwise this
 * bridges the gaps between the languages: type imports, destructuring, and decorators.
 */
export function asAssemblyScript(path) {
  if (path.includes('/kernels/') && existsSync(path.replace('/kernels/', '/assembly/'))) {
    return `export * from '../assembly/${posix.basename(path, '.ts')}';`;
  }
  return read(path)
    .replace(/^(import|export \{) [^;]*/gm, (line) => line.replaceAll('type ', '').replace(".js'", "'"))
    .replace(/\{ ([\w, ]+) \} = (\w+)/g, (_, fields, owner) => fields.split(', ').map((name) => `${name} = ${owner}.${name}`).join(', '))
    .replace(/\/\* (@\w+) \*\//g, '$1')
    .replace(/^(export )?class /gm, '@unmanaged $&');
}
