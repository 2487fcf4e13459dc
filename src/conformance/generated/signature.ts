// The arguments of a routine, as words such as `lda:ii!`: a name, a type, a direction, and `!` if a value can be illegal.
import { SIGNATURES } from '../derived/signatures.js';
import type { Direction, ElementType, Precision } from '../format/case.js';

export interface Parameter {
  readonly name: string;
  readonly type: ElementType;
  readonly isArray: boolean;
  /** `'either'` is an input or an output, as a flag says. */
  readonly direction: Direction | 'either';
  readonly isChecked: boolean;
}

export interface Routine {
  readonly name: string;
  readonly precision: Precision;
  readonly signature: string;
}

const DIRECTIONS: Record<string, Parameter['direction']> = {
  i: 'in', o: 'out', u: 'inout', w: 'work', c: 'either', r: 'return',
};

/**
 * The types are text, bool, int, function, real and element, and in capitals arrays; `S` has elements in single
 * precision.
 */
export function parametersOf({ precision, signature }: Routine): Parameter[] {
  const isSingle = 'sc'.includes(precision), isComplex = 'cz'.includes(precision), real = isSingle ? 'float32' : 'float64';
  const types: Record<string, ElementType> = {
    t: 'text', b: 'bool', i: 'int', f: 'int', r: real, e: !isComplex ? real : isSingle ? 'complex64' : 'complex128',
    s: isComplex ? 'complex64' : 'float32',
  };
  return signature.split(' ').map((word) => {
    const [name, [type, direction, mark]] = word.split(':');
    return {
      name, type: types[type.toLowerCase()], isArray: type < 'a', direction: DIRECTIONS[direction],
      isChecked: mark === '!',
    };
  });
}

/** Every routine of BLAS and LAPACK. */
export function denseRoutines(): Routine[] {
  return Object.entries(SIGNATURES).flatMap(([signature, names]) =>
    names.split(' ').map((word) => ({ name: word.slice(2), precision: word[0] as Precision, signature })));
}
