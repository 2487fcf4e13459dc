import { DEFAULT_LIMITS, grouped } from '../io/limits.js';
import { writeNpy } from '../io/npy.js';
import { writeMatrixInParts } from '../io/write.js';
import type { Matrix } from '../matrix/storage/operand.js';
import { UsageError } from './failure.js';
import { FORMAT_NAMES, type FormatName } from './options.js';
import type { Output } from './output.js';

const FORMATS = { mtx: 'matrix-market', csv: 'csv', tsv: 'csv', rb: 'harwell-boeing', npy: 'npy' } as const;

/** The format that the name of an output file asks for. Standard output gets CSV. */
export function formatFor(path: string): FormatName {
  const format = path === '-' ? 'csv' : FORMAT_NAMES.find((name) => new RegExp(`\\.${name}(\\.gz)?$`, 'i').test(path));
  if (format) return format;
  throw new UsageError(`cannot tell a format from the name ${path}; end it with .${FORMAT_NAMES.join(', .')}, or pass --format`);
}

export function matrixOutput(path: string, matrix: Matrix, format: FormatName): Output {
  const cells = matrix.rows * matrix.columns;
  if (format !== 'mtx' && format !== 'rb' && cells > DEFAULT_LIMITS.entries) {
    throw new UsageError(`a table of ${grouped(cells)} cells is past the limit of ${grouped(DEFAULT_LIMITS.entries)}; write it as .mtx`);
  }
  if (format === 'npy') return { path, parts: [writeNpy(matrix)] };
  return { path, parts: writeMatrixInParts(matrix, FORMATS[format], format === 'tsv' ? { delimiter: '\t' } : {}) };
}
