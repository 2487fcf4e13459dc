import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Every TypeScript file below a folder, as a path with forward slashes. */
export function modulesIn(folder) {
  return readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ts')).sort();
}

export const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

/** Writes a file, unless it already has this text. */
export function write(path, text) {
  if (existsSync(path) && read(path) === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** The public routines of a module: the exported functions whose doc comment has a `@category`. */
export function routinesIn(text) {
  return [...new Set([...text.matchAll(/@category [^\n]*\n \*\/\nexport (?:function|const) (\w+)/g)].map(([, name]) => name))];
}
