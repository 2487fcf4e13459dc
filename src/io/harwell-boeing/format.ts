// Fortran format specifications, as far as they describe the input of numbers.

/** The columns of a line that hold one number. */
export interface Slot {
  start: number;
  width: number;
  /** Without a decimal point, this many of the last digits are the fraction. */
  decimals: number;
  /** The k of `kP`: without an exponent, the number is divided by 10^k. */
  scale: number;
}

/** The slots of the first line, and of each later one. */
export interface Format { first: Slot[]; later: Slot[] }

type Edit = { kind: 'number'; width: number; decimals: number; integer: boolean } | { kind: 'skip' | 'scale'; amount: number };

/** What may follow a repeat count. */
const ITEMS = [
  /(?<scale>[+-]?\d+)P/, /(?<open>\()/, /(?<close>\))/, /(?<skip>X)/, /,|BN|S[SP]?/,
  /(?<letter>E[SN]?|[IDFG])(?<width>\d+)(?:\.(?<decimals>\d+)(?:E\d+)?)?/,
];
const MOST_EDITS = 10_000, WIDEST = 1000;

/** Understands I, F, E, ES, EN, D, G, X and P, with repeat counts and groups. Returns undefined for anything else. */
export function parseFormat(text: string): Format | undefined {
  const edits: Edit[] = [], groups: { from: number; count: number }[] = [];
  let rest = text.replace(/\s/g, '').toUpperCase().slice(1, -1);
  const item = new RegExp(`^(?<count>\\d*?)(?:${ITEMS.map(({ source }) => source).join('|')})`);
  let reversion = 0; // a new line resumes at the last outermost group, or else at the start
  while (rest) {
    const match = item.exec(rest);
    if (!match?.groups) return undefined;
    rest = rest.slice(match[0].length);
    const { scale, open, skip, letter, width, decimals = 0, close } = match.groups, count = Number(match.groups.count || 1);
    if (scale) edits.push({ kind: 'scale', amount: Number(scale) });
    if (skip) edits.push({ kind: 'skip', amount: count });
    if (open && groups.push({ from: edits.length, count }) === 1) reversion = edits.length;
    if (letter) edits.push({ kind: 'number', width: Number(width), decimals: Number(decimals), integer: letter === 'I' });
    if (letter && !(Number(width) > 0 && Number(width) <= WIDEST && repeat(edits, edits.length - 1, count))) return undefined;
    const group = close && groups.pop();
    if (close && !(group && repeat(edits, group.from, group.count))) return undefined;
  }
  // The scale factor lasts from line to line.
  const lastScale = edits.filter(({ kind }) => kind === 'scale').slice(-1);
  const format = { first: layOut(edits), later: layOut([...lastScale, ...edits.slice(reversion)]) };
  return groups.length === 0 && format.later.length > 0 ? format : undefined;
}

/** Makes the edits from `from` on occur `count` times, unless that is absurd. */
function repeat(edits: Edit[], from: number, count: number): boolean {
  const body = edits.slice(from);
  if (count < 1 || body.length === 0 || from + count * body.length > MOST_EDITS) return false;
  for (let k = 1; k < count; k++) edits.push(...body);
  return true;
}

function layOut(edits: Edit[]): Slot[] {
  const slots: Slot[] = [];
  let start = 0, scale = 0;
  for (const edit of edits) {
    if (edit.kind === 'number') {
      slots.push({ start, width: edit.width, decimals: edit.integer ? 0 : edit.decimals, scale: edit.integer ? 0 : scale });
      start += edit.width;
    } else if (edit.kind === 'skip') {
      start += edit.amount;
    } else {
      scale = edit.amount;
    }
  }
  return slots;
}

/** The outermost parenthesized parts of a line. */
export function splitFormats(line: string): string[] {
  const formats: string[] = [];
  for (let at = 0, depth = 0, start = 0; at < line.length; at++) {
    if (line[at] === '(' && depth++ === 0) start = at;
    if (line[at] === ')' && --depth === 0) formats.push(line.slice(start, at + 1));
  }
  return formats;
}
