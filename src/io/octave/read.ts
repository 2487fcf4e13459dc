// Octave's text format, read by the declared type.
import { identityOrder } from '../../matrix/storage/compress.js';
import { sparse } from '../../matrix/storage/construct.js';
import { DenseMatrix } from '../../matrix/storage/dense-matrix.js';
import { type Field } from '../../matrix/storage/field.js';
import type { Matrix } from '../../matrix/storage/operand.js';
import { colon, rangeLength } from '../../matrix/tools/indexing.js';
import { transposed } from '../../matrix/tools/transpose.js';
import { parseDecimal } from '../decimal.js';
import { notesOnIntegers, SparseEntries } from '../entries.js';
import { counted, printable, quote } from '../error.js';
import { sizeObjection } from '../limits.js';
import { Lines } from '../lines.js';
import type { MatrixFile, ReadOptions } from '../types.js';
import { chosenVariable, isComment, keywordOf, type Variable } from './variables.js';

const OPEN = 0x28, COMMA = 0x2c, CLOSE = 0x29;
const TYPE = /^(?:global )?(?:(sparse|float) )?(?:(complex|bool|u?int\d+) ?)?(scalar|matrix|diagonal matrix|permutation matrix|null_matrix|(?:double_)?range|)$/;

/** The numbers of one variable. */
class Body {
  readonly lines: Lines;
  private count = 0;

  constructor(
    bytes: Uint8Array, private readonly options: ReadOptions, readonly variable: Variable, readonly field: Field,
  ) {
    this.lines = new Lines(bytes, options);
    while (this.lines.number < variable.line) this.lines.nextEvenIfBlank();
    this.lines.wordEnd = this.lines.end;
  }

  size(key: string): number {
    const text = this.variable.keywords.get(key) ?? '';
    return /^\d+$/.test(text) ? Number(text) : this.fail(`"# ${key}:" must be a whole number, but is ${quote(text)}`);
  }

  /** Each listed number takes two bytes or more, so nothing is allocated for a size that the file cannot hold. */
  admit(rows: number, columns: number, entries: number, listed = entries): void {
    const objection = sizeObjection(this.options, rows, columns, entries);
    if (objection) this.fail(objection);
    const room = this.lines.bytes.length - this.lines.wordEnd;
    if (2 * listed > room) this.fail(`the file is too short for the ${counted(listed, 'number')} that it declares`);
  }

  /** Goes to the next word of this variable. */
  advance(): boolean {
    const { lines } = this;
    if (lines.nextWord()) return true;
    while (lines.next() && keywordOf(lines)?.[0] !== 'name') if (!isComment(lines)) return true;
    return false;
  }

  real(): number {
    this.expectWord();
    return this.between(this.lines.wordStart, this.lines.wordEnd);
  }

  /** Counted from 1 in the file, and from 0 in the result. */
  index(size: number): number {
    const index = this.real();
    return Number.isInteger(index) && index >= 1 && index <= size ? index - 1
      : this.lines.fail(`the index ${index} is not in 1…${size}`);
  }

  /** A real number, or `(re,im)`. */
  entry(): [re: number, im: number] {
    this.expectWord();
    const { bytes, wordStart: start, wordEnd: end } = this.lines;
    const isPair = this.field === 'complex' && bytes[start] === OPEN && bytes[end - 1] === CLOSE;
    const comma = isPair ? start + bytes.subarray(start, end).indexOf(COMMA) : -1;
    return comma > start ? [this.between(start + 1, comma), this.between(comma + 1, end - 1)]
      : [this.between(start, end), 0];
  }

  /** A column of so many entries. */
  entries(count: number): DenseMatrix<Field> {
    const column = new DenseMatrix(count, 1, undefined, this.field), { values } = column;
    for (let k = 0; k < count; k++) {
      if (this.field === 'real') values[k] = this.real();
      else values.set(this.entry(), 2 * k);
    }
    return column;
  }

  fail(reason: string): never {
    return this.lines.fail(reason, this.variable.line);
  }

  private expectWord(): void {
    if (!this.advance()) {
      this.fail(`${quote(this.variable.name)} ends after ${counted(this.count, 'number')}, short of its declared size`);
    }
    this.count++;
  }

  private between(start: number, end: number): number {
    const value = parseDecimal(this.lines.bytes, start, end);
    if (Number.isFinite(value)) return value;
    const text = this.lines.text(start, end);
    return text === 'NA' ? NaN : this.lines.nonFinite(text, value);
  }
}

/** After `# rows:` the entries come by rows, and after `# ndims:` by columns. */
function fullMatrix(body: Body): Matrix {
  const byColumns = body.variable.keywords.has('ndims'), { field } = body;
  if (byColumns && body.size('ndims') !== 2) {
    body.fail(`the array has ${body.size('ndims')} dimensions, but a matrix has two`);
  }
  const [rows, columns] = byColumns ? [body.real(), body.real()] : [body.size('rows'), body.size('columns')];
  if (![rows, columns].every((size) => Number.isInteger(size) && size >= 0)) {
    body.fail(`${rows} × ${columns} is not a size`);
  }
  body.admit(rows, columns, rows * columns);
  const { values } = body.entries(rows * columns);
  return byColumns ? new DenseMatrix(rows, columns, values, field)
    : transposed(new DenseMatrix(columns, rows, values, field));
}

function sparseMatrix(body: Body): Matrix {
  const [rows, columns, count] = ['rows', 'columns', 'nnz'].map((key) => body.size(key));
  body.admit(rows, columns, count, 3 * count);
  const entries = new SparseEntries({ rows, columns, field: body.field, symmetry: 'general' }, count, body.lines);
  for (let k = 0; k < count; k++) entries.add(body.index(rows), body.index(columns), ...body.entry());
  return entries.toMatrix();
}

function diagonalMatrix(body: Body): Matrix {
  const rows = body.size('rows'), columns = body.size('columns'), length = Math.min(rows, columns);
  body.admit(rows, columns, length);
  return sparse(identityOrder(length), identityOrder(length), body.entries(length), rows, columns);
}

/**
 * The list counts from 1. It has the row of each column's 1 if the orientation is `c`, and otherwise the column of each
 * row's.
 */
function permutationMatrix(body: Body): Matrix {
  const n = body.size('size'), orientation = body.variable.keywords.get('orient');
  if (orientation !== 'c' && orientation !== 'r') body.fail('"# orient:" must be c or r');
  body.admit(n, n, n);
  const places = identityOrder(n), list = places.map(() => body.index(n));
  if (list.toSorted().some((index, k) => index !== k)) body.fail('the permutation repeats an index');
  return orientation === 'c' ? sparse(list, places, 1, n, n) : sparse(places, list, 1, n, n);
}

function range(body: Body): Matrix {
  const first = body.real(), last = body.real(), step = body.real();
  if (![first, last, step].every(Number.isFinite) || step === 0) {
    body.fail(`the range ${first}:${step}:${last} has no definite entries`);
  }
  const length = rangeLength(first, step, last);
  body.admit(1, length, length, 0);
  return new DenseMatrix(1, length, colon(first, step, last));
}

function readerOf(storage: string | undefined, form: string): (body: Body) => Matrix {
  if (storage === 'sparse') return sparseMatrix;
  if (form.endsWith('range')) return range;
  if (form === 'scalar' || form === '') return (body) => body.entries(1);
  return form === 'diagonal matrix' ? diagonalMatrix : form === 'permutation matrix' ? permutationMatrix : fullMatrix;
}

export function readOctave(bytes: Uint8Array, options: ReadOptions): MatrixFile {
  const variable = chosenVariable(bytes, options);
  const type = variable.keywords.get('type') ?? '', parts = type ? TYPE.exec(type) : null;
  const [, storage, kind = 'real', form = ''] = parts ?? [], field = kind === 'complex' ? kind : 'real';
  const body = new Body(bytes, options, variable, field), name = quote(variable.name);
  if (!parts) body.fail(`${name} has the type ${quote(type)}, which is no matrix of numbers`);
  const matrix = readerOf(storage, form)(body), { values } = matrix, isWhole = kind !== field;
  if (body.advance()) body.lines.fail(`${name} has more numbers than its declared size`);
  if (storage === 'float') values.set(values.map(Math.fround));
  const notes = isWhole ? notesOnIntegers(values) : [];
  return {
    matrix, format: 'octave', field: isWhole ? 'integer' : field, symmetry: 'general', title: printable(variable.name),
    notes,
  };
}
