import { parseDecimal } from '../decimal.js';
import { counted, quote } from '../error.js';
import { isBlank, type Lines } from '../lines.js';
import { type Format, parseFormat, type Slot } from './format.js';

const POINT = 0x2e, ZERO = 0x30, NINE = 0x39, PLUS = 0x2b, MINUS = 0x2d;

/** After an exponent with its letter, a sign begins the next number, though the two touch. */
function numberEnd(bytes: Uint8Array, from: number, end: number): number {
  let at = from;
  while (at < end && bytes[at] <= NINE) at++;
  for (at += 2; at < end; at++) if (bytes[at] === PLUS || bytes[at] === MINUS) return at;
  return end;
}

/** A run of numbers under one Fortran format. It begins on a new line, as a READ statement does. */
export class Section {
  private readonly format: Format;
  private readonly onLine: Float64Array;
  private available = 0;
  private used = 0;
  private taken = 0;

  /** `role` names one of the numbers, for messages. */
  constructor(
    private readonly lines: Lines, private readonly role: string, private readonly count: number, private readonly spelling: string,
    formatLine: number,
  ) {
    this.format = parseFormat(spelling)
      ?? lines.fail(spelling ? `${quote(spelling)} is not a Fortran format for numbers`
      : `there is no format for the ${role}s`, formatLine);
    this.onLine = new Float64Array(this.format.first.length);
    // Each number takes a byte or more. Callers allocate only after this check.
    if (count > lines.remaining) lines.fail(`the file is too short for the ${counted(count, role)} that it declares`);
  }

  next(): number {
    if (this.used === this.available) this.readLine();
    this.taken++;
    return this.onLine[this.used++];
  }

  /** The next number, which must be whole and in low…high. */
  nextIndex(low: number, high: number): number {
    const index = this.next();
    if (Number.isInteger(index) && index >= low && index <= high) return index;
    return this.lines.fail(`${this.role} ${this.taken} is ${index}, but must be ${low === high ? low
      : `in ${low}…${high}`}`);
  }

  private readLine(): void {
    const { lines } = this, slots = this.taken === 0 ? this.format.first : this.format.later;
    if (!lines.next()) lines.fail(`${counted(this.count, this.role)} declared, ${this.taken} found`);
    this.used = 0;
    this.available = Math.min(slots.length, this.count - this.taken);
    if (this.readMisaligned(slots)) return;
    for (let k = 0; k < this.available; k++) this.onLine[k] = this.readSlot(slots[k]);
  }

  /**
   * Some programs write other widths than they declare, and editors shift columns. A line of just the right count of
   * separate numbers, which stray from their slots, is read as it looks: by columns it would give wrong values.
   */
  private readMisaligned(slots: Slot[]): boolean {
    const { lines } = this;
    let k = 0, strays = false;
    do {
      for (let from = lines.wordStart, to; from < lines.wordEnd; from = to) {
        if (k === this.available) return false;
        const { start, width } = slots[k];
        to = numberEnd(lines.bytes, from, lines.wordEnd);
        strays ||= from < lines.start + start || to > lines.start + start + width;
        this.onLine[k] = parseDecimal(lines.bytes, from, to);
        if (!Number.isFinite(this.onLine[k++])) return false;
      }
    } while (lines.nextWord());
    return strays && k === this.available;
  }

  private readSlot({ start, width, decimals, scale }: Slot): number {
    const { lines } = this, { bytes } = lines;
    let from = lines.start + start, to = Math.min(from + width, lines.end);
    if (from >= to) {
      lines.fail(`the line ends before columns ${start + 1}-${start
        + width}, where ${quote(this.spelling)} puts a ${this.role}`);
    }
    while (from < to && isBlank(bytes[from])) from++;
    while (from < to && isBlank(bytes[to - 1])) to--;
    if (from === to) return 0;

    let hasPoint = false, hasExponent = false;
    for (let at = from + 1; at < to; at++) {
      if (bytes[at] === POINT) hasPoint = true;
      else if (bytes[at] < ZERO || bytes[at] > NINE) hasExponent = true;
    }
    const asWritten = (hasPoint || bytes[from] === POINT || decimals === 0) && (hasExponent || scale === 0);
    const value = asWritten ? parseDecimal(bytes, from, to) : NaN;
    return Number.isFinite(value) ? value : this.interpret(lines.text(from, to), decimals, scale);
  }

  /**
   * Fortran's rules in full: blanks count for nothing, a point may be implied, and a scale factor stands in for an
   * exponent.
   */
  private interpret(text: string, decimals: number, scale: number): number {
    const parts = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:[EDQ]([+-]?\d{1,9})|([+-]\d{1,9}))?$/i.exec(text.replace(/\s/g, ''));
    if (!parts) return this.lines.nonFinite(text, NaN);
    const exponent = Number(parts[2] ?? parts[3] ?? -scale) - (parts[1].includes('.') ? 0 : decimals);
    const value = Number(`${parts[1]}e${exponent}`);
    return Number.isFinite(value) ? value : this.lines.nonFinite(text, value);
  }
}
