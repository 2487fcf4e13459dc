// Calls a routine with named arguments. Each array that is not given has the extent that its contract names, and each
// workspace the length that a query returns; all are guarded.
import * as library from 'lapack-ts';
import { routines } from './routines.js';

const COMPLEX_NAMES = [[/^sy/, 'he'], [/^s([pb])/, 'h$1'], [/^or/, 'un'], [/^op/, 'up'], ['sy2sb', 'he2hb'], ['sb2st', 'hb2st']];

export const nameIn = (p, stem) => p.prefix + (p.isComplex ? COMPLEX_NAMES.reduce((name, [x, y]) => name.replace(x, y), stem) : stem);

function extentIn(text, values) {
  const formula = (/Extent `([^`]*)`/.exec(text)?.[1] ?? '0').replace(/[·×]/g, '*').replace(/\d(?=[a-z(])|\b[nk](?=\()/g, '$&*')
    .replace(/\b(min|max)\(/g, 'Math.$1(');
  const numbers = Object.entries(values).filter(([, x]) => typeof x === 'number');
  return Math.max(0, new Function(...numbers.map(([name]) => name), `return ${formula}`)(...numbers.map(([, x]) => x)));
}

/** Returns all arguments by name, with the value of each Ref, and `info`. `given` may hold more than the routine takes. */
export function call(p, stem, given) {
  const name = nameIn(p, stem), args = routines.find((routine) => routine.name === name).args.filter((each) => each.name !== 'info');
  const make = ({ type, text }, length) => p[type === 'Int32Array' ? 'integers' : /interleaved/.test(text) ? 'elements' : 'reals'](length);
  const sized = args.filter((each) => /^l([rci]?work|hous2?)$/.test(each.name)).map((each) => each.name);
  const valuesWith = (lengths) => Object.fromEntries(args.map((argument) => {
    const { name: key, type, text } = argument, value = lengths[key] ?? given[key], length = lengths[key === 'cwork' && 'lwork' in lengths ? 'lwork' : `l${key}`];
    if (type.startsWith('Ref')) return [key, library.ref(key === 'm' ? 0 : value ?? 0)];
    if (value !== undefined || !type.endsWith('Array')) return [key, value ?? (type === 'number' ? 0 : null)];
    return [key, make(argument, length === -1 ? 2 : length ?? extentIn(text, given))];
  }));

  const asked = valuesWith(Object.fromEntries(sized.map((key) => [key, -1])));
  if (sized.length > 0) library[name](...Object.values(asked));
  const values = sized.length === 0 ? asked
    : valuesWith(Object.fromEntries(sized.map((key) => [key, given[key] ?? (asked[key.slice(1)] ?? asked.cwork)[0]])));
  const info = library[name](...Object.values(values));
  return { ...Object.fromEntries(Object.entries(values).map(([key, x]) => [key, x?.value ?? x])), info };
}
