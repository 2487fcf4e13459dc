// The Fortran argument lists, read from the package's own declarations, so that these are put to the test too.
import { readdirSync, readFileSync } from 'node:fs';
import { INTEGER } from '../../scripts/build/signatures.mjs';

const TYPES = new URL('../../dist/types/', import.meta.url);

function describe(routine, name, type) {
  if (type.endsWith('Array')) return { name, kind: 'array', type };
  if (/^sel(ect|ctg)$/.test(name)) return { name, kind: 'callback' };
  const [, inner] = /^Ref<(.*)>$/.exec(type) ?? [];
  const kind = inner ? 'out' : 'in', scalar = inner ?? type.replace('number | Ref<number>', 'number');
  const real = /^i?[sc]/.test(routine) ? 'Float32Array' : 'Float64Array';
  if (scalar === 'Complex' || (scalar === 'Scalar' && /^[cz]/.test(routine))) {
    return { name, kind, type: real, complex: true };
  }
  if (scalar === 'number' || scalar === 'Scalar') return { name, kind, type: INTEGER.test(name) ? 'Int32Array' : real };
  return { name, kind, ...scalar === 'boolean' ? { type: 'Int32Array', logical: true } : { type: 'text' } };
}

/** The name and type of each argument. A callback's type has a list of its own, which is left out. */
const argumentsIn = (list) =>
  list.replace(/\([^()]*\)(?= =>)/g, '()').split(/, (?=\w+\??:)/).map((argument) => argument.split(/\??: /));

/** A map from the name of each BLAS and LAPACK function to its arguments and result. A subroutine has no result. */
export function readSignatures() {
  const files = ['blas/', 'lapack/'].flatMap((layer) =>
    readdirSync(new URL(layer, TYPES), { recursive: true }).map((file) => layer + file));
  const text = files.filter((file) => file.endsWith('.d.ts'))
    .map((file) => readFileSync(new URL(file, TYPES), 'utf8')).join('\n');
  return new Map([...text.matchAll(/@category .*\n \*\/\nexport declare function (\w+)\((.*)\): (\w+);/g)].map(([, name, list, returns]) => {
    const args = argumentsIn(list).map((argument) => describe(name, ...argument));
    const isSubroutine = returns === 'void' || args.at(-1).name === 'info';
    return [name, { name, args, result: isSubroutine ? undefined : describe(name, name, returns) }];
  }));
}
