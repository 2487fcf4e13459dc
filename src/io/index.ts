export { MatrixFileError } from './error.js';
export { DEFAULT_LIMITS } from './limits.js';
export { readMatrix } from './read.js';
export type { FileField, FileFormat, Limits, MatrixFile, ReadOptions, Symmetry } from './types.js';
