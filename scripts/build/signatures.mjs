// Lists the arguments of each BLAS and LAPACK routine for the conformance suite. src/conformance/generated/signature.ts
// reads them.
const ROUTINE = /^\/\*\*\n((?: \*(?!\/).*\n)*?) \* @category (.*)\n \*\/\nexport function (\w+)\(([^]*?)\): (\w+) \{$/gm;
/** TypeScript has one `number`. Fortran's rule of first letters tells the integers, with few exceptions. */
export const INTEGER = /^([i-n]|p$|rank$|offset$|sdim$)/;
/** What Level 2 and 3 of the BLAS refuse. */
const CHECKED_BY_BLAS = /^(side|uplo|trans.?|diag|[mnk]|k[lu]|ld.|inc.)$/;

const OTHER_PRECISIONS = { dcabs1: 'z', slag2d: 'd', clag2z: 'z' };
const precisionOf = (name) =>
  OTHER_PRECISIONS[name] ?? /^(?:i|[sd](?=[cz](?:nrm2|asum)|cabs1))?([sdcz])/.exec(name)?.[1] ?? 'd';

function typeLetter(name, type, text, precision) {
  const scalar = /Ref<(.*)>$/.exec(type)?.[1] ?? type, isComplex = 'cz'.includes(precision);
  if (type.includes('=>')) return 'f';
  if (type.startsWith('Int32Array')) return 'I';
  if (type.startsWith('Float32Array') && 'dz'.includes(precision)) return 'S';
  if (type.startsWith('Float')) return isComplex && /interleaved/.test(text) ? 'E' : 'R';
  if (scalar === 'number') return INTEGER.test(name) ? 'i' : 'r';
  return { boolean: 'b', Scalar: 'e', Complex: 'e' }[scalar] ?? 't';
}

function directionLetter(text, type) {
  const words = /^\(([^)]*)\)/.exec(text)?.[1] ?? 'in';
  if (words.startsWith('workspace')) return 'w';
  if (words.startsWith('in if')) return type.startsWith('Ref') ? 'u' : 'c';
  return words.startsWith('in, out') || type === 'number | Ref<number>' ? 'u' : words[0];
}

function describe([, comment, category, name, list, returns]) {
  const precision = precisionOf(name), blocks = comment.replace(/^ \* ?/gm, '').replace(/\s+/g, ' ').split('@');
  const illegal = /`-i`:(.*?)(?: - |$)/.exec(blocks.find((block) => block.startsWith('returns')) ?? '')?.[1] ?? '';
  const parameters = list.replace(/\([^()]*\)(?= =>)/g, '()').trim().replace(/,$/, '')
    .split(/,\s+(?=\w+\??:)/).map((each) => each.split(/\??: /));
  const words = parameters.map(([parameter, type = ''], k) => {
    const integerName = name.endsWith('ladiv') ? '' : parameter;
    const text = blocks.find((block) => block.startsWith(`param ${parameter} - `))?.replace(/^.*? - /, '') ?? '';
    const isChecked = illegal.includes(`\`${parameter}\` (${k + 1})`)
      || (/level [23]/.test(category) && CHECKED_BY_BLAS.test(parameter));
    return `${parameter}:${typeLetter(integerName, type, text,
      precision)}${directionLetter(text, type)}${isChecked ? '!' : ''}`;
  });
  if (returns !== 'void' && parameters.at(-1)[0] !== 'info') {
    words.push(`value:${typeLetter(name.replace(/^l/, ''), returns, '', precision)}r`);
  }
  return [words.join(' '), `${precision}:${name}`];
}

/** The module's text. Routines with the same arguments share an entry. */
export function signatureTable(modules) {
  const routines = [...modules].filter(([path]) => /^src\/(blas|lapack)\//.test(path))
    .flatMap(([, text]) => [...text.matchAll(ROUTINE)]);
  const table = {};
  for (const [signature, name] of routines.map(describe)) table[signature] = `${table[signature] ?? ''} ${name}`.trim();
  return `// Derived from the routines' declarations.\nexport const SIGNATURES: Record<string, string> = ${JSON.stringify(table, null, 1)};\n`;
}
