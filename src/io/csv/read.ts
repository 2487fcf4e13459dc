// A table of numbers, with whatever a spreadsheet or a person puts around it.
import { describeValue } from '../../core/values.js';
import { counted, MatrixFileError, quote, type ReadOptionName } from '../error.js';
import { sizeObjection } from '../limits.js';
import type { MatrixFile, ReadOptions } from '../types.js';
import { blocksOf } from './blocks.js';
import { CellReader, isMissing, isName } from './cell.js';
import { MarkEvidence } from './decimal-mark.js';
import { detectDelimiter, isDelimiter } from './delimiter.js';
import { doubtsAbout, refuseEmptyColumn, refuseEntryList, refuseSplitDecimal, refuseTotals } from './doubts.js';
import { asEntryList } from './entry-list.js';
import { findLayout, type Layout } from './layout.js';
import { KEPT_CELLS, type Row, rowsOf } from './records.js';
import { Table } from './table.js';

/** A table cannot show that it has 0 rows of 3 columns, so the writer says so in a comment. */
const EMPTY_MATRIX = /^# ?empty (\d+)x(\d+) matrix$/;

/** A fence is left from copying a table out of Markdown. */
const COMMENT = /^(?:[#%]|```)/;

export function readTable(bytes: Uint8Array, options: ReadOptions): MatrixFile {
  const { delimiter, decimal } = options;
  if (delimiter !== undefined && !isDelimiter(delimiter)) {
    throw new RangeError(`readMatrix: delimiter must be one character that no number holds, but is ${describeValue(delimiter)}`);
  }
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
    throw new RangeError(`readMatrix: decimal must be '.' or ',', but is ${describeValue(decimal)}`);
  }

  // In a list of entries, a header of numbers is its sizes, and so is read like any row.
  const forTable = options.triplets ? { ...options, header: undefined, rowLabels: options.rowLabels ?? false } : options;
  const reader = new TableReader(forTable, delimiter ?? detectDelimiter(bytes, options));
  for (const block of blocksOf(bytes, reader.delimiter, options.name)) {
    reader.take(rowsOf(block, reader.delimiter, options.name), block.end === bytes.length);
    options.onProgress?.(block.end / bytes.length);
  }
  const { mark, misread } = reader.evidence.decide(reader.delimiter);
  if (misread) return readTable(bytes, { ...options, delimiter: reader.delimiter, decimal: mark });
  const file = reader.finish(mark ?? decimal);
  return options.triplets ? asEntryList(file, options, reader.hasNames) : file;
}

/** The rows to see before the layout is judged. */
const ROWS_FOR_LAYOUT = 4, MOST_TITLE_ROWS = 1000;

class TableReader {
  readonly evidence: MarkEvidence;
  private readonly cell: CellReader;
  private readonly table = new Table();
  private layout: Layout | undefined;
  /** Rows that wait for the layout, and the first comments. */
  private waiting: Row[] = [];
  private readonly comments: Row[] = [];
  /** The first and last row of numbers, and the first row of text below them. */
  private first: Row | undefined;
  private last: Row | undefined;
  private footer: Row | undefined;
  private rows = 0;
  /** The last line with delimiters alone, and the first such line between rows of numbers. */
  private emptyLine = 0;
  private gapLine = 0;
  private readonly afterEmpty = new WeakMap<Row, number>();

  constructor(private readonly options: ReadOptions, readonly delimiter: string) {
    this.cell = new CellReader(options.decimal, delimiter === ';');
    this.evidence = new MarkEvidence(options.name);
  }

  get hasNames(): boolean {
    return Boolean(this.layout?.preamble.some(({ cells }) => cells.length === this.layout?.width));
  }

  take(rows: Row[], atEnd: boolean): void {
    let data = rows.filter((row) => !this.skipEmpty(row) && !this.skipComment(row));
    if (!this.layout) {
      data = this.waiting = this.waiting.concat(data);
      if (data.length < ROWS_FOR_LAYOUT && !atEnd) return;
      this.layout = findLayout(data, this.cell, this.options);
      if (!this.layout && data.length > MOST_TITLE_ROWS) this.failWithoutNumbers();
      if (!this.layout) return;
      refuseEntryList(this.layout, this.options);
      data = data.slice(this.layout.preamble.length);
    }
    for (const row of data) this.takeRow(row, this.layout);
  }

  private skipEmpty(row: Row): boolean {
    const isEmpty = row.cells.length === 1 && row.cells[0] === '';
    if (!isEmpty && this.emptyLine) this.afterEmpty.set(row, this.emptyLine);
    this.emptyLine = isEmpty ? row.line : 0;
    return isEmpty;
  }

  /** `#N/A` is a missing value, and `#,a,b` a header. */
  private skipComment(row: Row): boolean {
    const [first] = row.cells;
    if (!COMMENT.test(first) || isMissing(first)) return false;
    if (first === '#' && this.delimiter !== ' ' && row.cells.length > 1 && !this.layout) return false;
    if (this.comments.length < MOST_TITLE_ROWS) this.comments.push(row);
    return true;
  }

  private takeRow(row: Row, layout: Layout): void {
    const { cell, options } = this, { line, cells } = row, { margin, labels, width } = layout, start = margin + labels;
    if (this.first && labels === 0 && cells.length !== width && this.isProse(row)) {
      this.footer ??= row;
      return;
    }
    if (this.footer) {
      this.fail(this.footer.line,
        `the text ${this.shown(this.footer)} stands between rows of numbers; a file holds one matrix`);
    }
    if (width === 2 && this.delimiter === ',' && !options.decimal && !options.delimiter) refuseSplitDecimal(row, options);
    if (this.first) this.gapLine ||= this.afterEmpty.get(row) ?? 0;
    this.first ??= row;
    this.last = row;
    const columns = this.columns(layout), objection = sizeObjection(options, ++this.rows, columns, this.rows * columns);
    if (objection) this.fail(line, objection);

    for (let k = 0; k < margin; k++) if (cells[k]) this.fail(line, `${quote(cells[k])} stands left of the table`);
    if (row.aside?.count !== this.first.aside?.count) this.failWidth(row, layout);
    for (let k = start, column = 0; k < Math.min(width, cells.length); k++) {
      if (k === KEPT_CELLS && row.aside) for (const text of row.aside.cells()) this.takeCell(text, line, ++column);
      this.takeCell(cells[k], line, ++column);
    }
    const surplus = cells.length > width && (layout.remarks === 0 || cells.slice(width).some((text) => cell.read(text)));
    if (surplus || cells.length < width || width <= start) this.failWidth(row, layout);
  }

  private takeCell(text: string, line: number, column: number): void {
    const { cell } = this;
    if (!cell.read(text) || cell.overflow) this.failCell(text, line, column);
    this.evidence.record(cell, line, text);
    this.table.push(cell.re, cell.im, cell.complex);
  }

  private columns({ margin, labels, width }: Layout): number {
    return width - margin - labels + (this.first?.aside?.count ?? 0);
  }

  private isProse({ cells }: Row): boolean {
    return isName(cells.find((text) => text !== '') ?? '') && !cells.some((text) => this.cell.read(text));
  }

  private shown({ cells }: Row): string {
    return quote(cells.join(this.delimiter).trim());
  }

  private failCell(text: string, line: number, column: number): never {
    const place = `row ${this.rows}, column ${column}`;
    if (text === '') this.fail(line, `${place} is empty; write 0 for a zero`);
    if (this.cell.overflow) this.fail(line, `${place}: ${quote(text)} is too large for double precision`);
    const { header, decimal } = this.options, mayBeHeader = this.rows === 1 && header === undefined && isName(text);
    const proviso = decimal && /[.,]/.test(text) ? ` with "${decimal}" as its decimal mark` : '';
    return this.fail(line, `${place}: ${quote(text)} is not a number${proviso}`, mayBeHeader ? 'header' : undefined);
  }

  private failWidth({ line, cells, aside }: Row, layout: Layout): never {
    const found = Math.max(0, cells.length - layout.margin - layout.labels) + (aside?.count ?? 0);
    const wanted = this.columns(layout);
    if (wanted <= 0) this.fail(line, `row ${this.rows} has a label, but no numbers`);
    const gap = found < wanted ? `row ${this.rows}, column ${found + 1} is missing`
      : `row 1, column ${wanted + 1} is missing`;
    const splitDecimals = this.delimiter === ',' && !this.options.decimal && Math.max(found, wanted) === 2;
    const reason = `row ${this.rows} has ${counted(found, 'number')}, but row 1 has ${wanted}, so ${gap}`;
    const maySize = this.rows === 2 && wanted <= 3 && this.options.header === undefined
      && this.first?.cells.every((text) => /^\d+$/.test(text));
    if (maySize && this.first?.cells.includes(String(found))) {
      this.fail(line, `${reason}, unless row 1 gives the sizes`, 'header');
    }
    return this.fail(line, reason, splitDecimals ? 'decimal' : undefined);
  }

  private failWithoutNumbers(): never {
    const [row] = this.waiting;
    if (!row) {
      this.fail(undefined, this.comments.length > 0 || this.layout ? 'the file holds no numbers' : 'the file is empty');
    }
    return this.fail(row.line,
      `there is no table of numbers, and no Matrix Market or Harwell-Boeing header, at ${this.shown(row)}`);
  }

  private fail(line: number | undefined, reason: string, remedy?: ReadOptionName): never {
    throw new MatrixFileError(this.options.name, line, reason, remedy);
  }

  finish(decimal: '.' | ',' | undefined): MatrixFile {
    const { layout, first, last, options, delimiter } = this;
    const file = { format: 'csv', symmetry: 'general', delimiter, ...(decimal && { decimal }) } as const;
    if (!layout || !first || !last) {
      return { matrix: this.table.toMatrix(...this.emptySize()), field: 'real', ...file, notes: [] };
    }

    refuseTotals(last, layout, options);
    refuseEmptyColumn(first, layout, options);
    const matrix = this.table.toMatrix(this.rows, this.columns(layout));
    const notes = [
      ...this.omissions(layout, first, last), ...options.triplets ? [] : doubtsAbout(matrix, layout, first, options),
    ];
    if (this.gapLine) {
      notes.push(`left out line ${this.gapLine} and any other whose cells are all empty; it may be a row of missing values`);
    }
    if (decimal === ',' && !options.decimal) notes.push('read commas as decimal marks');
    return { matrix, field: matrix.field, ...file, notes };
  }

  private omissions({ preamble, margin, labels, width, remarks }: Layout, first: Row, last: Row): string[] {
    const { rows, footer } = this, columns = width - margin - labels;
    const titles = preamble.filter(({ cells }) => !/^sep=/i.test(cells[0])), title = titles.at(-1);
    const above = titles.length > 1 ? `${titles.length} rows of title and header, down to` : 'the title or header on';
    const likeData = labels > 0
      && this.comments.find(({ cells }) => cells.length === width && this.cell.read(cells[width - 1]));
    const parts = [
      title && `${above} line ${title.line}, ${this.shown(title)}`,
      labels > 0 && `${counted(labels, 'column')} of row labels, from ${quote(first.cells[margin])} on`,
      remarks > 0 && `${counted(remarks, 'column')} of text at the right`,
      first.span > first.cells.length && rows > columns && columns > 1 && 'the empty cells at the right',
      columns === 1 && last.line - first.line >= rows && 'the lines without a number between its entries',
      likeData && `line ${likeData.line}, ${this.shown(likeData)}, and any other that starts as a comment`,
      footer && `the text from line ${footer.line} on, ${this.shown(footer)}`,
    ];
    return parts.flatMap((part) => (part ? [`left out ${part}`] : []));
  }

  private emptySize(): [number, number] {
    const size = this.waiting.length === 0 && EMPTY_MATRIX.exec(this.comments[0]?.cells.join(' ') ?? '');
    if (!size) this.failWithoutNumbers();
    const rows = Number(size[1]), columns = Number(size[2]);
    if (rows * columns !== 0 || sizeObjection(this.options, rows, columns, 0)) this.failWithoutNumbers();
    return [rows, columns];
  }
}
