// The last touches to each bundled file.
import { transformSync } from 'esbuild';
import { modulesIn, read } from './files.mjs';

// No chunk has side effects, so an import that names nothing only costs load time, and a warning in users' bundlers.
const withoutBareImports = (text) => text.replace(/^import "\.\.?\/[\w/-]+\.js";\n/gm, '');

// The bundler turns each top-level `const` into a `var`, which a host must load and check wherever it is used.
const variables = new Set(modulesIn('src').flatMap((path) => read(path).match(/^(export )?let .*/gm) ?? [])
  .flatMap((line) => line.match(/\w+/g)));
const withConstants = (text) => text.replace(/^var ([A-Za-z]\w*?)\d* = /gm,
  (start, name) => (variables.has(name) ? start : start.replace('var', 'const')));

// The bundler fills a namespace by a call, which a user's bundler would have to keep, with all that it names.
const withPlainNamespaces = (text) => text.replace(/^var (\w+_exports) = \{\};\n__export\(\1, \{\n(.*?)\n\}\);$/gms,
  (_, name, members) => `var ${name} = {\n${members.replace(/(\w+): \(\) => (\w+)/g, 'get $1() { return $2; }')}\n};`);

// A host reads and parses ASCII twice as fast.
const inAscii = (text) =>
  text.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * Shortens local names and drops blanks, for a faster import. Top-level names stay, for stack traces and `name`, as the
 * body is minified as a script; and so do the marks for users' bundlers, which pass through as a sum.
 */
function compact(text) {
  const linkage = /^(?:import|export) \{[^}]*\}(?: from "[^"]*")?;\n/gm, lines = text.match(linkage) ?? [];
  const body = text.replace(linkage, '').replace(/^((?:const|var) \w+ = )\/\* @__PURE__ \*\/ /gm, '$1__PURE__ + ');
  if (/^(import|export|#!)|import\.meta/m.test(body)) return text;
  const { code } = transformSync(body, { minifyIdentifiers: true, minifyWhitespace: true, lineLimit: 200 });
  return lines.map((line) => line.replace(/\n +/g, '')).join('') + code.replace(/__PURE__\s*\+\s*/g, '/* @__PURE__ */');
}

const LARGE = 50_000;
const FOREIGN = /^\/\/ \S*node_modules\/fflate\/.*?(?=^\/\/ src\/|^export \{)/ms;

/** fflate's part stays as it is, under its licence. */
export function finished(text) {
  const [foreign = ''] = FOREIGN.exec(text) ?? [], [before, after = ''] = foreign ? text.split(foreign) : [text];
  const own = (part) => withConstants(withPlainNamespaces(withoutBareImports(part)));
  if (!foreign) return inAscii(text.length > LARGE ? compact(own(text)) : own(text));
  const licence = `/* ${read('node_modules/fflate/LICENSE')} */\n`;
  return inAscii(own(before) + licence + foreign.replace(/^\/\/ .*node_modules\//, '// ') + own(after));
}
