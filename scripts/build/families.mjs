// Finds the families of modules that differ only in precision. See "Four precisions" in docs/architecture.md.
import { posix } from 'node:path';
import { routinesIn } from './files.mjs';

/** The letter that gives a module or a routine its precision. */
const PREFIX = /^(sp_|i)?[sdcz]/;
const USES_PRECISION = /\/([dz])-precision\.js'/;

export const nameOf = (path) => posix.basename(path, '.ts');
/** A name in another precision. What is orthogonal in real arithmetic is unitary in complex: dormqr, zunmqr. */
export const withPrecision = (name, precision) => name.replace(PREFIX, `$1${precision}`).replace(/^([cz])or(?=[gm])/, '$1un');
/** Turns the name of each complex symmetric routine in a text into that of the Hermitian one. */
export const withHermitianNames = (text) => text.replace(/\b([cz](?:la[nq]?)?)s([yp])(?=[a-z\d]*(?:_[a-z\d]+)?\b)/g,
  (_, prefix, storage) => `${prefix}h${storage === 'y' ? 'e' : storage}`);

/** A source's precision, and the module name of each of its twins; undefined if it has none. */
function declaredTwins(path, text) {
  const name = nameOf(path);
  const listed = /^\/\/ @twins (.*)$/m.exec(text)?.[1];
  const isNamedForPrecision = /^[dz]-/.test(name) || routinesIn(text).includes(name);
  const precision = (isNamedForPrecision ? /^(?:sp_|i)?([dz])/.exec(name) : listed && USES_PRECISION.exec(text))?.[1];
  if (!precision || listed === 'none') return undefined;
  const twins = (listed ?? (precision === 'd' ? 's c z' : 'c')).split(' ').map((twin) => twin.split(':'));
  return { precision, twins: twins.map(([letter, twinName = withPrecision(name, letter)]) => [letter, twinName]) };
}

/**
 * Groups sources (a map from path to text) into families. A family maps each precision to a member,
 * `{ path, routines }`; a member that must be derived also has `from`, the precision of its source. A source
 * marked `// @hermitian` adds the members `ch` and `zh`.
 */
export function findFamilies(sources) {
  const families = [];
  const declared = [...sources].map(([path, text]) => ({ path, text, ...declaredTwins(path, text) })).filter(({ twins }) => twins);
  // Real sources go first, so that a complex source takes over the `c` of a family that it belongs to.
  for (const { path, text, precision, twins } of declared.sort((x, y) => x.precision.localeCompare(y.precision))) {
    let family = families.find((known) => known[precision]?.path === path);
    if (!family) families.push(family = { [precision]: { path, routines: routinesIn(text) } });
    for (const [letter, name] of twins) {
      const written = `${posix.dirname(path)}/${name}.ts`;
      const routines = family[precision].routines.map((routine) => (routine === nameOf(path) ? name : withPrecision(routine, letter)));
      family[letter] = sources.has(written) ? { path: written, routines: routinesIn(sources.get(written)) }
        : { path: `${posix.dirname(path)}/derived/${name}.ts`, routines, from: precision };
      if ('cz'.includes(letter) && /^\/\/ @hermitian$/m.test(text)) {
        family[`${letter}h`] = { path: withHermitianNames(family[letter].path), routines: routines.map(withHermitianNames), from: precision };
      }
    }
  }
  return families;
}
