// The small problem of each routine's example, as one would type it.
import { isComplex, kindOf, typeOf } from './kinds.js';

const SECOND_DIFFERENCE = '[2 -1 0; -1 2 -1; 0 -1 2]', HERMITIAN = '[2 1i 0; -1i 2 1i; 0 -1i 2]';

/** Each has A, and a B for which the solution is 1, 2, 3. */
function system(name) {
  const type = typeOf(name), complex = isComplex(name);
  if (type === 'ge') {
    return complex ? ['[1 2i 0; 4 1 1; 2 8 3i]', '[1+4i; 9; 18+9i]'] : ['[1 2 0; 4 1 1; 2 8 3]', '[5; 9; 27]'];
  }
  if (type[0] === 'g') {
    return complex ? ['[1 2i 0; 4 1 2; 0 4i 1]', '[1+4i; 12; 3+8i]'] : ['[1 2 0; 4 1 2; 0 4 1]', '[5; 12; 11]'];
  }
  if (type[0] === 'p') return complex ? [HERMITIAN, '[2+2i; 4+2i; 6-2i]'] : [SECOND_DIFFERENCE, '[0; 0; 4]'];
  if (!complex) return ['[0 1 2; 1 0 3; 2 3 1]', '[8; 10; 11]'];
  return type[0] === 'h' ? ['[0 1i 2; -1i 0 3; 2 3 1]', '[6+2i; 9-1i; 11]']
    : ['[0 1i 2; 1i 0 3; 2 3 1]', '[6+2i; 9+1i; 11]'];
}

/** Returns the texts of A and B. */
export function problemOf(name) {
  const kind = kindOf(name), i = isComplex(name) ? 'i' : '', stem = name.slice(1), tall = `[3 0; 4${i} 5${i}; 0 0]`;
  if (kind === 'system' || kind === 'elimination') return system(name);
  if (kind === 'symmetric' || stem.endsWith('trd')) {
    return i ? [HERMITIAN, '[4 -1i 0; 1i 4 -1i; 0 1i 4]'] : [SECOND_DIFFERENCE, '[4 1 0; 1 4 1; 0 1 4]'];
  }
  if (kind === 'general' || stem === 'gehrd') return [`[3 0 0; 1${i} 1 -2; 1 2 1]`, '[2 0 0; 0 2 0; 0 0 2]'];
  if (stem === 'gglse') return [`[1 0 0; 0 1 1; 0 0 1${i}]`, '[1 1 3]'];
  if (stem === 'ggglm') return [`[1 0 2; 1 1${i} ${i ? '-1+2i' : 1}; 1 2${i} ${i ? '2+4i' : 6}]`, '[1 0 0; 0 1 0; 0 0 1]'];
  if (kind === 'fit') return [`[1 0; 1 1${i}; 1 2${i}]`, i ? '[2; -1+2i; 2+4i]' : '[2; 1; 6]'];
  if (/^tp/.test(stem)) return [stem.includes('qr') ? '[3 1; 0 2]' : '[3 0; 1 2]', `[4${i} 0; 0 1]`];
  if (stem === 'tzrzf') return [`[3 1 0; 0 3 4${i}]`, ''];
  if (/^gg(qr|rq)f/.test(stem)) return [`[3 0; 4${i} 5]`, '[1 2; 0 1]'];
  return /lq|rq/.test(stem) ? [`[3 4${i} 0; 0 5${i} 0]`, ''] : [tall, '[1 0; 0 1]'];
}
