// The number in one cell of a table, as people and spreadsheets spell it.
import { parseNonFinite } from '../decimal.js';

export type Mark = '.' | ',';

const SIMPLE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const REAL = /^([+-]?)([\d.,]+)(?:[eEdD]([+-]?\d+)|([+-]\d{3}))?$/;
const DECIMAL = { '.': /^(?:\d+(?:\.\d*)?|\.\d+)$/, ',': /^\d*,\d+$/ };
const GROUPED = { '.': /^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?$/, ',': /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/ };
/** Thousands between apostrophes or fixed spaces; in a table with semicolons, also between plain spaces. */
const SPACED = /^[+-]?[1-9]\d{0,2}(?:[ '’\u00a0\u2009\u202f]\d{3})+(?:[.,]\d+)?$/;
/** The sign between the parts of a complex number: the last that follows a digit, a mark, or a word for NaN or infinity. */
const COMPLEX = /^(.*[\d.,fny∞]) ?(?=[+-])/i;
const FULL_WIDTH = /[\uff0b-\uff0e\uff10-\uff19]/g;
/** No number is longer, and so no pattern here meets a long text. */
const LONGEST = 1100;

/** Reads cells, and gathers what they show about the decimal mark. */
export class CellReader {
  /** The last number read. */
  re = 0;
  im = 0;
  complex = false;
  /** Whether it is beyond double precision, though finite. */
  overflow = false;
  /** The mark that its spelling proves to be the decimal one, as `1,5` and `1.234,5` do. */
  proves: Mark | undefined;
  /** The mark that it was read with on trust, as in `1,234`. */
  assumes: Mark | undefined;

  constructor(private readonly decimal: Mark | undefined, private readonly spacesGroup: boolean) {}

  /** Returns false if the cell holds no number. */
  read(cell: string): boolean {
    this.proves = this.assumes = undefined;
    this.complex = this.overflow = false;
    this.im = 0;
    if (cell.length > LONGEST) return false;
    if (this.readSimple(cell)) return true;

    const text = cell.replace(/[−–]/g, '-').replace(FULL_WIDTH, (character) => character.normalize('NFKC')), real = this.real(text);
    if (real === undefined) return this.readComplex(text);
    this.re = real;
    return true;
  }

  /** The common case, kept quick. It leaves out what may be a grouped thousand, and what overflows. */
  private readSimple(cell: string): boolean {
    if (!SIMPLE.test(cell)) return false;
    const point = cell.indexOf('.');
    if (point >= 0 && this.decimal !== '.') {
      if (this.decimal === ',' || cell.length - point === 4) return false;
      this.proves = '.';
    }
    this.re = Number(cell);
    return Number.isFinite(this.re);
  }

  /** `1+2i`, `1 - 2j`, `2i`, `-i`, `1+2*I`, and any of them in parentheses. */
  private readComplex(cell: string): boolean {
    const body = /^\((.*)\)$/.exec(cell)?.[1] ?? cell, parts = /^(.*?)\*?(?:[ijIJ]|im)$/.exec(body)?.[1];
    if (!parts) return false; // a lone i or j is more likely a name
    const first = COMPLEX.exec(parts), second = parts.slice(first?.[0].length).replace(/^([+-]) +/, '$1');
    const re = first ? this.real(first[1]) : 0, im = this.real(/^[+-]$/.test(second) ? `${second}1` : second);
    if (re === undefined || im === undefined) return false;
    this.re = re;
    this.im = im;
    return this.complex = true;
  }

  private real(text: string): number | undefined {
    const spaced = SPACED.test(text) && (this.spacesGroup || !text.includes(' '));
    const parts = REAL.exec(spaced ? text.replace(/[^\d.,+-]/g, '') : text);
    if (!parts) return parseNonFinite(text);
    const [, sign, digits, lettered, bare] = parts;
    if (bare && !digits.includes('.')) return undefined; // Fortran's 1.5-120 has a point; 555-120 is a code

    const plain = this.withPoint(digits, spaced || lettered !== undefined || bare !== undefined);
    if (plain === undefined) return undefined;
    const value = Number(`${sign}${plain}e${lettered ?? bare ?? 0}`);
    this.overflow ||= !Number.isFinite(value);
    return value;
  }

  /** The digits with a decimal point and without grouping; undefined if no mark that is allowed explains them. */
  private withPoint(digits: string, ungrouped: boolean): string | undefined {
    if (!/[.,]/.test(digits)) return digits;
    const fits = (mark: Mark): boolean => (this.decimal ?? mark) === mark
      && (DECIMAL[mark].test(digits) || (!ungrouped && GROUPED[mark].test(digits)));
    const point = fits('.'), comma = fits(',');
    if (!point && !comma) return undefined;
    const mark = point && comma ? (this.assumes = digits.includes('.') ? '.' : ',') : (this.proves = point ? '.' : ',');
    return mark === '.' ? digits.replaceAll(',', '') : digits.replaceAll('.', '').replace(',', '.');
  }
}

/** What spreadsheets and statistics programs write where a value is missing. */
const MISSING = /^(?:n\/?a|null|none|nil|missing|[-–—?.*]+|#(?:n\/a|nv|div\/0!|[a-z]+[!?]|#+))$/i;

export const isMissing = (cell: string): boolean => MISSING.test(cell);

/** Whether a cell that holds no number is a name, rather than a damaged or missing value such as `1.5x`, `5%` or `NA`. */
export function isName(cell: string): boolean {
  return !isMissing(cell) && (/\p{L}{2}/u.test(cell) || !/^[-+−([$€£<>~'"]*[.,]?\p{Nd}/u.test(cell));
}
