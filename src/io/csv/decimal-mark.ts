import { MatrixFileError, quote } from '../error.js';
import type { CellReader, Mark } from './cell.js';

interface Sighting { line: number; cell: string }

const NAMES = { '.': 'point', ',': 'comma' };

/** Decides the decimal mark of a table from all its numbers, since `1,234` alone may be 1.234 or 1234. */
export class MarkEvidence {
  private readonly proven: Partial<Record<Mark, Sighting>> = {};
  private readonly assumed: Partial<Record<Mark, Sighting>> = {};

  constructor(private readonly name: string | undefined) {}

  /** Takes in the cell that `reader` has just read. */
  record({ proves, assumes }: CellReader, line: number, cell: string): void {
    if (assumes) this.assumed[assumes] ??= { line, cell };
    if (!proves || this.proven[proves]) return;
    this.proven[proves] = { line, cell };
    const other = proves === '.' ? ',' : '.', earlier = this.proven[other];
    if (earlier) {
      const conflict = `${quote(earlier.cell)} on line ${earlier.line} has a decimal ${NAMES[other]}`;
      throw new MatrixFileError(this.name, line, `${quote(cell)} has a decimal ${NAMES[proves]}, but ${conflict}`);
    }
  }

  /** The mark, if any number has one, and whether some number was read with the other. */
  decide(delimiter: string): { mark: Mark | undefined; misread: boolean } {
    const { proven, assumed } = this, mark = proven['.'] ? '.' : proven[','] ? ',' : undefined;
    if (mark) return { mark, misread: assumed[mark === '.' ? ',' : '.'] !== undefined };

    // Semicolons come from the countries where 1.234 is a thousand and more.
    const doubtful = assumed[','] ?? (delimiter === ';' ? assumed['.'] : undefined);
    if (!doubtful) return { mark: assumed['.'] && '.', misread: false };
    const { line, cell } = doubtful;
    throw new MatrixFileError(this.name, line, `${quote(cell)} is ambiguous: its mark may be decimal or may group thousands`, 'decimal');
  }
}
