/** An option, as Fortran reads it: the first letter decides, in either case. */
export type Flag<Letter extends string> = `${Letter | Lowercase<Letter>}${string}`;

/** What stands for op(A): `'N'`, A itself; `'T'`, its transpose; `'C'`, its conjugate transpose. */
export type Trans = Flag<'N' | 'T' | 'C'>;
/** The triangle that is stored: `'U'`, upper; `'L'`, lower. */
export type Uplo = Flag<'U' | 'L'>;
/** `'U'`: the diagonal is all ones, and is not read. `'N'`: it is stored. */
export type Diag = Flag<'N' | 'U'>;
/** The side from which a matrix is applied: `'L'`, left; `'R'`, right. */
export type Side = Flag<'L' | 'R'>;
/** `'M'`, the largest modulus; `'1'` or `'O'`, the 1-norm; `'I'`, the ∞-norm; `'F'` or `'E'`, the Frobenius norm. */
export type Norm = Flag<'M' | '1' | 'O' | 'I' | 'F' | 'E'>;
/** The norm of a condition number: `'1'` or `'O'`, the 1-norm; `'I'`, the ∞-norm. */
export type ConditionNorm = Flag<'1' | 'O' | 'I'>;
/** `'N'`: factor the matrix. `'E'`: equilibrate it, then factor. `'F'`: the factors are given. */
export type Fact = Flag<'N' | 'E' | 'F'>;
/** `'N'`: only the values are wanted. `'V'`: the vectors too. */
export type Job = Flag<'N' | 'V'>;
/** Which values are wanted: `'A'`, all; `'V'`, those in an interval; `'I'`, those with a range of indices. */
export type ValueRange = Flag<'A' | 'V' | 'I'>;

/** A {@link Trans} flag, reduced to its letter. */
export type Op = 'N' | 'T' | 'C';

type FirstLetter<Text extends string> = Text extends `${infer First}${string}` ? Uppercase<First> : string;

/** The letter that decides a flag, in upper case; empty for anything that is no string. */
export function letter<Text extends string>(flag: Text): FirstLetter<Text> {
  if (typeof flag !== 'string') return '' as FirstLetter<Text>;
  if (flag === 'N' || flag === 'L' || flag === 'U') return flag as string as FirstLetter<Text>; // the commonest, at once
  const code = flag.charCodeAt(0);
  return String.fromCharCode(code >= 97 && code <= 122 ? code - 32 : code) as FirstLetter<Text>;
}

// Names for the boolean flags of kernels, so that a call reads `trsm(LEFT, LOWER, 'N', UNIT, …)`.
export const LEFT = true, RIGHT = false;
export const UPPER = true, LOWER = false;
/** Whether a triangle's diagonal is all ones, and not stored. */
export const UNIT = true, NON_UNIT = false;
/** Whether the triangle that is not stored is the conjugate of the other. For real data, the two are the same. */
export const HERMITIAN = true, SYMMETRIC = false;
export const CONJUGATED = true, UNCONJUGATED = false;
/** Whether Qᴴ or Q itself is applied. */
export const ADJOINT = true, PLAIN = false;
/** Whether a condition number is in the 1-norm or the ∞-norm. */
export const ONE_NORM = true;
