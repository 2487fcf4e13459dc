// Decimal numbers, from bytes to the nearest double, without making a string for any but the rare hard case.

const PLUS = 0x2b, MINUS = 0x2d, POINT = 0x2e, ZERO = 0x30, LETTER_D = 0x64, LETTER_E = 0x65, LOWER_CASE = 0x20;
/** The powers of ten that a double holds exactly. */
const EXACT_POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
];
/** Within 10^±250, no term of the double-double product below overflows or underflows. */
const WIDEST_EXPONENT = 250;

/**
 * The number in bytes[start…end), in C's or Fortran's spelling: `-1.5e3`, `.5`, `1.5D-02`, `1.5-120`. NaN if they hold
 * anything else, and ±Infinity if it is too large.
 */
export function parseDecimal(bytes: Uint8Array, start: number, end: number): number {
  const negative = bytes[start] === MINUS, first = negative || bytes[start] === PLUS ? start + 1 : start;

  // The digits are the integer head·10^tailLength + tail, where head takes 15 significant digits.
  let at = first, head = 0, tail = 0, tailLength = 0, point = -1;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) {
      if (bytes[at] !== POINT || point >= 0) break;
      point = at;
    } else if (head < 1e14) {
      head = 10 * head + digit;
    } else {
      tail = 10 * tail + digit;
      tailLength++;
    }
  }
  if (at - first === (point < 0 ? 0 : 1)) return NaN;

  const stated = at < end ? parseExponent(bytes, at, end, point >= 0) : 0;
  if (stated !== stated) return NaN;
  const exponent = point < 0 ? stated : stated - (at - point - 1);

  let size: number;
  if (head === 0) size = 0;
  else if (tailLength === 0 && Math.abs(exponent) <= 22) size = exponent < 0 ? head / EXACT_POWERS[-exponent] : head * EXACT_POWERS[exponent];
  else size = tailLength <= 15 && Math.abs(exponent) <= WIDEST_EXPONENT ? nearestDouble(head, tail, tailLength, exponent) : NaN;
  if (size !== size) size = Number(`${new TextDecoder().decode(bytes.subarray(first, at))}e${stated}`);
  return negative ? -size : size;
}

/** Fortran drops the letter of a long exponent. It always writes a point, so that a date such as `2024-01` is no number. */
function parseExponent(bytes: Uint8Array, start: number, end: number, letterOptional: boolean): number {
  const letter = bytes[start] | LOWER_CASE;
  let at = start, exponent = 0;
  if (letter === LETTER_E || letter === LETTER_D) at++;
  else if (!letterOptional) return NaN;
  const negative = bytes[at] === MINUS;
  if (negative || bytes[at] === PLUS) at++;
  if (at >= end) return NaN;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) return NaN;
    if (exponent < 1e10) exponent = 10 * exponent + digit;
  }
  return negative ? -exponent : exponent;
}

/**
 * (head·10^tailLength + tail)·10^exponent in double-double arithmetic, whose error is near 2^-103. NaN if the result is so
 * close to the midpoint of two doubles that this could decide the rounding.
 */
function nearestDouble(head: number, tail: number, tailLength: number, exponent: number): number {
  const shifted = head * EXACT_POWERS[tailLength], high = shifted + tail;
  const low = tail - (high - shifted) + productError(head, EXACT_POWERS[tailLength], shifted);
  const powers = (widePowers ??= tabulatePowers()), at = 2 * (exponent + WIDEST_EXPONENT);
  const product = high * powers[at], rest = productError(high, powers[at], product) + (high * powers[at + 1] + low * powers[at]);
  const doubt = product * 1e-28, below = product + (rest - doubt);
  return below === product + (rest + doubt) ? below : NaN;
}

/** a·b − product, exactly, where product is a·b rounded: Dekker's splitting into halves of 26 bits. */
function productError(a: number, b: number, product: number): number {
  const aWide = 134217729 * a, aHigh = aWide - (aWide - a), aLow = a - aHigh;
  const bWide = 134217729 * b, bHigh = bWide - (bWide - b), bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

let widePowers: Float64Array | undefined;

/** Each power of ten as the sum of two doubles, from its leading bits in integer arithmetic. */
function tabulatePowers(): Float64Array {
  const powers = new Float64Array(2 * (2 * WIDEST_EXPONENT + 1));
  for (let exponent = -WIDEST_EXPONENT, at = 0; exponent <= WIDEST_EXPONENT; exponent++, at += 2) {
    const shift = exponent < 0 ? 1000 : 0, power = 10n ** BigInt(Math.abs(exponent));
    const scaled = exponent < 0 ? (1n << 1000n) / power : power, high = Number(scaled), unit = Number(1n << BigInt(shift));
    powers[at] = high / unit;
    powers[at + 1] = Number(scaled - BigInt(high)) / unit;
  }
  return powers;
}

/** The value of a word for NaN or an infinity; undefined for any other text. */
export function parseNonFinite(word: string): number | undefined {
  if (/^[+-]?nan$/i.test(word)) return NaN;
  if (/^[+-]?(inf|infinity|∞)$/i.test(word)) return word.startsWith('-') ? -Infinity : Infinity;
  return undefined;
}

/** The shortest text that reads back as the same double, in C, Fortran, Octave and Python too. */
export function exactText(value: number): string {
  if (Math.abs(value) === Infinity) return value > 0 ? 'Inf' : '-Inf';
  return Object.is(value, -0) ? '-0' : String(value);
}
