// Derives UMFPACK's di, dl and zl routines, with their doc comments, from the zi routine in each src/umfpack/umfpack_NAME.ts.
import { posix } from 'node:path';

/** The routine of a module: its head, its parameters, its result, and its body. */
const ROUTINE = /^(export function umfpack_zi_\w+(?:<\w+>)?\()([^{]*)(\): \w+ \{\n)([^]*?)^\}/m;
/** The arguments that only the complex routines have. */
const COMPLEX_ONLY = '(?:[A-Z]z|do_conjugate)';
/** What the doc comments of the real routines say instead. */
const REAL_WORDS = [
  ['a complex matrix', 'a real matrix'], ['`_At` (Aᴴ) or `_Aat` (Aᵀ)', '`_At` or `_Aat` (both Aᵀ)'],
  ['`10·n` with refinement, and `4·n`', '`5·n` with refinement, and `n`'],
];

/** Drops the complex arguments from the signature and the doc comment. In the body, they are `null`. */
function real(text) {
  const complexOnly = new RegExp(`,\\s+(${COMPLEX_ONLY}): ([^,\\n)]+)`, 'g');
  return REAL_WORDS.reduce((result, words) => result.replaceAll(...words), text)
    .replace(new RegExp(`^ \\* @param ${COMPLEX_ONLY} - .*\\n(?: \\*  .*\\n)*`, 'gm'), '')
    .replace(ROUTINE, (_, head, parameters, result, body) => {
      const absent = [...parameters.matchAll(complexOnly)].map(([, name, type]) => `  let ${name} = null as ${type} | null;\n`);
      return `${head}${parameters.replace(complexOnly, '')}${result}${absent.join('')}${body}}`;
    })
    .replace(/\b([XB])x\b/g, '$1')
    .replace(/\/(derived\/)?z-/g, '/d-');
}

/** Lets the index arrays be BigInt64Arrays. */
function long(text) {
  const widened = text.replace(ROUTINE, (whole, head, parameters, result, body) => {
    const arrays = parameters.match(/\w+(?=: Int32Array)/g)?.join(', ');
    if (!arrays) return whole;
    const narrowed = `  return withNarrowIndices([${arrays}], (${arrays}) => {\n${body.replace(/^(?=.)/gm, '  ')}  });\n`;
    return `${head}${parameters.replaceAll('Int32Array', 'LongIndices')}${result}${narrowed}}`;
  });
  return widened === text ? text : `import { type LongIndices, withNarrowIndices } from '../core/long-indices.js';\n${widened}`;
}

/** The path and text of each derived module. `sources` maps paths to texts. */
export function* umfpackVariants(sources) {
  const routines = new Map([...sources].filter(([, text]) => ROUTINE.test(text)));
  for (const [path, text] of routines) {
    const name = posix.basename(path);
    for (const [variant, code] of Object.entries({ di: real(text), dl: long(real(text)), zl: long(text) })) {
      const inVariant = (file) => file.replace('umfpack_', `umfpack_${variant}_`);
      const moved = code.replaceAll('umfpack_zi_', `umfpack_${variant}_`).replace(/(?<=from ')\.[^']*(?=\.js')/g,
        (module) => (routines.has(posix.join('src/umfpack', `${module}.ts`)) ? inVariant(module) : posix.join('..', module)));
      yield [`src/umfpack/derived/${inVariant(name)}`, `// Derived from ../${name}. Edit that file.\n${moved}`];
    }
  }
}
