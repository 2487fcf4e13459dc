// Derives UMFPACK's di, dl and zl routines, with their doc comments, from the zi routines in src/umfpack/routines.
import { posix } from 'node:path';

const FOLDER = 'src/umfpack/routines';
/** The arguments that only the complex routines have. */
const COMPLEX_ONLY = '(?:[A-Z]z|do_conjugate)';
/** What the doc comments of the real routines say instead. */
const REAL_WORDS = [
  ['a complex matrix', 'a real matrix'], ['`_At` (Aᴴ) or `_Aat` (Aᵀ)', '`_At` or `_Aat` (both Aᵀ)'],
  ['`10·n` with refinement, and `4·n`', '`5·n` with refinement, and `n`'],
];

/** Drops the complex arguments from signatures and doc comments, and passes `null` for them. */
function real(text) {
  return REAL_WORDS.reduce((result, words) => result.replaceAll(...words), text)
    .replace(new RegExp(`^ \\* @param ${COMPLEX_ONLY} - .*\\n(?: \\*  .*\\n)*`, 'gm'), '')
    .replace(new RegExp(`,\\s+${COMPLEX_ONLY}: [^,\\n)]+`, 'g'), '')
    .replace(new RegExp(`(?<=, )${COMPLEX_ONLY}(?=[,)])`, 'g'), 'null')
    .replace(/\b([XB])x\b/g, '$1')
    .replaceAll('/derived/z-', '/d-').replaceAll('/z-precision', '/d-precision');
}

/** Lets the index arrays be BigInt64Arrays. */
function long(text) {
  const routine = /(export function \w+(?:<\w+>)?\()([^{]*)(\): number \{\n {2}return )([^]*?);\n\}/g;
  const widened = text.replace(routine, (whole, head, parameters, middle, call) => {
    const arrays = parameters.match(/\w+(?=: Int32Array)/g)?.join(', ');
    if (!arrays) return whole;
    return `${head}${parameters.replaceAll('Int32Array', 'LongIndices')}${middle}withNarrowIndices([${arrays}], (${arrays}) => ${call});\n}`;
  });
  return `import type { LongIndices } from '../../core/long-indices.js';\nimport { withNarrowIndices } from '../arguments.js';\n${widened}`;
}

/** The path and text of each derived module. `sources` maps paths to texts. */
export function* umfpackVariants(sources) {
  for (const [path, text] of sources) {
    if (posix.dirname(path) !== FOLDER) continue;
    const name = posix.basename(path);
    for (const [variant, code] of Object.entries({ di: real(text), dl: long(real(text)), zl: long(text) })) {
      const moved = code.replaceAll('umfpack_zi_', `umfpack_${variant}_`).replaceAll("from '../", "from '../../");
      yield [`${FOLDER}/derived/${variant}-${name}`, `// Derived from ../${name}. Edit that file.\n${moved}`];
    }
  }
}
