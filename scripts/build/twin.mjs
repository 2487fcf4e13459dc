// Turns the text of a source module into that of its twin in another precision.
import { posix } from 'node:path';
import { nameOf, withHermitianNames, withPrecision } from './families.mjs';
import { withComplexDocs } from './twin-docs.mjs';

/** For each derivation, what becomes of a reference to a module of each precision. */
const MOVES = {
  ds: { d: 's', z: 'c' },
  dz: { d: 'z', s: 'c' },
  dc: { d: 'c' },
  zc: { z: 'c', d: 's' },
};
const REAL_PART = { s: 's', d: 'd', c: 's', z: 'd' };

export function importPath(from, to) {
  return posix.relative(posix.dirname(from), to).replace(/^(?!\.)/, './').replace(/\.ts$/, '.js');
}

/** The new path of every module, and the new name of every routine, under one derivation. */
function renamings(families, moves) {
  const paths = new Map(), names = new Map();
  for (const family of families) {
    for (const [from, to] of [...Object.entries(moves), ...(moves.z === 'c' ? [['zh', 'ch']] : [])]) {
      const before = family[from], after = family[to] ?? family[REAL_PART[to]]; // dlamch has no complex twin
      if (!before || !after) continue;
      paths.set(before.path, after.path);
      before.routines.forEach((routine, i) => {
        const twin = after.routines[i] ?? routine;
        names.set(routine, twin).set(routine.toUpperCase(), twin.toUpperCase());
      });
    }
  }
  return { paths, names };
}

/** Applies the `// @complex` lines. Those of the form `iwork as rwork: …` also rename an argument, which is then a real array. */
function asComplex(text, name) {
  const directives = [...text.matchAll(/^\/\/ @complex (.*(?:\n\/\/ {3}.*)*)/gm)].map(([, lines]) => lines.replace(/\n\/\/ +/g, ' '));
  for (const [, before, after] of directives.map((directive) => /^(\w+) as (\w+):/.exec(directive)).filter(Boolean)) {
    text = text.replace(new RegExp(`\\b${before}\\b(: Int32Array)?`, 'g'), (_, type) => after + (type ? ': Float64Array' : ''));
  }
  return withComplexDocs(text, name, directives);
}

/** Level-1 BLAS has the precision in the names of its arguments too: `da`, `dx` and `dy` become `sa`, `sx` and `sy`. */
function withLevel1Names(text, moves) {
  return text.replace(/\b([dz])([axy]1?|d[12]|param)\b/g, (_, from, name) => moves[from] + name);
}

/** Gives a complex symmetric routine the names of the Hermitian one. */
function asHermitian(text) {
  return withHermitianNames(text).replace(/\bSYMMETRIC\b/g, 'HERMITIAN').replace(/'SY(?=[A-Z\d]+')/g, "'HE");
}

/** Returns a function that gives the text of `family[member]`, a derived member. */
export function twinWriter(families, sources) {
  const tables = Object.fromEntries(Object.entries(MOVES).map(([key, moves]) => [key, renamings(families, moves)]));
  return (family, member) => {
    const { path, from } = family[member], [precision, hermitian] = member;
    const sourcePath = family[from].path;
    const { paths, names } = tables[from + precision];
    const moved = (target) => {
      if (!target.endsWith('-binary.ts')) return paths.get(target) ?? target;
      return `${posix.dirname(target)}/${withPrecision(nameOf(target), precision)}.ts`; // compiled kernels
    };

    let text = sources.get(sourcePath);
    if (from === 'd' && precision !== 's') text = asComplex(text, nameOf(path));
    if (sourcePath.includes('/level1/')) text = withLevel1Names(text, MOVES[from + precision]);
    if (REAL_PART[precision] === 's') text = text.replaceAll('Float64Array', 'Float32Array');
    text = text.replace(/^\/\/ @(twins|complex|hermitian)\b.*\n(\/\/ {3}.*\n)*/gm, '').replace(/(?<=from ')(\.[^']*)\.js|\w+/g, (word, relative) => {
      if (!relative) return names.get(word) ?? word;
      return importPath(path, moved(posix.join(posix.dirname(sourcePath), `${relative}.ts`)));
    });
    return `// Derived from ../${nameOf(sourcePath)}.ts. Edit that file.\n${hermitian ? asHermitian(text) : text}`;
  };
}
