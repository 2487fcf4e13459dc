// The eigenvalue and SVD drivers have long argument lists that are made of few names. This describes a call by those.
import { readSignatures } from '../../../test/netlib/signatures.mjs';
import { blank, inout, input, output, work } from './arguments.mjs';
import { INFO, LD, routine } from './lapack.mjs';

/** Enough of any workspace, at the orders of the vectors. */
const ROOM = 1500;
const signatures = readSignatures();
const OVERWRITTEN = /^(a|b|ab|bb|ap|bp|d|e)$/;
const IS_REAL = /^(d|e|s|sva|rwork|scale|[lr]scale|rcond[ev])$/;

/**
 * A function like that of `routine`, for the driver `stem`. Its inputs are arguments by name; an output array is given by its
 * shape, as `blank` makes it. A scalar that is left out is 0.
 */
export const driver = (stem) => routine(stem, (p, given) => Object.fromEntries(signatures.get(p.letter + stem).args.map((argument) => {
  const { name, kind } = argument, value = given[name];
  const isReal = kind !== 'array' || IS_REAL.test(name) || (name === 'w' && !stem.startsWith('ge'));
  const type = argument.type === 'Int32Array' ? 'int' : isReal ? p.real : p.type;
  if (name === 'info') return [name, INFO];
  if (kind === 'callback') return [name, 0]; // not referenced
  if (/^l[ric]?work$/.test(name)) return [name, ROOM];
  if (name.startsWith('ld')) return [name, LD];
  if (name.endsWith('work')) return [name, work(type, ROOM)];
  if (kind === 'out') return [name, output(type)];
  if (kind === 'array') return [name, OVERWRITTEN.test(name) ? inout(type, value) : output(type, value ?? blank(0))];
  return [name, argument.type === 'text' ? value : input(type, value ?? 0)];
})));

/** A family's entry for `stem`, which yields `cases(p, call)` in each precision that has the routine. */
export const casesOf = (stem, cases) => [stem, (p) => (signatures.has(p.letter + stem) ? cases(p, driver(stem)) : [])];
