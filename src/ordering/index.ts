export type { SparsePattern } from './checked.js';
export { colamd1 } from './colamd1.js';
export * from './constants.js';
export * from './derived/routines.js';
export type { MinimumDegreeOptions } from './multiple-degree.js';
