// Turns the doc comments of a real source into those of its complex twin. Nothing here touches code.
const ROUTINE = /^\/\*\*\n(?: \*(?!\/).*\n)*? \* @category .*\n \*\/\nexport (?:function|const) \w+[^]*?\): /gm;
const WIDTH = 120;

/** A twin with such a name has a complex symmetric matrix, so its transposes stay plain. */
const isComplexSymmetric = (name) => /^[cz](la[nq])?s[ypb]/.test(name);

const GLOSSARY = [
  ['ᵀ', 'ᴴ'], ["`'T'`", "`'C'`"], [/\btranspose\b/g, 'conjugate transpose'], [/\bsymmetric\b/g, 'Hermitian'],
  [/\ban orthogonal\b/g, 'a unitary'], [/\borthogonal\b/g, 'unitary'],
];

/** Breaks a paragraph or a tag of a doc comment into lines. */
function wrapped(text, indent) {
  const lines = [];
  for (const word of text.match(/(?:\{@link[^}]*\}|`[^`]*`|\S)+/g)) {
    if (lines.length > 0 && lines.at(-1).length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(` * ${lines.length > 0 ? indent : ''}${word}`);
  }
  return lines.join('\n');
}

/** Applies `edit` to each paragraph, tag and list item, as one line. Only what it changes is wrapped anew. */
export function editBlocks(comment, edit) {
  return comment.replace(/^ \* \S.*(?:\n \* (?![@-]).+)*/gm, (block) => {
    const text = block.slice(3).replace(/\n \* +/g, ' '), edited = edit(text);
    return edited === text ? block : wrapped(edited, /^[@-]/.test(text) ? '  ' : '');
  });
}

/** Says of an array that it is complex, unless it is marked real or holds integers. */
export function markedComplex(text, signature) {
  const name = /^@param (\w+) - /.exec(text)?.[1];
  if (!name || !new RegExp(`\\b${name}\\??: Float\\d+Array`).test(signature) || /, real\b|interleaved/.test(text)) return text;
  return text.replace(/Extent .*?(?=\.( |$))|(?=\.$)/, '$&, complex, interleaved');
}

/** Words of the source's choice are wrapped in these, so that the glossary passes over them. */
const kept = (text) => `«${text}»`;

/** `directives` are the source's `@complex` lines, without that tag. `name` is the twin's. */
export function withComplexDocs(text, name, directives) {
  const unused = new Set(directives);
  const byDirective = (block, directive) => {
    const [, before, after] = /^doc "(.*)" as "(.*)"$/.exec(directive) ?? [];
    const [, argument, description] = /^(?:\w+ as )?(\w+): (.*)$/.exec(directive) ?? [];
    if (!(before ? block.includes(before) : block.startsWith(`@param ${argument} - `))) return block;
    unused.delete(directive);
    return before ? block.replaceAll(before, () => kept(after)) : `@param ${argument} - ${kept(description)}`;
  };
  const byGlossary = (part) => (part.startsWith('«') ? part.slice(1, -1)
    : GLOSSARY.reduce((result, [real, complex]) => (isComplexSymmetric(name) ? result : result.replaceAll(real, complex)), part));

  const result = text.replace(ROUTINE, (routine) => {
    const end = routine.indexOf('\n */\n'), signature = routine.slice(end);
    return editBlocks(routine.slice(0, end), (block) => {
      const chosen = directives.reduce(byDirective, block)
        .replace(/(`\S+`) or (`'C'`|`CONJ`): (op\(\w\) = \w)ᵀ/, (_, transposed, adjoint, op) => kept(`${transposed}: ${op}ᵀ. ${adjoint}: ${op}ᴴ`));
      return markedComplex(chosen.split(/(«[^»]*»)/).map(byGlossary).join(''), signature);
    }) + signature;
  });
  if (unused.size > 0) throw new Error(`${name}: nothing in the doc comment fits // @complex ${[...unused][0]}`);
  return result;
}
