import { elementAt, guardsOf, type Slot, slotOnEntry, widthOf } from './call.js';
import { extentOf, sameNumber, type VectorArgument } from './format/case.js';
import { formatCell } from './format/notation.js';
import type { Failure } from './trial.js';

/** Why the element at this offset may not be written, if it may not. */
function protection({ direction, shape, entry }: VectorArgument, offset: number): string | undefined {
  const row = offset % shape.ld, column = Math.floor(offset / shape.ld);
  if (offset < 0) return 'was written before its start';
  if (offset >= extentOf(shape)) return `was written past its end; its extent is ${extentOf(shape)}`;
  if (row >= shape.rows) return 'was written in the padding between its columns';
  if (direction === 'in') return 'is an input, and must not change';
  return entry?.[row + column * shape.rows] === '*' ? 'was written in a part that the routine must not reference'
    : undefined;
}

/** The first change to an argument's guards, padding or `*` cells, or to any part of an input. */
export function forbiddenWrite(argument: VectorArgument, after: Slot): Failure[] {
  const { name, type, shape } = argument, { data: before } = slotOnEntry(argument), guards = guardsOf(argument);
  if (typeof before !== 'object' || typeof after.data !== 'object') return [];
  const width = widthOf(type), isFree = argument.direction === 'work';
  for (let offset = -guards, end = extentOf(shape) + guards; offset < end; offset++) {
    const k = (offset + guards) * width;
    if (before[k] === after.data[k] && before[k + width - 1] === after.data[k + width - 1] && before[k] !== 0) continue;
    if (isFree && offset >= 0 && offset < shape.rows) continue;
    const was = elementAt(argument, before, offset), is = elementAt(argument, after.data, offset);
    const reason = sameNumber(was, is) ? undefined : protection(argument, offset);
    if (!reason) continue;
    const index = shape.kind === 'scalar' ? null : offset;
    return [{ argument: name, index, expected: formatCell(was, type), actual: formatCell(is, type), reason }];
  }
  return [];
}
