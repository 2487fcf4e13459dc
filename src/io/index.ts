export { MatrixFileError, type ReadOptionName } from './error.js';
export { DEFAULT_LIMITS } from './limits.js';
export { writeNpy } from './npy.js';
export { readMatrix } from './read.js';
export { spy, type SpyPanel } from './spy.js';
export type { FileField, FileFormat, Limits, MatrixFile, ReadOptions, Symmetry, WriteOptions } from './types.js';
export { writeMatrix, writeMatrixInParts } from './write.js';
export * from './derived/routines.js';
