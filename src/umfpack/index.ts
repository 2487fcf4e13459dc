export type { UmfpackOrdering } from './analysis/user-ordering.js';
export * from './constants.js';
export * from './derived/routines.js';
export * from './info.js';
export type { UmfpackNumeric, UmfpackSymbolic } from './support/objects.js';
