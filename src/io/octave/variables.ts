// The variables of a file from Octave's `save -text`. Each begins with lines such as `# name: A` and `# type: matrix`.
import { MatrixFileError, quote } from '../error.js';
import { Lines } from '../lines.js';
import type { ReadOptions } from '../types.js';

const HASH = 0x23, PERCENT = 0x25, MOST_NAMES_SHOWN = 10, TITLE_LINES = 20;

export interface Variable {
  readonly name: string;
  /** The line of its name. */
  readonly line: number;
  /** `type`, `rows` and the like. */
  readonly keywords: Map<string, string>;
}

export const isComment = ({ bytes, wordStart }: Lines): boolean =>
  bytes[wordStart] === HASH || bytes[wordStart] === PERCENT;

export function keywordOf(lines: Lines): [key: string, value: string] | undefined {
  const match = isComment(lines) && /^\s*[#%]\s*(\w+):(.*)$/.exec(lines.text());
  return match ? [match[1], match[2].trim()] : undefined;
}

/** Whether the lines at the top of a file name a variable, and then its type. */
export function isOctave(bytes: Uint8Array): boolean {
  const lines = new Lines(bytes, {});
  for (let previous; lines.next() && (isComment(lines) || lines.number <= TITLE_LINES); previous = keywordOf(lines)?.[0]) {
    if (previous === 'name' && keywordOf(lines)?.[0] === 'type') return true;
  }
  return false;
}

/** How many named parts follow. The elements of a cell array are told by their name. */
function fieldsOf({ keywords }: Variable): number {
  return /struct|class|function handle/.test(keywords.get('type') ?? '') ? Number(keywords.get('length')) || 0 : 0;
}

function* variablesIn(lines: Lines): Generator<Variable> {
  let current: Variable | undefined, parts = 0;
  for (let more = true; more;) {
    more = lines.next();
    const [key, value = ''] = (more && keywordOf(lines)) || [];
    if (more && key !== 'name') {
      if (key && current && current.keywords.size < 16 && !current.keywords.has(key)) current.keywords.set(key, value);
      continue;
    }
    if (current?.keywords.has('type')) {
      const isElement = current.name === '<cell-element>';
      if (parts === 0 && !isElement) yield current;
      parts = Math.max(0, parts - Number(!isElement)) + fieldsOf(current);
    }
    current = { name: value, line: lines.number, keywords: new Map() };
  }
}

/** The one variable of the file, or the one that the options name. */
export function chosenVariable(bytes: Uint8Array, { name, variable }: ReadOptions): Variable {
  const names: string[] = [];
  let chosen: Variable | undefined, count = 0;
  for (const each of variablesIn(new Lines(bytes, { name }))) {
    if (count++ < MOST_NAMES_SHOWN) names.push(quote(each.name));
    // Of one name twice, as after `save -append`, Octave takes the last.
    if (each.name === (variable ?? each.name)) chosen = each;
  }
  const listed = `${names.join(', ')}${count > names.length ? ` and ${count - names.length} more` : ''}`;
  if (count === 0) throw new MatrixFileError(name, undefined, 'the file declares no variable with "# name:" and "# type:"');
  if (!chosen) {
    throw new MatrixFileError(name, undefined, `there is no variable ${quote(variable ?? '')}, only ${listed}`, 'variable');
  }
  if (count > 1 && variable === undefined) {
    throw new MatrixFileError(name, undefined, `the file holds the variables ${listed}`, 'variable');
  }
  return chosen;
}
