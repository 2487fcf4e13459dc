import type { DenseMatrix, Field, Matrix } from '../matrix/index.js';

/** The file formats. Rutherford-Boeing files count as `'harwell-boeing'`, and any table or list of numbers as `'csv'`. */
export type FileFormat = 'matrix-market' | 'harwell-boeing' | 'csv' | 'octave' | 'npy';

/** The kind of value that a file holds. A `'pattern'` has positions only, and is read as ones. */
export type FileField = 'real' | 'integer' | 'complex' | 'pattern';

/** How the entries that a file leaves out follow from those that it lists. */
export type Symmetry = 'general' | 'symmetric' | 'skew-symmetric' | 'hermitian';

/** What a file holds. */
export interface MatrixFile {
  /** The whole matrix, with both triangles. It is dense if the file lists every entry, and otherwise sparse. */
  matrix: Matrix;
  /** The format that was read. */
  format: FileFormat;
  /** The kind of value, as declared; for a table, `'real'` or `'complex'`. */
  field: FileField;
  /** The symmetry, as declared; for a table, `'general'`. */
  symmetry: Symmetry;
  /** The title of a Harwell-Boeing file, or the name of Octave's variable. */
  title?: string;
  /** The right-hand sides of a Harwell-Boeing file, one to a column. */
  rightHandSides?: DenseMatrix<Field>;
  /** The delimiter of a table. */
  delimiter?: string;
  /** The decimal mark of a table, if it was given or any number has one. */
  decimal?: '.' | ',';
  /** What the reader left out or decided, such as a header row or a decimal comma, in sentences to show to the user. */
  notes: string[];
}

/** The sizes past which a file is refused, before memory is taken for it. */
export interface Limits {
  /** Rows, and columns. Default 50,000,000. */
  dimension: number;
  /** Entries listed in the file; for a dense matrix, rows × columns. Default 250,000,000. */
  entries: number;
  /** Bytes to which a gzip file expands. Default 2,000,000,000. */
  bytes: number;
}

/** How to read a file. Everything is optional. */
export interface ReadOptions {
  /** The name of the file, for messages. */
  name?: string;
  /** The format. By default the content decides. */
  format?: FileFormat;
  /** For a table: the character between cells, where `' '` stands for any run of blanks. By default the content decides. */
  delimiter?: string;
  /** For a table: the decimal mark. The other of the two may then group thousands. By default the content decides. */
  decimal?: '.' | ',';
  /** For a table: whether its first row names the columns. By default it does if it holds text. */
  header?: boolean;
  /** For a table: whether its first column names the rows. By default it does if it holds text. */
  rowLabels?: boolean;
  /**
   * For a table: whether each row is an entry of a sparse matrix, with a row, a column and a value. By default it is
   * not.
   */
  triplets?: boolean;
  /** For a file from Octave: the variable to read. It is needed if there are several. */
  variable?: string;
  /** Limits to use in place of the defaults. */
  limits?: Partial<Limits>;
  /** Called now and then with the share of the text that has been read, from 0 to 1. */
  onProgress?: (fraction: number) => void;
}

/** How to write a file. */
export interface WriteOptions {
  /** For a table: the character between cells. Default `','`. */
  delimiter?: string;
}
