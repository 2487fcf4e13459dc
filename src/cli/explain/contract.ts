// A routine's doc comment as data, and what it says of one returned value. Texts keep their Markdown.

export interface Outcome {
  /** The value or values, as the comment has them: "`0`", "`i` in 1…n", "`UMFPACK_OK`". */
  readonly label: string;
  readonly text: string;
  /** The one number that the label stands for, if it does. */
  readonly value?: number;
}

export interface Parameter {
  readonly name: string;
  readonly type: string;
  readonly text: string;
  /** Its storage, as lines of text. */
  readonly drawing?: string;
}

export interface Contract {
  readonly name: string;
  readonly category: string;
  readonly summary: string;
  /** Of a function or a member in the matrix layer, as TypeScript has it. */
  readonly declaration?: string;
  readonly parameters: readonly Parameter[];
  readonly returns: string;
  readonly outcomes: readonly Outcome[];
  /** The same routine in the other precisions. */
  readonly namesakes?: readonly string[];
  /** The steps of a driver. */
  readonly method?: readonly string[];
  readonly example?: { readonly code: string; readonly output: string };
}

const plain = (label: string): string => label.replace(/[`\s]/g, '').toLowerCase();
const sentence = ({ label, text }: Outcome): string => `${label}: ${text}`;

/** What an illegal-argument code means: the argument, and its own description, which says what is legal. */
function illegalArgument({ parameters, outcomes }: Contract, position: number): string[] {
  const list = outcomes.find(({ label }) => plain(label) === '-i')?.text ?? '';
  const found = new RegExp(`\`([\\w.]+)\` \\(${position}\\)(, also [^;.]*)?`).exec(list);
  if (!found) return [];
  const [, name, also = ''] = found, description = parameters.find((parameter) => parameter.name === name)?.text;
  const remark = /\. ([A-Z].*)$/s.exec(list)?.[1];
  return [
    `\`-${position}\`: argument ${position}, \`${name}\`, is illegal${also}.`,
    ...description ? [`\`${name}\`: ${description}`] : [], ...remark?.includes(`-${position}`) ? [remark] : [],
  ];
}

/**
 * The paragraphs that explain a returned value; none if the routine never returns it. `value` is a number, a name such
 * as UMFPACK_OK, or a form such as n+1. A positive number may fit several cases, unless the order `n` is known.
 */
export function meaningOf(contract: Contract, value: string, n?: number): string[] {
  const { outcomes } = contract, number = /^[-+]?\d+$/.test(value) ? Number(value) : NaN;
  const named = outcomes.filter((outcome) => outcome.value === number || plain(outcome.label) === plain(value));
  if (number < 0) return [...named.map(sentence), ...illegalArgument(contract, -number)];
  if (named.length > 0 || !(number > 0)) return named.map(sentence);

  const ranges = outcomes.filter((outcome) => outcome.value === undefined && plain(outcome.label) !== '-i');
  return ranges.filter(({ label }) => {
    if (plain(label) === 'iin1…n') return n === undefined || number <= n;
    if (plain(label) === 'n+1') return n === undefined ? number > 1 : number === n + 1;
    return !plain(label).startsWith('n+') || number > (n ?? 0) + 1;
  }).map(sentence);
}
