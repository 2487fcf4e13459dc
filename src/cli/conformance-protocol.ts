// The lines that the runner and an adapter exchange. docs/conformance.md specifies them.
import { allocate, type Call, lengthOf, type Reply, type Slot } from '../conformance/call.js';
import { DIRECTIONS, PRECISIONS, TYPES } from '../conformance/format/case.js';
import { formatReal, formatShape, oneOf, parseReal, parseShape } from '../conformance/format/notation.js';
import { quote } from '../io/error.js';

export const GREETING = 'lapack-ts-protocol 1';

/** Starts each line of an answer, and so sets it apart from whatever else the implementation prints. */
export const MARK = '@lapack-ts ';

/** The first `count` words, and then the rest of the line as it is. */
export function splitWords(line: string, count: number): string[] {
  const words = [];
  let rest = line;
  while (words.length < count) {
    const [taken, word] = /^\s*(\S*) ?/.exec(rest) ?? [''];
    words.push(word);
    rest = rest.slice(taken.length);
  }
  return [...words, rest];
}

/** All other arguments must come back, or nothing would show what the call did to them. */
const isScalarInput = ({ direction, shape }: Slot): boolean => direction === 'in' && shape.kind === 'scalar';

const oneLine = (text: string): string => text.replace(/[\n\r]+/g, ' ');

function shapeAndData({ type, shape, data = '' }: Slot): string {
  const values = typeof data === 'string' ? oneLine(data) : Array.from(data, (x) => formatReal(x, type)).join(' ');
  return `${formatShape(shape) || 'scalar'} ${values}`;
}

const shapeFrom = (word: string): Slot['shape'] => parseShape(word === 'scalar' ? '' : word);

function dataFrom(slot: Slot, text: string): Slot['data'] {
  if (slot.type === 'text') return text.trim();
  const words = text.match(/\S+/g) ?? [], data = allocate(slot);
  if (words.length !== lengthOf(slot)) {
    throw new SyntaxError(`${slot.name} has ${words.length} numbers, but must have ${lengthOf(slot)}`);
  }
  words.forEach((word, k) => { data[k] = word === words[k - 1] ? data[k - 1] : parseReal(word, slot.type); });
  return data;
}

export function formatCall({ routine, precision, arguments: slots }: Call): string {
  const lines = slots.map((slot) => `${slot.direction} ${slot.name} ${slot.type} ${shapeAndData(slot)}\n`);
  return `call ${routine} ${precision} ${slots.length}\n${lines.join('')}`;
}

/** The call that these lines make, or undefined if more are to come. */
export function parseCall([first, ...lines]: readonly string[]): Call | undefined {
  const [keyword, routine, precision, count] = splitWords(first, 4);
  if (keyword !== 'call' || !/^\d+$/.test(count)) {
    throw new SyntaxError(`${quote(first)} is not "call ROUTINE PRECISION COUNT"`);
  }
  if (lines.length < Number(count)) return undefined;
  const slots = lines.map((line) => {
    const [direction, name, type, shape, rest] = splitWords(line, 4);
    const slot = {
      direction: oneOf('kind', direction, DIRECTIONS), name, type: oneOf('type', type, TYPES), shape: shapeFrom(shape),
    };
    return direction === 'return' ? slot : { ...slot, data: dataFrom(slot, rest) };
  });
  return { routine, precision: oneOf('precision', precision, PRECISIONS), arguments: slots };
}

export function formatReply(reply: Reply): string {
  if (reply.status !== 'done') return `${MARK}${reply.status} ${oneLine(reply.message)}\n`;
  const slots = reply.arguments.filter((slot) => slot.data !== undefined && !isScalarInput(slot));
  return `${slots.map((slot) => `${MARK}value ${slot.name} ${shapeAndData(slot)}\n`).join('')}${MARK}done\n`;
}

/** Gathers the marked lines of the answer to one call. */
export class ReplyReader {
  private readonly slots: Slot[];

  constructor(call: Call) {
    this.slots = call.arguments.map((slot) => (isScalarInput(slot) ? slot : { ...slot, data: undefined }));
  }

  /** Takes a line without its mark. Returns the reply once it is whole, and throws a SyntaxError at a malformed line. */
  take(line: string): Reply | undefined {
    const [keyword, rest] = splitWords(line, 1);
    if (keyword === 'done') return { status: 'done', arguments: this.slots };
    if (keyword === 'missing' || keyword === 'error') return { status: keyword, message: rest.trim() || keyword };
    oneOf('answer', keyword, ['value'], ['done', 'missing', 'error']);

    const [name, shape, values] = splitWords(rest, 2), position = this.slots.findIndex((slot) => slot.name === name);
    if (position < 0) throw new SyntaxError(`the call has no argument named ${quote(name)}`);
    const slot = { ...this.slots[position], shape: shapeFrom(shape) };
    if (slot.direction !== 'return' && formatShape(slot.shape) !== formatShape(this.slots[position].shape)) {
      throw new SyntaxError(`${name} came back with another shape, ${shape}`);
    }
    this.slots[position] = { ...slot, data: dataFrom(slot, values) };
    return undefined;
  }
}
